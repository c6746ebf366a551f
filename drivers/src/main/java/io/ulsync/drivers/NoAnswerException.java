package io.ulsync.drivers;

import java.io.IOException;

/** The device let a deadline pass. */
public final class NoAnswerException extends IOException {
  private static final long serialVersionUID = 1;

  public NoAnswerException(String message) {
    super(message);
  }
}

package io.ulsync.drivers;

import java.io.IOException;

/**
 * The device has declined a change in mid-call, and the link did not cause that: the command was
 * repeated, and got the same answer each time.
 */
public final class RefusalException extends IOException {
  private static final long serialVersionUID = 1;

  public RefusalException(String message) {
    super(message);
  }
}

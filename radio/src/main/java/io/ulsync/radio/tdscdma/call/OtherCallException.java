package io.ulsync.radio.tdscdma.call;

/** A recording does not hold the call that was described. The message says what it has instead. */
public final class OtherCallException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OtherCallException(String message) {
    super(message);
  }
}

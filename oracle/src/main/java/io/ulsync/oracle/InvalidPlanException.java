package io.ulsync.oracle;

/** A configuration that no network could set up. The message gives the cause and the remedy. */
public final class InvalidPlanException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InvalidPlanException(String message) {
    super(message);
  }

  /** Refuses a value outside {@code low} to {@code high}. */
  public static void checkRange(String what, long value, long low, long high) {
    if (value < low || value > high) {
      throw new InvalidPlanException(
          what + " is " + value + ", but it must be from " + low + " to " + high + ".");
    }
  }
}

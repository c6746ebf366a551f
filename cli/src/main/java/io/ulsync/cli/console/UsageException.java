package io.ulsync.cli.console;

import java.util.function.Supplier;

/** A wrong call. The message gives the cause and the remedy. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  /**
   * Runs something that refuses a bad value with {@link IllegalArgumentException}, and blames the
   * flag.
   */
  public static <T> T check(String flag, Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(flag + ": " + e.getMessage());
    }
  }

  public static void checkRange(String flag, long value, long low, long high) {
    if (value < low || value > high) {
      throw new UsageException(
          flag + " is " + value + ", but it must be from " + low + " to " + high + ".");
    }
  }
}

package io.ulsync.oracle;

/**
 * Something that a plan reads from the device.
 *
 * @param time true for a time, held in {@link Chips#units()}; false for a plain whole number
 */
public record Quantity(String name, boolean time) {
  /** A reading as exact decimal text, in chips if it is a time; empty if it is missing. */
  public String format(long reading) {
    if (reading == Trace.MISSING) {
      return "";
    }
    return time ? new Chips(reading).exact() : Long.toString(reading);
  }

  /** The inverse of {@link #format}. */
  public long parse(String text) {
    if (text.isEmpty()) {
      return Trace.MISSING;
    }
    return time ? Chips.parse(text).units() : Long.parseLong(text);
  }
}

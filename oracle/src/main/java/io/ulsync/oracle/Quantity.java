package io.ulsync.oracle;

/**
 * Something that a plan reads from the device.
 *
 * @param time true for a time, held in {@link Chips#units()}; false for a plain whole number
 */
public record Quantity(String name, boolean time) {
  /** How {@link Trace#REFUSED} is written. */
  public static final String REFUSED = "refused";

  /** The name of a value in a plan that reads it in several ticks, such as E_HICH@17. */
  public static String numbered(String name, int tick) {
    return name + "@" + tick;
  }

  /** The name by which the device is asked: without the tick of a {@link #numbered} one. */
  public String bareName() {
    int mark = name.indexOf('@');
    return mark < 0 ? name : name.substring(0, mark);
  }

  /** A reading as exact decimal text, in chips if it is a time; empty if it is missing. */
  public String format(long reading) {
    if (reading == Trace.MISSING) {
      return "";
    }
    if (reading == Trace.REFUSED) {
      return REFUSED;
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

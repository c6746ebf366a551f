package io.ulsync.oracle;

/** The times from {@code low} to {@code high}, both included. */
public record Range(Chips low, Chips high) {
  public Range {
    if (low.compareTo(high) > 0) {
      throw new IllegalArgumentException(
          "The range from " + low + " to " + high + " is empty. Give the smaller limit first.");
    }
  }

  public static Range ofUnits(long low, long high) {
    return new Range(new Chips(low), new Chips(high));
  }

  /** The range of a sum of {@code factor} such times; a negative factor mirrors it. */
  public Range times(long factor) {
    long a = low.units() * factor;
    long b = high.units() * factor;
    return ofUnits(Math.min(a, b), Math.max(a, b));
  }

  /** Whether a value that is known to within {@code slack} can lie in the range. */
  public boolean admits(long units, long slack) {
    return units + slack >= low.units() && units - slack <= high.units();
  }

  @Override
  public String toString() {
    return low.equals(high) ? low.signed() : low.signed() + " to " + high.signed();
  }
}

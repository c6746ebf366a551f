package io.ulsync.oracle;

/**
 * A measured figure beside its limits.
 *
 * @param name "k = 2" or "TAB" for a step, the event's name for an event
 * @param samples how many steps or ticks it comes from
 */
public record Measurement(
    Kind kind, String name, Chips value, Chips uncertainty, Range limits, long samples) {
  /** What was measured. */
  public enum Kind {
    /** The mean size of a step. */
    STEP,
    /** The time of an FDD event. */
    EVENT,
    /** The largest arrival error of a closed loop that has converged. */
    LOOP
  }

  /** The distance to the nearer limit; negative outside the limits. */
  public Chips margin() {
    return new Chips(
        Math.min(value.units() - limits.low().units(), limits.high().units() - value.units()));
  }

  /** Whether this is a mean step within its uncertainty of a limit. */
  public boolean marginal() {
    return kind == Kind.STEP && margin().compareTo(uncertainty) <= 0;
  }
}

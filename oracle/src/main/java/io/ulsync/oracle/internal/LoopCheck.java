package io.ulsync.oracle.internal;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Trace;
import java.util.List;

/** Checks that a closed loop converges and then stays within the bound that its step size gives. */
public final class LoopCheck {
  public static final Rule BOUND =
      new Rule(
          "LOOP",
          "closed-loop bound",
          "Derived from the step size and period",
          "derived",
          "",
          "does not keep its uplink aligned while it moves");
  private static final String SERIES = "arrival error";

  private final ClosedLoop loop;
  private final Tally tally;
  private final BandListener bands;
  private final Chips uncertainty;
  private final long bound;
  private final Terms terms;
  private long converged;
  private boolean obstructed;
  private boolean everObstructed;
  private long first = Trace.MISSING;
  private long worst;
  private long samples;
  private boolean outside;

  /**
   * How a loop is built; times are in units.
   *
   * @param period the most ticks from one update to the next
   * @param age the most ticks from a reading to an update that it still bears on
   * @param staleUpdates the most updates within that age
   * @param deadZone the error within which the cell commands nothing
   * @param startError the largest error when tracking begins
   * @param startTick when tracking begins
   */
  public record Terms(
      Range step,
      int period,
      int age,
      int staleUpdates,
      long deadZone,
      long startError,
      int startTick) {}

  public LoopCheck(
      ClosedLoop loop, Terms terms, Chips uncertainty, Tally tally, BandListener bands) {
    this.loop = loop;
    this.tally = tally;
    this.bands = bands;
    this.uncertainty = uncertainty;
    long speed = loop.path().speed();
    // Once the error leaves the dead zone, stale commands can still push it on; then all push back.
    bound =
        terms.deadZone()
            + terms.staleUpdates() * terms.step().high().units()
            + speed * (terms.age() + terms.period())
            + 2 * uncertainty.units();
    this.terms = terms;
    converged = deadline(terms.startTick(), terms.startError());
  }

  /** The tick by which a UE with the smallest step has caught up with an error. */
  private long deadline(int from, long error) {
    long speed = loop.path().speed();
    long gain = terms.step().low().units() - speed * terms.period();
    long delay = terms.age() + 2L * terms.period();
    // Before tracking begins, the path has the time up to its start as well.
    long drift = speed * (terms.startTick() + delay);
    return gain <= 0
        ? Long.MAX_VALUE
        : from + delay + terms.period() * ((error + drift + gain - 1) / gain);
  }

  /** An end of the advance held the UE back in the tick to come, so it has to converge anew. */
  public void obstruct() {
    obstructed = true;
    everObstructed = true;
  }

  /** Refuses a path that a UE with the smallest permitted step could not follow. */
  public static void checkSpeed(PathDelay path, int eighths, int period) {
    long step = Declarations.defaults().stepTolerance().low().units() * eighths;
    if (path.speed() * period >= step) {
      throw new InvalidPlanException(
          "The path delay changes by "
              + new Chips(path.speed() * period)
              + " chip between two updates, and a conformant UE may step as little as "
              + new Chips(step)
              + " chip. Slow the change down.");
    }
  }

  public void row(int tick, long[] readings) {
    // With a reading missing the cell flew blind, and the bound no longer follows from the rules.
    if (tally.anyMissing()) {
      return;
    }
    long advance = readings[loop.column()];
    first = tick == 0 ? advance : first;
    long late = loop.path().lateness(tick, advance - first);
    if (obstructed) {
      converged = deadline(tick, Math.abs(late) + 2 * uncertainty.units());
      obstructed = false;
    }
    if (tick < converged) {
      bands.sample(SERIES, tick, late, Trace.MISSING, Trace.MISSING);
      return;
    }
    bands.sample(SERIES, tick, late, -bound, bound);
    samples++;
    worst = Math.abs(late) > Math.abs(worst) ? late : worst;
    boolean wasOutside = outside;
    outside = Math.abs(late) > bound;
    if (outside && !wasOutside) {
      tally.violation(
          BOUND,
          () ->
              tally.at(
                  "The arrival error",
                  tick,
                  "is " + new Chips(late).signed() + " chip",
                  Range.ofUnits(-bound, bound) + " from tick " + converged,
                  List.of(),
                  BOUND));
    }
  }

  public void report() {
    if (samples == 0) {
      tally.doubt(everObstructed ? ReasonCode.END_BLOCKED_LOOP : ReasonCode.LOOP_TOO_SHORT);
    } else {
      tally.measured(
          new Measurement(
              Measurement.Kind.LOOP,
              SERIES,
              new Chips(worst),
              new Chips(2 * uncertainty.units()),
              Range.ofUnits(-bound, bound),
              samples));
    }
  }
}

package io.ulsync.drivers.csv;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;

/**
 * How a file's ticks and counters relate to the plan's. A scenario fixes that. For a recorded call
 * the first row settles it, and a second file of that call has to agree.
 */
final class TickOrigin {
  private final boolean fixed;
  private long firstTick = Trace.MISSING;
  private long start = Trace.MISSING;

  private TickOrigin(boolean fixed) {
    this.fixed = fixed;
  }

  static TickOrigin of(Plan plan) {
    TickOrigin origin = new TickOrigin(true);
    origin.firstTick = 0;
    origin.start = plan.start();
    return origin;
  }

  static TickOrigin open() {
    return new TickOrigin(false);
  }

  boolean fixed() {
    return fixed;
  }

  /** What a column of ticks says at the plan's tick 0, or {@link Trace#MISSING}. */
  long firstTick() {
    return firstTick;
  }

  /** The counter at the plan's tick 0, or {@link Trace#MISSING}. */
  long start() {
    return start;
  }

  /**
   * Learns from a row's tick and counter, either of which may be missing. Returns false if the row
   * has nothing in common with those before it.
   */
  boolean learn(long tick, long counter, int wrap) {
    boolean hasTick = tick != Trace.MISSING;
    boolean hasCounter = counter != Trace.MISSING;
    if (firstTick == Trace.MISSING && start == Trace.MISSING) {
      firstTick = tick;
      start = counter;
    } else if (hasTick && hasCounter && start == Trace.MISSING) {
      start = Math.floorMod(counter - tick + firstTick, wrap);
    } else if (hasTick && hasCounter && firstTick == Trace.MISSING) {
      firstTick = tick - (Math.floorMod(counter - start + wrap / 2, wrap) - wrap / 2);
    }
    return hasTick ? firstTick != Trace.MISSING : start != Trace.MISSING;
  }
}

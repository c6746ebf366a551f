package io.ulsync.oracle.internal.ss;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;

/**
 * Rule 15: what is known of the two levels that the UE's advance never passes. Each lies at or
 * beyond an end of the declared range, at or beyond every reading, and within the reach of every
 * step that it has held back.
 *
 * <p>Levels are kept as distances outwards, times the sign of their side, so both sides share one
 * logic.
 */
public final class AdvanceEnds {
  private static final long FAR = Long.MAX_VALUE / 2;

  private final long uncertainty;
  private final long[] atLeast;
  private final long[] atMost = {FAR, FAR};
  private final int[] stoppedAt = {-1, -1};

  private AdvanceEnds(Chips uncertainty, long down, long up) {
    this.uncertainty = uncertainty.units();
    atLeast = new long[] {down, up};
  }

  public static AdvanceEnds of(Declarations declarations) {
    Chips u = declarations.uncertainty();
    return declarations
        .advanceRange()
        .map(range -> new AdvanceEnds(u, -range.low().units(), range.high().units()))
        .orElseGet(() -> new AdvanceEnds(u, FAR, FAR));
  }

  /** The ends of a UE that has promised no range. */
  static AdvanceEnds anywhere(Chips uncertainty) {
    return new AdvanceEnds(uncertainty, -FAR, -FAR);
  }

  private static int side(int sign) {
    return sign > 0 ? 1 : 0;
  }

  /** Whether an end can lie in the way of a step that would lead as far as {@code target}. */
  public boolean mayStop(int sign, long target) {
    return sign * target > atLeast[side(sign)];
  }

  /** A step that would have led as far as {@code target} was left out or cut short. */
  public void stopped(int sign, long target, int tick) {
    if (sign * target < atMost[side(sign)]) {
      atMost[side(sign)] = sign * target;
      stoppedAt[side(sign)] = tick;
    }
  }

  /**
   * Takes a reading. If it lies beyond a level at which the UE has stopped, this forgets that level
   * and returns the tick of the stop; otherwise -1.
   */
  public int passes(long reading) {
    int stop = -1;
    for (int side = 0; side < 2; side++) {
      atLeast[side] = Math.max(atLeast[side], (2 * side - 1) * reading - uncertainty);
      if (atLeast[side] > atMost[side]) {
        stop = stoppedAt[side];
        atMost[side] = FAR;
      }
    }
    return stop;
  }

  /** The furthest that the UE has been read to go, or has promised to. */
  Chips reached(int sign) {
    return new Chips(sign * (atLeast[side(sign)] + uncertainty));
  }
}

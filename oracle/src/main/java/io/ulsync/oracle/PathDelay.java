package io.ulsync.oracle;

import java.util.List;
import java.util.stream.Stream;

/**
 * How late the UE would reach the cell if it never changed its advance: an offset, then straight
 * legs.
 */
public record PathDelay(Chips offset, List<Leg> legs) {
  private static final int LIMIT_CHIPS = 1000;

  /** A steady change over some ticks. */
  public record Leg(Chips change, int ticks) {
    public Leg {
      InvalidPlanException.checkRange(
          "The length of a change of path delay", ticks, 1, ClosedLoop.MAX_TICKS);
      checkSize(change);
    }
  }

  public PathDelay {
    checkSize(offset);
    legs = List.copyOf(legs);
    InvalidPlanException.checkRange(
        "The length of a closed loop",
        legs.stream().mapToLong(Leg::ticks).sum(),
        0,
        ClosedLoop.MAX_TICKS);
  }

  private static void checkSize(Chips delay) {
    InvalidPlanException.checkRange(
        "A path delay in chips", delay.units() / Chips.UNITS_PER_CHIP, -LIMIT_CHIPS, LIMIT_CHIPS);
  }

  public PathDelay then(Leg leg) {
    return new PathDelay(offset, Stream.concat(legs.stream(), Stream.of(leg)).toList());
  }

  public int ticks() {
    return legs.stream().mapToInt(Leg::ticks).sum();
  }

  /**
   * How late the UE arrives at a tick, when its advance has grown by {@code advanced} since tick 0.
   */
  public long lateness(int tick, long advanced) {
    long delay = offset.units();
    int left = tick;
    for (Leg leg : legs) {
      int part = Math.min(left, leg.ticks());
      delay += leg.change().units() * part / leg.ticks();
      left -= part;
    }
    return delay - advanced;
  }

  /** The fastest change per tick, in units, rounded up. */
  public long speed() {
    return legs.stream()
        .mapToLong(leg -> (Math.abs(leg.change().units()) + leg.ticks() - 1) / leg.ticks())
        .max()
        .orElse(0);
  }
}

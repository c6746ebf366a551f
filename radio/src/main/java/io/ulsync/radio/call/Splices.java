package io.ulsync.radio.call;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.radio.signal.Slots;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tries a loss of whole sub-frames as the cause of a FAIL. Such a loss leaves the downlink's timing
 * as it was, if the recorder keeps the cell's clock. With no plan, no word gives it away either.
 */
record Splices(HeardPiece heard, Map<Lane, Integer> turns, Declarations declarations) {
  /** A recorder is allowed one such loss in this many ticks, and no more than a few in all. */
  private static final int TICKS_EACH = 1000;

  private static final int MOST = 4;

  private static final int PERIODS_BACK = 8;

  private static final double CHIPS_PER_PPM = Slots.SUB_FRAME * 1e-6;

  /**
   * @param counted whether the phases of SYNC-DL run evenly through the piece, so that only a
   *     multiple of four sub-frames can be missing
   * @param ppm how fast the recorder's clock runs
   * @param hiddenJump the largest jump of the downlink's timing that may go unseen, in chips
   */
  Optional<String> doubt(boolean counted, double ppm, double hiddenJump) {
    if (Math.abs(ppm) * CHIPS_PER_PPM * (counted ? 4 : 1) > hiddenJump) {
      return Optional.empty();
    }
    int first = endOfFit(0);
    int cut = first;
    for (int left = Math.min(MOST, 1 + heard.ticks() / TICKS_EACH);
        left > 0 && cut < heard.ticks() && wholeSteps(cut);
        left--) {
      cut = endOfFit(cut);
    }
    // Any one missed step could be put down to lost sub-frames, so that none could ever fail.
    return cut < heard.ticks() || first == heard.ticks() || (counted && oneMissedStep(first))
        ? Optional.empty()
        : Optional.of(
            "A loss of whole sub-frames before tick "
                + first
                + " would look the same, and would not show in the downlink. The call fits on each"
                + " side of it. Record again, and for longer.");
  }

  /** A wrong start may outlast the true one, so the step may be some periods before the misfit. */
  private boolean oneMissedStep(int misfit) {
    return IntStream.iterate(
            misfit,
            tick -> tick > Math.max(0, misfit - PERIODS_BACK * heard.config().m()),
            tick -> tick - 1)
        .filter(
            tick -> heard.config().uplinkSlots().stream().anyMatch(ts -> move(tick, ts) <= slack()))
        .anyMatch(
            tick ->
                CallFit.anyFits(
                    heard.withoutUpdate(tick, declarations.latency()).call(turns), declarations));
  }

  /** Whether every slot has moved by some whole steps, as it would have in the lost sub-frames. */
  private boolean wholeSteps(int tick) {
    long shortest = heard.config().k() * declarations.stepTolerance().low().units();
    long longest = heard.config().k() * declarations.stepTolerance().high().units();
    return heard.config().uplinkSlots().stream()
        .mapToLong(ts -> move(tick, ts))
        .allMatch(move -> move - slack() <= (move + slack()) / shortest * longest);
  }

  /** The size of a slot's move into a tick; 0 if a reading is missing. */
  private long move(int tick, int ts) {
    long before = heard.trace().reading(tick - 1, ts - 1);
    long after = heard.trace().reading(tick, ts - 1);
    return before == Trace.MISSING || after == Trace.MISSING ? 0 : Math.abs(after - before);
  }

  private long slack() {
    return 2 * declarations.uncertainty().units();
  }

  /** The first tick that cannot be in one recording with all those since {@code from}. */
  private int endOfFit(int from) {
    int fitting = from + 1;
    int failing = heard.ticks() + 1;
    while (failing - fitting > 1) {
      // Doubling first keeps the work in proportion to the part that fits.
      int to = Math.min(2 * fitting - from, (fitting + failing) / 2);
      if (CallFit.anyFits(heard.call(turns, from, to, 0), declarations)) {
        fitting = to;
      } else {
        failing = to;
      }
    }
    return fitting;
  }
}

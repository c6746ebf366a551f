package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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

  private static final double CHIPS_PER_PPM = Slots.SUBFRAME_CHIPS * 1e-6;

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
      // The sub-frame of the loss has slots from both sides of it.
      cut = endOfFit(cut + 1);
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
    int reach = PERIODS_BACK * heard.config().m();
    return IntStream.iterate(misfit, tick -> tick > Math.max(0, misfit - reach), tick -> tick - 1)
        .anyMatch(tick -> missedAt(tick, reach));
  }

  /** Whether the call fits but for this update, at which only slots that stood still are wrong. */
  private boolean missedAt(int update, int reach) {
    List<String> still =
        heard.config().uplinkSlots().stream()
            .filter(ts -> move(update, ts) <= slack())
            .map(ts -> "TS" + ts)
            .toList();
    if (still.isEmpty()) {
      return false;
    }
    ObservedCall rest = heard.withoutUpdate(update, declarations.latency()).call(turns);
    if (!CallFit.anyFits(rest, declarations)) {
      return false;
    }
    CallFit fit = CallFit.of(rest, declarations);
    int start = fit.call().plan().start();
    // A wrap of SFN' shifts the turn of the slots, and so can stand in for lost sub-frames.
    if (Math.abs(Procedure.SS.wrap() - start - update) <= reach) {
      return false;
    }
    ObservedCall whole =
        new HeardPiece(heard.config(), heard.words(), OptionalInt.of(start), heard.trace())
            .call(turns);
    return CallFit.of(whole, fit.declarations()).judge().findings().stream()
        .allMatch(finding -> still.contains(finding.subject()));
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
    int fitting = Math.min(from + 1, heard.ticks());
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

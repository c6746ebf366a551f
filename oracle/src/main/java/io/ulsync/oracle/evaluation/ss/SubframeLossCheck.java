package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.evidence.CallFacts;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.SignalFacts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Checks whether dropped sub-frames explain the failure of a recorded call. If the recorder keeps
 * the cell's clock, such a gap leaves the downlink's timing as it was, and with no plan to compare
 * with, no word shows it either. The check allows one gap in 1,000 sub-frames, and four at most.
 */
record SubframeLossCheck(SsFailure failure, HeardWords words) {
  private static final int TICKS_PER_GAP = 1000;
  private static final int MOST_GAPS = 4;

  /** Tuned: how many periods before the first misfit a missed step is looked for. */
  private static final int PERIODS_BACK = 8;

  static Optional<Judgement> explain(SsFailure failure) {
    CallFacts call = failure.facts().call();
    SignalFacts signal = failure.facts().signal();
    if (call == null || signal == null) {
      return Optional.empty();
    }
    // SYNC-DL has a cycle of four phases. If that never skips, a gap is a multiple of four
    // sub-frames.
    boolean inFours = failure.facts().has(Circumstance.SYNC_PHASES_CONTINUOUS);
    double jumpChips =
        Math.abs(call.clockErrorPpm()) * ClockDriftCheck.CHIPS_PER_PPM * (inFours ? 4 : 1);
    return jumpChips > OtherCauses.hiddenJumpChips(signal)
        ? Optional.empty()
        : new SubframeLossCheck(
                failure, call.words().turned(failure.wholeCall().phases().likeliest()))
            .findGaps(inFours);
  }

  private Optional<Judgement> findGaps(boolean inFours) {
    int ticks = failure.plan().ticks();
    int first = endOfFit(0);
    int gap = first;
    for (int left = Math.min(MOST_GAPS, 1 + (ticks - 1) / TICKS_PER_GAP);
        left > 0 && gap < ticks && movedByWholeSteps(gap);
        left--) {
      // The sub-frame with the gap has slots from both sides of it, so it is left out.
      gap = endOfFit(gap + 1);
    }
    // A gap can explain any one missed step. Where a gap is unlikely, such a step has to fail.
    return OtherCauses.when(
        gap == ticks && first < ticks && !(inFours && oneMissedStep(first)),
        ReasonCode.SUB_FRAMES_LOST,
        first);
  }

  /**
   * A wrong first SFN' can fit for longer than the true one, so the step may be some periods back.
   */
  private boolean oneMissedStep(int misfit) {
    int reach = PERIODS_BACK * words.config().m();
    return IntStream.iterate(misfit, tick -> tick > Math.max(0, misfit - reach), tick -> tick - 1)
        .anyMatch(tick -> missedAt(tick, reach));
  }

  /** Whether the call fits but for this update, at which only slots that stood still are wrong. */
  private boolean missedAt(int update, int reach) {
    List<String> still =
        words.config().uplinkSlots().stream()
            .filter(ts -> move(update, ts) <= slack())
            .map(ts -> "TS" + ts)
            .toList();
    if (still.isEmpty()) {
      return false;
    }
    ObservedCall rest =
        failure.call().hearing(words.withoutUpdate(update, failure.declarations().latency()));
    if (!failure.fits(rest)) {
      return false;
    }
    CallFit fit = CallFit.of(rest, failure.declarations());
    int start = fit.call().plan().start();
    // A wrap of SFN' changes which slot a symbol controls, just as a gap does.
    if (Math.abs(Procedure.SS.wrap() - start - update) <= reach) {
      return false;
    }
    CallFit whole =
        CallFit.of(failure.call().startingAt(OptionalInt.of(start)), fit.declarations());
    return whole.call().plan().judge(failure.trace(), whole.declarations()).findings().stream()
        .allMatch(finding -> still.contains(finding.subject()));
  }

  /** Whether every slot has moved by some whole steps, as it would have during a gap. */
  private boolean movedByWholeSteps(int tick) {
    Range step = failure.declarations().stepTolerance().times(words.config().k());
    return words.config().uplinkSlots().stream()
        .mapToLong(ts -> move(tick, ts))
        .allMatch(
            move -> move - slack() <= (move + slack()) / step.low().units() * step.high().units());
  }

  /** The size of a slot's move into a tick; 0 if a reading is missing. */
  private long move(int tick, int ts) {
    long before = failure.trace().reading(tick - 1, ts - 1);
    long after = failure.trace().reading(tick, ts - 1);
    return before == Trace.MISSING || after == Trace.MISSING ? 0 : Math.abs(after - before);
  }

  private long slack() {
    return 2 * failure.declarations().uncertainty().units();
  }

  /** The first tick that does not fit together with all those since {@code from}. */
  private int endOfFit(int from) {
    int ticks = failure.plan().ticks();
    int fitting = Math.min(from + 1, ticks);
    int failing = ticks + 1;
    while (failing - fitting > 1) {
      // An exponential search keeps the work in proportion to the part that fits.
      int to = Math.min(2 * fitting - from, (fitting + failing) / 2);
      ObservedCall part = failure.call().cut(from, to);
      // After a gap, the SFN' is no longer known.
      if (failure.fits(from == 0 ? part : part.startingAt(OptionalInt.empty()))) {
        fitting = to;
      } else {
        failing = to;
      }
    }
    return fitting;
  }
}

package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.SignalFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * With no downlink, a few lost samples make every later burst look early, as a step of the UE does.
 * This checks whether the UE passes once such losses are taken off the readings, one at a time.
 */
record SampleLossCheck(SsFailure failure, double sampleChips) {
  /** The largest step: k = 8, at 1/7 chip each, rounded up. It can hide as much of a loss. */
  private static final double STEP_CHIPS = 1.2;

  /**
   * The receiver itself notices a jump of over 3 chips, so a loss with a step is smaller than this.
   */
  private static final double UNNOTICED_CHIPS = 3 + STEP_CHIPS;

  /** Tuned: four losses within 40 ticks are put down to the UE, not to the recorder. */
  private static final int TOO_MANY = 4;

  private static final int WITHIN_TICKS = 40;

  /** After this many losses, each of which explained a violation, the rest is not tried. */
  private static final int ENOUGH = 8;

  /** The readings with the losses so far taken off. */
  private record Corrected(Trace trace, Judgement judgement) {
    boolean fails() {
      return judgement.verdict() == Verdict.FAIL;
    }
  }

  static Optional<Judgement> explain(SsFailure failure) {
    SignalFacts signal = failure.facts().signal();
    return signal == null || failure.facts().measuredBy() != Facts.MeasuredBy.UPLINK_SIGNAL
        ? Optional.empty()
        : new SampleLossCheck(failure, 1 / signal.samplesPerChip()).findLosses();
  }

  private Optional<Judgement> findLosses() {
    List<Integer> ticks = new ArrayList<>();
    Corrected left = new Corrected(failure.trace(), failure.judgement());
    while (left.fails() && ticks.size() < ENOUGH) {
      int tick = firstViolation(left);
      ticks.add(tick);
      Optional<Corrected> better = withoutLoss(left.trace(), tick);
      if (better.isEmpty()
          || (ticks.size() >= TOO_MANY
              && tick - ticks.get(ticks.size() - TOO_MANY) < WITHIN_TICKS)) {
        return Optional.empty();
      }
      left = better.get();
    }
    return Optional.of(
        Judgement.of(
            ReasonCode.SAMPLES_LOST, ticks.get(0) + (ticks.size() > 1 ? ", and more later," : "")));
  }

  /**
   * The tick of the first violation of a rule; the last tick if only a scenario's claim is missed.
   */
  private int firstViolation(Corrected readings) {
    return readings.judgement().findings().stream()
        .filter(failure::isLocal)
        .mapToInt(Finding::tick)
        .min()
        .orElse(failure.plan().ticks() - 1);
  }

  /**
   * The best correction for samples that were lost before some slot, in a tick or the one before.
   */
  private Optional<Corrected> withoutLoss(Trace trace, int tick) {
    int columns = failure.plan().columns().size();
    // A loss can pass for a permitted move in one slot, and show only in the next sub-frame's.
    int[] places =
        IntStream.range(Math.max(1, (tick - 1) * columns), (tick + 1) * columns)
            .filter(at -> trace.reading(at / columns, at % columns) != Trace.MISSING)
            .toArray();
    double largestMove = failure.moves(trace, tick).reduce(0, Math::max);
    int mostSamples = (int) (Math.min(UNNOTICED_CHIPS, largestMove + STEP_CHIPS) / sampleChips);
    return IntStream.rangeClosed(1, mostSamples)
        .boxed()
        .flatMap(
            count ->
                Arrays.stream(places)
                    .mapToObj(
                        from ->
                            failure.corrected(
                                trace,
                                (at, column) ->
                                    at * columns + column >= from ? count * sampleChips : 0)))
        .map(
            corrected ->
                new Corrected(corrected, failure.plan().judge(corrected, failure.declarations())))
        .filter(corrected -> !corrected.fails() || firstViolation(corrected) > tick)
        .min(Comparator.comparingLong(corrected -> corrected.judgement().violations()));
  }
}

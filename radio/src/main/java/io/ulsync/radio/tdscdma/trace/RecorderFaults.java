package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * With no downlink, a recorder that loses samples or runs off its rate looks like a UE that moves.
 * This tries both as the cause of a FAIL.
 */
final class RecorderFaults {
  /** The receiver itself notices a jump of more chips than this, less a step. */
  private static final double UNNOTICED = 4.2;

  /** No recorder loses a few samples this often in this many ticks, each time at an update. */
  private static final int TOO_MANY = 4;

  private static final int WITHIN = 40;

  /** After this many losses, each of which explained something, the rest is not tried. */
  private static final int ENOUGH = 8;

  /** A drift of fewer ppm than this beyond what was declared is put down to the UE. */
  private static final double LEAST_PPM = 0.5;

  private static final double CHIPS_PER_PPM = Slots.SUBFRAME_CHIPS * 1e-6;

  private final Suspect suspect;
  private final double sample;

  /** {@code sample} is the time from one sample to the next, in chips. */
  RecorderFaults(Suspect suspect, double sample) {
    this.suspect = suspect;
    this.sample = sample;
  }

  Optional<String> doubt(BurstReadings readings) {
    if (readings.gaps()) {
      return Optional.of(
          "Bursts are missing and there is no downlink, so the slots and ticks may be miscounted."
              + " Record the downlink too.");
    }
    if (readings.callWasUp()
        && suspect.judgement().findings().stream()
            .allMatch(
                finding -> !suspect.isLocal(finding) || finding.tick() <= suspect.memory() / 2)) {
      return Optional.of(
          "The call was up before the test, and its earlier commands may have caused the violation."
              + " Begin the call with the test.");
    }
    return drift().or(this::losses);
  }

  /** A slot stands still in some ticks of every test, so the drift is one of the moves seen. */
  private Optional<String> drift() {
    double slack = 2 * chips(suspect.declarations().uncertainty().units());
    double[] moves = moves();
    double declared = suspect.declarations().clockError().doubleValue();
    double tried = Double.NaN;
    for (int part = 0; part <= 16 && moves.length > 0; part++) {
      double guess = moves[(moves.length - 1) * part / 16];
      DoubleSummaryStatistics alike =
          Arrays.stream(moves).filter(move -> Math.abs(move - guess) <= slack).summaryStatistics();
      double drift = alike.getAverage();
      if (drift != tried
          && Math.abs(drift) / CHIPS_PER_PPM > declared + LEAST_PPM
          && passesWithout(drift, slack / Math.sqrt((double) alike.getCount()))) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "Every burst drifts by %.1f ppm, which is more than --clock-error allows, and is"
                    + " otherwise right. With no downlink that may be a wrong sample rate. Check"
                    + " the rate and the recorder's reference.",
                Math.abs(drift) / CHIPS_PER_PPM));
      }
      tried = drift;
    }
    return Optional.empty();
  }

  private boolean passesWithout(double drift, double error) {
    String ppm =
        BigDecimal.valueOf(Math.min(error / CHIPS_PER_PPM, 999))
            .setScale(3, RoundingMode.CEILING)
            .toPlainString();
    Suspect mended = suspect.repaired((tick, column) -> drift * tick);
    return !new Suspect(
            mended.plan(), mended.trace(), mended.declarations().with("clock-error", ppm))
        .fails();
  }

  private double[] moves() {
    Trace trace = suspect.trace();
    DoubleStream.Builder moves = DoubleStream.builder();
    for (int tick = 1; tick < trace.to(); tick++) {
      for (int column = 0; column < suspect.plan().columns().size(); column++) {
        if (trace.reading(tick, column) != Trace.MISSING
            && trace.reading(tick - 1, column) != Trace.MISSING) {
          moves.add(chips(trace.reading(tick, column) - trace.reading(tick - 1, column)));
        }
      }
    }
    return moves.build().sorted().toArray();
  }

  private Optional<String> losses() {
    List<Integer> ticks = new ArrayList<>();
    Suspect left = suspect;
    while (left.fails() && ticks.size() < ENOUGH) {
      int tick = left.firstViolation();
      ticks.add(tick);
      Optional<Suspect> mended = withoutLoss(left, tick);
      if (mended.isEmpty()
          || (ticks.size() >= TOO_MANY && tick - ticks.get(ticks.size() - TOO_MANY) < WITHIN)) {
        return Optional.empty();
      }
      left = mended.get();
    }
    return Optional.of(
        "A loss of a few samples at tick "
            + ticks.get(0)
            + (ticks.size() > 1 ? ", and more later," : "")
            + " would look the same, and there is no downlink to rule it out. Record the downlink"
            + " too.");
  }

  /** The best repair for samples that were lost before some slot, at or shortly before a tick. */
  private Optional<Suspect> withoutLoss(Suspect left, int tick) {
    int columns = left.plan().columns().size();
    // A loss can pass for a permitted move in one slot, and show only in the next sub-frame's.
    int[] places =
        IntStream.range(Math.max(1, (tick - 1) * columns), (tick + 1) * columns)
            .filter(at -> left.trace().reading(at / columns, at % columns) != Trace.MISSING)
            .toArray();
    double most = Math.min(UNNOTICED, largestMove(left, tick) + 1.2);
    return IntStream.rangeClosed(1, (int) (most / sample))
        .boxed()
        .flatMap(
            count ->
                Arrays.stream(places)
                    .mapToObj(
                        from ->
                            left.repaired(
                                (at, column) ->
                                    at * columns + column >= from ? count * sample : 0)))
        .filter(mended -> !mended.fails() || mended.firstViolation() > tick)
        .min(Comparator.comparingLong(mended -> mended.judgement().violations()));
  }

  private static double largestMove(Suspect left, int tick) {
    double most = 0;
    for (int column = 0; tick > 0 && column < left.plan().columns().size(); column++) {
      long before = left.trace().reading(tick - 1, column);
      long after = left.trace().reading(tick, column);
      most =
          before == Trace.MISSING || after == Trace.MISSING
              ? most
              : Math.max(most, chips(after - before));
    }
    return most;
  }

  private static double chips(long units) {
    return (double) units / Chips.UNITS_PER_CHIP;
  }
}

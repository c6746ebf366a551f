package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.evidence.Facts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * With no downlink, a recorder whose clock is off looks like a UE that drifts. This checks whether
 * the UE passes once a steady drift is taken off the readings.
 */
final class ClockDriftCheck {
  /** A clock that is 1 ppm off moves a reading by this much in a sub-frame of 6400 chips. */
  static final double CHIPS_PER_PPM = 6400 * 1e-6;

  /** Tuned: a drift of less than this beyond the declared one is put down to the UE. */
  private static final double LEAST_PPM = 0.5;

  /** The moves are sorted, and tried at the ends of this many equal parts. */
  private static final int QUANTILES = 16;

  /** The largest value of {@code clock-error}. */
  private static final double MOST_PPM = 999;

  private ClockDriftCheck() {}

  /** A slot stands still in some ticks of every test, so the drift is one of the moves seen. */
  static Optional<Judgement> explain(SsFailure failure) {
    if (failure.facts().measuredBy() != Facts.MeasuredBy.UPLINK_SIGNAL) {
      return Optional.empty();
    }
    double slack = 2.0 * failure.declarations().uncertainty().units() / Chips.UNITS_PER_CHIP;
    double[] moves =
        IntStream.range(0, failure.plan().ticks())
            .boxed()
            .flatMapToDouble(tick -> failure.moves(failure.trace(), tick))
            .sorted()
            .toArray();
    double declaredPpm = failure.declarations().clockError().doubleValue();
    double tried = Double.NaN;
    for (int part = 0; part <= QUANTILES && moves.length > 0; part++) {
      double guess = moves[(moves.length - 1) * part / QUANTILES];
      DoubleSummaryStatistics alike =
          Arrays.stream(moves).filter(move -> Math.abs(move - guess) <= slack).summaryStatistics();
      double drift = alike.getAverage();
      double ppm = Math.abs(drift) / CHIPS_PER_PPM;
      if (drift != tried
          && ppm > declaredPpm + LEAST_PPM
          && fitsWithout(failure, drift, slack / Math.sqrt((double) alike.getCount()))) {
        return Optional.of(Judgement.of(ReasonCode.CLOCK_DRIFT, ppm));
      }
      tried = drift;
    }
    return Optional.empty();
  }

  /** The drift, and the error of its estimate, are in chips a sub-frame. */
  private static boolean fitsWithout(SsFailure failure, double drift, double error) {
    BigDecimal ppm =
        BigDecimal.valueOf(Math.min(error / CHIPS_PER_PPM, MOST_PPM))
            .setScale(3, RoundingMode.CEILING);
    return failure.fits(
        failure.plan(),
        failure.corrected(failure.trace(), (tick, column) -> drift * tick),
        Declaration.CLOCK_ERROR.declare(failure.declarations(), ppm));
  }
}

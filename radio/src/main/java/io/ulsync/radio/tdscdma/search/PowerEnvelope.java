package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * An energy detector. It holds a few sub-frames from the matched filter, at two samples a chip, and
 * their power over time. The quietest part is taken as the noise, so a signal with no gaps is not
 * detected.
 */
public final class PowerEnvelope {

  /** The power is measured in steps of this length. */
  public static final int STEP_CHIPS = 16;

  /** The moving average has 128 chips, which fit into the 256 from SYNC-DL to TS1. */
  private static final int AVERAGED_STEPS = 8;

  /** An average of 128 chips of noise has a σ of 9%. From −4σ to +4σ is a ratio of 2.1. */
  private static final double MIN_CONTRAST = 2.2;

  /** Power that is 50 dB under the strongest is no burst, even in a recording with no noise. */
  private static final double DYNAMIC_RANGE = 1e-5;

  /** A burst begins where its power reaches this share of the peak. Tuned: ReceiverTest. */
  private static final double EDGE_SHARE = 0.6;

  /** From this autocorrelation the power is periodic. Tuned: ReceiverLimitsTest. */
  private static final double MIN_AUTOCORRELATION = 0.85;

  private final double startChips;
  private final double cfoHz;
  private final Iq samples;
  private final double[] power;
  private final double threshold;

  PowerEnvelope(FrontEnd frontEnd, double startChips, double endChips, double cfoHz) {
    this.startChips = startChips;
    this.cfoHz = cfoHz;
    power = new double[(int) ((endChips - startChips) / STEP_CHIPS)];
    samples = frontEnd.filter(startChips, 0.5, 2 * STEP_CHIPS * power.length, cfoHz);
    Arrays.setAll(
        power,
        i -> samples.energy(2 * STEP_CHIPS * i, 2 * STEP_CHIPS * (i + 1)) / (2 * STEP_CHIPS));
    DoubleSummaryStatistics range =
        IntStream.rangeClosed(0, power.length - AVERAGED_STEPS)
            .mapToDouble(this::averaged)
            .summaryStatistics();
    threshold = Math.max(MIN_CONTRAST * range.getMin(), DYNAMIC_RANGE * range.getMax());
  }

  private double averaged(int step) {
    double sum = 0;
    for (int i = step; i < step + AVERAGED_STEPS; i++) {
      sum += power[i];
    }
    return sum / AVERAGED_STEPS;
  }

  double startChips() {
    return startChips;
  }

  double endChips() {
    return startChips + STEP_CHIPS * power.length;
  }

  /** The carrier that was taken off. */
  double cfoHz() {
    return cfoHz;
  }

  Iq samples() {
    return samples;
  }

  /** When the power first stands above the noise, or NaN. */
  double onsetChips() {
    return firstAbove(threshold, 0, power.length - AVERAGED_STEPS).orElse(Double.NaN);
  }

  private OptionalDouble firstAbove(double level, int firstStep, int lastStep) {
    return IntStream.rangeClosed(firstStep, lastStep)
        .filter(step -> averaged(step) > level)
        .mapToDouble(step -> startChips + STEP_CHIPS * step)
        .findFirst();
  }

  /** Whether the power ever stands above the noise. */
  public boolean hasBursts() {
    return !Double.isNaN(onsetChips());
  }

  /** When the strongest burst begins, in the sub-frame from a time on. */
  double strongestBurstChips(double from) {
    int first = (int) Math.max(0, (from - startChips) / STEP_CHIPS);
    int last = Math.min(power.length - AVERAGED_STEPS, first + Slots.SUBFRAME_CHIPS / STEP_CHIPS);
    double most = IntStream.rangeClosed(first, last).mapToDouble(this::averaged).max().orElse(0);
    return firstAbove(EDGE_SHARE * most, first, last).orElse(from);
  }

  /** The power over its last whole sub-frame, in steps of {@link #STEP_CHIPS} chips. */
  public double[] lastSubframe() {
    return Arrays.copyOfRange(
        power, Math.max(0, power.length - Slots.SUBFRAME_CHIPS / STEP_CHIPS), power.length);
  }

  /** The period of the power: the first clear peak of the autocorrelation of its logarithm. */
  OptionalDouble periodChips() {
    double[] level = Arrays.stream(power).map(p -> Math.log(p + threshold)).toArray();
    double mean = Arrays.stream(level).average().orElse(0);
    double[] autocorrelation = new double[level.length / 2];
    for (int lag = 1; lag < autocorrelation.length; lag++) {
      double product = 0;
      double squares = 0;
      for (int i = lag; i < level.length; i++) {
        product += 2 * (level[i] - mean) * (level[i - lag] - mean);
        squares +=
            (level[i] - mean) * (level[i] - mean)
                + (level[i - lag] - mean) * (level[i - lag] - mean);
      }
      autocorrelation[lag] = product / squares;
    }
    boolean pastMainLobe = false;
    for (int lag = 1; lag + 1 < autocorrelation.length; lag++) {
      pastMainLobe |= autocorrelation[lag] < 0;
      if (pastMainLobe
          && autocorrelation[lag] > MIN_AUTOCORRELATION
          && autocorrelation[lag] >= autocorrelation[lag + 1]) {
        return OptionalDouble.of((double) lag * STEP_CHIPS);
      }
    }
    return OptionalDouble.empty();
  }

  /** Adds a sample times the conjugate of the one a chip before. A carrier offset drops out. */
  void addDifferentialProduct(int index, Iq into, int at) {
    into.add(
        at,
        samples.re(index) * samples.re(index - 2) + samples.im(index) * samples.im(index - 2),
        samples.im(index) * samples.re(index - 2) - samples.re(index) * samples.im(index - 2));
  }
}

package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A few sub-frames through the matched filter, at two values a chip, and their power over time. */
public final class PowerEnvelope {
  /** Chips to a step of the power. */
  public static final int STEP = 16;

  /** Steps that are averaged to tell a burst from noise. The quietest gap has room for them. */
  private static final int AVERAGED = 8;

  /** Noise alone does not spread this much. */
  private static final double CONTRAST = 2.2;

  private final double start;
  private final double hertz;
  private final Iq samples;
  private final double[] power;
  private final double threshold;

  PowerEnvelope(FrontEnd front, double start, double end, double hertz) {
    this.start = start;
    this.hertz = hertz;
    power = new double[(int) ((end - start) / STEP)];
    samples = front.filter(start, 0.5, 2 * STEP * power.length, hertz);
    Arrays.setAll(power, i -> samples.energy(2 * STEP * i, 2 * STEP * (i + 1)) / (2 * STEP));
    DoubleSummaryStatistics range =
        IntStream.rangeClosed(0, power.length - AVERAGED)
            .mapToDouble(this::averaged)
            .summaryStatistics();
    threshold = Math.max(CONTRAST * range.getMin(), 1e-5 * range.getMax());
  }

  private double averaged(int step) {
    double sum = 0;
    for (int i = step; i < step + AVERAGED; i++) {
      sum += power[i];
    }
    return sum / AVERAGED;
  }

  double start() {
    return start;
  }

  double end() {
    return start + STEP * power.length;
  }

  /** The carrier that was taken off. */
  double hertz() {
    return hertz;
  }

  Iq samples() {
    return samples;
  }

  /** When the power first stands above the noise, or NaN. */
  double onset() {
    return IntStream.rangeClosed(0, power.length - AVERAGED)
        .filter(step -> averaged(step) > threshold)
        .mapToDouble(step -> start + STEP * step)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Whether the power ever stands above the noise. */
  public boolean hasBursts() {
    return !Double.isNaN(onset());
  }

  /** When the power first comes near its most, in the sub-frame from a time on. */
  double loud(double from) {
    int first = (int) Math.max(0, (from - start) / STEP);
    int last = Math.min(power.length - AVERAGED, first + Slots.SUBFRAME_CHIPS / STEP);
    double most = IntStream.rangeClosed(first, last).mapToDouble(this::averaged).max().orElse(0);
    return IntStream.rangeClosed(first, last)
        .filter(step -> averaged(step) > 0.6 * most)
        .mapToDouble(step -> start + STEP * step)
        .findFirst()
        .orElse(from);
  }

  /** The power over its last whole sub-frame, in steps of {@link #STEP} chips. */
  public double[] lastSubFrame() {
    return Arrays.copyOfRange(
        power, Math.max(0, power.length - Slots.SUBFRAME_CHIPS / STEP), power.length);
  }

  /** The shortest time in which the power clearly repeats, in chips. */
  OptionalDouble period() {
    double[] level = Arrays.stream(power).map(p -> Math.log(p + threshold)).toArray();
    double mean = Arrays.stream(level).average().orElse(0);
    double[] likeness = new double[level.length / 2];
    for (int lag = 1; lag < likeness.length; lag++) {
      double product = 0;
      double squares = 0;
      for (int i = lag; i < level.length; i++) {
        product += 2 * (level[i] - mean) * (level[i - lag] - mean);
        squares +=
            (level[i] - mean) * (level[i] - mean)
                + (level[i - lag] - mean) * (level[i - lag] - mean);
      }
      likeness[lag] = product / squares;
    }
    boolean parted = false;
    for (int lag = 1; lag + 1 < likeness.length; lag++) {
      parted |= likeness[lag] < 0;
      if (parted && likeness[lag] > 0.85 && likeness[lag] >= likeness[lag + 1]) {
        return OptionalDouble.of((double) lag * STEP);
      }
    }
    return OptionalDouble.empty();
  }

  /** A value times the conjugate of the one a chip before it, from which a carrier drops out. */
  void addDifference(int index, Iq into, int at) {
    into.add(
        at,
        samples.re(index) * samples.re(index - 2) + samples.im(index) * samples.im(index - 2),
        samples.im(index) * samples.re(index - 2) - samples.re(index) * samples.im(index - 2));
  }
}

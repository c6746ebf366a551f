package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.dsp.RrcPulse;
import io.ulsync.radio.tdscdma.signal.CodeTable;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Times one SYNC-DL code. Its filter cancels the code's side lobes for 8 chips each way, so that a
 * reflection biases it as it does a {@link ChannelEstimate}.
 */
public final class SyncDlCorrelator {
  private static final int LOBES = 8;
  private static final int LENGTH = Slots.SYNC_DL_CHIPS + 2 * LOBES;

  /** How far from its expected time it is found, in chips. */
  private static final int REACH = 2;

  /** The response is worked out this many chips each way, to interpolate it in the middle. */
  private static final int SPAN = REACH + 4;

  private static final double DETECTION = 12;

  private final Iq chips;
  private final Iq weights = new Iq(LENGTH);
  private final double noiseGain;

  /** When it began, the variance of that, and its gain. */
  public record Seen(double time, double variance, Complex gain) {}

  public SyncDlCorrelator(int code, boolean reversed) {
    chips = CodeTable.SYNC_DL.chips(code, reversed);
    int[] signs = CodeTable.SYNC_DL.signs(code);
    RealMatrix delayed = MatrixUtils.createRealMatrix(LENGTH, 2 * LOBES + 1);
    for (int delay = 0; delay <= 2 * LOBES; delay++) {
      for (int i = 0; i < signs.length; i++) {
        delayed.setEntry(delay + i, delay, signs[i]);
      }
    }
    RealVector middle = new ArrayRealVector(2 * LOBES + 1);
    middle.setEntry(LOBES, 1);
    RealVector row =
        delayed.operate(
            new LUDecomposition(delayed.transpose().multiply(delayed)).getSolver().solve(middle));
    for (int i = 0; i < LENGTH; i++) {
      Complex weight = CodeTable.rotation(i - LOBES, reversed).multiply(row.getEntry(i));
      weights.set(i, weight.getReal(), weight.getImaginary());
    }
    noiseGain = weights.energy(0, LENGTH);
  }

  /**
   * Looks for it near a time.
   *
   * @param floor the power of the noise on a chip when nothing is sent
   */
  public Optional<Seen> near(FrontEnd front, double expected, double hertz, double floor) {
    int count = LENGTH + 2 * SPAN;
    Iq both = front.filter(expected - LOBES - SPAN, 0.5, 2 * count, hertz);
    Iq[] phases = {new Iq(count), new Iq(count)};
    for (int i = 0; i < 2 * count; i++) {
      phases[i % 2].set(i / 2, both.re(i), both.im(i));
    }
    Iq response = new Iq(4 * SPAN + 1);
    int peak = 2 * SPAN;
    for (int i = 0; i < response.size(); i++) {
      Complex tap = phases[i % 2].correlate(i / 2, weights);
      response.set(i, tap.getReal(), tap.getImaginary());
    }
    for (int i = 2 * (SPAN - REACH); i <= 2 * (SPAN + REACH); i++) {
      peak = response.power(i) > response.power(peak) ? i : peak;
    }
    double at = summit(response, peak);
    if (!(Math.abs(at - peak) < 1)) {
      return Optional.empty();
    }
    Complex gain = between(response, at);
    double power = Iq.power(gain);
    // What the code does not explain is noise, or a reflection, which only makes this careful.
    double received = phases[peak % 2].energy(peak / 2, peak / 2 + LENGTH);
    double noise =
        Math.max(
            Math.max(floor, 1e-5 * power), (received - Slots.SYNC_DL_CHIPS * power * 1.1) / LENGTH);
    double clarity = power / (noise * noiseGain);
    double match =
        Iq.power(phases[peak % 2].correlate(peak / 2 + LOBES, chips))
            / (Slots.SYNC_DL_CHIPS * received);
    double variance = (1 + 20 / clarity) / (2 * RrcPulse.CURVATURE * clarity) + 4e-6;
    return clarity > DETECTION && match > 0.17
        ? Optional.of(new Seen(expected + at / 2 - SPAN, variance, gain))
        : Optional.empty();
  }

  private static double summit(Iq response, int peak) {
    double at = peak;
    for (double width = 0.5; width > 0.02 && Math.abs(at - peak) < 1; width /= 4) {
      double left = Iq.power(between(response, at - width));
      double right = Iq.power(between(response, at + width));
      at += width * (right - left) / (2 * (2 * Iq.power(between(response, at)) - left - right));
    }
    return at;
  }

  /** Interpolates half-chip samples with a sinc under a Gaussian, which is flat over the band. */
  private static Complex between(Iq samples, double at) {
    double re = 0;
    double im = 0;
    double sine = Math.sin(Math.PI * at) / Math.PI;
    for (int i = Math.max(0, (int) at - 6); i < Math.min(samples.size(), (int) at + 8); i++) {
      double x = at - i;
      double weight =
          Math.abs(x) < 1e-6 ? 1 : (i % 2 == 0 ? sine : -sine) / x * Math.exp(-x * x / 12);
      re += weight * samples.re(i);
      im += weight * samples.im(i);
    }
    return new Complex(re, im);
  }
}

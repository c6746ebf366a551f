package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Interpolation;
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
 * Times one SYNC-DL code with a mismatched filter: the least-squares filter whose output has no
 * side lobes within 8 chips of its peak. So a reflection moves this peak as it moves that of a
 * {@link ChannelEstimate}, and the bias cancels in an advance.
 *
 * <p>It finds nothing if the code is over 2 chips from its expected time, or under about −6 dB.
 */
public final class SyncDlCorrelator {
  private static final int SIDE_LOBE_CHIPS = 8;
  private static final int LENGTH = Slots.SYNC_DL_CHIPS + 2 * SIDE_LOBE_CHIPS;

  /** How far from its expected time the code is found. */
  private static final int REACH_CHIPS = 2;

  /** The response is computed 4 chips beyond the reach, since interpolation needs them. */
  private static final int SPAN_CHIPS = REACH_CHIPS + 4;

  /** Noise reaches this with a chance of e^−12, and only nine delays are tried. */
  private static final double MIN_PEAK_SNR = 12;

  /** The code's share of the energy in 80 chips, at an Ec/N0 of −6 dB: 16 / (16 + 80). */
  private static final double MIN_CORRELATION = 0.17;

  /** The code's energy may exceed its peak's by this factor. Tuned: ReceiverLimitsTest. */
  private static final double ENERGY_ALLOWANCE = 1.1;

  /** The noise is taken to be at least −50 dB, so that a perfect signal has a finite SNR. */
  private static final double MIN_NOISE = 1e-5;

  /** The error of the interpolation, (0.002 chip)². Tuned: ReceiverLimitsTest. */
  private static final double MIN_VARIANCE_CHIPS2 = 4e-6;

  private final Iq chips;
  private final Iq weights = new Iq(LENGTH);
  private final double noiseGain;

  /** When the code began, and its complex gain. */
  public record Peak(double startChips, double varianceChips2, Complex gain) {}

  public SyncDlCorrelator(int code, boolean reversed) {
    chips = CodeTable.SYNC_DL.chips(code, reversed);
    int[] signs = CodeTable.SYNC_DL.signs(code);
    RealMatrix delayed = MatrixUtils.createRealMatrix(LENGTH, 2 * SIDE_LOBE_CHIPS + 1);
    for (int delay = 0; delay <= 2 * SIDE_LOBE_CHIPS; delay++) {
      for (int i = 0; i < signs.length; i++) {
        delayed.setEntry(delay + i, delay, signs[i]);
      }
    }
    // With A for the delayed copies of the code, the filter is the middle column of A (AᵀA)⁻¹.
    RealVector middle = new ArrayRealVector(2 * SIDE_LOBE_CHIPS + 1);
    middle.setEntry(SIDE_LOBE_CHIPS, 1);
    RealVector row =
        delayed.operate(
            new LUDecomposition(delayed.transpose().multiply(delayed)).getSolver().solve(middle));
    for (int i = 0; i < LENGTH; i++) {
      weights.set(i, CodeTable.rotation(i - SIDE_LOBE_CHIPS, reversed).multiply(row.getEntry(i)));
    }
    noiseGain = weights.energy(0, LENGTH);
  }

  /**
   * Looks for it near a time.
   *
   * @param noiseFloor the power of the noise on a chip when nothing is sent
   */
  public Optional<Peak> near(
      FrontEnd frontEnd, double expectedChips, double cfoHz, double noiseFloor) {
    int count = LENGTH + 2 * SPAN_CHIPS;
    Iq both = frontEnd.filter(expectedChips - SIDE_LOBE_CHIPS - SPAN_CHIPS, 0.5, 2 * count, cfoHz);
    Iq[] phases = {new Iq(count), new Iq(count)};
    for (int i = 0; i < 2 * count; i++) {
      phases[i % 2].set(i / 2, both.re(i), both.im(i));
    }
    Iq response = new Iq(4 * SPAN_CHIPS + 1);
    int peak = 2 * SPAN_CHIPS;
    for (int i = 0; i < response.size(); i++) {
      response.set(i, phases[i % 2].correlate(i / 2, weights));
    }
    for (int i = 2 * (SPAN_CHIPS - REACH_CHIPS); i <= 2 * (SPAN_CHIPS + REACH_CHIPS); i++) {
      peak = response.power(i) > response.power(peak) ? i : peak;
    }
    double at = refinePeak(response, peak);
    if (!(Math.abs(at - peak) < 1)) {
      return Optional.empty();
    }
    Complex gain = Interpolation.sinc(response, at);
    double power = Iq.power(gain);
    // Energy that the code does not explain counts as noise. A reflection so raises the variance.
    double received = phases[peak % 2].energy(peak / 2, peak / 2 + LENGTH);
    double noise =
        Math.max(
            Math.max(noiseFloor, MIN_NOISE * power),
            (received - Slots.SYNC_DL_CHIPS * power * ENERGY_ALLOWANCE) / LENGTH);
    double peakSnr = power / (noise * noiseGain);
    double match =
        Iq.power(phases[peak % 2].correlate(peak / 2 + SIDE_LOBE_CHIPS, chips))
            / (Slots.SYNC_DL_CHIPS * received);
    double variance =
        RrcPulse.lowSnrPenalty(peakSnr) / (2 * RrcPulse.CURVATURE * peakSnr) + MIN_VARIANCE_CHIPS2;
    return peakSnr > MIN_PEAK_SNR && match > MIN_CORRELATION
        ? Optional.of(new Peak(expectedChips + at / 2 - SPAN_CHIPS, variance, gain))
        : Optional.empty();
  }

  /** Refines a peak with three parabolas, each through points a quarter as far apart. */
  private static double refinePeak(Iq response, int peak) {
    double at = peak;
    for (double width = 0.5; width >= 1.0 / 32 && Math.abs(at - peak) < 1; width /= 4) {
      at +=
          width
              * Interpolation.parabolicPeak(
                  power(response, at - width), power(response, at), power(response, at + width));
    }
    return at;
  }

  private static double power(Iq response, double at) {
    return Iq.power(Interpolation.sinc(response, at));
  }
}

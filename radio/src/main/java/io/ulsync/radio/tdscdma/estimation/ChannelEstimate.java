package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.FrequencyEstimator;
import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Interpolation;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.dsp.RrcPulse;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Optional;

/**
 * The channel's impulse response, by Steiner's estimator: the spectrum of a midamble's middle 128
 * chips is divided by that of the basic code. Those chips are one period of the code for any shift,
 * so each midamble and each reflection becomes a pulse of its own, with no side lobes from the
 * code.
 *
 * <p>Data leaks into the estimate as noise if the midamble is over {@link #MARGIN_CHIPS} from where
 * it was expected. A reflection within about a chip of a pulse moves its peak, by the same amount
 * in every burst.
 */
public final class ChannelEstimate {
  /** The chips of a midamble that are left out at each end: (144 − 128) / 2. */
  private static final int MARGIN_CHIPS = 8;

  static final int PERIOD = Midamble.PERIOD_CHIPS;

  /** Half-chip samples keep the whole band, so the response is known between them too. */
  private static final int SIZE = 2 * PERIOD;

  /** The signal reaches (1 + β) / 2 of the chip rate. Two more bins allow for leakage. */
  private static final int LAST_BIN = (int) (PERIOD * (1 + RrcPulse.ROLL_OFF) / 2) + 2;

  private static final double RADIANS_PER_BIN = 2 * Math.PI / PERIOD;

  /** The power of noise exceeds x times its mean with a chance of e^−x. For 23 that is 10^−10. */
  private static final double MIN_PEAK_SNR = 23;

  /** Newton's method converges quadratically, so a true pulse needs two or three steps. */
  private static final int NEWTON_STEPS = 5;

  /** After a step this small, the error that is left is of the order of its square. */
  private static final double CONVERGED_CHIPS = 0.002;

  private final BasicMidamble code;
  private final double startChips;
  private final Iq samples;
  private final Iq spectrum;
  private final Iq response;

  /** Estimates it from a midamble that begins at about this time, in chips. */
  public ChannelEstimate(
      FrontEnd frontEnd, double midambleStart, BasicMidamble code, double cfoHz) {
    this(
        code,
        midambleStart + MARGIN_CHIPS,
        frontEnd.filter(midambleStart + MARGIN_CHIPS, 0.5, SIZE, cfoHz));
  }

  private ChannelEstimate(BasicMidamble code, double startChips, Iq samples) {
    this.code = code;
    this.startChips = startChips;
    this.samples = samples;
    spectrum = Fft.forward(samples);
    for (int bin = 0; bin < SIZE; bin++) {
      spectrum.multiply(
          bin, code.inverseSpectrum().re(bin % PERIOD), code.inverseSpectrum().im(bin % PERIOD));
    }
    response = Fft.inverse(spectrum);
  }

  /** The estimate from the same samples, for another basic code. */
  public ChannelEstimate withCode(BasicMidamble other) {
    return new ChannelEstimate(other, startChips, samples);
  }

  /** The strongest pulse, if it stands out from the noise. */
  public Optional<ToaEstimate> strongest() {
    return refinePeak(largest(0, SIZE), startChips);
  }

  /**
   * The pulse within {@code reachChips} of a {@link ToaEstimate#epochChips()}. It must be a local
   * maximum within 6 dB of the strongest pulse, so that a side lobe of another is not taken.
   */
  public Optional<ToaEstimate> near(double epochChips, int reachChips) {
    int middle = (int) Math.round(2 * (epochChips - startChips));
    int peak = largest(middle - 2 * reachChips, middle + 2 * reachChips + 1);
    boolean isLocalMaximum = power(peak) >= Math.max(power(peak - 1), power(peak + 1));
    return isLocalMaximum && power(peak) > power(largest(0, SIZE)) / 4
        ? refinePeak(peak, epochChips)
        : Optional.empty();
  }

  private int largest(int from, int to) {
    int best = from;
    double most = 0;
    for (int i = from; i < to; i++) {
      if (power(i) > most) {
        most = power(i);
        best = i;
      }
    }
    return best;
  }

  private double power(int index) {
    return response.power(index & (SIZE - 1));
  }

  /**
   * Finds the maximum of the response's power between the samples. A parabola gives the start, and
   * Newton's method refines it. It gives up if the peak is far flatter than a pulse, or if a step
   * is half a chip or more.
   */
  private Optional<ToaEstimate> refinePeak(int peak, double near) {
    double left = Math.sqrt(power(peak - 1));
    double right = Math.sqrt(power(peak + 1));
    double delay = (peak + Interpolation.parabolicPeak(left, Math.sqrt(power(peak)), right)) / 2;
    for (int round = 0; round < NEWTON_STEPS; round++) {
      Iq shifted = shifted(delay);
      // The response and its first and second derivatives, each as a real and an imaginary part.
      double[] sums = new double[6];
      for (int bin = -LAST_BIN; bin <= LAST_BIN; bin++) {
        double re = shifted.re(bin + LAST_BIN);
        double im = shifted.im(bin + LAST_BIN);
        double omega = bin * RADIANS_PER_BIN;
        sums[0] += re;
        sums[1] += im;
        sums[2] -= omega * im;
        sums[3] += omega * re;
        sums[4] -= omega * omega * re;
        sums[5] -= omega * omega * im;
      }
      double power = sums[0] * sums[0] + sums[1] * sums[1];
      double slope = (sums[0] * sums[2] + sums[1] * sums[3]) / power;
      double curvature =
          -(sums[0] * sums[4] + sums[1] * sums[5] + sums[2] * sums[2] + sums[3] * sums[3]) / power;
      double step = slope / curvature;
      if (!(curvature > RrcPulse.CURVATURE / 4 && Math.abs(step) < 0.5)) {
        break;
      }
      delay += step;
      if (Math.abs(step) < CONVERGED_CHIPS) {
        double epochChips = startChips + delay;
        epochChips -= PERIOD * Math.rint((epochChips - near) / PERIOD);
        ToaEstimate toa = aligned(shifted, epochChips, curvature, step);
        return Optional.of(toa).filter(found -> found.peakSnr() > MIN_PEAK_SNR);
      }
    }
    return Optional.empty();
  }

  /** The band of the spectrum, with the pulse at {@code delay} moved to 0. */
  private Iq shifted(double delay) {
    Iq shifted = new Iq(2 * LAST_BIN + 1);
    double stepRe = Math.cos(RADIANS_PER_BIN * delay);
    double stepIm = Math.sin(RADIANS_PER_BIN * delay);
    double re = Math.cos(RADIANS_PER_BIN * delay * LAST_BIN);
    double im = -Math.sin(RADIANS_PER_BIN * delay * LAST_BIN);
    for (int bin = -LAST_BIN; bin <= LAST_BIN; bin++) {
      int at = bin & (SIZE - 1);
      shifted.set(
          bin + LAST_BIN,
          spectrum.re(at) * re - spectrum.im(at) * im,
          spectrum.re(at) * im + spectrum.im(at) * re);
      double next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
    return shifted;
  }

  /** The response and its derivative at whole chips from the peak, which is {@code step} later. */
  private ToaEstimate aligned(Iq shifted, double epochChips, double curvature, double step) {
    Iq taps = new Iq(PERIOD);
    Iq slopes = new Iq(PERIOD);
    for (int bin = -LAST_BIN; bin <= LAST_BIN; bin++) {
      double omega = bin * RADIANS_PER_BIN;
      double re = (shifted.re(bin + LAST_BIN) - omega * step * shifted.im(bin + LAST_BIN)) / 2;
      double im = (shifted.im(bin + LAST_BIN) + omega * step * shifted.re(bin + LAST_BIN)) / 2;
      taps.add(bin & (PERIOD - 1), re, im);
      slopes.add(bin & (PERIOD - 1), -omega * im, omega * re);
    }
    return new ToaEstimate(this, epochChips, Fft.inverse(taps), Fft.inverse(slopes), curvature);
  }

  BasicMidamble code() {
    return code;
  }

  /** The carrier offset that is left, against a replica made of the taps above a power. */
  double residualCfoHz(double minTapPower) {
    Iq replica = new Iq(PERIOD);
    for (int delay = 0; delay < PERIOD; delay++) {
      if (response.power(2 * delay) > minTapPower) {
        addDelayed(replica, code.chips(), -delay, response.re(2 * delay), response.im(2 * delay));
      }
    }
    return FrequencyEstimator.phaseSlopeHz(samples, replica, Slots.CHIP_RATE_HZ);
  }

  /** Adds the code, repeated from its chip {@code first} on, times a gain. */
  static void addDelayed(Iq sum, Iq chips, int first, float re, float im) {
    for (int n = 0; n < sum.size(); n++) {
      int at = (n + first) & (PERIOD - 1);
      sum.add(n, chips.re(at) * re - chips.im(at) * im, chips.re(at) * im + chips.im(at) * re);
    }
  }
}

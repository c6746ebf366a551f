package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.dsp.RrcPulse;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Optional;

/**
 * The channel's response, from the middle 128 chips of a midamble with the basic code divided out.
 * Those chips are one period of the code whatever the shift, and 8 chips from any data. So the
 * response holds nothing of the code or the data: each midamble and each reflection is a pulse of
 * its own, and a reflection biases every burst alike.
 */
public final class ChannelEstimate {
  /** The chips of a midamble that are left out at each end. */
  public static final int MARGIN = 8;

  static final int PERIOD = Midamble.PERIOD;

  /** Half-chip samples keep the whole band, so the response is known between them too. */
  private static final int SIZE = 2 * PERIOD;

  /** The last bin that the pulse reaches. */
  private static final int BAND = (int) (PERIOD * (1 + RrcPulse.ROLL_OFF) / 2) + 2;

  private static final double BIN = 2 * Math.PI / PERIOD;

  /** Noise alone gets this far above its mean in one tap of 10^10. */
  private static final double DETECTION = 23;

  private final BasicMidamble code;
  private final double start;
  private final Iq samples;
  private final Iq spectrum;
  private final Iq response;

  /** Sounds a midamble that begins at about this time. */
  public ChannelEstimate(FrontEnd front, double midambleStart, BasicMidamble code, double hertz) {
    this(code, midambleStart + MARGIN, front.filter(midambleStart + MARGIN, 0.5, SIZE, hertz));
  }

  private ChannelEstimate(BasicMidamble code, double start, Iq samples) {
    this.code = code;
    this.start = start;
    this.samples = samples;
    spectrum = Fft.forward(samples);
    for (int bin = 0; bin < SIZE; bin++) {
      spectrum.multiply(bin, code.inverse().re(bin % PERIOD), code.inverse().im(bin % PERIOD));
    }
    response = Fft.inverse(spectrum);
  }

  /** The same chips, taken for another code's. */
  public ChannelEstimate as(BasicMidamble other) {
    return new ChannelEstimate(other, start, samples);
  }

  /** The strongest pulse, if it stands out from the noise. */
  public Optional<ToaEstimate> strongest() {
    return arrival(largest(0, SIZE), start);
  }

  /**
   * The pulse within {@code reach} chips of an {@link ToaEstimate#epoch()}, if it is a midamble's
   * and not the skirt of a stronger one.
   */
  public Optional<ToaEstimate> near(double epoch, int reach) {
    int middle = (int) Math.round(2 * (epoch - start));
    int peak = largest(middle - 2 * reach, middle + 2 * reach + 1);
    boolean summit = power(peak) >= Math.max(power(peak - 1), power(peak + 1));
    return summit && power(peak) > power(largest(0, SIZE)) / 4
        ? arrival(peak, epoch)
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

  /** Climbs to the top of the response's power by Newton's method. */
  private Optional<ToaEstimate> arrival(int peak, double near) {
    double left = Math.sqrt(power(peak - 1));
    double right = Math.sqrt(power(peak + 1));
    double delay = (peak + (right - left) / (2 * (2 * Math.sqrt(power(peak)) - left - right))) / 2;
    for (int round = 0; round < 5; round++) {
      Iq shifted = shifted(delay);
      double[] sums = new double[6];
      for (int bin = -BAND; bin <= BAND; bin++) {
        double re = shifted.re(bin + BAND);
        double im = shifted.im(bin + BAND);
        double omega = bin * BIN;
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
      if (Math.abs(step) < 0.002) {
        double epoch = start + delay;
        epoch -= PERIOD * Math.rint((epoch - near) / PERIOD);
        ToaEstimate arrival = aligned(shifted, epoch, curvature, step);
        return Optional.of(arrival).filter(found -> found.clarity() > DETECTION);
      }
    }
    return Optional.empty();
  }

  /** The band of the spectrum, with the pulse at {@code delay} moved to 0. */
  private Iq shifted(double delay) {
    Iq shifted = new Iq(2 * BAND + 1);
    double stepRe = Math.cos(BIN * delay);
    double stepIm = Math.sin(BIN * delay);
    double re = Math.cos(BIN * delay * BAND);
    double im = -Math.sin(BIN * delay * BAND);
    for (int bin = -BAND; bin <= BAND; bin++) {
      int at = bin & (SIZE - 1);
      shifted.set(
          bin + BAND,
          spectrum.re(at) * re - spectrum.im(at) * im,
          spectrum.re(at) * im + spectrum.im(at) * re);
      double next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
    return shifted;
  }

  /** The response and its slope at whole chips from the peak, which is {@code step} further on. */
  private ToaEstimate aligned(Iq shifted, double epoch, double curvature, double step) {
    Iq taps = new Iq(PERIOD);
    Iq slopes = new Iq(PERIOD);
    for (int bin = -BAND; bin <= BAND; bin++) {
      double omega = bin * BIN;
      double re = (shifted.re(bin + BAND) - omega * step * shifted.im(bin + BAND)) / 2;
      double im = (shifted.im(bin + BAND) + omega * step * shifted.re(bin + BAND)) / 2;
      taps.add(bin & (PERIOD - 1), re, im);
      slopes.add(bin & (PERIOD - 1), -omega * im, omega * re);
    }
    return new ToaEstimate(this, epoch, Fft.inverse(taps), Fft.inverse(slopes), curvature);
  }

  BasicMidamble code() {
    return code;
  }

  /** The carrier that is left, in Hz, from how the phase runs against the pulses over a floor. */
  double drift(double floor) {
    Iq model = new Iq(PERIOD);
    for (int delay = 0; delay < PERIOD; delay++) {
      if (response.power(2 * delay) > floor) {
        addDelayed(model, code.chips(), -delay, response.re(2 * delay), response.im(2 * delay));
      }
    }
    double lean = 0;
    double weight = 0;
    for (int n = 0; n < PERIOD; n++) {
      double fromMiddle = n - (PERIOD - 1) / 2.0;
      lean += fromMiddle * (samples.im(2 * n) * model.re(n) - samples.re(2 * n) * model.im(n));
      weight += fromMiddle * fromMiddle * model.power(n);
    }
    return weight == 0 ? 0 : lean / weight * Slots.CHIP_RATE_HZ / (2 * Math.PI);
  }

  /** Adds the code, repeated from its chip {@code first} on, times a gain. */
  static void addDelayed(Iq sum, Iq chips, int first, float re, float im) {
    for (int n = 0; n < sum.size(); n++) {
      int at = (n + first) & (PERIOD - 1);
      sum.add(n, chips.re(at) * re - chips.im(at) * im, chips.re(at) * im + chips.im(at) * re);
    }
  }
}

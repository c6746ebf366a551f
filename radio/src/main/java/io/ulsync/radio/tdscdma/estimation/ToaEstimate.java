package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.FrequencyEstimator;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.dsp.RrcPulse;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The time of arrival of one midamble: a peak of a {@link ChannelEstimate}, with the taps at whole
 * chips from it. Each tap is classed by its power as a midamble, a reflection or noise.
 *
 * <p>The variance is the Cramér-Rao bound for the noise that these taps show. It does not include
 * the constant bias that a reflection causes. A reflection that is strong and 8 chips late or more
 * is taken for another midamble.
 */
public final class ToaEstimate {
  private static final int PERIOD = ChannelEstimate.PERIOD;

  /** Midambles of one slot are at least 128 / 16 chips apart. A nearer pulse is a reflection. */
  private static final int MIN_SHIFT_CHIPS = 8;

  /** The taps before the peak that a reflection may spread into. Tuned: ReceiverTest. */
  private static final int PRECURSOR_CHIPS = 3;

  /** A tap with this SNR is left out of the noise. Noise reaches it with a chance of e^−12. */
  private static final double PULSE_SNR = 12;

  /** A tap with this SNR is a reflection. Noise reaches it in one tap of 1,000 (e^−7). */
  private static final double REFLECTION_SNR = 7;

  /** A tap under −33 dB may be a side lobe of the pulse. Tuned: ReceiverLimitsTest. */
  private static final double MIN_REFLECTION = 5e-4;

  /** Other midambles are at most this many times weaker. Tuned: ReceiverLimitsTest. */
  private static final double MIDAMBLE_RANGE = 5;

  /** The carrier estimator's replica uses taps with this SNR. Tuned; no test holds it. */
  private static final double REPLICA_SNR = 8;

  /** It leaves out the taps that are 30 dB under the peak. Tuned; no test holds it. */
  private static final double MIN_REPLICA_TAP = 1e-3;

  /** A peak is taken to be at most 20% sharper than the pulse. Tuned: ReceiverTest. */
  private static final double MAX_CURVATURE = 1.2 * RrcPulse.CURVATURE;

  /** Limits the gain of the equaliser to 10 dB, where the channel has a notch. */
  private static final double MIN_BIN_POWER = 0.1;

  private final ChannelEstimate channel;
  private final double epochChips;
  private final Iq taps;
  private final double curvature;
  private final List<Integer> midambleDelays = new ArrayList<>();
  private final double tapNoise;
  private final double slopeNoise;

  ToaEstimate(ChannelEstimate channel, double epochChips, Iq taps, Iq slopes, double curvature) {
    this.channel = channel;
    this.epochChips = epochChips;
    this.taps = taps;
    this.curvature = curvature;
    double[] tapPower = new double[PERIOD];
    Arrays.setAll(tapPower, taps::power);
    double floor = noiseFloor(tapPower);
    // The noise is measured on the taps that are clear of every pulse and of its skirt.
    boolean[] pulse = new boolean[PERIOD];
    boolean[] skirt = new boolean[PERIOD];
    for (int delay = 0; delay < PERIOD; delay++) {
      boolean apart = delay >= MIN_SHIFT_CHIPS && delay <= PERIOD - MIN_SHIFT_CHIPS;
      boolean midamble =
          delay == 0
              || (apart
                  && tapPower[delay] > Math.max(tapPower[0] / MIDAMBLE_RANGE, PULSE_SNR * floor));
      if (midamble) {
        midambleDelays.add(delay);
      }
      pulse[delay] = midamble || tapPower[delay] > PULSE_SNR * floor;
      int reach = midamble ? MIN_SHIFT_CHIPS - 1 : pulse[delay] ? 2 : -1;
      for (int i = -reach; i <= reach; i++) {
        skirt[(delay + i) & (PERIOD - 1)] = true;
      }
    }
    // In a slot full of midambles too few are clear, so only the pulses themselves are left out.
    boolean crowded = count(skirt) < PERIOD / 4;

    tapNoise = Math.max(mean(taps, crowded ? pulse : skirt), 1e-10 * tapPower[0]);
    slopeNoise = Math.max(crowded ? 0 : mean(slopes, skirt), RrcPulse.CURVATURE * tapNoise);
  }

  /** The mean power of the noise taps, roughly: taps over 5 times the mean are dropped, 5 times. */
  private static double noiseFloor(double[] tapPower) {
    double floor = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 5; round++) {
      double sum = 0;
      int count = 0;
      for (int delay = 0; delay < PERIOD; delay++) {
        if (tapPower[delay] <= 5 * floor) {
          sum += tapPower[delay];
          count++;
        }
      }
      floor = sum / count;
    }
    return floor;
  }

  private static int count(boolean[] excluded) {
    int count = 0;
    for (boolean out : excluded) {
      count += out ? 0 : 1;
    }
    return count;
  }

  private static double mean(Iq values, boolean[] excluded) {
    double sum = 0;
    for (int i = 0; i < PERIOD; i++) {
      sum += excluded[i] ? 0 : values.power(i);
    }
    return sum / count(excluded);
  }

  /**
   * When chip 0 of the basic code arrived, modulo 128 chips. The midamble began {@link
   * Midamble#offsetChips()} later.
   */
  public double epochChips() {
    return epochChips;
  }

  public BasicMidamble code() {
    return channel.code();
  }

  public Complex gain() {
    return taps.get(0);
  }

  /** The power of all the slot's midambles, which is that of its data. */
  public double power() {
    double sum = 0;
    for (int delay : midambleDelays) {
      sum += taps.power(delay);
    }
    return sum;
  }

  /** The power of the noise and distortion on a chip. */
  public double noisePower() {
    return tapNoise / code().noiseGain();
  }

  /** The pulse's power over the noise of one tap. */
  double peakSnr() {
    return taps.power(0) / tapNoise;
  }

  /** The variance of the epoch. Noise can make a peak look sharp, so its curvature is capped. */
  public double varianceChips2() {
    double sharpness = Math.min(curvature, MAX_CURVATURE);
    return slopeNoise
        / (2 * taps.power(0) * sharpness * sharpness)
        * RrcPulse.lowSnrPenalty(peakSnr());
  }

  /** The carrier frequency offset that the front end left. */
  public double residualCfoHz() {
    return channel.residualCfoHz(Math.max(REPLICA_SNR * tapNoise, MIN_REPLICA_TAP * taps.power(0)));
  }

  public double residualCfoVarianceHz2() {
    return FrequencyEstimator.varianceHz2(power(), noisePower(), PERIOD, Slots.CHIP_RATE_HZ);
  }

  /** The slot's midambles, repeated without end, from {@code first} chips after the epoch. */
  public Iq periodicReplica(int first, int count) {
    Iq chips = new Iq(count);
    for (int delay : midambleDelays) {
      ChannelEstimate.addDelayed(
          chips, code().chips(), first - delay, taps.re(delay), taps.im(delay));
    }
    return chips;
  }

  /** The power of the reflections next to the pulse, against its own. */
  public double reflectionPower() {
    double sum = 0;
    for (int delay = -PRECURSOR_CHIPS; delay < MIN_SHIFT_CHIPS; delay++) {
      sum += isReflection(delay) ? taps.power(delay & (PERIOD - 1)) : 0;
    }
    return sum / taps.power(0);
  }

  /** The power of the reflections that are too late to equalise, against the burst's. */
  private double lateReflectionPower() {
    double sum = 0;
    for (int delay = MIN_SHIFT_CHIPS; delay < PERIOD - PRECURSOR_CHIPS; delay++) {
      sum += isReflection(delay) && !midambleDelays.contains(delay) ? taps.power(delay) : 0;
    }
    return sum / power();
  }

  /**
   * The noise on a chip after {@link #equalise}. Zero forcing raises it by about the power of the
   * reflections. That is doubled, and 5% is added, to allow for the error of the estimated taps.
   */
  public double equalisedNoisePower() {
    return noisePower() / power() * (1.05 + 2 * reflectionPower()) + lateReflectionPower();
  }

  private boolean isReflection(int delay) {
    return delay != 0
        && taps.power(delay & (PERIOD - 1))
            > Math.max(REFLECTION_SNR * tapNoise, MIN_REFLECTION * taps.power(0));
  }

  /**
   * A zero-forcing equaliser, for chips that were filtered at this timing. The burst comes out with
   * a power of 1 and a phase of 0. The convolution is circular, so with reflections about 16 chips
   * at each end are spoilt.
   */
  public Iq equalise(Iq chips) {
    Iq plain = chips.times(gain().conjugate().divide(Math.sqrt(taps.power(0) * power())));
    if (reflectionPower() == 0) {
      return plain;
    }
    Iq response = new Iq(chips.size());
    for (int delay = -PRECURSOR_CHIPS; delay < MIN_SHIFT_CHIPS; delay++) {
      if (delay == 0 || isReflection(delay)) {
        response.set(
            Math.floorMod(delay, chips.size()), taps.get(delay & (PERIOD - 1)).divide(gain()));
      }
    }
    Iq divisor = Fft.forward(response);
    Iq spectrum = Fft.forward(plain);
    for (int bin = 0; bin < chips.size(); bin++) {
      double binPower = Math.max(divisor.power(bin), MIN_BIN_POWER);
      spectrum.multiply(bin, divisor.re(bin) / binPower, -divisor.im(bin) / binPower);
    }
    return Fft.inverse(spectrum);
  }
}

package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.dsp.RrcPulse;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** One midamble's pulse in a {@link ChannelEstimate}, with the noise that lies around it. */
public final class ToaEstimate {
  private static final int PERIOD = ChannelEstimate.PERIOD;

  /** Midambles of one slot are at least this far apart. What lies between is a reflection. */
  private static final int SPACING = 8;

  /** Reflections are undone from this many chips before the pulse. */
  private static final int PRECURSORS = 3;

  private final ChannelEstimate sounding;
  private final double epoch;
  private final Iq taps;
  private final double curvature;
  private final List<Integer> midambles = new ArrayList<>();
  private final double tapNoise;
  private final double slopeNoise;
  private final int freedom;

  ToaEstimate(ChannelEstimate sounding, double epoch, Iq taps, Iq slopes, double curvature) {
    this.sounding = sounding;
    this.epoch = epoch;
    this.taps = taps;
    this.curvature = curvature;
    double[] power = new double[PERIOD];
    Arrays.setAll(power, taps::power);
    double floor = floor(power);
    boolean[] pulse = new boolean[PERIOD];
    boolean[] skirt = new boolean[PERIOD];
    for (int delay = 0; delay < PERIOD; delay++) {
      boolean apart = delay >= SPACING && delay <= PERIOD - SPACING;
      boolean midamble = delay == 0 || (apart && power[delay] > Math.max(power[0] / 5, 12 * floor));
      if (midamble) {
        midambles.add(delay);
      }
      pulse[delay] = midamble || power[delay] > 12 * floor;
      int reach = midamble ? SPACING - 1 : pulse[delay] ? 2 : -1;
      for (int i = -reach; i <= reach; i++) {
        skirt[(delay + i) & (PERIOD - 1)] = true;
      }
    }
    // Where a slot is full of midambles no tap is clear of their slopes, and reflections count too.
    boolean crowded = count(skirt) < PERIOD / 4;
    freedom = count(crowded ? pulse : skirt);
    tapNoise = Math.max(mean(taps, crowded ? pulse : skirt), 1e-10 * power[0]);
    slopeNoise = Math.max(crowded ? 0 : mean(slopes, skirt), RrcPulse.CURVATURE * tapNoise);
  }

  /** The mean power of the taps that hold only noise, roughly. */
  private static double floor(double[] power) {
    double floor = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 5; round++) {
      double sum = 0;
      int count = 0;
      for (int delay = 0; delay < PERIOD; delay++) {
        if (power[delay] <= 5 * floor) {
          sum += power[delay];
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
   * When the basic code's first chip arrived, or would have. The midamble began its offset later,
   * give or take whole periods.
   */
  public double epoch() {
    return epoch;
  }

  public BasicMidamble code() {
    return sounding.code();
  }

  public Complex gain() {
    return taps.get(0);
  }

  /** The power of all the slot's midambles, which is that of its data. */
  public double level() {
    double sum = 0;
    for (int delay : midambles) {
      sum += taps.power(delay);
    }
    return sum;
  }

  /** The power of the noise and distortion on a chip. */
  public double noise() {
    return tapNoise / code().noiseGain();
  }

  /** The pulse's power over the noise of one tap. */
  double clarity() {
    return taps.power(0) / tapNoise;
  }

  /** The variance of the epoch, in chips squared. A faint pulse has longer tails than it shows. */
  public double variance() {
    double sharpness = Math.min(curvature, 1.2 * RrcPulse.CURVATURE);
    return slopeNoise / (2 * taps.power(0) * sharpness * sharpness) * (1 + 20 / clarity());
  }

  /** How many taps the noise was measured on. */
  public int freedom() {
    return freedom;
  }

  /** The carrier that is left, in Hz. */
  public double drift() {
    return sounding.drift(Math.max(8 * tapNoise, 1e-3 * taps.power(0)));
  }

  /** The variance of {@link #drift()}. */
  public double driftVariance() {
    double perChip = Slots.CHIP_RATE_HZ / (2 * Math.PI);
    return 6 * noise() / level() / Math.pow(PERIOD, 3) * perChip * perChip;
  }

  /** The slot's midambles as they would be if they never ended, from a chip after the epoch on. */
  public Iq continued(int first, int count) {
    Iq chips = new Iq(count);
    for (int delay : midambles) {
      ChannelEstimate.addDelayed(
          chips, code().chips(), first - delay, taps.re(delay), taps.im(delay));
    }
    return chips;
  }

  /** The power of the reflections next to the pulse, against its own. */
  public double reflections() {
    double sum = 0;
    for (int delay = -PRECURSORS; delay < SPACING; delay++) {
      sum += isReflection(delay) ? taps.power(delay & (PERIOD - 1)) : 0;
    }
    return sum / taps.power(0);
  }

  /** The power of the pulses that are neither midambles nor undone, against the burst's. */
  public double strays() {
    double sum = 0;
    for (int delay = SPACING; delay < PERIOD - PRECURSORS; delay++) {
      sum += isReflection(delay) && !midambles.contains(delay) ? taps.power(delay) : 0;
    }
    return sum / level();
  }

  private boolean isReflection(int delay) {
    return delay != 0
        && taps.power(delay & (PERIOD - 1)) > Math.max(7 * tapNoise, 5e-4 * taps.power(0));
  }

  /**
   * Undoes the channel in chips that were filtered at the pulse's timing, so that the burst has a
   * power of 1 and no phase. With reflections, some 16 chips at each end are spoilt.
   */
  public Iq equalise(Iq chips) {
    Iq plain = chips.times(gain().conjugate().divide(Math.sqrt(taps.power(0) * level())));
    if (reflections() == 0) {
      return plain;
    }
    Iq channel = new Iq(chips.size());
    for (int delay = -PRECURSORS; delay < SPACING; delay++) {
      if (delay == 0 || isReflection(delay)) {
        Complex tap = taps.get(delay & (PERIOD - 1)).divide(gain());
        channel.set(Math.floorMod(delay, chips.size()), tap.getReal(), tap.getImaginary());
      }
    }
    Iq divisor = Fft.forward(channel);
    Iq spectrum = Fft.forward(plain);
    for (int bin = 0; bin < chips.size(); bin++) {
      double power = Math.max(divisor.power(bin), 0.1);
      spectrum.multiply(bin, divisor.re(bin) / power, -divisor.im(bin) / power);
    }
    return Fft.inverse(spectrum);
  }
}

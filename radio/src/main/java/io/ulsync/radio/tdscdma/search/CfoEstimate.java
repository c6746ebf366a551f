package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Arrays;

/**
 * What is left of a code's chips once its signs are taken out: a tone of a quarter turn a chip, one
 * way or the other, plus the carrier.
 *
 * @param match its share of the energy, from 0 to 1
 * @param reversed whether it turns by (−j)^i
 */
record CfoEstimate(double match, boolean reversed, double hertz) {
  private static final int BINS = 512;

  /** The widest carrier offset that is searched, with room to spare. */
  private static final double WIDEST = 75e3;

  /**
   * The share of {@code energy} at each frequency, for the chips from {@code first} in half-chip
   * samples.
   */
  static double[] spectrum(Iq samples, int first, int[] signs, double energy) {
    Iq stripped = new Iq(BINS);
    for (int i = 0; i < signs.length; i++) {
      stripped.set(i, signs[i] * samples.re(first + 2 * i), signs[i] * samples.im(first + 2 * i));
    }
    Iq spectrum = Fft.forward(stripped);
    double[] shares = new double[BINS];
    Arrays.setAll(shares, bin -> energy > 0 ? spectrum.power(bin) / (signs.length * energy) : 0);
    return shares;
  }

  static CfoEstimate strongest(double[] shares) {
    int reach = (int) (WIDEST / Slots.CHIP_RATE_HZ * BINS);
    int best = BINS / 4;
    for (int middle : new int[] {BINS / 4, 3 * BINS / 4}) {
      for (int bin = middle - reach; bin <= middle + reach; bin++) {
        best = shares[bin] > shares[best] ? bin : best;
      }
    }
    double bend = 2 * shares[best] - shares[best - 1] - shares[best + 1];
    double exact = best + (bend > 0 ? (shares[best + 1] - shares[best - 1]) / (2 * bend) : 0);
    return new CfoEstimate(
        shares[best],
        best > BINS / 2,
        (exact % (BINS / 2.0) - BINS / 4.0) / BINS * Slots.CHIP_RATE_HZ);
  }
}

package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.FrequencyEstimator;
import io.ulsync.radio.dsp.Interpolation;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.Slots;

/**
 * The carrier frequency offset of a known code, from the peak of a periodogram. With the code's
 * signs removed, its chips turn by j^i or (−j)^i. So the peak lies at plus or minus a quarter of
 * the chip rate, moved by the offset.
 *
 * @param correlation the peak's share of the energy, from 0 to 1
 * @param reversed whether the chips turn by (−j)^i
 */
record CfoEstimate(double correlation, boolean reversed, double cfoHz) {
  /** Four times the longest code, which puts the bins 2.5 kHz apart. */
  private static final int BINS = 512;

  /** The 60 kHz that the manual promises, and a quarter more. */
  private static final double MAX_CFO_HZ = 75e3;

  /** From the chips that begin at sample {@code first}, at two samples a chip. */
  static CfoEstimate of(Iq samples, int first, int[] signs, double energy) {
    double[] shares = FrequencyEstimator.periodogram(samples, first, signs, energy, BINS);
    int reach = (int) (MAX_CFO_HZ / Slots.CHIP_RATE_HZ * BINS);
    int best = BINS / 4;
    for (int middle : new int[] {BINS / 4, 3 * BINS / 4}) {
      for (int bin = middle - reach; bin <= middle + reach; bin++) {
        best = shares[bin] > shares[best] ? bin : best;
      }
    }
    double bend = 2 * shares[best] - shares[best - 1] - shares[best + 1];
    double shift = Interpolation.parabolicPeak(shares[best - 1], shares[best], shares[best + 1]);
    double exact = best + (bend > 0 ? shift : 0);
    double cfoHz = (exact % (BINS / 2.0) - BINS / 4.0) / BINS * Slots.CHIP_RATE_HZ;
    return new CfoEstimate(shares[best], best > BINS / 2, cfoHz);
  }
}

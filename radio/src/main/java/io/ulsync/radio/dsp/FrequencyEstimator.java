package io.ulsync.radio.dsp;

import java.util.Arrays;

/** Data-aided estimators of a carrier frequency offset. The samples are half a chip apart. */
public final class FrequencyEstimator {
  private FrequencyEstimator() {}

  /**
   * The coarse estimator: removes a code's signs from the chips that begin at sample {@code first},
   * and gives the share of {@code energy} in each frequency bin. The bins span one chip rate.
   */
  public static double[] periodogram(Iq samples, int first, int[] signs, double energy, int bins) {
    Iq stripped = new Iq(bins);
    for (int i = 0; i < signs.length; i++) {
      stripped.set(i, signs[i] * samples.re(first + 2 * i), signs[i] * samples.im(first + 2 * i));
    }
    Iq spectrum = Fft.forward(stripped);
    double[] shares = new double[bins];
    Arrays.setAll(shares, bin -> energy > 0 ? spectrum.power(bin) / (signs.length * energy) : 0);
    return shares;
  }

  /**
   * The fine estimator: the least-squares slope of the phase against a replica of the chips. It
   * takes the sine of a phase for the phase, so it reads low once the ends are about a radian off.
   */
  public static double phaseSlopeHz(Iq samples, Iq replica, double chipRateHz) {
    double moment = 0;
    double weight = 0;
    for (int n = 0; n < replica.size(); n++) {
      double x = n - (replica.size() - 1) / 2.0;
      moment += x * (samples.im(2 * n) * replica.re(n) - samples.re(2 * n) * replica.im(n));
      weight += x * x * replica.power(n);
    }
    return weight == 0 ? 0 : moment / weight * chipRateHz / (2 * Math.PI);
  }

  /** The Cramér-Rao bound for N chips: 6 / (SNR N³) in (radians a chip)², here in Hz². */
  public static double varianceHz2(double power, double noisePower, int chips, double chipRateHz) {
    double hzPerRadian = chipRateHz / (2 * Math.PI);
    return 6 * noisePower / power / Math.pow(chips, 3) * hzPerRadian * hzPerRadian;
  }
}

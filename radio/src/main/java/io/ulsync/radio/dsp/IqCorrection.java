package io.ulsync.radio.dsp;

import java.util.List;

/**
 * Removes a recorder's DC offset and IQ imbalance, by Gram-Schmidt orthogonalisation. After the
 * offsets are subtracted, Q becomes {@code gain * (Q - leak * I)}, which has the power of I and no
 * correlation with it. The estimate is blind: it is wrong for a signal that has a mean of its own,
 * or that favours one direction in the IQ plane.
 *
 * @param swapped whether I and Q have changed places, which mirrors the spectrum
 */
public record IqCorrection(
    double offsetI, double offsetQ, double leak, double gain, boolean swapped) {
  public static final IqCorrection NONE = new IqCorrection(0, 0, 0, 1, false);

  /** The gain of the loop that follows the DC offset. Tuned: ReceiverTest. */
  private static final double DC_GAIN = 0.2;

  /** No recorder has an image of −7 dB, so a larger one means that the samples are not IQ. */
  private static final double MAX_IMAGE = 0.2;

  public IqCorrection withSwapped(boolean swap) {
    return new IqCorrection(offsetI, offsetQ, leak, gain, swap);
  }

  /** With the offset moved a little towards the mean of some silence. */
  IqCorrection towards(Iq silence) {
    double i = 0;
    double q = 0;
    for (int n = 0; n < silence.size(); n++) {
      i += silence.re(n) - offsetI;
      q += silence.im(n) - offsetQ;
    }
    double pull = DC_GAIN / silence.size();
    return new IqCorrection(offsetI + pull * i, offsetQ + pull * q, leak, gain, swapped);
  }

  /** The power of the DC offset, against full scale. */
  public double dcOffsetPower() {
    return offsetI * offsetI + offsetQ * offsetQ;
  }

  /** The power of the image that the imbalance made, against the signal's. */
  public double imagePower() {
    double cross = gain * leak * gain * leak;
    return ((1 - gain) * (1 - gain) + cross) / ((1 + gain) * (1 + gain) + cross);
  }

  static IqCorrection estimate(List<Iq> blocks) {
    double weights = 0;
    double sumI = 0;
    double sumQ = 0;
    for (Iq block : blocks) {
      double i = 0;
      double q = 0;
      for (int n = 0; n < block.size(); n++) {
        i += block.re(n) / (double) block.size();
        q += block.im(n) / (double) block.size();
      }
      // Each block is weighted by 1 / variance, since the offset shows best in silence.
      double power = block.meanPower();
      double weight = power == 0 ? 0 : 1 / Math.max(power - i * i - q * q, 1e-9 * power);
      weights += weight;
      sumI += weight * i;
      sumQ += weight * q;
    }
    return weights == 0 ? NONE : balance(blocks, sumI / weights, sumQ / weights);
  }

  private static IqCorrection balance(List<Iq> blocks, double offsetI, double offsetQ) {
    double ii = 0;
    double iq = 0;
    double qq = 0;
    for (Iq block : blocks) {
      for (int n = 0; n < block.size(); n++) {
        double i = block.re(n) - offsetI;
        double q = block.im(n) - offsetQ;
        ii += i * i;
        iq += i * q;
        qq += q * q;
      }
    }
    double leak = iq / ii;
    IqCorrection found =
        new IqCorrection(offsetI, offsetQ, leak, Math.sqrt(ii / (qq - leak * iq)), false);

    return found.imagePower() < MAX_IMAGE ? found : new IqCorrection(offsetI, offsetQ, 0, 1, false);
  }
}

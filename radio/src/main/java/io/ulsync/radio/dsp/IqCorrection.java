package io.ulsync.radio.dsp;

import java.util.List;

/**
 * What the recorder did to I and Q, and so what is undone. After the offsets are taken off, Q
 * becomes {@code gain * (Q - leak * I)}, which has the power of I and nothing in common with it.
 *
 * @param swapped whether I and Q have changed places, which mirrors the spectrum
 */
public record IqCorrection(
    double offsetI, double offsetQ, double leak, double gain, boolean swapped) {
  public static final IqCorrection NONE = new IqCorrection(0, 0, 0, 1, false);

  public IqCorrection swap(boolean swap) {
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
    double pull = 0.2 / silence.size();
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

  /** Estimates it from blocks of samples. The signal has no mean, and favours no direction. */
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
      // The offset shows best where nothing is sent.
      double power = block.energy(0, block.size()) / block.size();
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
    // No recorder is this bad: the samples are not IQ.
    return found.imagePower() < 0.2 ? found : new IqCorrection(offsetI, offsetQ, 0, 1, false);
  }
}

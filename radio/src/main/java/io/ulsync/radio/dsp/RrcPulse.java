package io.ulsync.radio.dsp;

/**
 * The root raised cosine that shapes a chip, as a polyphase filter for one sample rate. It has a
 * row of taps for each position of a chip between two samples.
 */
public final class RrcPulse {

  /** The roll-off β. UTRA has the same one in FDD and in TDD. */
  public static final double ROLL_OFF = 0.22;

  /**
   * −R″(0) of the raised cosine R, per chip squared: π²/3 + β²(π² − 8). The Cramér-Rao bound on the
   * variance of a time of arrival is 1 / (2 · CURVATURE · SNR).
   */
  public static final double CURVATURE =
      Math.PI * Math.PI / 3 + ROLL_OFF * ROLL_OFF * (Math.PI * Math.PI - 8);

  /** Rounding to the nearest phase costs at most 1 / (2 · 4096) = 0.00013 chip. */
  private static final int PHASES_PER_CHIP = 4096;

  /** The part of the span that is not tapered. Tuned: ReceiverLimitsTest. */
  private static final double FLAT_SHARE = 0.6;

  /** The peak SNR at which a variance is twice its bound. Tuned: ReceiverLimitsTest. */
  private static final double LOW_SNR = 20;

  private final int length;
  private final int phases;
  private final float[] taps;

  /** Taps for {@code spanChips} chips on each side, scaled by {@code gain}. */
  public RrcPulse(double samplesPerChip, int spanChips, double gain) {
    length = 4 * (int) Math.ceil(spanChips * samplesPerChip / 2);
    phases = (int) Math.ceil(PHASES_PER_CHIP / samplesPerChip);
    taps = new float[(phases + 1) * length];
    for (int phase = 0; phase <= phases; phase++) {
      for (int i = 0; i < length; i++) {
        double chips = (i - tapsBefore() - (double) phase / phases) / samplesPerChip;
        taps[phase * length + i] =
            (float) (gain * impulseResponse(chips) * tukeyWindow(Math.abs(chips) / spanChips));
      }
    }
  }

  /** How many times the Cramér-Rao bound the variance is. The bound holds only at a high SNR. */
  public static double lowSnrPenalty(double peakSnr) {
    return 1 + LOW_SNR / peakSnr;
  }

  /** A multiple of 4, so that the filter's loop can be unrolled. */
  public int length() {
    return length;
  }

  /** How many taps lie before the sample at, or just before, the centre of the chip. */
  public int tapsBefore() {
    return length / 2 - 1;
  }

  public float[] taps() {
    return taps;
  }

  /** Where the taps begin for a chip that lies this fraction of a sample after one. */
  public int row(double fraction) {
    return length * (int) (fraction * phases + 0.5);
  }

  /** Tapers the taps. An abrupt end would let in the images of a low sample rate. */
  private static double tukeyWindow(double outwards) {
    return outwards < FLAT_SHARE
        ? 1
        : outwards > 1
            ? 0
            : (1 + Math.cos(Math.PI * (outwards - FLAT_SHARE) / (1 - FLAT_SHARE))) / 2;
  }

  private static double impulseResponse(double chips) {
    double edge = 4 * ROLL_OFF * chips;
    double divisor = Math.PI * chips * (1 - edge * edge);
    // The formula is 0/0 at three points. The mean of their neighbours stands in there.
    if (Math.abs(divisor) < 1e-7) {
      return (impulseResponse(chips - 1e-4) + impulseResponse(chips + 1e-4)) / 2;
    }
    return (Math.sin(Math.PI * chips * (1 - ROLL_OFF))
            + edge * Math.cos(Math.PI * chips * (1 + ROLL_OFF)))
        / divisor;
  }
}

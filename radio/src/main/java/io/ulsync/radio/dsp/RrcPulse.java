package io.ulsync.radio.dsp;

/**
 * The chip's shape, a root raised cosine of roll-off 0.22, as filter taps for one sample rate and
 * every position of a chip between two samples.
 */
public final class RrcPulse {
  public static final double ROLL_OFF = 0.22;

  /** The curvature of the filtered pulse at its peak, which sets the bound on a timing's error. */
  public static final double CURVATURE =
      Math.PI * Math.PI / 3 + ROLL_OFF * ROLL_OFF * (Math.PI * Math.PI - 8);

  /** Positions in a chip. Rounding to them costs at most 0.00013 chip. */
  private static final int RESOLUTION = 4096;

  private final int length;
  private final int phases;
  private final float[] taps;

  /** Taps for {@code span} chips on each side, scaled by {@code gain}. */
  public RrcPulse(double samplesPerChip, int span, double gain) {
    length = 4 * (int) Math.ceil(span * samplesPerChip / 2);
    phases = (int) Math.ceil(RESOLUTION / samplesPerChip);
    taps = new float[(phases + 1) * length];
    for (int phase = 0; phase <= phases; phase++) {
      for (int i = 0; i < length; i++) {
        double chips = (i - before() - (double) phase / phases) / samplesPerChip;
        taps[phase * length + i] = (float) (gain * shape(chips) * taper(Math.abs(chips) / span));
      }
    }
  }

  /** A multiple of 4. */
  public int length() {
    return length;
  }

  /** How many taps lie before the last sample that is not after the chip. */
  public int before() {
    return length / 2 - 1;
  }

  public float[] taps() {
    return taps;
  }

  /** Where the taps begin for a chip that lies this fraction of a sample after one. */
  public int row(double fraction) {
    return length * (int) (fraction * phases + 0.5);
  }

  /** An abrupt end would let in the images of a low sample rate. */
  private static double taper(double outwards) {
    return outwards < 0.6
        ? 1
        : outwards > 1 ? 0 : (1 + Math.cos(Math.PI * (outwards - 0.6) / 0.4)) / 2;
  }

  private static double shape(double chips) {
    double edge = 4 * ROLL_OFF * chips;
    double divisor = Math.PI * chips * (1 - edge * edge);
    if (Math.abs(divisor) < 1e-7) {
      return (shape(chips - 1e-4) + shape(chips + 1e-4)) / 2;
    }
    return (Math.sin(Math.PI * chips * (1 - ROLL_OFF))
            + edge * Math.cos(Math.PI * chips * (1 + ROLL_OFF)))
        / divisor;
  }
}

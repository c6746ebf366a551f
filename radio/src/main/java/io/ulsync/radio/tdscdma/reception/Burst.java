package io.ulsync.radio.tdscdma.reception;

import org.jspecify.annotations.Nullable;

/**
 * What one slot of one sub-frame held. Powers are against full scale, and times in chips.
 *
 * @param downlink a guess: it keeps the downlink's time, and no uplink burst follows it
 * @param noisePower the noise and distortion on a chip
 * @param advanceChips how long before its slot it began; NaN if it could not be timed
 * @param varianceChips2 that of the burst's own timing
 * @param clockVarianceChips2 that of the slot's start by the downlink
 * @param midambleOffset where its midamble begins in the basic code
 * @param chips those around its midamble, if it may be the downlink's
 */
public record Burst(
    int ts,
    boolean downlink,
    double power,
    double noisePower,
    boolean clipped,
    double advanceChips,
    double varianceChips2,
    double clockVarianceChips2,
    int midambleOffset,
    @Nullable DownlinkChips chips) {
  /** Power in a slot, in which no midamble of the cell was found. */
  public static Burst untimed(int ts, double power, double noisePower, boolean clipped) {
    return new Burst(ts, ts == 0, power, noisePower, clipped, Double.NaN, 0, 0, 0, null);
  }

  public boolean timed() {
    return !Double.isNaN(advanceChips);
  }

  /** The standard deviation of the advance. */
  public double sigmaChips() {
    return Math.sqrt(varianceChips2 + clockVarianceChips2);
  }
}

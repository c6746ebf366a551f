package io.ulsync.radio.reception;

import org.jspecify.annotations.Nullable;

/**
 * What one slot of one sub-frame held. Powers are against full scale, and times in chips.
 *
 * @param downlink a guess: it keeps the downlink's time, and no uplink burst follows it
 * @param noise the noise and distortion on a chip
 * @param advance how long before its slot it began; NaN if it could not be timed
 * @param variance that of the burst's own timing
 * @param clockVariance that of the slot's start by the downlink
 * @param offset where its midamble begins in the basic code
 * @param chips those around its midamble, if it may be the downlink's
 */
public record Burst(
    int ts,
    boolean downlink,
    double level,
    double noise,
    boolean clipped,
    double advance,
    double variance,
    double clockVariance,
    int offset,
    @Nullable DownlinkChips chips) {
  public boolean timed() {
    return !Double.isNaN(advance);
  }

  /** The standard deviation of the advance. */
  public double sigma() {
    return Math.sqrt(variance + clockVariance);
  }
}

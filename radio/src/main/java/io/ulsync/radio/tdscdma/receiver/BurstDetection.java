package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.tdscdma.reception.DownlinkChips;
import io.ulsync.radio.tdscdma.signal.Slots;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Power in a slot, with its timing if a midamble of the cell was found in it. */
record BurstDetection(
    int ts, double level, double noise, boolean clipped, @Nullable Timing timing) {
  /**
   * A midamble's timing by the recorder's clock.
   *
   * @param move how much later it was than the slot's last burst foretold; 0 if there was none
   * @param hertz the carrier that {@code gain} was measured with
   */
  record Timing(
      MidambleShiftEstimator lock,
      int code,
      double epoch,
      double variance,
      double move,
      Complex gain,
      double hertz,
      double reflection,
      @Nullable DownlinkChips chips) {
    /** When the midamble began, by what is known of its shift so far. */
    double start() {
      return epoch + lock.offset();
    }

    /** The phase, against this one's, of a gain that was measured with another carrier. */
    double phaseTo(Complex other, double time, double otherHertz) {
      double turns = (otherHertz - hertz) * time / Slots.CHIP_RATE_HZ;
      return other.divide(gain).getArgument() + 2 * Math.PI * (turns - Math.rint(turns));
    }
  }
}

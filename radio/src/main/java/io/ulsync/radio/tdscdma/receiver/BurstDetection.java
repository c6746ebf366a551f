package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.tdscdma.reception.DownlinkChips;
import io.ulsync.radio.tdscdma.signal.Slots;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Power in a slot, with its timing if a midamble of the cell was found in it. */
record BurstDetection(
    int ts, double power, double noisePower, boolean clipped, @Nullable Timing timing) {
  /**
   * A midamble's timing by the recorder's clock.
   *
   * @param moveChips how much later it was than the slot's last burst predicted; 0 if there was
   *     none
   * @param cfoHz the carrier that {@code gain} was measured with
   */
  record Timing(
      MidambleShiftEstimator shift,
      int code,
      double epochChips,
      double varianceChips2,
      double moveChips,
      Complex gain,
      double cfoHz,
      double reflectionPower,
      @Nullable DownlinkChips chips) {
    /** When the midamble began, by what is known of its shift so far. */
    double startChips() {
      return epochChips + shift.offsetChips();
    }

    /** The phase, against this one's, of a gain that was measured with another carrier. */
    double phaseTo(Complex other, double timeChips, double otherCfoHz) {
      double turns = (otherCfoHz - cfoHz) * timeChips / Slots.CHIP_RATE_HZ;
      return other.divide(gain).getArgument() + 2 * Math.PI * (turns - Math.rint(turns));
    }
  }
}

package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Trace;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * The uplink's timing in some sub-frames that have the downlink for their clock, and what the
 * recording leaves in doubt about it.
 */
public final class TimedSpan {
  private final ReceptionSummary.Cell cell;
  private final Trace trace;
  private final Accuracy accuracy;
  private final double clockNoise;

  /** {@code plan} gives the slots and the length, and {@code first} the sub-frame of its tick 0. */
  public TimedSpan(Reception reception, SsPlan plan, long first) {
    cell = Objects.requireNonNull(reception.survey().cell());
    BurstReadings readings = new BurstReadings(reception, plan, first);
    Uncertainty uncertainty = readings.uncertainty();
    trace = readings.trace();
    clockNoise = readings.clockNoise();
    accuracy =
        new Accuracy(uncertainty.bound(), true, "", Weakness.of(reception.survey(), uncertainty));
  }

  public Trace trace() {
    return trace;
  }

  public Accuracy accuracy() {
    return accuracy;
  }

  /** The largest jump of the recorder's timing, in chips, that the downlink may not show. */
  public double hiddenJump() {
    return DownlinkVerifier.HIDDEN * clockNoise;
  }

  /**
   * Why a violation may be the doing of the clock or of the cable.
   *
   * @param fitsWidened whether the readings fit with this many chips more of uncertainty
   * @param fitsShifted whether they fit with this many chips taken off each
   */
  public Optional<String> doubt(DoublePredicate fitsWidened, DoublePredicate fitsShifted) {
    return DownlinkVerifier.leeway(clockNoise, cell, fitsWidened, fitsShifted);
  }
}

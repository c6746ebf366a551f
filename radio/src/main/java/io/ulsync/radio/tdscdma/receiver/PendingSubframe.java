package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.ClockFit;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary.EndReason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sub-frame from the {@link SubframeTracker}, which waits in the {@link ClockEstimator}. */
final class PendingSubframe {
  /** (0.0003 chip)², which keeps the weight of a point finite where there is no noise. */
  private static final double MIN_VARIANCE_CHIPS2 = 1e-7;

  /** When it begins by the cell's clock, in chips from the tracker's first sub-frame. */
  final double nominalChips;

  /** When that first sub-frame was taken to begin, by the recorder's clock. */
  final double epochChips;

  final List<BurstDetection> detections = new ArrayList<>();

  /** What the downlink showed of the recorder's clock, in the order of time. */
  final List<ClockFit.Point> points = new ArrayList<>();

  /** When it begins by the recorder's clock, roughly. */
  double originChips;

  /** How many of its slots, from TS0, the recording holds. */
  int slots;

  int syncDlQuadrant = -1;
  boolean jumped;
  boolean confirmed = true;

  /** Whether a quadruple of SYNC-DL's phases begins here. */
  boolean beginsQuadruple;

  /** Set if a break was found just before it. */
  @Nullable EndReason breakBefore;

  PendingSubframe(double nominalChips, double epochChips) {
    this.nominalChips = nominalChips;
    this.epochChips = epochChips;
  }

  /** Notes when a known sequence began, which is {@code dueChips} into the sub-frame. */
  void addClockPoint(int dueChips, int lengthChips, double timeChips, double varianceChips2) {
    double middle = nominalChips + dueChips + lengthChips / 2.0;
    double variance = varianceChips2 + MIN_VARIANCE_CHIPS2;
    points.add(new ClockFit.Point(middle, delayChips(dueChips, timeChips), variance));
    points.sort(Comparator.comparingDouble(ClockFit.Point::chip));
  }

  /** How late something is by the recorder's clock. */
  double delayChips(int dueChips, double timeChips) {
    return timeChips - epochChips - nominalChips - dueChips;
  }
}

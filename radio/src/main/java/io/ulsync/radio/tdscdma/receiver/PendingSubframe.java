package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.ClockFit;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sub-frame as the follower saw it, while it waits for the clock to be fitted round it. */
final class PendingSubframe {
  /** When it begins by the cell's clock, in chips from the follower's first sub-frame. */
  final double nominal;

  /** When that first sub-frame was taken to begin, by the recorder's clock. */
  final double zero;

  final List<BurstDetection> sightings = new ArrayList<>();

  /** What the downlink showed of the recorder's clock, in the order of time. */
  final List<ClockFit.Point> points = new ArrayList<>();

  /** When it begins by the recorder's clock, roughly. */
  double origin;

  int slots;
  int quadrant = -1;
  boolean jumped;
  boolean confirmed = true;

  /** Whether a quadruple of SYNC-DL's phases begins here. */
  boolean quadruple;

  /** Set if a break was found just before it. */
  ReceptionSummary.@Nullable EndReason follows;

  PendingSubframe(double nominal, double zero) {
    this.nominal = nominal;
    this.zero = zero;
  }

  /** Notes that {@code length} chips that are due at {@code due} began at {@code time}. */
  void mark(int due, int length, double time, double variance) {
    points.add(
        new ClockFit.Point(nominal + due + length / 2.0, lateness(due, time), variance + 1e-7));
    points.sort(Comparator.comparingDouble(ClockFit.Point::chip));
  }

  /** How late something is by the recorder's clock. */
  double lateness(int due, double time) {
    return time - zero - nominal - due;
  }
}

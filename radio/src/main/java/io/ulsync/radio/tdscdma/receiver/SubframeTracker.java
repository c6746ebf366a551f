package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.tdscdma.estimation.SyncDlCorrelator;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.search.Acquisition;
import io.ulsync.radio.tdscdma.search.BurstFinder;
import io.ulsync.radio.tdscdma.search.CellSearch;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.signal.SyncPhases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Goes from sub-frame to sub-frame from one fix, until the signal is lost or the samples end. */
final class SubframeTracker {
  /** Noise may hide the signal for this many sub-frames. */
  private static final int COASTING = 2;

  /** The sub-frames that the prediction of the next one rests on. */
  private static final int MEMORY = 16;

  /** With no downlink, a slot that moves by more chips than this shows that samples were lost. */
  private static final double JUMP = 3;

  private static final int QUIET = Slots.GUARD_START + 24;

  private final FrontEnd front;
  private final Acquisition fix;
  private final ReceptionStatistics surveyor;
  private final ClockEstimator timekeeper;
  private final SyncDlCorrelator sync;
  private final List<SlotTracker> trackers = new ArrayList<>();
  private final Set<Integer> clockSlots;
  private final List<PendingSubframe> unconfirmed = new ArrayList<>();
  private double origin;
  private double period = Slots.SUBFRAME_CHIPS;
  private double hertz;
  private double floor;
  private double leastNoise = Double.POSITIVE_INFINITY;
  private long count;
  private long hits;

  SubframeTracker(
      FrontEnd front, ReceiverSettings hints, Acquisition fix, ReceptionStatistics surveyor) {
    this.front = front;
    this.fix = fix;
    this.surveyor = surveyor;
    timekeeper = new ClockEstimator(fix.downlink(), surveyor);
    sync = new SyncDlCorrelator(fix.code() / 4, fix.reversed());
    BurstFinder finder = new BurstFinder(front, fix.code());
    for (int ts = fix.downlink() ? 0 : 1; ts < Slots.COUNT; ts++) {
      trackers.add(
          new SlotTracker(front, finder, ts, new MidambleShiftPrior(ts, fix.downlink(), hints)));
    }
    clockSlots = hints.downlinkSlots();
    hertz = fix.hertz();
    // The first sub-frame needs its first midamble; without a downlink, the burst's edge too.
    double needed =
        fix.downlink() ? Slots.DATA_FIELD_CHIPS - 8 : Slots.start(hints.firstUplinkSlot()) + 4;
    origin =
        fix.origin()
            - Slots.SUBFRAME_CHIPS
                * Math.floor((fix.origin() + needed - fix.from()) / Slots.SUBFRAME_CHIPS);
  }

  /** Returns the time from which to search again. */
  double run() {
    double start = origin;
    double lost = fix.from();
    boolean silent = false;
    ReceptionSummary.EndReason ending = ReceptionSummary.EndReason.END_OF_FILE;
    while (front.holds(origin + QUIET + 64)) {
      PendingSubframe seen = new PendingSubframe((double) count * Slots.SUBFRAME_CHIPS, start);
      boolean present = observe(seen);
      if (seen.jumped) {
        ending = ReceptionSummary.EndReason.JUMP;
        lost = seen.origin;
        break;
      }
      if (present) {
        surveyor.saw(fix, seen, hertz, silent);
        unconfirmed.forEach(timekeeper::add);
        unconfirmed.clear();
        timekeeper.add(seen);
        lost = seen.origin + (fix.downlink() ? QUIET : Slots.SUBFRAME_CHIPS);
      } else if (hits > 0) {
        unconfirmed.add(seen);
      }
      if (unconfirmed.size() > COASTING
          || (hits == 0 && count * Slots.SUBFRAME_CHIPS > CellSearch.WINDOW)) {
        ending = ReceptionSummary.EndReason.SIGNAL_ENDS;
        break;
      }
      silent = seen.sightings.isEmpty();
      origin += period;
      count++;
    }
    timekeeper.finish(ending);
    return lost;
  }

  /** Says whether the signal was there: SYNC-DL, or with the uplink alone, any burst. */
  private boolean observe(PendingSubframe seen) {
    // An access attempt may fill the guard period, but the noise is never more than a burst shows.
    double guard = front.filter(origin + QUIET, 1, 64, hertz).energy(0, 64) / 64;
    double quiet = Math.min(1.5 * leastNoise, guard);
    if (hits > 0 && origin > 0 && guard < 2 * quiet) {
      front.trim(origin + QUIET);
    }
    floor =
        hits < 2 || floor == 0
            ? quiet
            : floor + (Math.min(quiet, 4 * floor) - floor) / Math.min(hits, MEMORY);
    double carrier = hertz;
    Optional<SyncDlCorrelator.Seen> pilot =
        fix.downlink()
            ? sync.near(front, origin + Slots.SYNC_DL_START, carrier, floor)
            : Optional.empty();
    pilot.ifPresent(found -> steer(found.time() - Slots.SYNC_DL_START - origin));
    seen.origin = origin;
    for (SlotTracker tracker : trackers) {
      if (front.holds(origin + Slots.start(tracker.ts()) + Slots.BURST_CHIPS)) {
        seen.slots = tracker.ts() + 1;
        tracker.next(origin, period, hertz, floor).ifPresent(seen.sightings::add);
      }
    }
    leastNoise =
        seen.sightings.stream()
            .filter(each -> each.timing() != null)
            .mapToDouble(BurstDetection::noise)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (!fix.downlink()) {
      return followUplink(seen);
    }
    pilot.ifPresent(found -> keepTime(seen, found, carrier));
    return pilot.isPresent();
  }

  /** An alpha-beta filter whose gains are those of a line through the sub-frames so far. */
  private void steer(double error) {
    double n = (double) Math.min(++hits, MEMORY);
    origin += error * 2 * (2 * n - 1) / (n * (n + 1));
    period += hits == 1 ? 0 : error * 6 / (n * (n + 1));
  }

  private void keepTime(PendingSubframe seen, SyncDlCorrelator.Seen pilot, double carrier) {
    double variance = pilot.variance();
    for (BurstDetection sighting : seen.sightings) {
      BurstDetection.Timing timing = sighting.timing();
      if (timing == null
          || timing.chips() == null
          || !(sighting.ts() == 0 || clockSlots.contains(sighting.ts()))) {
        continue;
      }
      seen.mark(
          Slots.midambleStart(sighting.ts()),
          Slots.MIDAMBLE_CHIPS,
          timing.start(),
          timing.variance());
      if (sighting.ts() == 0) {
        // SYNC-DL is too short to show the cell's own distortion, which the beacon does.
        variance = Math.max(variance, 2 * timing.variance());
        hertz = timing.hertz();
        seen.quadrant =
            SyncPhases.quadrant(
                timing.phaseTo(pilot.gain(), pilot.time() + Slots.SYNC_DL_CHIPS / 2.0, carrier));
      }
    }
    seen.mark(Slots.SYNC_DL_START, Slots.SYNC_DL_CHIPS, pilot.time(), variance);
  }

  private boolean followUplink(PendingSubframe seen) {
    boolean any = false;
    for (BurstDetection sighting : seen.sightings) {
      BurstDetection.Timing timing = sighting.timing();
      if (timing != null && !any) {
        any = true;
        hits++;
        hertz = timing.hertz();
        origin = timing.start() - Slots.midambleStart(sighting.ts());
      }
      seen.jumped |= timing != null && Math.abs(timing.move()) > JUMP;
    }
    return any;
  }
}

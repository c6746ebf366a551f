package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.tdscdma.estimation.SyncDlCorrelator;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary.EndReason;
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

/**
 * Follows a cell from one {@link Acquisition}, a sub-frame at a time. An alpha-beta filter on the
 * time of SYNC-DL predicts where the next sub-frame begins, and a {@link SlotTracker} follows each
 * slot. With no downlink, the earliest uplink burst stands in for SYNC-DL.
 *
 * <p>The prediction only says where to look: the {@link ClockEstimator} makes the readings.
 * Tracking ends when the samples do, when the signal is missed three times in a row, or when an
 * uplink with no downlink jumps.
 */
final class SubframeTracker {
  /** Noise may hide this many sub-frames in a row. Tuned: ReceiverLimitsTest. */
  private static final int MAX_MISSED = 2;

  /** The memory of the timing and noise filters. Tuned: ReceiverTest. */
  private static final int FILTER_SUBFRAMES = 16;

  /** With no downlink, a larger move means lost samples: it is over twice the largest step. */
  private static final double JUMP_CHIPS = 3;

  /** The noise is measured on this many chips of the guard period after SYNC-DL. */
  private static final int QUIET_CHIPS = 64;

  /** They end 8 chips before UpPTS, which leaves 24 after SYNC-DL for its reflections. */
  private static final int QUIET_START = Slots.UPPTS_START - 8 - QUIET_CHIPS;

  /** The guard's noise is at most this many times a burst's: 64 chips have a σ of 1/8, so 4σ. */
  private static final double NOISE_MARGIN = 1.5;

  /** A sub-frame counts as at most this many times the floor. Tuned: ReceiverTest. */
  private static final double MAX_NOISE_RISE = 4;

  private final FrontEnd frontEnd;
  private final Acquisition acquisition;
  private final ReceptionStatistics statistics;
  private final ClockEstimator clock;
  private final SyncDlCorrelator sync;
  private final List<SlotTracker> trackers = new ArrayList<>();
  private final Set<Integer> clockSlots;
  private final List<PendingSubframe> unconfirmed = new ArrayList<>();
  private double originChips;
  private double periodChips = Slots.SUBFRAME_CHIPS;
  private double cfoHz;
  private double noiseFloor;
  private double minBurstNoise = Double.POSITIVE_INFINITY;
  private long subframes;
  private long hits;

  SubframeTracker(
      FrontEnd frontEnd,
      ReceiverSettings settings,
      Acquisition acquisition,
      ReceptionStatistics statistics) {
    this.frontEnd = frontEnd;
    this.acquisition = acquisition;
    this.statistics = statistics;
    clock = new ClockEstimator(acquisition.downlink(), statistics);
    sync = new SyncDlCorrelator(acquisition.code() / 4, acquisition.rotationReversed());
    BurstFinder finder = new BurstFinder(frontEnd, acquisition.code());
    for (int ts = acquisition.downlink() ? 0 : 1; ts < Slots.COUNT; ts++) {
      MidambleShiftPrior prior = new MidambleShiftPrior(ts, acquisition.downlink(), settings);
      trackers.add(new SlotTracker(frontEnd, finder, prior));
    }
    clockSlots = settings.downlinkSlots();
    cfoHz = acquisition.cfoHz();
    // Go back to the first sub-frame whose first midamble is recorded, with 8 chips to spare.
    // With no downlink, the first burst must be recorded but for 4 chips, to show its shift.
    double needed =
        acquisition.downlink()
            ? Slots.DATA_FIELD_CHIPS - 8
            : Slots.start(settings.firstUplinkSlot()) + 4;
    double before =
        (acquisition.originChips() + needed - acquisition.fromChips()) / Slots.SUBFRAME_CHIPS;
    originChips = acquisition.originChips() - Slots.SUBFRAME_CHIPS * Math.floor(before);
  }

  /** Returns the time from which to search again. */
  double run() {
    double start = originChips;
    double lostAtChips = acquisition.fromChips();
    boolean silent = false;
    EndReason ending = EndReason.END_OF_FILE;
    while (frontEnd.holds(originChips + QUIET_START + QUIET_CHIPS)) {
      PendingSubframe frame = new PendingSubframe((double) subframes * Slots.SUBFRAME_CHIPS, start);
      boolean present = observe(frame);
      if (frame.jumped) {
        ending = EndReason.JUMP;
        lostAtChips = frame.originChips;
        break;
      }
      if (present) {
        statistics.observe(acquisition, frame, cfoHz, silent);
        unconfirmed.forEach(clock::add);
        unconfirmed.clear();
        clock.add(frame);
        lostAtChips =
            frame.originChips + (acquisition.downlink() ? QUIET_START : Slots.SUBFRAME_CHIPS);
      } else if (hits > 0) {
        unconfirmed.add(frame);
      }
      if (unconfirmed.size() > MAX_MISSED
          || (hits == 0 && subframes * Slots.SUBFRAME_CHIPS > CellSearch.WINDOW_CHIPS)) {
        ending = EndReason.SIGNAL_ENDS;
        break;
      }
      silent = frame.detections.isEmpty();
      originChips += periodChips;
      subframes++;
    }
    clock.finish(ending);
    return lostAtChips;
  }

  /** Says whether the signal was there: SYNC-DL, or with the uplink alone, any burst. */
  private boolean observe(PendingSubframe frame) {
    updateNoiseFloor();
    double pilotCfoHz = cfoHz;
    Optional<SyncDlCorrelator.Peak> pilot =
        acquisition.downlink()
            ? sync.near(frontEnd, originChips + Slots.SYNC_DL_START, pilotCfoHz, noiseFloor)
            : Optional.empty();
    pilot.ifPresent(found -> updateTiming(found.startChips() - Slots.SYNC_DL_START - originChips));
    frame.originChips = originChips;
    for (SlotTracker tracker : trackers) {
      if (frontEnd.holds(originChips + Slots.start(tracker.ts()) + Slots.BURST_CHIPS)) {
        frame.slots = tracker.ts() + 1;
        tracker.next(originChips, periodChips, cfoHz, noiseFloor).ifPresent(frame.detections::add);
      }
    }
    minBurstNoise =
        frame.detections.stream()
            .filter(each -> each.timing() != null)
            .mapToDouble(BurstDetection::noisePower)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (!acquisition.downlink()) {
      return followUplink(frame);
    }
    pilot.ifPresent(found -> addClockPoints(frame, found, pilotCfoHz));
    return pilot.isPresent();
  }

  private void updateNoiseFloor() {
    double guard = frontEnd.filter(originChips + QUIET_START, 1, QUIET_CHIPS, cfoHz).meanPower();
    // A UE's access attempt may fall into the guard period, so the bursts' noise sets a limit.
    double noise = Math.min(NOISE_MARGIN * minBurstNoise, guard);
    boolean silent = guard < 2 * noise;
    if (hits > 0 && originChips > 0 && silent) {
      frontEnd.trackDcOffset(originChips + QUIET_START, QUIET_CHIPS);
    }
    if (hits < 2 || noiseFloor == 0) {
      noiseFloor = noise;
    } else {
      noise = Math.min(noise, MAX_NOISE_RISE * noiseFloor);
      noiseFloor += (noise - noiseFloor) / Math.min(hits, FILTER_SUBFRAMES);
    }
  }

  /** An alpha-beta filter. Its gains are those of a least-squares line through n points. */
  private void updateTiming(double errorChips) {
    double n = (double) Math.min(++hits, FILTER_SUBFRAMES);
    originChips += errorChips * 2 * (2 * n - 1) / (n * (n + 1));
    periodChips += hits == 1 ? 0 : errorChips * 6 / (n * (n + 1));
  }

  /** Notes the times of SYNC-DL and of the downlink's midambles, and the phase of SYNC-DL. */
  private void addClockPoints(
      PendingSubframe frame, SyncDlCorrelator.Peak pilot, double pilotCfoHz) {
    double variance = pilot.varianceChips2();
    for (BurstDetection detection : frame.detections) {
      BurstDetection.Timing timing = detection.timing();
      if (timing == null
          || timing.chips() == null
          || !(detection.ts() == 0 || clockSlots.contains(detection.ts()))) {
        continue;
      }
      int due = Slots.midambleStart(detection.ts());
      frame.addClockPoint(due, Slots.MIDAMBLE_CHIPS, timing.startChips(), timing.varianceChips2());
      if (detection.ts() == 0) {
        // SYNC-DL is too short to show the cell's distortion, but the beacon shows it. SYNC-DL has
        // half as many chips, and so at least twice the variance.
        variance = Math.max(variance, 2 * timing.varianceChips2());
        cfoHz = timing.cfoHz();
        double middle = pilot.startChips() + Slots.SYNC_DL_CHIPS / 2.0;
        frame.syncDlQuadrant =
            SyncPhases.quadrant(timing.phaseTo(pilot.gain(), middle, pilotCfoHz));
      }
    }
    frame.addClockPoint(Slots.SYNC_DL_START, Slots.SYNC_DL_CHIPS, pilot.startChips(), variance);
  }

  /** Takes the timing and the carrier from the earliest burst, and says whether there was one. */
  private boolean followUplink(PendingSubframe frame) {
    boolean any = false;
    for (BurstDetection detection : frame.detections) {
      BurstDetection.Timing timing = detection.timing();
      if (timing != null && !any) {
        any = true;
        hits++;
        cfoHz = timing.cfoHz();
        originChips = timing.startChips() - Slots.midambleStart(detection.ts());
      }
      frame.jumped |= timing != null && Math.abs(timing.moveChips()) > JUMP_CHIPS;
    }
    return any;
  }
}

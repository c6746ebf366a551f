package io.ulsync.radio.receiver;

import io.ulsync.radio.filter.FrontEnd;
import io.ulsync.radio.filter.SyncProbe;
import io.ulsync.radio.reception.Survey;
import io.ulsync.radio.search.Acquisition;
import io.ulsync.radio.search.BurstFinder;
import io.ulsync.radio.search.Fix;
import io.ulsync.radio.search.Hints;
import io.ulsync.radio.signal.Slots;
import io.ulsync.radio.signal.SyncPhases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Goes from sub-frame to sub-frame from one fix, until the signal is lost or the samples end. */
final class Follower {
  /** Noise may hide the signal for this many sub-frames. */
  private static final int COASTING = 2;

  /** The sub-frames that the prediction of the next one rests on. */
  private static final int MEMORY = 16;

  /** With no downlink, a slot that moves by more chips than this shows that samples were lost. */
  private static final double JUMP = 3;

  private static final int QUIET = Slots.GUARD_START + 24;

  private final FrontEnd front;
  private final Fix fix;
  private final Surveyor surveyor;
  private final Timekeeper timekeeper;
  private final SyncProbe sync;
  private final List<SlotTracker> trackers = new ArrayList<>();
  private final Set<Integer> clockSlots;
  private final List<PendingFrame> unconfirmed = new ArrayList<>();
  private double origin;
  private double period = Slots.SUB_FRAME;
  private double hertz;
  private double floor;
  private double leastNoise = Double.POSITIVE_INFINITY;
  private long count;
  private long hits;

  Follower(FrontEnd front, Hints hints, Fix fix, Surveyor surveyor) {
    this.front = front;
    this.fix = fix;
    this.surveyor = surveyor;
    timekeeper = new Timekeeper(fix.downlink(), surveyor);
    sync = new SyncProbe(fix.code() / 4, fix.reversed());
    BurstFinder finder = new BurstFinder(front, fix.code());
    for (int ts = fix.downlink() ? 0 : 1; ts < Slots.COUNT; ts++) {
      trackers.add(new SlotTracker(front, finder, ts, new ShiftPrior(ts, fix.downlink(), hints)));
    }
    clockSlots = hints.downlinkSlots();
    hertz = fix.hertz();
    // The first sub-frame needs its first midamble; without a downlink, the burst's edge too.
    double needed = fix.downlink() ? Slots.DATA_FIELD - 8 : Slots.start(hints.firstSlot()) + 4;
    origin =
        fix.origin()
            - Slots.SUB_FRAME * Math.floor((fix.origin() + needed - fix.from()) / Slots.SUB_FRAME);
  }

  /** Returns the time from which to search again. */
  double run() {
    double start = origin;
    double lost = fix.from();
    boolean silent = false;
    Survey.Ending ending = Survey.Ending.END_OF_FILE;
    while (front.holds(origin + QUIET + 64)) {
      PendingFrame seen = new PendingFrame((double) count * Slots.SUB_FRAME, start);
      boolean present = observe(seen);
      if (seen.jumped) {
        ending = Survey.Ending.JUMP;
        lost = seen.origin;
        break;
      }
      if (present) {
        surveyor.saw(fix, seen, hertz, silent);
        unconfirmed.forEach(timekeeper::add);
        unconfirmed.clear();
        timekeeper.add(seen);
        lost = seen.origin + (fix.downlink() ? QUIET : Slots.SUB_FRAME);
      } else if (hits > 0) {
        unconfirmed.add(seen);
      }
      if (unconfirmed.size() > COASTING
          || (hits == 0 && count * Slots.SUB_FRAME > Acquisition.WINDOW)) {
        ending = Survey.Ending.SIGNAL_ENDS;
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
  private boolean observe(PendingFrame seen) {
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
    Optional<SyncProbe.Seen> pilot =
        fix.downlink()
            ? sync.near(front, origin + Slots.SYNC_START, carrier, floor)
            : Optional.empty();
    pilot.ifPresent(found -> steer(found.time() - Slots.SYNC_START - origin));
    seen.origin = origin;
    for (SlotTracker tracker : trackers) {
      if (front.holds(origin + Slots.start(tracker.ts()) + Slots.BURST)) {
        seen.slots = tracker.ts() + 1;
        tracker.next(origin, period, hertz, floor).ifPresent(seen.sightings::add);
      }
    }
    leastNoise =
        seen.sightings.stream()
            .filter(each -> each.timing() != null)
            .mapToDouble(Sighting::noise)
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

  private void keepTime(PendingFrame seen, SyncProbe.Seen pilot, double carrier) {
    double variance = pilot.variance();
    for (Sighting sighting : seen.sightings) {
      Sighting.Timing timing = sighting.timing();
      if (timing == null
          || timing.chips() == null
          || !(sighting.ts() == 0 || clockSlots.contains(sighting.ts()))) {
        continue;
      }
      seen.mark(
          Slots.midambleStart(sighting.ts()), Slots.MIDAMBLE, timing.start(), timing.variance());
      if (sighting.ts() == 0) {
        // SYNC-DL is too short to show the cell's own distortion, which the beacon does.
        variance = Math.max(variance, 2 * timing.variance());
        hertz = timing.hertz();
        seen.quadrant =
            SyncPhases.quadrant(
                timing.phaseTo(pilot.gain(), pilot.time() + Slots.SYNC / 2.0, carrier));
      }
    }
    seen.mark(Slots.SYNC_START, Slots.SYNC, pilot.time(), variance);
  }

  private boolean followUplink(PendingFrame seen) {
    boolean any = false;
    for (Sighting sighting : seen.sightings) {
      Sighting.Timing timing = sighting.timing();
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

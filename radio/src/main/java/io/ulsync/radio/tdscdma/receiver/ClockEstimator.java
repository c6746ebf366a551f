package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.ClockFit;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.signal.SyncPhases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds sub-frames back until the downlink's clock can be fitted on both sides of them. One
 * midamble of a weak downlink would put its noise into every reading, and would hide a small jump.
 */
final class ClockEstimator {
  /** The sub-frames on each side that a fit takes. It takes fewer where the clock wanders. */
  private static final int[] REACHES = {32, 8, 2};

  private static final int DELAY = 2 * REACHES[0];

  private final boolean downlink;
  private final ReceptionStatistics surveyor;
  private final List<PendingSubframe> frames = new ArrayList<>();
  private int next;

  ClockEstimator(boolean downlink, ReceptionStatistics surveyor) {
    this.downlink = downlink;
    this.surveyor = surveyor;
  }

  void add(PendingSubframe seen) {
    frames.add(seen);
    if (frames.size() >= 4) {
      List<PendingSubframe> last = frames.subList(frames.size() - 4, frames.size());
      last.get(0).quadruple =
          SyncPhases.isQuadruple(last.stream().map(each -> each.quadrant).toList());
    }
    while (frames.size() - next > DELAY) {
      release();
    }
  }

  void finish(ReceptionSummary.EndReason ending) {
    if (frames.isEmpty()) {
      return;
    }
    PendingSubframe last = frames.get(frames.size() - 1);
    // Only the downlink, seen after them, shows that no samples were lost before the bursts.
    last.confirmed &=
        !downlink
            || last.points.stream().anyMatch(point -> point.chip() > last.nominal + Slots.start(2));
    while (next < frames.size()) {
      release();
    }
    surveyor.end(ending);
  }

  private void release() {
    PendingSubframe seen = frames.get(next);
    if (seen.follows != null) {
      surveyor.end(seen.follows);
      seen.follows = null;
      forget(next);
    }
    int end = next + 1;
    while (end < frames.size() && frames.get(end).follows == null) {
      end++;
    }
    if (!downlink) {
      emit(seen, null, -1);
    } else if (!splitAtSkip(end)) {
      fit(seen, end);
    }
  }

  /** Emits the sub-frame, unless a step turns up, after which everything is fitted anew. */
  private void fit(PendingSubframe seen, int end) {
    for (int reach : REACHES) {
      int from = Math.max(0, Math.min(next - reach, end - 2 * reach - 1));
      List<ClockFit.Point> points = new ArrayList<>();
      frames
          .subList(from, Math.min(end, from + 2 * reach + 1))
          .forEach(each -> points.addAll(each.points));
      boolean lastResort = reach == REACHES[REACHES.length - 1];
      if (points.isEmpty()) {
        points.add(new ClockFit.Point(seen.nominal, seen.lateness(0, seen.origin), 1));
      }
      ClockFit fit = new ClockFit(points);
      Optional<ClockFit.Point> after = fit.afterStep(lastResort);
      if (after.isPresent()) {
        splitAtStep(points.get(points.indexOf(after.get()) - 1), fit.stepDoubt() / 2);
        return;
      }
      if (fit.straight() || lastResort) {
        emit(seen, fit, sfnMod4(end));
        return;
      }
    }
  }

  private void splitAtStep(ClockFit.Point before, int doubt) {
    int at = (int) ((before.chip() - frames.get(0).nominal) / Slots.SUBFRAME_CHIPS);
    frames.get(at).points.removeIf(point -> point.chip() > before.chip());
    split(at, at - doubt, at + doubt, ReceptionSummary.EndReason.JUMP);
  }

  /** Two quadruples in a row: one alone turns up by chance where the phases are random. */
  private boolean counts(int at, int end) {
    return at + 7 < end && frames.get(at).quadruple && frames.get(at + 4).quadruple;
  }

  /** Whole sub-frames can be lost with no jump in the timing. */
  private boolean splitAtSkip(int end) {
    int last = -1;
    for (int at = 0; at < end; at++) {
      if (counts(at, end)) {
        if (last >= 0 && (at - last) % 4 != 0) {
          split(Math.min(last + 7, at), last + 6, at + 1, ReceptionSummary.EndReason.SKIP);
          return true;
        }
        last = at;
      }
    }
    return false;
  }

  private int sfnMod4(int end) {
    for (int at = 0; at < end; at++) {
      if (counts(at, end)) {
        return (next - at) & 3;
      }
    }
    return -1;
  }

  /** Ends the stretch after one sub-frame. The break may really be in any of a range. */
  private void split(int last, int from, int to, ReceptionSummary.EndReason why) {
    for (int at = Math.max(from, 0); at <= Math.min(to, frames.size() - 1); at++) {
      frames.get(at).confirmed = false;
    }
    if (last + 1 < frames.size()) {
      frames.get(Math.max(last + 1, next)).follows = why;
    }
  }

  private void emit(PendingSubframe seen, @Nullable ClockFit fit, int sfnMod4) {
    List<Burst> bursts = new ArrayList<>();
    boolean uplinkFollows = false;
    for (int i = seen.sightings.size() - 1; i >= 0; i--) {
      Burst burst = burst(seen, seen.sightings.get(i), fit, uplinkFollows);
      uplinkFollows |= burst.timed() && !burst.downlink();
      bursts.add(0, burst);
    }
    double weight = seen.points.stream().mapToDouble(point -> 1 / point.variance()).sum();
    surveyor.emit(
        seen,
        sfnMod4,
        weight > 0 ? Math.sqrt(1 / weight) : 0,
        bursts,
        fit == null ? Double.NaN : fit.slope());
    next++;
    forget(next - DELAY);
  }

  private static Burst burst(
      PendingSubframe seen,
      BurstDetection sighting,
      @Nullable ClockFit fit,
      boolean uplinkFollows) {
    int ts = sighting.ts();
    BurstDetection.Timing timing = sighting.timing();
    if (timing == null) {
      return new Burst(
          ts,
          ts == 0,
          sighting.level(),
          sighting.noise(),
          sighting.clipped(),
          Double.NaN,
          0,
          0,
          0,
          null);
    }
    double middle = seen.nominal + Slots.midambleStart(ts) + Slots.MIDAMBLE_CHIPS / 2.0;
    double lateness = seen.lateness(Slots.midambleStart(ts), timing.start());
    double advance =
        fit == null ? -lateness : (fit.lateness(middle) - lateness) / (1 + fit.slope());
    return new Burst(
        ts,
        ts == 0 || (timing.chips() != null && !timing.lock().strayed() && !uplinkFollows),
        sighting.level(),
        sighting.noise(),
        sighting.clipped(),
        timing.lock().sure() ? advance : Double.NaN,
        timing.variance(),
        fit == null ? 0 : fit.variance(middle),
        Math.floorMod(timing.lock().offset(), Midamble.PERIOD),
        timing.chips());
  }

  private void forget(int count) {
    if (count > 0) {
      frames.subList(0, count).clear();
      next -= count;
    }
  }
}

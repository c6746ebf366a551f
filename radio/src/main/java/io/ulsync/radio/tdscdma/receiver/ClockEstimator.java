package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.ClockFit;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary.EndReason;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.signal.SyncPhases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns times of arrival into advances. One midamble of a weak downlink would put its noise into
 * every reading, so the downlink's timing is smoothed: sub-frames are held back until a {@link
 * ClockFit} can be made through those before and after them.
 *
 * <p>It also finds lost samples, and ends the segment there. A loss shows as a step in the fit, or
 * as a skip in the four-phase sequence of SYNC-DL. A loss of exactly 4, 8, ... sub-frames shows in
 * neither.
 */
final class ClockEstimator {
  /**
   * The sub-frames on each side that a fit takes. If the line is not straight, because the clock
   * wanders, the next is tried. Tuned: ReceiverTest.
   */
  private static final int[] HALF_WINDOWS = {32, 8, 2};

  /** The first sub-frame of a segment needs a whole window after it. */
  private static final int DELAY_SUBFRAMES = 2 * HALF_WINDOWS[0];

  /** A smaller step is no loss of samples: one sample is 0.02 chip even at 62 MHz. */
  private static final double MIN_STEP_CHIPS = 0.01;

  private final boolean downlink;
  private final ReceptionStatistics statistics;
  private final List<PendingSubframe> frames = new ArrayList<>();
  private int next;

  ClockEstimator(boolean downlink, ReceptionStatistics statistics) {
    this.downlink = downlink;
    this.statistics = statistics;
  }

  void add(PendingSubframe frame) {
    frames.add(frame);
    if (frames.size() >= 4) {
      List<PendingSubframe> last = frames.subList(frames.size() - 4, frames.size());
      last.get(0).beginsQuadruple =
          SyncPhases.isQuadruple(last.stream().map(each -> each.syncDlQuadrant).toList());
    }
    while (frames.size() - next > DELAY_SUBFRAMES) {
      release();
    }
  }

  void finish(EndReason ending) {
    if (frames.isEmpty()) {
      return;
    }
    PendingSubframe last = frames.get(frames.size() - 1);
    // Only the downlink, seen after them, shows that no samples were lost before the bursts.
    last.confirmed &=
        !downlink
            || last.points.stream()
                .anyMatch(point -> point.chip() > last.nominalChips + Slots.start(2));
    while (next < frames.size()) {
      release();
    }
    statistics.end(ending);
  }

  /** Emits the next sub-frame, or finds a break, after which it must be called again. */
  private void release() {
    PendingSubframe frame = frames.get(next);
    if (frame.breakBefore != null) {
      statistics.end(frame.breakBefore);
      frame.breakBefore = null;
      forget(next);
    }
    int end = next + 1;
    while (end < frames.size() && frames.get(end).breakBefore == null) {
      end++;
    }
    if (!downlink) {
      emit(frame, null, -1);
    } else if (!splitAtSkip(end)) {
      fit(frame, end);
    }
  }

  /** Emits the sub-frame, unless a step turns up, after which everything is fitted anew. */
  private void fit(PendingSubframe frame, int end) {
    for (int halfWindow : HALF_WINDOWS) {
      int from = Math.max(0, Math.min(next - halfWindow, end - 2 * halfWindow - 1));
      List<ClockFit.Point> points = new ArrayList<>();
      frames
          .subList(from, Math.min(end, from + 2 * halfWindow + 1))
          .forEach(each -> points.addAll(each.points));
      boolean lastResort = halfWindow == HALF_WINDOWS[HALF_WINDOWS.length - 1];
      if (points.isEmpty()) {
        points.add(
            new ClockFit.Point(frame.nominalChips, frame.delayChips(0, frame.originChips), 1));
      }
      ClockFit fit = new ClockFit(points);
      Optional<ClockFit.Point> after = fit.afterStep(MIN_STEP_CHIPS, lastResort);
      if (after.isPresent()) {
        // A sub-frame has at least two points: the beacon and SYNC-DL.
        int uncertainSubframes = Math.min(HALF_WINDOWS[0], fit.stepUncertaintyPoints()) / 2;
        splitAtStep(points.get(points.indexOf(after.get()) - 1), uncertainSubframes);
        return;
      }
      if (fit.isStraight() || lastResort) {
        emit(frame, fit, sfnMod4(end));
        return;
      }
    }
  }

  private void splitAtStep(ClockFit.Point before, int uncertainSubframes) {
    int at = (int) ((before.chip() - frames.get(0).nominalChips) / Slots.SUBFRAME_CHIPS);
    frames.get(at).points.removeIf(point -> point.chip() > before.chip());
    split(at, at - uncertainSubframes, at + uncertainSubframes, EndReason.JUMP);
  }

  /** Whether SFN' mod 4 is 0 here. Random phases can form one quadruple, so two are required. */
  private boolean hasSfnPhase(int at, int end) {
    return at + 7 < end && frames.get(at).beginsQuadruple && frames.get(at + 4).beginsQuadruple;
  }

  /** Ends the segment where two quadruples are not a multiple of 4 sub-frames apart. */
  private boolean splitAtSkip(int end) {
    int last = -1;
    for (int at = 0; at < end; at++) {
      if (hasSfnPhase(at, end)) {
        if (last >= 0 && (at - last) % 4 != 0) {
          split(Math.min(last + 7, at), last + 6, at + 1, EndReason.SKIP);
          return true;
        }
        last = at;
      }
    }
    return false;
  }

  private int sfnMod4(int end) {
    for (int at = 0; at < end; at++) {
      if (hasSfnPhase(at, end)) {
        return (next - at) & 3;
      }
    }
    return -1;
  }

  /**
   * Ends the segment after sub-frame {@code last}. The loss may be in any from {@code from} to
   * {@code to}, so those are not confirmed.
   */
  private void split(int last, int from, int to, EndReason why) {
    for (int at = Math.max(from, 0); at <= Math.min(to, frames.size() - 1); at++) {
      frames.get(at).confirmed = false;
    }
    if (last + 1 < frames.size()) {
      frames.get(Math.max(last + 1, next)).breakBefore = why;
    }
  }

  private void emit(PendingSubframe frame, @Nullable ClockFit fit, int sfnMod4) {
    List<Burst> bursts = new ArrayList<>();
    boolean uplinkFollows = false;
    for (int i = frame.detections.size() - 1; i >= 0; i--) {
      Burst burst = burst(frame, frame.detections.get(i), fit, uplinkFollows);
      uplinkFollows |= burst.timed() && !burst.downlink();
      bursts.add(0, burst);
    }
    double weight = frame.points.stream().mapToDouble(point -> 1 / point.varianceChips2()).sum();
    double sigmaChips = weight > 0 ? Math.sqrt(1 / weight) : 0;
    statistics.emit(frame, sfnMod4, sigmaChips, bursts, fit == null ? Double.NaN : fit.slope());
    next++;
    forget(next - DELAY_SUBFRAMES);
  }

  private static Burst burst(
      PendingSubframe frame,
      BurstDetection detection,
      @Nullable ClockFit fit,
      boolean uplinkFollows) {
    int ts = detection.ts();
    BurstDetection.Timing timing = detection.timing();
    if (timing == null) {
      return Burst.untimed(ts, detection.power(), detection.noisePower(), detection.clipped());
    }
    double middle = frame.nominalChips + Slots.midambleStart(ts) + Slots.MIDAMBLE_CHIPS / 2.0;
    double delayChips = frame.delayChips(Slots.midambleStart(ts), timing.startChips());
    double advance =
        fit == null ? -delayChips : (fit.delayChips(middle) - delayChips) / (1 + fit.slope());
    return new Burst(
        ts,
        ts == 0
            || (timing.chips() != null && !timing.shift().leftDownlinkTiming() && !uplinkFollows),
        detection.power(),
        detection.noisePower(),
        detection.clipped(),
        timing.shift().sure() ? advance : Double.NaN,
        timing.varianceChips2(),
        fit == null ? 0 : fit.varianceChips2(middle),
        Math.floorMod(timing.shift().offsetChips(), Midamble.PERIOD_CHIPS),
        timing.chips());
  }

  private void forget(int count) {
    if (count > 0) {
      frames.subList(0, count).clear();
      next -= count;
    }
  }
}

package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.estimation.ChannelEstimate;
import io.ulsync.radio.tdscdma.estimation.ToaEstimate;
import io.ulsync.radio.tdscdma.reception.DownlinkChips;
import io.ulsync.radio.tdscdma.search.BurstFinder;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Follows the burst of one slot from sub-frame to sub-frame.
 *
 * <ol>
 *   <li>If the last sub-frame had a burst, it is tracked: its pulse is looked for one period later.
 *   <li>If that fails and the slot has power, a burst is searched for, and starts a new track.
 *   <li>Each burst updates the midamble's shift, and a scalar Kalman filter of the carrier offset.
 *       Each slot has its own, since a UE's carrier differs from the cell's.
 * </ol>
 *
 * <p>A burst that moves by over 3 chips ends its track, and is found again by the search. Power
 * with no midamble of the cell is reported with no timing.
 */
final class SlotTracker {
  /** A little under half a slot. A burst that is further away belongs to another slot. */
  private static final int SEARCH_RANGE_CHIPS = 384;

  /** Over twice the largest step, 8/7 chip, and under half the 8 chips between two midambles. */
  private static final int TRACK_RANGE_CHIPS = 3;

  /** The slot's power is measured on this many chips. For noise, it then has a σ of 1/8. */
  private static final int PROBE_CHIPS = 64;

  /** A burst is searched for if the power is this many times the noise floor, which is 3σ. */
  private static final double SEARCH_POWER = 1.4;

  /** From this many times the noise floor, power is reported. Tuned: ReceiverTest. */
  private static final double REPORT_POWER = 4;

  /** A change of power by e^0.7, or 3 dB, suggests another transmitter. */
  private static final double POWER_CHANGE = 0.7;

  /** So does a rise of the timing's variance by this factor. Tuned; no test holds it. */
  private static final double VARIANCE_RISE = 2.5;

  /** A new track's carrier is within about 1 kHz of the cell's. */
  private static final double INITIAL_CFO_VARIANCE_HZ2 = 1e6;

  /** The process noise: 2 Hz in a sub-frame, squared. Tuned; no test holds it. */
  private static final double CFO_WANDER_HZ2 = 4;

  /** Over a midamble, an offset of 50 Hz distorts the chips by −41 dB, which counts as noise. */
  private static final double MAX_RESIDUAL_CFO_HZ = 50;

  /** To save time, only the first 16 bursts, and then one in 8, update the carrier. */
  private static final int CFO_SETTLING_BURSTS = 16;

  private static final int CFO_INTERVAL = 8;

  /** To save time, one burst in 64 is checked for clipping. */
  private static final int CLIPPING_INTERVAL = 64;

  /** A burst is clipped if this share of its values is. Tuned: ReceiverLimitsTest. */
  private static final double CLIPPED_SHARE = 0.02;

  /** The chips around the midamble that are equalised, or checked for clipping: an FFT's length. */
  private static final int BLOCK_CHIPS = 256;

  /**
   * The equaliser's block begins this early, so that its spoilt ends miss the chips that are kept.
   */
  private static final int LEAD_CHIPS = 64;

  private final FrontEnd frontEnd;
  private final BurstFinder finder;
  private final MidambleShiftPrior prior;
  private @Nullable Track track;
  private long trackedBursts;
  private boolean clipped;

  /** The carrier offset that was removed from the latest burst's samples. */
  private double appliedCfoHz;

  /** The state of the Kalman filter. */
  private double estimatedCfoHz;

  private double cfoVarianceHz2;

  /** When the slot's midamble is due in this sub-frame, at an advance of 0. */
  private double dueChips;

  /** The latest burst of a track, with the shift that all its bursts share. */
  private record Track(MidambleShiftEstimator shift, ToaEstimate toa, double advanceChips) {
    double startChips() {
      return toa.epochChips() + shift.offsetChips();
    }
  }

  SlotTracker(FrontEnd frontEnd, BurstFinder finder, MidambleShiftPrior prior) {
    this.frontEnd = frontEnd;
    this.finder = finder;
    this.prior = prior;
  }

  int ts() {
    return prior.ts();
  }

  /** What the slot holds in the sub-frame that begins at {@code originChips}. */
  Optional<BurstDetection> next(
      double originChips, double periodChips, double cellCfoHz, double noiseFloor) {
    dueChips = originChips + Slots.midambleStart(ts());
    appliedCfoHz = estimatedCfoHz;
    Track last = track;
    track = last == null ? null : follow(last, periodChips).orElse(null);
    if (track == null) {
      double probeChips = dueChips + (Slots.MIDAMBLE_CHIPS - PROBE_CHIPS) / 2.0;
      double power = frontEnd.filter(probeChips, 1, PROBE_CHIPS, cellCfoHz).meanPower();
      if (prior.isBeacon() || power > SEARCH_POWER * noiseFloor) {
        track = search(cellCfoHz).orElse(null);
      }
      if (track == null) {
        // With no noise the floor is 0, and rounding errors must not count as power.
        return power > Math.max(REPORT_POWER * noiseFloor, 1e-20)
            ? Optional.of(new BurstDetection(ts(), power, noiseFloor, false, null))
            : Optional.empty();
      }
    }
    double moveChips = last == null ? 0 : track.startChips() - last.startChips() - periodChips;
    return Optional.of(detection(track, moveChips));
  }

  private Optional<Track> follow(Track last, double periodChips) {
    return estimateNear(
            last.toa().epochChips() + periodChips, TRACK_RANGE_CHIPS, last.shift(), appliedCfoHz)
        .filter(toa -> !isOtherTransmitter(last, toa))
        .map(toa -> update(last.shift(), toa));
  }

  /**
   * Another transmitter, with another shift and advance, can put its pulse where the last one was.
   * So when a burst changes suddenly, its edges are checked against the track's shift.
   */
  private boolean isOtherTransmitter(Track last, ToaEstimate toa) {
    boolean leavesDownlinkTiming =
        prior.mayBeDownlink(last.advanceChips())
            && !prior.mayBeDownlink(track(last.shift(), toa).advanceChips());
    if (prior.isBeacon()) {
      return leavesDownlinkTiming;
    }
    boolean changed =
        leavesDownlinkTiming
            || Math.abs(Math.log(toa.power() / last.toa().power())) > POWER_CHANGE
            || toa.varianceChips2() > VARIANCE_RISE * last.toa().varianceChips2();
    return changed
        && last.shift().sure()
        && MidambleShiftEstimator.refutes(
            finder.edgeLikelihoods(toa, last.shift().offsetChips(), appliedCfoHz));
  }

  private Optional<Track> search(double cellCfoHz) {
    appliedCfoHz = cellCfoHz;
    cfoVarianceHz2 = INITIAL_CFO_VARIANCE_HZ2;
    trackedBursts = 0;
    if (!prior.isBeacon()) {
      return finder.find(dueChips, SEARCH_RANGE_CHIPS, appliedCfoHz).map(this::startTrack);
    }
    // The beacon has no advance, so the place of its pulse gives its shift.
    return finder
        .estimate(dueChips, appliedCfoHz, ChannelEstimate::strongest)
        .map(
            toa ->
                update(
                    MidambleShiftEstimator.known((int) Math.round(dueChips - toa.epochChips())),
                    toa));
  }

  private Track startTrack(BurstFinder.Found found) {
    double epochChips = found.toa().epochChips();
    int offset = (int) Math.round(found.startChips() - epochChips);
    double advanceChips = dueChips - epochChips - offset;
    Track first = update(MidambleShiftEstimator.near(offset, advanceChips, prior), found.toa());
    OptionalInt stated = prior.statedOffset(first.shift().offsetChips(), first.advanceChips());
    return reestimate(
        stated.isPresent() ? MidambleShiftEstimator.known(stated.getAsInt()) : first.shift(),
        first.toa());
  }

  /** Adds a burst to the track. */
  private Track update(MidambleShiftEstimator shift, ToaEstimate toa) {
    shift.update(offset -> finder.edgeLikelihoods(toa, offset, appliedCfoHz));
    updateCfo(toa);
    Track updated = track(shift, toa);
    if (trackedBursts++ % CLIPPING_INTERVAL == 0) {
      double fromChips = updated.startChips() - (BLOCK_CHIPS - Slots.MIDAMBLE_CHIPS) / 2.0;
      clipped = frontEnd.clippedShare(fromChips, BLOCK_CHIPS) > CLIPPED_SHARE;
    }
    return Math.abs(estimatedCfoHz - appliedCfoHz) > MAX_RESIDUAL_CFO_HZ
        ? reestimate(shift, toa)
        : updated;
  }

  private void updateCfo(ToaEstimate toa) {
    estimatedCfoHz = appliedCfoHz;
    cfoVarianceHz2 += CFO_WANDER_HZ2;
    if (trackedBursts < CFO_SETTLING_BURSTS || trackedBursts % CFO_INTERVAL == 0) {
      double kalmanGain = cfoVarianceHz2 / (cfoVarianceHz2 + toa.residualCfoVarianceHz2());
      estimatedCfoHz += kalmanGain * toa.residualCfoHz();
      cfoVarianceHz2 *= 1 - kalmanGain;
    }
  }

  /** Times a burst again, now that its place and its carrier are known better. */
  private Track reestimate(MidambleShiftEstimator shift, ToaEstimate first) {
    Optional<ToaEstimate> better = estimateNear(first.epochChips(), 1, shift, estimatedCfoHz);
    appliedCfoHz = better.isPresent() ? estimatedCfoHz : appliedCfoHz;
    return track(shift, better.orElse(first));
  }

  private Optional<ToaEstimate> estimateNear(
      double epochChips, int reachChips, MidambleShiftEstimator shift, double cfoHz) {
    return finder.estimate(
        epochChips + shift.offsetChips(), cfoHz, channel -> channel.near(epochChips, reachChips));
  }

  private Track track(MidambleShiftEstimator shift, ToaEstimate toa) {
    return new Track(shift, toa, dueChips - toa.epochChips() - shift.offsetChips());
  }

  private BurstDetection detection(Track burst, double moveChips) {
    ToaEstimate toa = burst.toa();
    boolean mayBeDownlink = prior.mayBeDownlink(burst.advanceChips());
    if (!mayBeDownlink && burst.shift().sure()) {
      burst.shift().markOffDownlinkTiming();
    }
    BurstDetection.Timing timing =
        new BurstDetection.Timing(
            burst.shift(),
            toa.code().number(),
            toa.epochChips(),
            toa.varianceChips2(),
            moveChips,
            toa.gain(),
            appliedCfoHz,
            toa.reflectionPower(),
            mayBeDownlink ? downlinkChips(toa, burst.startChips()) : null);
    return new BurstDetection(ts(), toa.power(), toa.noisePower(), clipped, timing);
  }

  /** Equalises the chips before and after a midamble. Only a reflection needs the whole block. */
  private DownlinkChips downlinkChips(ToaEstimate toa, double startChips) {
    Iq kept = new Iq(DownlinkChips.COUNT);
    int data = DownlinkChips.DATA;
    if (toa.reflectionPower() == 0) {
      double endChips = startChips + Slots.MIDAMBLE_CHIPS;
      kept.put(0, equalised(toa, startChips - data, data), 0, data);
      kept.put(data, equalised(toa, endChips, Slots.SS_CHIPS), 0, Slots.SS_CHIPS);
    } else {
      Iq block = equalised(toa, startChips - LEAD_CHIPS, BLOCK_CHIPS);
      kept.put(0, block, LEAD_CHIPS - data, data);
      kept.put(data, block, LEAD_CHIPS + Slots.MIDAMBLE_CHIPS, Slots.SS_CHIPS);
    }
    return new DownlinkChips(toa.code().number(), kept, toa.equalisedNoisePower());
  }

  private Iq equalised(ToaEstimate toa, double fromChips, int count) {
    return toa.equalise(frontEnd.filter(fromChips, 1, count, appliedCfoHz));
  }
}

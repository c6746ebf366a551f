package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary.EndReason;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary.Segment;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.search.Acquisition;
import io.ulsync.radio.tdscdma.search.CellSearch;
import io.ulsync.radio.tdscdma.search.PowerEnvelope;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Numbers the sub-frames on their way out of the receiver, and sums up what they held. */
final class ReceptionStatistics {
  /** The power profile is the mean of this many sub-frames. */
  private static final int PROFILE_SUBFRAMES = 8;

  private static final int STEPS = Slots.SUBFRAME_CHIPS / PowerEnvelope.STEP_CHIPS;

  /** A sub-frame that begins this many chips before the recording is still its first. */
  private static final int EARLY_CHIPS = Slots.DATA_FIELD_CHIPS;

  private final FrontEnd frontEnd;
  private final Consumer<Subframe> sink;
  private final Map<Integer, SlotStatistics> slots = new TreeMap<>();
  private final Set<Integer> codes = new TreeSet<>();
  private final List<Segment> segments = new ArrayList<>();
  private final DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics cfosHz = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics reflections = new DoubleSummaryStatistics();
  private final double[] profile = new double[STEPS];
  private List<Integer> profileSlots = List.of();
  private int profileCount;
  private @Nullable Acquisition first;
  private boolean afterSilence;
  private long number = -1;
  private long count;
  private double segmentStartSeconds;
  private double latestSeconds;

  ReceptionStatistics(FrontEnd frontEnd, Consumer<Subframe> sink) {
    this.frontEnd = frontEnd;
    this.sink = sink;
  }

  /** Adds what needs the samples of a sub-frame, while the front end still holds them. */
  void observe(
      Acquisition acquisition, PendingSubframe frame, double cfoHz, boolean silenceBefore) {
    if (first == null) {
      first = acquisition;
      afterSilence = silenceBefore;
    }
    cfosHz.accept(cfoHz);
    List<Integer> used = new ArrayList<>();
    for (BurstDetection detection : frame.detections) {
      if (detection.timing() != null) {
        used.add(detection.ts());
        codes.add(detection.timing().code());
        reflections.accept(detection.timing().reflectionPower());
      }
    }
    // The profile shows the sub-frames that have the most slots in use.
    if (used.size() > profileSlots.size()) {
      profileSlots = used;
      profileCount = 0;
      Arrays.fill(profile, 0);
    }
    if (used.equals(profileSlots)
        && (profileCount == 0
            || (profileCount < PROFILE_SUBFRAMES && frame.slots == Slots.COUNT))) {
      profileCount++;
      Iq chips = frontEnd.filter(frame.originChips, 1, Slots.SUBFRAME_CHIPS, cfoHz);
      int step = PowerEnvelope.STEP_CHIPS;
      Arrays.setAll(profile, i -> profile[i] + chips.energy(i * step, (i + 1) * step) / step);
    }
  }

  void emit(
      PendingSubframe frame, int sfnMod4, double sigmaChips, List<Burst> bursts, double slope) {
    latestSeconds = frame.originChips / Slots.CHIP_RATE_HZ;
    number++;
    if (count++ == 0) {
      segmentStartSeconds = latestSeconds;
      double byTime = (frame.originChips + EARLY_CHIPS) / Slots.SUBFRAME_CHIPS;
      number = Math.max(number, (long) Math.floor(byTime));
      // A signal that is back within five sub-frames did not stop: samples were lost.
      relabel(EndReason.SIGNAL_ENDS, EndReason.JUMP, 5 * Slots.SUBFRAME_CHIPS / Slots.CHIP_RATE_HZ);
    }
    if (!Double.isNaN(slope)) {
      slopes.accept(slope);
    }
    boolean reversed = Objects.requireNonNull(first).rotationReversed();
    for (Burst burst : bursts) {
      slots
          .computeIfAbsent(
              2 * burst.ts() + (burst.downlink() ? 0 : 1),
              unused -> new SlotStatistics(burst.ts(), burst.downlink(), reversed))
          .add(burst);
    }
    int segment = segments.size();
    sink.accept(
        new Subframe(segment, number, latestSeconds, sfnMod4, frame.confirmed, sigmaChips, bursts));
  }

  void end(EndReason ending) {
    if (count > 0) {
      double endSeconds = latestSeconds + Slots.SUBFRAME_CHIPS / Slots.CHIP_RATE_HZ;
      segments.add(new Segment(number + 1 - count, count, segmentStartSeconds, endSeconds, ending));
      count = 0;
    }
  }

  /** The samples did not end: the recording marks a loss there. */
  void markLoss() {
    relabel(EndReason.END_OF_FILE, EndReason.MARKED_LOSS, Double.POSITIVE_INFINITY);
  }

  private void relabel(EndReason from, EndReason to, double withinSeconds) {
    if (!segments.isEmpty()) {
      Segment last = segments.get(segments.size() - 1);
      boolean cut = last.endReason() == from || last.endReason() == EndReason.END_OF_FILE;
      if (cut && latestSeconds - last.toSeconds() < withinSeconds) {
        segments.set(
            segments.size() - 1,
            new Segment(last.first(), last.count(), last.fromSeconds(), last.toSeconds(), to));
      }
    }
  }

  ReceptionSummary summary(CellSearch search, double rateHz) {
    Optional<PowerEnvelope> searched = search.envelope();
    if (first == null) {
      String trouble = trouble(searched, search.wrongPeriodChips(), rateHz);
      double[] power = searched.map(PowerEnvelope::lastSubframe).orElse(new double[0]);
      return new ReceptionSummary(null, trouble, List.of(), List.of(), decibels(power, 1));
    }
    ReceptionSummary.Cell cell =
        new ReceptionSummary.Cell(
            codes.isEmpty() ? List.of(first.code()) : List.copyOf(codes),
            first.downlink(),
            first.rotationReversed(),
            cfosHz.getAverage(),
            first.downlink() ? slopes.getAverage() * 1e6 : Double.NaN,
            frontEnd.correction(),
            reflections.getAverage(),
            frontEnd.samplesPerChip(),
            afterSilence);
    return new ReceptionSummary(
        cell, null, List.copyOf(slots.values()), segments, decibels(profile, profileCount));
  }

  private static List<Double> decibels(double[] sums, int count) {
    return Arrays.stream(sums).mapToObj(sum -> Iq.decibels(sum / count)).toList();
  }

  private static String trouble(
      Optional<PowerEnvelope> searched, OptionalDouble period, double rateHz) {
    if (searched.isEmpty()) {
      return "It is shorter than one sub-frame of 5 ms. Record the whole test.";
    }
    if (!searched.get().hasBursts()) {
      return "No bursts stand out from the noise. Check the cable, the frequency, the gain and the"
          + " sample type.";
    }
    if (period.isPresent()) {
      double ratio = period.getAsDouble() / Slots.SUBFRAME_CHIPS;
      return String.format(
          Locale.ROOT,
          "It repeats every %.3f ms, not every 5 ms, so the sample rate is wrong: it is"
              + " about %.3f MHz. State that as the sample rate.",
          5 * ratio,
          rateHz * ratio / 1e6);
    }
    return "It has bursts, but no code of a TD-SCDMA cell is found in them. Check the sample rate,"
        + " the sample type and the noise, that the carrier is within 60 kHz, and any settings"
        + " that override the search.";
  }
}

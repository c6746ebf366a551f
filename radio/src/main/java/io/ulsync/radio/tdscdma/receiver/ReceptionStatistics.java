package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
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
  /** The sub-frames that the picture is the mean of. */
  private static final int PICTURED = 8;

  private static final int STEPS = Slots.SUBFRAME_CHIPS / PowerEnvelope.STEP;

  /** A sub-frame that begins this many chips before the recording is still its first. */
  private static final int EARLY = Slots.DATA_FIELD_CHIPS;

  private final FrontEnd front;
  private final Consumer<Subframe> sink;
  private final Map<Integer, SlotStatistics> slots = new TreeMap<>();
  private final Set<Integer> codes = new TreeSet<>();
  private final List<ReceptionSummary.Segment> stretches = new ArrayList<>();
  private final DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics carriers = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics reflections = new DoubleSummaryStatistics();
  private final double[] picture = new double[STEPS];
  private List<Integer> picturedSlots = List.of();
  private int pictured;
  private @Nullable Acquisition first;
  private boolean afterSilence;
  private long number = -1;
  private long count;
  private double began;
  private double latest;

  ReceptionStatistics(FrontEnd front, Consumer<Subframe> sink) {
    this.front = front;
    this.sink = sink;
  }

  /** Takes what needs a sub-frame's samples, while they are still to be had. */
  void saw(Acquisition fix, PendingSubframe seen, double hertz, boolean silenceBefore) {
    if (first == null) {
      first = fix;
      afterSilence = silenceBefore;
    }
    carriers.accept(hertz);
    List<Integer> used = new ArrayList<>();
    for (BurstDetection sighting : seen.sightings) {
      if (sighting.timing() != null) {
        used.add(sighting.ts());
        codes.add(sighting.timing().code());
        reflections.accept(sighting.timing().reflection());
      }
    }
    // The picture is of the sub-frames that have the most slots in use.
    if (used.size() > picturedSlots.size()) {
      picturedSlots = used;
      pictured = 0;
      Arrays.fill(picture, 0);
    }
    if (used.equals(picturedSlots)
        && (pictured == 0 || (pictured < PICTURED && seen.slots == Slots.COUNT))) {
      pictured++;
      Iq chips = front.filter(seen.origin, 1, Slots.SUBFRAME_CHIPS, hertz);
      Arrays.setAll(
          picture,
          i ->
              picture[i]
                  + chips.energy(i * PowerEnvelope.STEP, (i + 1) * PowerEnvelope.STEP)
                      / PowerEnvelope.STEP);
    }
  }

  void emit(
      PendingSubframe seen, int sfnMod4, double clockNoise, List<Burst> bursts, double slope) {
    latest = seen.origin / Slots.CHIP_RATE_HZ;
    number++;
    if (count++ == 0) {
      began = latest;
      number = Math.max(number, (long) Math.floor((seen.origin + EARLY) / Slots.SUBFRAME_CHIPS));
      // A signal that comes back at another time did not stop: samples were lost.
      relabel(
          ReceptionSummary.EndReason.SIGNAL_ENDS,
          ReceptionSummary.EndReason.JUMP,
          5 * Slots.SUBFRAME_CHIPS / Slots.CHIP_RATE_HZ);
    }
    if (!Double.isNaN(slope)) {
      slopes.accept(slope);
    }
    boolean reversed = Objects.requireNonNull(first).reversed();
    for (Burst burst : bursts) {
      slots
          .computeIfAbsent(
              2 * burst.ts() + (burst.downlink() ? 0 : 1),
              unused -> new SlotStatistics(burst.ts(), burst.downlink(), reversed))
          .add(burst);
    }
    sink.accept(
        new Subframe(
            stretches.size(),
            number,
            latest,
            sfnMod4,
            seen.confirmed,
            seen.slots,
            clockNoise,
            bursts));
  }

  void end(ReceptionSummary.EndReason ending) {
    if (count > 0) {
      stretches.add(
          new ReceptionSummary.Segment(
              number + 1 - count,
              count,
              began,
              latest + Slots.SUBFRAME_CHIPS / Slots.CHIP_RATE_HZ,
              ending));
      count = 0;
    }
  }

  /** The samples that seemed to end were followed by a mark. */
  void marked() {
    relabel(
        ReceptionSummary.EndReason.END_OF_FILE,
        ReceptionSummary.EndReason.MARKED_LOSS,
        Double.POSITIVE_INFINITY);
  }

  private void relabel(
      ReceptionSummary.EndReason from, ReceptionSummary.EndReason to, double withinSeconds) {
    if (!stretches.isEmpty()) {
      ReceptionSummary.Segment last = stretches.get(stretches.size() - 1);
      boolean cut =
          last.endReason() == from || last.endReason() == ReceptionSummary.EndReason.END_OF_FILE;
      if (cut && latest - last.toSeconds() < withinSeconds) {
        stretches.set(
            stretches.size() - 1,
            new ReceptionSummary.Segment(
                last.first(), last.count(), last.fromSeconds(), last.toSeconds(), to));
      }
    }
  }

  ReceptionSummary survey(CellSearch acquisition, double rate) {
    Optional<PowerEnvelope> searched = acquisition.envelope();
    if (first == null) {
      return new ReceptionSummary(
          null,
          trouble(searched, acquisition.wrongPeriod(), rate),
          List.of(),
          List.of(),
          decibels(searched.map(PowerEnvelope::lastSubFrame).orElse(new double[0]), 1));
    }
    ReceptionSummary.Cell cell =
        new ReceptionSummary.Cell(
            codes.isEmpty() ? List.of(first.code()) : List.copyOf(codes),
            first.downlink(),
            first.reversed(),
            carriers.getAverage(),
            first.downlink() ? slopes.getAverage() * 1e6 : Double.NaN,
            front.correction(),
            reflections.getAverage(),
            front.samplesPerChip(),
            afterSilence);
    return new ReceptionSummary(
        cell, "", List.copyOf(slots.values()), stretches, decibels(picture, pictured));
  }

  private static List<Double> decibels(double[] sums, int count) {
    return Arrays.stream(sums).mapToObj(sum -> Iq.decibels(sum / count)).toList();
  }

  private static String trouble(
      Optional<PowerEnvelope> searched, OptionalDouble period, double rate) {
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
          rate * ratio / 1e6);
    }
    return "It has bursts, but no code of a TD-SCDMA cell is found in them. Check the sample rate,"
        + " the sample type and the noise, that the carrier is within 60 kHz, and any settings"
        + " that override the search.";
  }
}

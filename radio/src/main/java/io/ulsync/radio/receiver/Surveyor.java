package io.ulsync.radio.receiver;

import io.ulsync.radio.filter.FrontEnd;
import io.ulsync.radio.reception.Burst;
import io.ulsync.radio.reception.SlotUse;
import io.ulsync.radio.reception.SubFrame;
import io.ulsync.radio.reception.Survey;
import io.ulsync.radio.search.Acquisition;
import io.ulsync.radio.search.Envelope;
import io.ulsync.radio.search.Fix;
import io.ulsync.radio.signal.Iq;
import io.ulsync.radio.signal.Slots;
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
final class Surveyor {
  /** The sub-frames that the picture is the mean of. */
  private static final int PICTURED = 8;

  private static final int STEPS = Slots.SUB_FRAME / Envelope.STEP;

  /** A sub-frame that begins this many chips before the recording is still its first. */
  private static final int EARLY = Slots.DATA_FIELD;

  private final FrontEnd front;
  private final Consumer<SubFrame> sink;
  private final Map<Integer, SlotUse> slots = new TreeMap<>();
  private final Set<Integer> codes = new TreeSet<>();
  private final List<Survey.Stretch> stretches = new ArrayList<>();
  private final DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics carriers = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics reflections = new DoubleSummaryStatistics();
  private final double[] picture = new double[STEPS];
  private List<Integer> picturedSlots = List.of();
  private int pictured;
  private @Nullable Fix first;
  private boolean afterSilence;
  private long number = -1;
  private long count;
  private double began;
  private double latest;

  Surveyor(FrontEnd front, Consumer<SubFrame> sink) {
    this.front = front;
    this.sink = sink;
  }

  /** Takes what needs a sub-frame's samples, while they are still to be had. */
  void saw(Fix fix, PendingFrame seen, double hertz, boolean silenceBefore) {
    if (first == null) {
      first = fix;
      afterSilence = silenceBefore;
    }
    carriers.accept(hertz);
    List<Integer> used = new ArrayList<>();
    for (Sighting sighting : seen.sightings) {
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
      Iq chips = front.filter(seen.origin, 1, Slots.SUB_FRAME, hertz);
      Arrays.setAll(
          picture,
          i ->
              picture[i]
                  + chips.energy(i * Envelope.STEP, (i + 1) * Envelope.STEP) / Envelope.STEP);
    }
  }

  void emit(PendingFrame seen, int sfnMod4, double clockNoise, List<Burst> bursts, double slope) {
    latest = seen.origin / Slots.CHIP_RATE;
    number++;
    if (count++ == 0) {
      began = latest;
      number = Math.max(number, (long) Math.floor((seen.origin + EARLY) / Slots.SUB_FRAME));
      // A signal that comes back at another time did not stop: samples were lost.
      relabel(Survey.Ending.SIGNAL_ENDS, Survey.Ending.JUMP, 5 * Slots.SUB_FRAME / Slots.CHIP_RATE);
    }
    if (!Double.isNaN(slope)) {
      slopes.accept(slope);
    }
    boolean reversed = Objects.requireNonNull(first).reversed();
    for (Burst burst : bursts) {
      slots
          .computeIfAbsent(
              2 * burst.ts() + (burst.downlink() ? 0 : 1),
              unused -> new SlotUse(burst.ts(), burst.downlink(), reversed))
          .add(burst);
    }
    sink.accept(
        new SubFrame(
            stretches.size(),
            number,
            latest,
            sfnMod4,
            seen.confirmed,
            seen.slots,
            clockNoise,
            bursts));
  }

  void end(Survey.Ending ending) {
    if (count > 0) {
      stretches.add(
          new Survey.Stretch(
              number + 1 - count,
              count,
              began,
              latest + Slots.SUB_FRAME / Slots.CHIP_RATE,
              ending));
      count = 0;
    }
  }

  /** The samples that seemed to end were followed by a mark. */
  void marked() {
    relabel(Survey.Ending.END_OF_FILE, Survey.Ending.MARKED_LOSS, Double.POSITIVE_INFINITY);
  }

  private void relabel(Survey.Ending from, Survey.Ending to, double withinSeconds) {
    if (!stretches.isEmpty()) {
      Survey.Stretch last = stretches.get(stretches.size() - 1);
      boolean cut = last.ending() == from || last.ending() == Survey.Ending.END_OF_FILE;
      if (cut && latest - last.toSeconds() < withinSeconds) {
        stretches.set(
            stretches.size() - 1,
            new Survey.Stretch(
                last.first(), last.count(), last.fromSeconds(), last.toSeconds(), to));
      }
    }
  }

  Survey survey(Acquisition acquisition, double rate) {
    Optional<Envelope> searched = acquisition.envelope();
    if (first == null) {
      return new Survey(
          null,
          trouble(searched, acquisition.wrongPeriod(), rate),
          List.of(),
          List.of(),
          decibels(searched.map(Envelope::lastSubFrame).orElse(new double[0]), 1));
    }
    Survey.Cell cell =
        new Survey.Cell(
            codes.isEmpty() ? List.of(first.code()) : List.copyOf(codes),
            first.downlink(),
            first.reversed(),
            carriers.getAverage(),
            first.downlink() ? slopes.getAverage() * 1e6 : Double.NaN,
            front.correction(),
            reflections.getAverage(),
            front.samplesPerChip(),
            afterSilence);
    return new Survey(
        cell, "", List.copyOf(slots.values()), stretches, decibels(picture, pictured));
  }

  private static List<Double> decibels(double[] sums, int count) {
    return Arrays.stream(sums).mapToObj(sum -> SlotUse.decibels(sum / count)).toList();
  }

  private static String trouble(Optional<Envelope> searched, OptionalDouble period, double rate) {
    if (searched.isEmpty()) {
      return "It is shorter than one sub-frame of 5 ms. Record the whole test.";
    }
    if (!searched.get().hasBursts()) {
      return "No bursts stand out from the noise. Check the cable, the frequency, the gain and the"
          + " sample type.";
    }
    if (period.isPresent()) {
      double ratio = period.getAsDouble() / Slots.SUB_FRAME;
      return String.format(
          Locale.ROOT,
          "It repeats every %.3f ms, not every 5 ms, so the sample rate is wrong: it is"
              + " about %.3f MHz. Give it with --rate.",
          5 * ratio,
          rate * ratio / 1e6);
    }
    return "It has bursts, but no code of a TD-SCDMA cell is found in them. Check the sample rate,"
        + " the sample type and the noise, that the carrier is within 60 kHz, and any flags"
        + " that override the search.";
  }
}

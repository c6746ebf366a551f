package io.ulsync.steps.air;

import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.reception.ActiveCodeDetector;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.reports.store.AirEvidence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What a recording held, for people: in sentences, as a table and as a picture. */
public final class ReceptionText {
  private static final int BREAKS_SHOWN = 5;

  /** Troubles that are weaker than this, in dB against the signal, are not mentioned. */
  private static final double FAINT = -35;

  private static final double USUAL_PPM = 30;

  private ReceptionText() {}

  public static List<String> sentences(ReceptionSummary survey) {
    ReceptionSummary.Cell cell = survey.cell();
    if (cell == null) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    int code = cell.codes().get(0);
    String alternate =
        cell.codes().size() > 1 ? " and " + (code ^ 1) + ", in alternate radio frames" : "";
    String syncDl =
        "SYNC-DL " + code / 4 + (cell.rotationReversed() ? ", whose chips turn by (-j)^i" : "");
    String downlink = cell.downlink() ? syncDl : "no downlink, or one too weak to find";
    sentences.add("Cell " + code + alternate + ", with " + downlink + ".");
    double began = survey.segments().isEmpty() ? 0 : survey.segments().get(0).fromSeconds();
    long count = survey.segments().stream().mapToLong(ReceptionSummary.Segment::count).sum();
    double millis = Math.rint(1e7 * began) / 1e4 + 0.0;
    sentences.add(format("%,d sub-frames, the first at %.4f ms. ", count, millis) + offsets(cell));
    sentences.addAll(troubles(survey, cell));
    List<ReceptionSummary.Segment> broken =
        survey.segments().subList(0, Math.max(0, survey.segments().size() - 1));
    for (ReceptionSummary.Segment stretch : broken.stream().limit(BREAKS_SHOWN).toList()) {
      sentences.add(format("At %.3f s %s.", stretch.toSeconds(), stretch.endReason()));
    }
    if (broken.size() > BREAKS_SHOWN) {
      sentences.add("There are " + broken.size() + " such breaks in all.");
    }
    return sentences;
  }

  private static String offsets(ReceptionSummary.Cell cell) {
    double ppm = cell.clockErrorPpm();
    return format("The carrier is %+.2f kHz off", cell.cfoHz() / 1e3)
        + (cell.downlink() ? format(", and the recorder's clock %+.2f ppm.", ppm) : ".")
        + (Math.abs(ppm) > 1.5 * USUAL_PPM
            ? " That is too much for a crystal: check the sample rate."
            : "");
  }

  private static List<String> troubles(ReceptionSummary survey, ReceptionSummary.Cell cell) {
    double strongest =
        survey.slots().stream().mapToDouble(SlotStatistics::powerDbfs).max().orElse(0);
    Map<String, Double> levels = new LinkedHashMap<>();
    levels.put("a DC offset", Iq.decibels(cell.iqCorrection().dcOffsetPower()) - strongest);
    levels.put("an IQ imbalance with its image", Iq.decibels(cell.iqCorrection().imagePower()));
    levels.put("a reflection", Iq.decibels(cell.reflectionPower()));
    List<String> met =
        new ArrayList<>(cell.iqCorrection().swapped() ? List.of("swapped I and Q") : List.of());
    levels.entrySet().stream()
        .filter(each -> each.getValue() > FAINT)
        .forEach(each -> met.add(format("%s at %.0f dB", each.getKey(), each.getValue())));
    List<String> sentences =
        new ArrayList<>(
            met.isEmpty() ? List.of() : List.of("Allowed for: " + String.join("; ", met) + "."));
    if (survey.clipped()) {
      sentences.add("The samples are clipped. Lower the recorder's gain.");
    }
    return sentences;
  }

  /** A heading, and a row for each slot in use. */
  public static List<List<String>> table(ReceptionSummary survey) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Slot",
            "Use",
            "Bursts",
            "Level dBFS",
            "Noise dBFS",
            "Advance (chips)",
            "Sigma",
            "Midamble",
            "Channels"));
    for (SlotStatistics slot : survey.slots()) {
      boolean timed = slot.bursts() > slot.untimed();
      boolean uplink = timed && !slot.downlink();
      rows.add(
          List.of(
              "TS" + slot.ts(),
              timed ? direction(slot) : "unknown",
              slot.bursts()
                  + (timed && slot.untimed() > 0 ? " (" + slot.untimed() + " untimed)" : ""),
              format("%.1f", slot.powerDbfs()),
              format("%.1f", slot.noiseDbfs()),
              uplink ? format("%.3f to %.3f", slot.minAdvanceChips(), slot.maxAdvanceChips()) : "",
              uplink ? format("%.4f", slot.sigmaChips()) : "",
              slot.midambleOffsets().stream()
                  .limit(3)
                  .map(offset -> midamble(offset, survey))
                  .collect(Collectors.joining(", ")),
              slot.channels().map(ReceptionText::channels).orElse("")));
    }
    return rows;
  }

  /** The same as one sentence for each slot. */
  static List<String> slots(ReceptionSummary survey) {
    return survey.slots().stream()
        .filter(slot -> slot.bursts() > slot.untimed())
        .map(
            slot ->
                format(
                    "TS%d is %s, at %.1f dBFS with an Ec/N0 of %.0f dB, and has midamble %s.",
                    slot.ts(),
                    direction(slot),
                    slot.powerDbfs(),
                    slot.powerDbfs() - slot.noiseDbfs(),
                    midamble(slot.midambleOffsets().get(0), survey)))
        .toList();
  }

  /** Several pairs of k and K give one midamble. This takes the least K that suits every slot. */
  private static String midamble(int offset, ReceptionSummary survey) {
    List<Integer> offsets =
        survey.slots().stream()
            .filter(slot -> slot.ts() > 0)
            .flatMap(slot -> slot.midambleOffsets().stream())
            .toList();
    List<Midamble> same = Midamble.at(offset);
    return same.stream()
        .filter(one -> offsets.stream().allMatch(other -> suits(one.count(), other)))
        .findFirst()
        .or(() -> same.stream().findFirst())
        .map(Midamble::toString)
        .orElse("from chip " + offset);
  }

  private static boolean suits(int count, int offset) {
    return Midamble.at(offset).stream().anyMatch(midamble -> midamble.count() == count);
  }

  private static String channels(ActiveCodeDetector.Channels usage) {
    List<Integer> codes = usage.codes();
    String numbers = codes.stream().map(String::valueOf).collect(Collectors.joining(" "));
    String named =
        codes.size() == 16 ? "all codes" : Prose.plural(codes.size(), "code") + " " + numbers;
    return "SF " + usage.sf() + " " + usage.modulation() + (usage.sf() == 1 ? "" : ", " + named);
  }

  private static String direction(SlotStatistics slot) {
    return slot.downlink() ? "downlink" : "uplink";
  }

  public static AirEvidence.Picture picture(ReceptionSummary survey) {
    List<AirEvidence.Part> parts = new ArrayList<>();
    ReceptionSummary.Cell cell = survey.cell();
    if (cell != null) {
      for (int ts = 0; ts < Slots.COUNT; ts++) {
        int start = Slots.start(ts);
        parts.add(
            new AirEvidence.Part("TS" + ts, start, start + Slots.SLOT_CHIPS, use(survey, ts)));
      }
      String use = cell.downlink() ? "downlink" : "";
      parts.add(1, new AirEvidence.Part("DwPTS", Slots.DWPTS_START, Slots.GUARD_START, use));
    }
    return new AirEvidence.Picture(
        survey.powerProfileDbfs().stream().map(level -> Math.rint(10 * level) / 10).toList(),
        parts);
  }

  private static String use(ReceptionSummary survey, int ts) {
    List<String> uses =
        survey.slots().stream()
            .filter(slot -> slot.ts() == ts && slot.bursts() > slot.untimed())
            .map(ReceptionText::direction)
            .toList();
    return uses.size() > 1 ? "both" : String.join("", uses);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String format(String pattern, Object... figures) {
    return String.format(Locale.ROOT, pattern, figures);
  }
}

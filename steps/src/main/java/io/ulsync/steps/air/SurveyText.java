package io.ulsync.steps.air;

import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.reception.SlotUse;
import io.ulsync.radio.reception.Survey;
import io.ulsync.radio.signal.Midamble;
import io.ulsync.radio.signal.Slots;
import io.ulsync.reports.store.AirEvidence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a recording held, for people: in sentences, as a table and as a picture. */
public final class SurveyText {
  private static final int BREAKS_SHOWN = 5;

  /** Troubles that are weaker than this, in dB against the signal, are not mentioned. */
  private static final double FAINT = -35;

  private static final double USUAL_PPM = 30;

  private SurveyText() {}

  public static List<String> sentences(Survey survey) {
    Survey.Cell cell = survey.cell();
    if (cell == null) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    int code = cell.codes().get(0);
    sentences.add(
        "Cell "
            + code
            + (cell.codes().size() > 1 ? " and " + (code ^ 1) + ", in alternate radio frames" : "")
            + (cell.downlink()
                ? ", with SYNC-DL "
                    + code / 4
                    + (cell.reversed() ? ", whose chips turn by (-j)^i." : ".")
                : ", with no downlink, or one too weak to find."));
    double began = survey.stretches().isEmpty() ? 0 : survey.stretches().get(0).fromSeconds();
    long count = survey.stretches().stream().mapToLong(Survey.Stretch::count).sum();
    sentences.add(
        String.format(
                Locale.ROOT,
                "%,d sub-frames, the first at %.4f ms. The carrier is %+.2f kHz off",
                count,
                Math.rint(1e7 * began) / 1e4 + 0.0,
                cell.hertz() / 1e3)
            + (cell.downlink()
                ? String.format(Locale.ROOT, ", and the recorder's clock %+.2f ppm.", cell.ppm())
                : ".")
            + (Math.abs(cell.ppm()) > 1.5 * USUAL_PPM
                ? " That is too much for a crystal: check the sample rate."
                : ""));
    sentences.addAll(troubles(survey, cell));
    List<Survey.Stretch> broken =
        survey.stretches().subList(0, Math.max(0, survey.stretches().size() - 1));
    broken.stream()
        .limit(BREAKS_SHOWN)
        .forEach(
            stretch ->
                sentences.add(
                    String.format(
                        Locale.ROOT, "At %.3f s %s.", stretch.toSeconds(), stretch.ending())));
    if (broken.size() > BREAKS_SHOWN) {
      sentences.add("There are " + broken.size() + " such breaks in all.");
    }
    return sentences;
  }

  private static List<String> troubles(Survey survey, Survey.Cell cell) {
    double strongest = survey.slots().stream().mapToDouble(SlotUse::level).max().orElse(0);
    Map<String, Double> levels = new LinkedHashMap<>();
    levels.put("a DC offset", SlotUse.decibels(cell.correction().offset()) - strongest);
    levels.put("an IQ imbalance with its image", SlotUse.decibels(cell.correction().image()));
    levels.put("a reflection", SlotUse.decibels(cell.reflection()));
    List<String> met =
        new ArrayList<>(cell.correction().swapped() ? List.of("swapped I and Q") : List.of());
    levels.entrySet().stream()
        .filter(each -> each.getValue() > FAINT)
        .forEach(
            each ->
                met.add(
                    String.format(Locale.ROOT, "%s at %.0f dB", each.getKey(), each.getValue())));
    List<String> sentences =
        new ArrayList<>(
            met.isEmpty() ? List.of() : List.of("Allowed for: " + String.join("; ", met) + "."));
    if (survey.clipped()) {
      sentences.add("The samples are clipped. Lower the recorder's gain.");
    }
    return sentences;
  }

  /** A heading, and a row for each slot in use. */
  public static List<List<String>> table(Survey survey) {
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
    for (SlotUse slot : survey.slots()) {
      boolean timed = slot.bursts() > slot.untimed();
      rows.add(
          List.of(
              "TS" + slot.ts(),
              timed ? direction(slot) : "unknown",
              slot.bursts()
                  + (timed && slot.untimed() > 0 ? " (" + slot.untimed() + " untimed)" : ""),
              String.format(Locale.ROOT, "%.1f", slot.level()),
              String.format(Locale.ROOT, "%.1f", slot.noise()),
              timed && !slot.downlink()
                  ? String.format(
                      Locale.ROOT, "%.3f to %.3f", slot.leastAdvance(), slot.mostAdvance())
                  : "",
              timed && !slot.downlink() ? String.format(Locale.ROOT, "%.4f", slot.sigma()) : "",
              slot.offsets().stream()
                  .limit(3)
                  .map(offset -> midamble(offset, survey))
                  .collect(Collectors.joining(", ")),
              slot.usage()
                  .map(
                      usage ->
                          "SF "
                              + usage.sf()
                              + " "
                              + usage.modulation()
                              + (usage.sf() == 1 ? "" : ", " + codes(usage.codes())))
                  .orElse("")));
    }
    return rows;
  }

  /** The same as one sentence for each slot. */
  static List<String> slots(Survey survey) {
    return survey.slots().stream()
        .filter(slot -> slot.bursts() > slot.untimed())
        .map(
            slot ->
                String.format(
                    Locale.ROOT,
                    "TS%d is %s, at %.1f dBFS with an Ec/N0 of %.0f dB, and has midamble %s.",
                    slot.ts(),
                    direction(slot),
                    slot.level(),
                    slot.level() - slot.noise(),
                    midamble(slot.offsets().get(0), survey)))
        .toList();
  }

  /** Several pairs of k and K give one midamble. This takes the least K that suits every slot. */
  private static String midamble(int offset, Survey survey) {
    List<Integer> offsets =
        survey.slots().stream()
            .filter(slot -> slot.ts() > 0)
            .flatMap(slot -> slot.offsets().stream())
            .toList();
    List<Midamble> same = Midamble.at(offset);
    return same.stream()
        .filter(
            one ->
                offsets.stream()
                    .allMatch(
                        other ->
                            Midamble.at(other).stream()
                                .anyMatch(each -> each.count() == one.count())))
        .findFirst()
        .or(() -> same.stream().findFirst())
        .map(Midamble::toString)
        .orElse("from chip " + offset);
  }

  private static String codes(List<Integer> codes) {
    return codes.size() == 16
        ? "all codes"
        : Prose.plural(codes.size(), "code")
            + " "
            + codes.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static String direction(SlotUse slot) {
    return slot.downlink() ? "downlink" : "uplink";
  }

  public static AirEvidence.Picture picture(Survey survey) {
    List<AirEvidence.Part> parts = new ArrayList<>();
    Survey.Cell cell = survey.cell();
    if (cell != null) {
      IntStream.range(0, Slots.COUNT)
          .forEach(
              ts ->
                  parts.add(
                      new AirEvidence.Part(
                          "TS" + ts,
                          Slots.start(ts),
                          Slots.start(ts) + Slots.SLOT,
                          use(survey, ts))));
      parts.add(
          1,
          new AirEvidence.Part(
              "DwPTS", Slots.DWPTS_START, Slots.GUARD_START, cell.downlink() ? "downlink" : ""));
    }
    return new AirEvidence.Picture(
        survey.power().stream().map(level -> Math.rint(10 * level) / 10).toList(), parts);
  }

  private static String use(Survey survey, int ts) {
    List<String> uses =
        survey.slots().stream()
            .filter(slot -> slot.ts() == ts && slot.bursts() > slot.untimed())
            .map(SurveyText::direction)
            .toList();
    return uses.size() > 1 ? "both" : String.join("", uses);
  }
}

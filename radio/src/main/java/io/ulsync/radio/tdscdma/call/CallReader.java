package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.CallWords;
import io.ulsync.oracle.ss.CallCoverage;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.trace.Reception;
import io.ulsync.radio.tdscdma.trace.Recovered;
import io.ulsync.radio.tdscdma.trace.TimedSpan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes the plan of a call from the SS symbols of its downlink, and the trace from its uplink. */
public final class CallReader {
  static final String NO_DOWNLINK =
      "The recording has no downlink, or one too weak to find, so the call's commands cannot be"
          + " read. Record both directions, or save the timings with `ulsync measure --csv` and"
          + " judge them with the call box's log as --symbols.";

  private static final String DRAFT =
      " `ulsync measure RECORDING --feature FILE` drafts the scenario of the recorded call.";

  /** Below this Ec/N0, in dB, a channel that is not found may still be there. */
  private static final double FAINT = 3;

  private final Reception reception;
  private final SsPlan scenario;
  private final SsConfig config;
  private final Declarations declared;
  private final CallExtent extent;
  private final DownlinkScan scan;
  private final Layouts layouts;

  /** A piece with its verdict, and why that may not be the UE's doing. */
  private record Judged(
      CallExtent.Piece piece, HeardPiece heard, CallFit fit, Verdict verdict, Accuracy accuracy) {
    int gravity() {
      return verdict != Verdict.FAIL ? 0 : accuracy.doubt().isEmpty() ? 2 : 1;
    }

    long steps() {
      return CallCoverage.of(fit.call().plan(), fit.declarations()).compulsorySteps();
    }
  }

  private CallReader(
      Reception reception, SsPlan scenario, Declarations declared, CallExtent extent) {
    this.reception = reception;
    this.scenario = scenario;
    this.declared = declared;
    this.extent = extent;
    config = scenario.configs().get(0);
    scan = new DownlinkScan(reception, extent, Layouts.named(config));
    layouts = new Layouts(scan);
  }

  /**
   * Reads and judges the call.
   *
   * @param scenario a plan that {@link Plan#awaitsRecording}
   * @param firstTick the sub-frame at which the scenario's call starts, or null
   * @throws OtherCallException if there is no downlink, or the slots or codes are not the
   *     scenario's
   * @throws InvalidPlanException if the call is too long
   */
  public static HeardCall read(
      Reception reception, SsPlan scenario, Declarations declared, @Nullable Long firstTick) {
    ReceptionSummary.Cell cell = reception.survey().cell();
    if (cell == null) {
      return HeardCall.inconclusive(
          "No cell is found in the recording. " + reception.survey().trouble());
    }
    if (!cell.downlink()) {
      throw new OtherCallException(NO_DOWNLINK);
    }
    SsConfig config = scenario.configs().get(0);
    Set<Integer> downlink =
        config.downlink().stream().map(DownlinkSlot::ts).collect(Collectors.toSet());
    CallExtent extent = new CallExtent(reception, config.uplinkSlots(), downlink, firstTick);
    if (!extent.usualSlots().equals(config.uplinkSlots())) {
      return other(
          reception.survey(),
          "The recording has uplink bursts in "
              + Layouts.slots(extent.usualSlots())
              + (firstTick == null ? "" : " from sub-frame " + firstTick + " on")
              + ", but the scenario's uplink is "
              + Layouts.slots(config.uplinkSlots())
              + "."
              + (extent.usualSlots().isEmpty()
                  ? " Check that the call is up, and that the recorder gets the UE's signal."
                  : DRAFT));
    }
    if (2 * extent.ticks() < extent.active()) {
      return HeardCall.inconclusive(
          "Only "
              + extent.ticks()
              + " of the call's "
              + extent.active()
              + " sub-frames can be judged"
              + causes(extent)
              + ". Record for longer, with less noise, and so that no samples are lost.");
    }
    return new CallReader(reception, scenario, declared, extent).read();
  }

  /** A recording that is too poor to show what is there proves no difference. */
  private static HeardCall other(ReceptionSummary survey, String difference) {
    boolean faint =
        survey.slots().stream()
            .anyMatch(
                slot ->
                    slot.bursts() > 2 * slot.untimed()
                        && slot.powerDbfs() - slot.noiseDbfs() < FAINT);
    boolean broken = survey.segments().stream().anyMatch(stretch -> stretch.endReason().isLoss());
    if (faint || broken || survey.clipped()) {
      String cause = faint ? "is too noisy" : broken ? "has lost samples" : "is clipped";
      return HeardCall.inconclusive(
          "The recording " + cause + ", so the call's channels may be mistaken. " + difference);
    }
    throw new OtherCallException(difference);
  }

  private static String causes(CallExtent extent) {
    return extent.breaks().isEmpty() ? "" : ": " + String.join("; ", extent.breaks());
  }

  private HeardCall otherChannels(String difference) {
    return other(
        reception.survey(),
        difference + " Its downlink has " + Layouts.describe(scan.lanes()) + "." + DRAFT);
  }

  private HeardCall read() {
    Optional<String> difference = layouts.difference(config);
    if (difference.isPresent()) {
      return otherChannels(difference.get());
    }
    Multipliers multipliers = new Multipliers(scan.ssWords(config));
    Judged shown =
        extent.pieces().stream()
            .map(piece -> judge(piece, multipliers))
            .max(Comparator.comparingInt(Judged::gravity).thenComparingLong(Judged::steps))
            .orElseThrow();
    difference = shown.verdict() == Verdict.FAIL ? otherSymbols(shown) : Optional.empty();
    if (difference.isPresent()) {
      return otherChannels(difference.get());
    }
    Optional<String> unproven = multipliers.unsettled().or(() -> mostlyUnread(shown.heard()));
    if (shown.verdict() != Verdict.FAIL && unproven.isPresent()) {
      return HeardCall.inconclusive(unproven.get());
    }
    List<String> notes = notes(shown);
    notes.addAll(multipliers.notes());
    return new HeardCall(
        new Recovered.Timings(shown.fit().call().trace(), shown.accuracy(), notes), shown.fit());
  }

  private static Optional<String> mostlyUnread(HeardPiece heard) {
    double share = heard.unread();
    return share > 0.5
        ? Optional.of(
            Math.round(100 * share)
                + "% of the SS symbols cannot be read with confidence, so too little is known of"
                + " what the UE was told. Raise the downlink's level or lower the noise, and check"
                + " that the scenario's channels are all sent throughout.")
        : Optional.empty();
  }

  private Judged judge(CallExtent.Piece piece, Multipliers multipliers) {
    CallWords words = scan.read(config, piece);
    TimedSpan timed = new TimedSpan(reception, words.plan(OptionalInt.empty()), piece.first());
    HeardPiece heard = new HeardPiece(config, words, start(piece), timed.trace());
    Declarations widened = timed.accuracy().applyTo(declared);
    Map<Lane, Integer> turns = multipliers.taken();
    CallFit fit = CallFit.of(heard.call(turns), widened);
    Judgement judged = fit.judge();
    if (judged.verdict() != Verdict.FAIL) {
      return new Judged(piece, heard, fit, judged.verdict(), timed.accuracy());
    }
    double ppm = Objects.requireNonNull(reception.survey().cell()).clockErrorPpm();
    Optional<String> doubt =
        multipliers
            .doubt(others -> CallFit.anyFits(heard.call(others), widened))
            .or(
                () ->
                    timed.doubt(
                        chips ->
                            CallFit.anyFits(
                                heard.call(turns),
                                new Accuracy(Chips.of(BigDecimal.valueOf(chips)), true, "", "")
                                    .applyTo(widened)),
                        chips ->
                            CallFit.anyFits(heard.call(turns, 0, heard.ticks(), chips), widened)))
            .or(
                () ->
                    new Splices(heard, turns, widened)
                        .doubt(piece.sfnMod4() >= 0, ppm, timed.hiddenJump()));
    return new Judged(
        piece, heard, fit, Verdict.FAIL, timed.accuracy().withDoubt(doubt.orElse("")));
  }

  private boolean startStated() {
    return Objects.requireNonNull(scenario.recorded()).startKnown();
  }

  /** The phases of SYNC-DL can only take a stated SFN' away, so that no FAIL rests on them. */
  private OptionalInt start(CallExtent.Piece piece) {
    int start = (int) ((scenario.start() + piece.sinceStart()) % scenario.procedure().wrap());
    return startStated()
            && piece.sinceStart() >= 0
            && (piece.sfnMod4() < 0 || piece.sfnMod4() == start % 4)
        ? OptionalInt.of(start)
        : OptionalInt.empty();
  }

  /** For a call that fails: whether the scenario may have its SS symbols in the wrong places. */
  private Optional<String> otherSymbols(Judged failed) {
    List<Lane> data = layouts.likeData(config);
    if (!data.isEmpty()) {
      return Optional.of(
          "The scenario has SS symbols on "
              + Layouts.describe(data)
              + ", but the words there are like user data: many are reserved.");
    }
    SsConfig widest =
        new SsConfig(0, config.k(), config.m(), layouts.widest(config), config.uplink());
    if (widest.symbols().size() == config.symbols().size()) {
      return Optional.empty();
    }
    HeardPiece heard =
        new HeardPiece(
            widest,
            scan.read(widest, failed.piece()),
            failed.heard().start(),
            failed.heard().trace());
    Map<Lane, WordCounts> words = scan.ssWords(widest);
    return CallFit.anyFits(
            heard.call(new Multipliers(words).taken()), failed.accuracy().applyTo(declared))
        ? Optional.of(
            "The UE fails with the scenario's SS symbols, but not with the "
                + widest.symbols().size()
                + " that the recording may have, on "
                + Layouts.describe(List.copyOf(words.keySet()))
                + ". List every channel in the scenario, with its SS symbols or with none.")
        : Optional.empty();
  }

  private List<String> notes(Judged shown) {
    CallExtent.Piece piece = shown.piece();
    List<String> notes = new ArrayList<>();
    notes.add(
        "The commands were read from the downlink. Ticks 0 to "
            + (piece.ticks() - 1)
            + " are sub-frames "
            + piece.first()
            + " to "
            + (piece.first() + piece.ticks() - 1)
            + " of the recording.");
    if (!extent.breaks().isEmpty()) {
      notes.add(
          "The call is not in one piece"
              + causes(extent)
              + ". Of its "
              + extent.active()
              + " sub-frames, "
              + extent.ticks()
              + " were judged"
              + (extent.pieces().size() == 1
                  ? "."
                  : ", in "
                      + extent.pieces().size()
                      + " pieces. The run keeps "
                      + (shown.gravity() > 0
                          ? "one with a violation."
                          : "the one with the most steps, and none has a violation.")));
    }
    if (startStated() && shown.heard().start().isEmpty()) {
      notes.add(
          "The scenario's first SFN' is not used, since "
              + (piece.sinceStart() >= 0
                  ? "the phases of SYNC-DL give another SFN' mod 4."
                  : "the recording does not show the call begin just before these sub-frames."
                      + " --first-tick names the sub-frame that has it."));
    }
    if (!layouts.unlisted(config).isEmpty()) {
      notes.add(
          "The downlink also has "
              + Layouts.describe(layouts.unlisted(config))
              + ", which the scenario does not name. That is taken to carry no SS for this UE.");
    }
    return notes;
  }
}

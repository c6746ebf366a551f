package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.evidence.CallFacts;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.tdscdma.trace.BurstReadings;
import io.ulsync.radio.tdscdma.trace.Reception;
import io.ulsync.radio.tdscdma.trace.SignalEvidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a call's commands from the SS symbols of its downlink, and the UE's timing from its uplink.
 */
public final class CallReader {
  private final Reception reception;
  private final SsPlan scenario;
  private final SsConfig config;
  private final CallExtent extent;
  private final DownlinkScan scan;
  private final Layouts layouts;

  private CallReader(Reception reception, SsPlan scenario, CallExtent extent) {
    this.reception = reception;
    this.scenario = scenario;
    this.extent = extent;
    config = scenario.configs().get(0);
    scan = new DownlinkScan(reception, extent, Layouts.required(config));
    layouts = new Layouts(scan);
  }

  /**
   * Reads each piece of the call.
   *
   * @param scenario a plan that {@link Plan#awaitsRecording}
   * @param firstTick the sub-frame at which the scenario's call starts, or null
   * @throws InvalidPlanException if the call is too long
   */
  public static SignalEvidence read(
      Reception reception, SsPlan scenario, @Nullable Long firstTick) {
    String trouble = reception.survey().trouble();
    if (trouble != null) {
      return new SignalEvidence(reception.unusable(ReasonCode.NO_CELL, trouble));
    }
    if (!reception.cell().downlink()) {
      // No timing is taken, so the recorder's clock does not matter.
      return new SignalEvidence(
          Evidence.none(Facts.of(Facts.MeasuredBy.SIGNAL), ReasonCode.NO_DOWNLINK));
    }
    SsConfig config = scenario.configs().get(0);
    Set<Integer> downlink =
        config.downlink().stream().map(DownlinkSlot::ts).collect(Collectors.toSet());
    CallExtent extent = new CallExtent(reception, config.uplinkSlots(), downlink, firstTick);
    List<Integer> seen = extent.usualSlots();
    if (!seen.equals(config.uplinkSlots())) {
      return new SignalEvidence(
          reception.unusable(
              seen.isEmpty() ? ReasonCode.NO_CALL : ReasonCode.OTHER_SLOTS,
              Prose.slots(seen) + (firstTick == null ? "" : " from sub-frame " + firstTick + " on"),
              Prose.slots(config.uplinkSlots())));
    }
    if (2 * extent.ticks() < extent.uplinkSubframes()) {
      return new SignalEvidence(
          reception.unusable(
              ReasonCode.CALL_IN_PIECES, extent.ticks(), extent.uplinkSubframes(), causes(extent)));
    }
    CallReader reader = new CallReader(reception, scenario, extent);
    return reader.otherChannels().map(SignalEvidence::new).orElseGet(reader::readPieces);
  }

  private static String causes(CallExtent extent) {
    return extent.breaks().isEmpty() ? "" : ": " + String.join("; ", extent.breaks());
  }

  /** How the recording's channels differ from the scenario's, if they plainly do. */
  private Optional<Evidence> otherChannels() {
    List<CodeChannel> missing =
        Layouts.required(config).stream()
            .filter(channel -> !scan.channels().contains(channel))
            .toList();
    List<CodeChannel> more =
        layouts.unlisted(config).stream()
            .filter(channel -> scan.counts(channel).get(0).surelyCommands())
            .toList();
    if (missing.isEmpty() && more.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        reception.unusable(
            missing.isEmpty() ? ReasonCode.CHANNEL_UNLISTED : ReasonCode.CHANNEL_MISSING,
            CodeChannel.describe(missing.isEmpty() ? more : missing),
            CodeChannel.describe(scan.channels())));
  }

  private SignalEvidence readPieces() {
    List<String> notes = new ArrayList<>();
    if (!extent.breaks().isEmpty()) {
      String shown =
          " pieces. The report shows one with a violation, or else the one with the most steps";
      String pieces = extent.pieces().size() == 1 ? "" : ", in " + extent.pieces().size() + shown;
      notes.add(
          "The call is not in one piece%s. Of its %s sub-frames, %s were judged%s."
              .formatted(causes(extent), extent.uplinkSubframes(), extent.ticks(), pieces));
    }
    if (!layouts.unlisted(config).isEmpty()) {
      notes.add(
          "The downlink also has "
              + CodeChannel.describe(layouts.unlisted(config))
              + ", which the scenario does not name. That is taken to carry no SS for this UE.");
    }
    SsConfig widest =
        new SsConfig(0, config.k(), config.m(), layouts.widest(config), config.uplink());
    return new SignalEvidence(
        new Evidence.Measured(extent.pieces().stream().map(piece -> read(piece, widest)).toList()),
        notes);
  }

  private Evidence.Piece read(CallExtent.Piece piece, SsConfig widest) {
    boolean stated = scenario.commands() instanceof RecordedCall call && call.startKnown();
    int sfn = (int) ((scenario.start() + piece.firstTickInCall()) % scenario.procedure().wrap());
    boolean startSeen = piece.firstTickInCall() >= 0;
    // SYNC-DL's phases may refute a stated SFN'. They never supply one, so no FAIL rests on them.
    boolean contradicted = startSeen && piece.sfnMod4() >= 0 && piece.sfnMod4() != sfn % 4;
    HeardWords words = scan.read(config, piece);
    SsPlan plan =
        words.plan(
            stated && startSeen && !contradicted ? OptionalInt.of(sfn) : OptionalInt.empty());
    HeardWords wider =
        widest.symbols().size() == config.symbols().size() ? null : scan.read(widest, piece);
    BurstReadings readings = new BurstReadings(reception, plan, piece.first());
    Facts facts =
        readings
            .facts(new CallFacts(words, wider, scan.channels(), reception.cell().clockErrorPpm()))
            .withIf(piece.sfnMod4() >= 0, Circumstance.SYNC_PHASES_CONTINUOUS)
            .withIf(stated && !startSeen, Circumstance.START_NOT_SEEN)
            .withIf(stated && contradicted, Circumstance.START_CONTRADICTED);
    return new Evidence.Piece(plan, Readings.of(readings.trace()), facts);
  }
}

package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.SignalFacts;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a plan's test in a reception, and gives its readings. */
public final class TraceMaker {
  private final Reception reception;
  private final SsPlan plan;
  private final ReceptionSummary.Cell cell;

  private TraceMaker(Reception reception, SsPlan plan) {
    this.reception = reception;
    this.plan = plan;
    cell = reception.cell();
  }

  /** {@code firstTick} is the number of the sub-frame that is tick 0, or null to find it. */
  public static SignalEvidence make(Reception reception, SsPlan plan, @Nullable Long firstTick) {
    String trouble = reception.survey().trouble();
    if (trouble != null) {
      return new SignalEvidence(reception.unusable(ReasonCode.NO_CELL, trouble));
    }
    TraceMaker maker = new TraceMaker(reception, plan);
    return maker.cell.downlink() ? maker.byDownlink(firstTick) : maker.byUplink(firstTick);
  }

  private SignalEvidence unusable(ReasonCode code, Object... details) {
    return new SignalEvidence(reception.unusable(code, details));
  }

  private SignalEvidence byDownlink(@Nullable Long firstTick) {
    PlannedWords words = new PlannedWords(plan);
    AlignmentSearch search =
        new AlignmentSearch(reception, words, cell.rotationReversed(), firstTick, 0);
    if (!search.hasFit()) {
      // The scrambling code need not turn the way that SYNC-DL does.
      AlignmentSearch other =
          new AlignmentSearch(reception, words, !cell.rotationReversed(), firstTick, 0);
      if (!other.hasFit()) {
        return new SignalEvidence(
            new AlignmentFailure(reception, plan).explain(words, search, cell.rotationReversed()));
      }
      search = other;
    }
    Alignment found = search.winner().orElseThrow();
    Optional<Alignment> rival = search.rival();
    if (rival.isPresent()) {
      return unusable(ReasonCode.START_AMBIGUOUS, found.first(), rival.get().first());
    }
    if (found.sfnLead() != 0) {
      return unusable(ReasonCode.WRONG_SFN, plan.start(), (plan.start() + found.sfnLead()) & 3);
    }
    DownlinkVerifier verifier = new DownlinkVerifier(reception, words, found);
    boolean reversed = found.reversed() != cell.rotationReversed();
    List<String> notes = new ArrayList<>();
    notes.add(located(found.first(), "by the downlink's SS symbols, which are the scenario's"));
    for (SignalFacts.Turn turn : verifier.turns()) {
      notes.add(
          turn.channel()
              + " is turned by a constant "
              + 90 * turn.quarters()
              + " degrees. That is taken as its multiplier, since the table in use is only"
              + " recalled.");
    }
    if (reversed) {
      notes.add(
          "The words are found only if the scrambling code turns the other way from SYNC-DL.");
    }
    BurstReadings readings = new BurstReadings(reception, plan, found.first());
    Facts facts =
        readings
            .facts(verifier.faintTicks(), verifier.turns())
            .withIf(reversed, Circumstance.SCRAMBLING_REVERSED);
    return new SignalEvidence(Evidence.of(plan, readings.trace(), facts), notes);
  }

  private SignalEvidence byUplink(@Nullable Long firstTick) {
    List<ReceptionSummary.Segment> segments = reception.survey().segments();
    if (segments.isEmpty()) {
      return unusable(ReasonCode.NO_UPLINK);
    }
    if (firstTick == null && !cell.afterSilence()) {
      return unusable(ReasonCode.START_UNKNOWN);
    }
    if (firstTick == null
        && plan.prelude().isPresent()
        && segments.stream().mapToLong(ReceptionSummary.Segment::count).sum() > plan.ticks()) {
      return unusable(ReasonCode.START_AFTER_EARLIER_CALL);
    }
    long first = firstTick == null ? segments.get(0).first() : firstTick;
    if (segments.stream()
        .noneMatch(one -> one.first() <= first && first + plan.ticks() <= one.end())) {
      AlignmentFailure failure = new AlignmentFailure(reception, plan);
      Evidence tooFew = reception.unusable(ReasonCode.BURSTS_TOO_FEW, plan.ticks(), first);
      return new SignalEvidence(failure.broken().or(failure::cut).orElse(tooFew));
    }
    BurstReadings readings = new BurstReadings(reception, plan, first);
    return new SignalEvidence(
        Evidence.of(plan, readings.trace(), readings.facts(new BitSet(), List.of())),
        List.of(
            located(first, firstTick == null ? "the first burst after silence" : "as given"),
            "With no downlink, nothing proves what was sent, or which slot is the first. The"
                + " advances have no origin."));
  }

  private static String located(long first, String how) {
    return "Tick 0 is sub-frame " + first + " of the recording, " + how + ".";
  }
}

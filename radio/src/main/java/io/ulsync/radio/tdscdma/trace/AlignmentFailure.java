package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Says why a plan was not found in a recording: the recording's fault first, then the bench's. */
final class AlignmentFailure {
  /** Tuned: the most ticks that a recording may lack, and still be recognised by its words. */
  private static final int MOST_TICKS_LACKING = 500;

  /** Tuned: below this, the receiver begins to miss downlink bursts. */
  private static final double FAINT_EC_N0_DB = 0;

  /** Twice the error that a recorder's clock may have. A larger one means a wrong rate. */
  private static final double MOST_CLOCK_ERROR_PPM = 60;

  private final Reception reception;
  private final SsPlan plan;
  private long callFirst = -1;
  private long callLast = -1;
  private int firstSegment;
  private int lastSegment;

  AlignmentFailure(Reception reception, SsPlan plan) {
    this.reception = reception;
    this.plan = plan;
    reception.replay(
        frame -> {
          if (frame.hasUplink()) {
            firstSegment = callFirst < 0 ? frame.segment() : firstSegment;
            callFirst = callFirst < 0 ? frame.number() : callFirst;
            lastSegment = frame.segment();
            callLast = frame.number();
          }
        });
  }

  Evidence explain(PlannedWords words, AlignmentSearch search, boolean reversed) {
    return faint(FAINT_EC_N0_DB - 2)
        .or(this::broken)
        .or(this::cut)
        .or(this::offRate)
        .or(() -> faint(FAINT_EC_N0_DB))
        .or(() -> partial(words, reversed, search))
        .or(
            () ->
                search
                    .nearest()
                    .flatMap(
                        nearest ->
                            nearest.firstMismatch().map(wrong -> otherWord(words, nearest, wrong))))
        .orElse(reception.unusable(ReasonCode.TEST_NOT_FOUND, plan.ticks()));
  }

  private Evidence otherWord(PlannedWords words, Alignment nearest, Alignment.Mismatch wrong) {

    String where =
        "At tick "
            + wrong.tick()
            + " (sub-frame "
            + (nearest.first() + wrong.tick())
            + " of the recording), "
            + words.channels().get(wrong.place().channel());
    boolean garbled = wrong.instead().isEmpty() && !wrong.silent();
    if (garbled && (nearest.nearlyRight() || reception.survey().clipped())) {
      return reception.unusable(
          reception.survey().clipped() ? ReasonCode.WORD_CLIPPED : ReasonCode.WORD_UNREADABLE,
          where);
    }
    Modulation modulation = wrong.place().modulation();
    String carries =
        wrong.silent()
            ? " is not sent"
            : garbled
                ? " carries no " + modulation + " word"
                : " carries " + modulation.spell(wrong.instead().getAsInt());
    boolean shorter = callFirst >= 0 && callLast + 1 - callFirst < plan.ticks();
    return reception.unusable(
        ReasonCode.WRONG_WORDS,
        where + carries,
        modulation.spell(wrong.planned()) + (shorter ? ". " + lasts() : ""));
  }

  private String lasts() {
    return "The test takes "
        + plan.ticks()
        + " sub-frames, and the call fills "
        + (callLast + 1 - callFirst);
  }

  private Optional<Evidence> faint(double limitDb) {
    return reception
        .slotsBelow(limitDb)
        .filter(SlotStatistics::downlink)
        .findFirst()
        .map(
            slot ->
                reception.unusable(
                    ReasonCode.DOWNLINK_TOO_WEAK, slot.powerDbfs() - slot.noiseDbfs(), slot.ts()));
  }

  private Optional<Evidence> offRate() {
    double ppm = Objects.requireNonNull(reception.survey().cell()).clockErrorPpm();
    return Math.abs(ppm) > MOST_CLOCK_ERROR_PPM
        ? Optional.of(reception.unusable(ReasonCode.WRONG_SAMPLE_RATE, Math.abs(ppm)))
        : Optional.empty();
  }

  /** A break in the call, or just before or after what is left of it. */
  Optional<Evidence> broken() {
    List<ReceptionSummary.Segment> segments = reception.survey().segments();
    for (int i = 0; i + 1 < segments.size(); i++) {
      ReceptionSummary.Segment before = segments.get(i);
      boolean touches =
          before.first() + before.count() > callFirst - 2
              && before.first() + before.count() <= callLast + 2;
      if (callFirst < 0
          || touches
          || (i >= firstSegment && i < lastSegment)
          || (i + 1 == firstSegment && segments.get(i + 1).first() == callFirst)) {
        return Optional.of(
            reception.unusable(
                ReasonCode.RECORDING_BROKEN, before.toSeconds(), before.endReason()));
      }
    }
    return Optional.empty();
  }

  /** A call that is too short, and runs into an end of the recording. */
  Optional<Evidence> cut() {
    List<ReceptionSummary.Segment> segments = reception.survey().segments();
    if (callFirst < 0 || callLast + 1 - callFirst > plan.ticks()) {
      return Optional.empty();
    }
    ReceptionSummary.Segment last = segments.get(lastSegment);
    ReceptionSummary.Segment first = segments.get(firstSegment);
    boolean atStart =
        callFirst == first.first()
            && !Objects.requireNonNull(reception.survey().cell()).afterSilence();
    boolean atEnd =
        callLast + 2 >= last.first() + last.count() && callLast + 1 - callFirst < plan.ticks();
    if (atEnd || (atStart && callLast + 1 - callFirst < plan.ticks())) {
      String start =
          first.first() <= 1
              ? "the recording begins in mid-call"
              : String.format(
                  Locale.ROOT,
                  "the call cannot be followed before %.3f s, where samples may be lost",
                  first.fromSeconds());
      String how =
          atStart
              ? start
              : String.format(Locale.ROOT, "%s at %.3f s", last.endReason(), last.toSeconds());
      return Optional.of(reception.unusable(ReasonCode.RECORDING_CUT_SHORT, how + ". " + lasts()));
    }
    return Optional.empty();
  }

  private Optional<Evidence> partial(PlannedWords words, boolean reversed, AlignmentSearch whole) {
    int overhang = Math.min(MOST_TICKS_LACKING, plan.ticks() / 2);
    int rival = whole.nearest().map(guess -> guess.ticks() - 2 * guess.wrongWords()).orElse(0);
    return new AlignmentSearch(reception, words, reversed, null, overhang)
        .winner()
        .filter(guess -> guess.fits() && guess.ticks() < plan.ticks() && guess.ticks() > rival)
        .map(
            guess ->
                reception.unusable(
                    ReasonCode.RECORDING_CUT_SHORT,
                    "the recording holds "
                        + guess.ticks()
                        + " of its "
                        + plan.ticks()
                        + " sub-frames"));
  }
}

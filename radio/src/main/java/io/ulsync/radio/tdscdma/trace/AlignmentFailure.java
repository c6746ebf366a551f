package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Says why a plan was not found. Faults of the recording are tried before those of the bench. */
final class AlignmentFailure {
  /** Tuned: the most ticks that a recording may lack, and still be recognised by its words. */
  private static final int MAX_MISSING_TICKS = 500;

  /** Tuned: below this, the receiver begins to miss downlink bursts. */
  private static final double FAINT_EC_N0_DB = 0;

  /** Twice the error that a recorder's clock may have. A larger one means a wrong rate. */
  private static final double MAX_CLOCK_ERROR_PPM = 60;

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
        .or(this::wrongRate)
        .or(() -> faint(FAINT_EC_N0_DB))
        .or(() -> partial(words, reversed, search))
        .or(() -> search.nearest().flatMap(best -> otherWord(words, best)))
        .orElse(reception.unusable(ReasonCode.TEST_NOT_FOUND, plan.ticks()));
  }

  private Optional<Evidence> otherWord(PlannedWords words, Alignment nearest) {
    return nearest.firstMismatch().map(wrong -> otherWord(words, nearest, wrong));
  }

  private Evidence otherWord(PlannedWords words, Alignment nearest, Alignment.Mismatch wrong) {
    CodeChannel channel = words.channels().get(wrong.place().channel());
    String where =
        "At tick %s (sub-frame %s of the recording), %s"
            .formatted(wrong.tick(), nearest.first() + wrong.tick(), channel);
    boolean garbled = wrong.wordSent().isEmpty() && !wrong.silent();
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
                : " carries " + modulation.spell(wrong.wordSent().getAsInt());
    boolean shorter = callFirst >= 0 && callSubframes() < plan.ticks();
    return reception.unusable(
        ReasonCode.WRONG_WORDS,
        where + carries,
        modulation.spell(wrong.planned()) + (shorter ? ". " + lengths() : ""));
  }

  private long callSubframes() {
    return callLast + 1 - callFirst;
  }

  private String lengths() {
    return "The test takes " + plan.ticks() + " sub-frames, and the call fills " + callSubframes();
  }

  private Optional<Evidence> faint(double limitDb) {
    return reception
        .slotsBelow(limitDb)
        .filter(SlotStatistics::downlink)
        .findFirst()
        .map(slot -> reception.unusable(ReasonCode.DOWNLINK_TOO_WEAK, slot.ecN0Db(), slot.ts()));
  }

  private Optional<Evidence> wrongRate() {
    double ppm = reception.cell().clockErrorPpm();
    return Math.abs(ppm) > MAX_CLOCK_ERROR_PPM
        ? Optional.of(reception.unusable(ReasonCode.WRONG_SAMPLE_RATE, Math.abs(ppm)))
        : Optional.empty();
  }

  /** A break in the call, or just before or after what is left of it. */
  Optional<Evidence> broken() {
    List<ReceptionSummary.Segment> segments = reception.survey().segments();
    for (int i = 0; i + 1 < segments.size(); i++) {
      ReceptionSummary.Segment before = segments.get(i);
      boolean touches = before.end() > callFirst - 2 && before.end() <= callLast + 2;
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
    if (callFirst < 0 || callSubframes() >= plan.ticks()) {
      return Optional.empty();
    }
    ReceptionSummary.Segment last = segments.get(lastSegment);
    ReceptionSummary.Segment first = segments.get(firstSegment);
    boolean atStart = callFirst == first.first() && !reception.cell().afterSilence();
    boolean atEnd = callLast + 2 >= last.end();
    if (!atStart && !atEnd) {
      return Optional.empty();
    }
    String how;
    if (!atStart) {
      how = last.endReason() + " at " + seconds(last.toSeconds());
    } else if (first.first() <= 1) {
      how = "the recording begins in mid-call";
    } else {
      String start = seconds(first.fromSeconds());
      how = "the call cannot be followed before " + start + ", where samples may be lost";
    }
    return Optional.of(reception.unusable(ReasonCode.RECORDING_CUT_SHORT, how + ". " + lengths()));
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.3f s", seconds);
  }

  private Optional<Evidence> partial(PlannedWords words, boolean reversed, AlignmentSearch whole) {
    int ticks = plan.ticks();
    int missingTicks = Math.min(MAX_MISSING_TICKS, ticks / 2);
    int rival = whole.nearest().map(guess -> guess.ticks() - 2 * guess.wrongWords()).orElse(0);
    return new AlignmentSearch(reception, words, reversed, null, missingTicks)
        .winner()
        .filter(guess -> guess.fits() && guess.ticks() < ticks && guess.ticks() > rival)
        .map(guess -> "the recording holds %s of its %s sub-frames".formatted(guess.ticks(), ticks))
        .map(how -> reception.unusable(ReasonCode.RECORDING_CUT_SHORT, how));
  }
}

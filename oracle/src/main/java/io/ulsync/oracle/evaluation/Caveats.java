package io.ulsync.oracle.evaluation;

import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.SignalFacts;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reader has to know about the evidence, beside the reason for its verdict. */
final class Caveats {
  private Caveats() {}

  static Judgement add(Judgement judgement, Facts facts) {
    Judgement fair =
        Evaluation.OTHER_CALL.contains(judgement.code())
            ? unlessPoorlyRecorded(judgement, facts)
            : judgement;
    return facts.has(Circumstance.SCENARIO_GUESSED)
        ? fair.remarking(
            "The scenario's k, M and channels are guesses from the recording, so a UE that has k or"
                + " M wrong can pass. Check them against the call box.")
        : fair;
  }

  /** A poor recording cannot prove that the call is another than the scenario's. */
  private static Judgement unlessPoorlyRecorded(Judgement otherCall, Facts facts) {
    return Stream.of(
            Map.entry(Circumstance.FAINT, "is too noisy"),
            Map.entry(Circumstance.BROKEN, "has lost samples"),
            Map.entry(Circumstance.CLIPPED, "is clipped"))
        .filter(defect -> facts.has(defect.getKey()))
        .findFirst()
        .map(
            defect ->
                Judgement.of(ReasonCode.CHANNELS_UNCLEAR, defect.getValue(), otherCall.reason()))
        .orElse(otherCall);
  }

  /** Says which of several pieces a judgement is about. */
  static Judgement piece(Judgement judgement, Evidence.Piece piece) {
    SignalFacts signal = piece.facts().signal();
    return signal == null
        ? judgement
        : judgement.remarking("These ticks are " + signal.subframes(piece.plan().ticks()) + ".");
  }

  static Judgement rounding(Judgement judgement, Facts facts) {
    return judgement.remarking(
        "The readings are rounded by up to "
            + facts.resolution().exact()
            + " chip, which was added to the uncertainty. If they are exact, say so with"
            + " --uncertainty.");
  }

  /** Adds what made the readings of a signal coarse, or left some out. */
  static Judgement weakness(Judgement inconclusive, Facts facts) {
    return Optional.ofNullable(facts.signal())
        .map(signal -> weakness(signal, facts))
        .or(() -> Optional.ofNullable(facts.stored()).map(Facts.StoredDoubts::weakness))
        .map(inconclusive::remarking)
        .orElse(inconclusive);
  }

  private static String weakness(SignalFacts signal, Facts facts) {
    if (facts.has(Circumstance.CLIPPED)) {
      return "The recording is clipped: lower the recorder's gain.";
    }
    if (facts.has(Circumstance.NO_UPLINK)) {
      return "No uplink burst is found in the recording.";
    }
    return String.format(
            Locale.ROOT,
            "In the recording the uplink's Ec/N0 is %.0f dB against noise and distortion",
            signal.uplinkEcN0Db())
        + (signal.untimedBursts() == 0
            ? ""
            : ", and " + signal.untimedBursts() + " of its bursts cannot be timed")
        + (facts.has(Circumstance.CLOCK_LIMITED)
            ? ", and the downlink is too weak or unsteady a clock"
            : "")
        + (facts.has(Circumstance.UNEVEN_NOISE)
            ? ", and some bursts are far noisier than the rest."
            : ".");
  }
}

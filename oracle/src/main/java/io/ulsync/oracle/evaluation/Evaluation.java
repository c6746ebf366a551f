package io.ulsync.oracle.evaluation;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.inference.Judged;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The result of evaluating.
 *
 * @param shown the piece that the judgement is about; empty if no readings were judged
 */
public record Evaluation(Judgement judgement, Optional<Judged> shown) {
  /** The codes which say that the recording holds another call than the scenario describes. */
  static final Set<ReasonCode> OTHER_CALL =
      EnumSet.of(
          ReasonCode.NO_CALL,
          ReasonCode.OTHER_SLOTS,
          ReasonCode.CHANNEL_MISSING,
          ReasonCode.CHANNEL_UNLISTED,
          ReasonCode.SS_LIKE_DATA,
          ReasonCode.MORE_SS_SYMBOLS);

  public Verdict verdict() {
    return judgement.verdict();
  }

  /** The latency that the readings showed, if it is another than that of the declarations. */
  public OptionalInt inferredLatency(Declarations given) {
    return shown.stream()
        .mapToInt(judged -> judged.declarations().latency())
        .filter(slots -> slots != given.latency())
        .findFirst();
  }

  /** Whether the user has to give another recording, scenario or declaration to get a verdict. */
  public boolean needsOtherInput() {
    ReasonCode code = judgement.code();
    return OTHER_CALL.contains(code)
        || code == ReasonCode.NO_DOWNLINK
        || code == ReasonCode.CLOCK_ERROR_UNDECLARED;
  }
}

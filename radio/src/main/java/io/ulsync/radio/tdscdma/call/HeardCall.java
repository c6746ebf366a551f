package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.radio.tdscdma.trace.Recovered;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a recording gives for a scenario that leaves its commands to it.
 *
 * @param fit the plan that was read, if {@code recovered} has readings. Its declarations include
 *     the measured uncertainty.
 */
public record HeardCall(Recovered recovered, @Nullable CallFit fit) {
  static HeardCall inconclusive(String reason) {
    return new HeardCall(new Recovered.Unusable(Judgement.of(Verdict.INCONCLUSIVE, reason)), null);
  }

  /**
   * For a stored call that is judged under new declarations: why it may fail only through a
   * multiplier. The first judgement may have had no cause to ask.
   */
  public static Optional<String> multiplierDoubt(ObservedCall stored, Declarations declarations) {
    if (CallFit.anyFits(stored, declarations)) {
      return Optional.empty();
    }
    HeardPiece heard = HeardPiece.of(stored);
    return new Multipliers(heard.counts())
        .doubt(turns -> CallFit.anyFits(heard.call(turns), declarations));
  }
}

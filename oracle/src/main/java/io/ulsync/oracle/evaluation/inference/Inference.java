package io.ulsync.oracle.evaluation.inference;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.evidence.Evidence;
import java.util.Optional;

/**
 * What a procedure adds to evaluating one scenario's evidence. The defaults suit a procedure in
 * which nothing is left to find out.
 */
public interface Inference {
  /** Applies the rules to a piece, after filling in what is neither seen nor declared. */
  default Judged judge(Evidence.Piece piece, Declarations declarations, Rules rules) {
    return rules.apply(piece.plan(), declarations);
  }

  /** The first cause, other than the UE, that would explain a failure. */
  default Optional<Judgement> otherCause(Judged failure) {
    return Optional.empty();
  }

  /** The judgement of a piece, with what keeps it from passing or has to be said beside it. */
  default Judgement qualify(Judged judged, Judgement judgement) {
    return judgement;
  }

  /** How much a piece has tested. Of pieces with one verdict, the report shows the heaviest. */
  default long weight(Judged judged) {
    return 0;
  }

  /** One pass of the judge over the piece's readings. */
  interface Rules {
    Judged apply(Plan plan, Declarations declarations);
  }
}

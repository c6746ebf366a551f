package io.ulsync.oracle.evaluation.inference;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Evidence;

/**
 * What the rules say of one piece of evidence, before any other cause of a failure is tried.
 *
 * @param plan the piece's plan, with what was not seen of it filled in
 * @param declarations those that it was judged under, with what was inferred
 */
public record Judged(
    Evidence.Piece piece, Plan plan, Declarations declarations, Judgement judgement) {
  public boolean failed() {
    return judgement.verdict() == Verdict.FAIL;
  }
}

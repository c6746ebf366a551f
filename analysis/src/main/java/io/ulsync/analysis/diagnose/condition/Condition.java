package io.ulsync.analysis.diagnose.condition;

import java.util.List;

/**
 * A conjunction of terms: the UE fails only where all of them hold.
 *
 * @param terms none if no term has enough evidence
 * @param leads further terms that hold for every failure, but perhaps by chance; given only if most
 *     of the covered scenarios pass
 * @param counts of the observations that it covers
 */
public record Condition<T>(List<StatedTerm<T>> terms, List<Term<T>> leads, Counts counts) {
  /** A term, with the terms of other attributes that fit the evidence as well. */
  public record StatedTerm<T>(Term<T> term, List<Term<T>> rivals) {}

  boolean holds(T observation) {
    for (StatedTerm<T> stated : terms) {
      if (!stated.term().holds(observation)) {
        return false;
      }
    }
    return true;
  }
}

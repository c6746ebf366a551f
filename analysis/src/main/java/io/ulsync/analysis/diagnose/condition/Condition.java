package io.ulsync.analysis.diagnose.condition;

import java.util.List;

/**
 * Terms that hold together for some failures.
 *
 * @param clauses none if nothing that the evidence supports sets the failures apart
 * @param leads where most of its scenarios pass, further terms that hold for every failure but may
 *     do so by chance
 * @param counts of the observations for which all of them hold
 */
public record Condition<T>(List<Clause<T>> clauses, List<Term<T>> leads, Counts counts) {
  /** A term, with those that the evidence cannot tell from it. */
  public record Clause<T>(Term<T> term, List<Term<T>> rivals) {
    public Clause {
      rivals = List.copyOf(rivals);
    }
  }

  public Condition {
    clauses = List.copyOf(clauses);
    leads = List.copyOf(leads);
  }

  boolean holds(T observation) {
    for (Clause<T> clause : clauses) {
      if (!clause.term().holds(observation)) {
        return false;
      }
    }
    return true;
  }
}

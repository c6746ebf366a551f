package io.ulsync.reports;

import io.ulsync.oracle.Procedure;
import java.util.List;

/** The likely causes of a run's failures, best first. It never changes a verdict. */
public record Diagnosis(List<Explanation> explanations) {
  /**
   * One likely cause of the failures of a procedure.
   *
   * @param name the fault or declaration; empty when nothing known fits
   */
  public record Explanation(Procedure procedure, String name, String text) {}

  public Diagnosis {
    explanations = List.copyOf(explanations);
  }
}

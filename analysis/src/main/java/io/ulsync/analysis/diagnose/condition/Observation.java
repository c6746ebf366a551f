package io.ulsync.analysis.diagnose.condition;

/** One occasion on which a UE could fail. */
public interface Observation {
  /** Observations of one scenario are not independent, so the search counts them for less. */
  int scenario();

  boolean failed();
}

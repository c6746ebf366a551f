package io.ulsync.oracle;

/** The outcome of a scenario or a run, from best to worst. */
public enum Verdict {
  NOT_APPLICABLE,
  PASS,
  INCONCLUSIVE,
  ERROR,
  FAIL;

  public Verdict worse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The name as people read it. */
  public String label() {
    return name().replace('_', ' ');
  }
}

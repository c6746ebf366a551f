package io.ulsync.reports.history;

import io.ulsync.oracle.Verdict;

/** How a scenario, a requirement or a whole build stands, from best to worst. */
enum Standing {
  NOT_APPLICABLE("–", "not applicable"),
  PASS("✓", "passes"),
  WAIVED("W", "passes in a run with a waiver"),
  UNPROVEN("○", "passes only in a partial, damaged or emulator run"),
  UNDECIDED("?", "could not be judged"),
  FAIL("✕", "fails");

  private final String symbol;
  private final String meaning;

  Standing(String symbol, String meaning) {
    this.symbol = symbol;
    this.meaning = meaning;
  }

  /** What a verdict is worth in that run. */
  static Standing of(Verdict verdict, PastRun run) {
    return switch (verdict) {
      case FAIL -> FAIL;
      case ERROR, INCONCLUSIVE -> UNDECIDED;
      case NOT_APPLICABLE -> NOT_APPLICABLE;
      case PASS -> !run.evidence() ? UNPROVEN : run.waivers().isEmpty() ? PASS : WAIVED;
    };
  }

  String symbol() {
    return symbol;
  }

  String meaning() {
    return meaning;
  }
}

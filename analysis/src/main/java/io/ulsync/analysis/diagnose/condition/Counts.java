package io.ulsync.analysis.diagnose.condition;

/** How many observations a condition holds for, how many of them failed, and in which scenarios. */
public record Counts(int failed, int observations, int failedScenarios, int scenarios) {
  /** Whether it all but decides a scenario's verdict. */
  public boolean sharp() {
    return failedScenarios >= 0.8 * scenarios;
  }

  /** Whether most of its scenarios pass all the same. */
  public boolean weak() {
    return 2 * failedScenarios < scenarios;
  }
}

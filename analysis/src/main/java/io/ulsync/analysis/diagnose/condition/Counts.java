package io.ulsync.analysis.diagnose.condition;

/** How many observations a condition covers, how many of them failed, and in how many scenarios. */
public record Counts(int failed, int observations, int failedScenarios, int scenarios) {
  /** Whether at least 80% of these scenarios fail. */
  boolean nearlyAlwaysFails() {
    return failedScenarios >= 0.8 * scenarios;
  }

  /** Whether more than half of these scenarios pass. */
  public boolean mostlyPasses() {
    return 2 * failedScenarios < scenarios;
  }
}

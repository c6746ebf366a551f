package io.ulsync.steps.run;

import io.ulsync.drivers.Outcome;
import io.ulsync.oracle.Plan;
import io.ulsync.reports.store.ScenarioResult;
import java.util.Optional;

/** What a device's readings go through on their way to being judged and stored. */
public interface Medium {
  /** They are judged as the device gave them. */
  Medium NONE = (judge, run, own) -> judge.record(run, own.evidence(), Optional.empty());

  /** {@code own} has the readings that the device gave itself. */
  ScenarioResult record(RunJudge judge, ScenarioRun run, Outcome.Measured own);

  /** Whether it records a real signal. Reading that must not compete with the next recording. */
  default boolean records() {
    return false;
  }

  /** Hears of a scenario just before it is run, on the link's thread. */
  default void expect(String id, Plan plan) {}
}

package io.ulsync.steps.run;

import io.ulsync.drivers.Outcome;
import io.ulsync.oracle.Plan;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.Readings;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import java.util.List;

/** What a device's readings go through on their way to being judged and stored. */
public interface Medium {
  /** They are judged as the device gave them. */
  Medium NONE =
      (folder, done, measured, attempts) ->
          new Recorder(folder)
              .record(
                  done.testCase().withPlan(measured.plan()),
                  Readings.of(measured.trace()),
                  attempts,
                  done.started(),
                  done.millis());

  ScenarioResult record(
      RunFolder folder, Runner.Done done, Outcome.Measured measured, List<Attempt> attempts);

  /** Whether it records a real signal. Reading that must not compete with the next recording. */
  default boolean records() {
    return false;
  }

  /** Hears of a scenario just before it is run, on the link's thread. */
  default void expect(String id, Plan plan) {}
}

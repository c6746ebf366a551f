package io.ulsync.steps.run;

import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.TestCase;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import java.time.Instant;
import java.util.List;

/** One scenario as it was run, apart from its evidence. */
public record ScenarioRun(TestCase testCase, List<Attempt> attempts, Instant started, long millis) {
  /** A scenario of a run as it was stored. */
  public static ScenarioRun stored(RunFolder run, ScenarioResult result) {
    return new ScenarioRun(
        run.testCase(result.id()), run.attempts(result.id()), result.started(), result.millis());
  }

  ScenarioResult result(Judgement judgement) {
    return new ScenarioResult(testCase.id(), testCase.name(), judgement, started, millis);
  }
}

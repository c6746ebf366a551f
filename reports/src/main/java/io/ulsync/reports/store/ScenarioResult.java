package io.ulsync.reports.store;

import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;
import java.time.Instant;

/** How one scenario ended, when it began and how long it took. */
public record ScenarioResult(
    String id, String name, Judgement judgement, Instant started, long millis) {
  public Verdict verdict() {
    return judgement.verdict();
  }
}

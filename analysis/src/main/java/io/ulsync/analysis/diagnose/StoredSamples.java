package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.view.ScenarioView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads the scenarios of a stored run that a diagnosis looks at. */
public final class StoredSamples {
  /** Longer traces are left out, since each is judged and replayed many times. */
  public static final int MAX_TICKS = 100_000;

  /** The most ticks of one procedure that are held in memory. */
  private static final int MAX_TOTAL_TICKS = 150_000;

  private StoredSamples() {}

  static Map<Procedure, List<Sample>> byProcedure(RunInfo run, List<ScenarioView> rows) {
    List<ScenarioView> chosen = new ArrayList<>();
    Map<Procedure, Integer> ticks = new TreeMap<>();
    for (ScenarioView row : rows) {
      Plan plan = row.testCase().plan();
      boolean failed = row.verdict() == Verdict.FAIL;
      boolean whole =
          plan != null
              && row.receipt() != null
              && row.receipt().hasReadings()
              && plan.ticks() == row.receipt().ticks();
      // Passes may take only half of the room, so that late failures still find some.
      int room = MAX_TOTAL_TICKS / (failed ? 1 : 2);
      if (plan != null
          && whole
          && (failed || row.verdict() == Verdict.PASS)
          && plan.ticks() <= MAX_TICKS
          && ticks.getOrDefault(plan.procedure(), 0) < room) {
        ticks.merge(plan.procedure(), plan.ticks(), Integer::sum);
        chosen.add(row);
      }
    }
    return chosen.parallelStream()
        .map(row -> sample(run, row))
        .collect(
            Collectors.groupingBy(
                sample -> sample.plan().procedure(), TreeMap::new, Collectors.toList()));
  }

  private static Sample sample(RunInfo run, ScenarioView row) {
    Plan plan = Objects.requireNonNull(row.testCase().plan());
    // The piece that the result is about has the scenario's own plan.
    Evidence.Piece shown =
        row.folder().evidence(Objects.requireNonNull(row.receipt()), plan, run).pieces().stream()
            .filter(piece -> piece.plan().equals(plan))
            .findFirst()
            .orElseThrow();
    return new Sample(plan, shown.readings().trace(plan), row.judgement(), shown.facts());
  }
}

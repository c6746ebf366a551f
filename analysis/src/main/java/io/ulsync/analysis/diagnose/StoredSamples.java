package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.store.ScenarioResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads the scenarios of a stored run that a diagnosis looks at. */
public final class StoredSamples {
  /** Longer traces are left out, since each is judged and replayed many times. */
  public static final int MAX_TICKS = 100_000;

  /** The most ticks of one procedure that are held in memory. */
  private static final int MAX_TOTAL_TICKS = 150_000;

  private static final int READ_AT_ONCE = 64;

  private StoredSamples() {}

  static Map<Procedure, List<Sample>> byProcedure(RunFolder run, List<ScenarioResult> results) {
    List<Stored> chosen = new ArrayList<>();
    Map<Procedure, Integer> ticks = new TreeMap<>();
    for (int from = 0; from < results.size(); from += READ_AT_ONCE) {
      for (Stored one :
          results.subList(from, Math.min(results.size(), from + READ_AT_ONCE)).parallelStream()
              .filter(
                  result -> result.verdict() == Verdict.FAIL || result.verdict() == Verdict.PASS)
              .flatMap(result -> Stored.read(run.scenario(result.id())).stream())
              .toList()) {
        Plan plan = one.plan();
        // Passes may take only half of the room, so that late failures still find some.
        int room = MAX_TOTAL_TICKS / (one.receipt().result().verdict() == Verdict.FAIL ? 1 : 2);
        if (plan.ticks() <= MAX_TICKS && ticks.getOrDefault(plan.procedure(), 0) < room) {
          ticks.merge(plan.procedure(), plan.ticks(), Integer::sum);
          chosen.add(one);
        }
      }
    }
    return chosen.parallelStream()
        .map(stored -> stored.sample(run.info()))
        .collect(
            Collectors.groupingBy(
                sample -> sample.plan().procedure(), TreeMap::new, Collectors.toList()));
  }

  /** A scenario that has readings to its end. */
  private record Stored(ScenarioFolder folder, Receipt receipt, Plan plan) {
    static Optional<Stored> read(ScenarioFolder folder) {
      return folder
          .receipt()
          .filter(Receipt::hasReadings)
          .flatMap(
              receipt ->
                  Optional.ofNullable(folder.testCase(receipt).plan())
                      .filter(plan -> plan.ticks() == receipt.ticks())
                      .map(plan -> new Stored(folder, receipt, plan)));
    }

    Sample sample(RunInfo run) {
      // The piece that the result is about has the scenario's own plan.
      Evidence.Piece shown =
          folder.evidence(receipt, plan, run).pieces().stream()
              .filter(piece -> piece.plan().equals(plan))
              .findFirst()
              .orElseThrow();
      return new Sample(
          plan, shown.readings().trace(plan), receipt.result().judgement(), shown.facts());
    }
  }
}

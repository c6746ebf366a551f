package io.ulsync.reports.history;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.store.Selection;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BinaryOperator;

/**
 * One run with its results, which are dropped once they are counted. Traces are only streamed
 * through their checksums.
 */
record RunReading(PastRun run, RunInfo info, List<Result> results) {
  /** A scenario whose result could be read. */
  record Result(Selection.Entry entry, Judgement judgement) {}

  /** What has to be equal for two runs of one firmware to owe the same verdicts. */
  record Conditions(String harness, String suiteHash, Map<String, String> declarations) {}

  static RunReading of(Path path) {
    RunFolder folder = RunFolder.open(path);
    RunInfo info = folder.info();
    Set<String> damage = new ConcurrentSkipListSet<>();
    List<Selection.Entry> expected = info.selection().expected();
    List<Result> results =
        expected.parallelStream().flatMap(entry -> read(folder, entry, damage).stream()).toList();
    try {
      folder.verifyRecords();
    } catch (ReportException e) {
      damage.add(String.valueOf(e.getMessage()));
    }
    List<Verdict> verdicts = results.stream().map(result -> result.judgement().verdict()).toList();
    DeviceInfo device = Objects.requireNonNull(info.device());
    PastRun run =
        new PastRun(
            path,
            info.started(),
            device.firmware(),
            info.selection().verdict(verdicts),
            Collections.frequency(verdicts, Verdict.FAIL),
            results.size() < Math.max(expected.size(), info.selection().suiteSize()),
            damage.stream().findFirst(),
            device.emulator(),
            !info.selection().features().isEmpty(),
            info.terms().waivers(),
            margins(results));
    return new RunReading(run, info, results);
  }

  /** A result whose evidence is damaged is still read, since it may be a FAIL. */
  private static Optional<Result> read(RunFolder run, Selection.Entry entry, Set<String> damage) {
    ScenarioFolder folder = run.scenario(entry.id());
    Optional<Receipt> receipt = Optional.empty();
    try {
      receipt = folder.receipt();
      receipt.ifPresent(folder::checksums);
    } catch (ReportException e) {
      damage.add(String.valueOf(e.getMessage()));
    }
    return receipt.map(found -> new Result(entry, found.result().judgement()));
  }

  private static Map<String, Measurement> margins(List<Result> results) {
    Map<String, Measurement> least = new TreeMap<>();
    BinaryOperator<Measurement> nearer =
        BinaryOperator.minBy(Comparator.comparing(Measurement::margin));
    for (Result result : results) {
      String procedure =
          Procedure.taggedIn(result.entry().tags()).map(one -> one.name() + ", ").orElse("");
      for (Measurement step : result.judgement().measurements()) {
        if (step.kind() == Measurement.Kind.STEP) {
          least.merge(procedure + step.name(), step, nearer);
        }
      }
    }
    return least;
  }

  /** What was measured is left out: that is the device's doing, not the lab's. */
  Conditions conditions() {
    Map<String, String> declared = new HashMap<>(info.declarations());
    declared.keySet().removeIf(name -> info.terms().source(name) != Declarations.Source.DECLARED);
    return new Conditions(info.harness(), info.selection().suiteHash(), declared);
  }
}

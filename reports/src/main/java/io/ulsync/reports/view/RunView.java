package io.ulsync.reports.view;

import io.ulsync.oracle.Verdict;
import io.ulsync.reports.compare.Comparison;
import io.ulsync.reports.store.BaselineRuns;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.text.Text;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A stored run, read once for all the reports. */
public record RunView(
    Path path,
    RunInfo info,
    Verdict verdict,
    List<ScenarioView> rows,
    Diagnosis diagnosis,
    List<BaselineRuns.Snapshot> history,
    Optional<Comparison> comparison) {
  public static RunView of(RunFolder run) {
    RunInfo info = run.info();
    List<ScenarioView> rows =
        info.selection().expected().parallelStream()
            .map(entry -> ScenarioView.of(run, entry))
            .toList();
    List<ScenarioResult> results =
        rows.stream()
            .flatMap(row -> Stream.ofNullable(row.receipt()))
            .map(Receipt::result)
            .toList();
    Optional<BaselineRuns> baseline = run.baseline();
    return new RunView(
        run.path(),
        info,
        run.verdict(results),
        rows,
        run.diagnosis().orElse(new Diagnosis(List.of())),
        baseline.map(BaselineRuns::runs).orElse(List.of()),
        baseline.map(
            old -> new Comparison(old.latest(), info.selection(), results, info.knownFailures())));
  }

  /** Checks the scenarios' evidence, and returns its checksums by path from the run's folder. */
  public Map<String, String> evidence() {
    Map<String, String> evidence = new ConcurrentHashMap<>();
    rows.parallelStream()
        .forEach(
            row -> {
              if (row.receipt() != null) {
                evidence.putAll(row.folder().evidence(row.receipt()));
              }
            });
    return evidence;
  }

  /** The scenarios that were run and have this verdict. */
  public List<ScenarioView> with(Verdict wanted) {
    return rows.stream().filter(row -> row.ran() && row.verdict() == wanted).toList();
  }

  public List<ScenarioView> notRun() {
    return rows.stream().filter(row -> !row.ran()).toList();
  }

  public boolean complete() {
    return rows.stream().allMatch(ScenarioView::ran);
  }

  public boolean partial() {
    return !complete() || rows.size() < info.selection().suiteSize();
  }

  public boolean emulator() {
    return info.device() != null && info.device().emulator();
  }

  /** What the run was made with, by label, leaving out what is not known. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    DeviceInfo device = info.device();
    facts.put(
        "Device",
        device == null
            ? "not identified"
            : device.name() + (device.emulator() ? " (EMULATOR)" : ""));
    if (device != null) {
      facts.put("Firmware", device.firmware());
      facts.put("Serial number", device.serial());
      facts.put("Capabilities", String.join(", ", device.capabilities()));
    }
    facts.put("Bench", info.bench());
    facts.put("Started", Text.date(info.started()));
    facts.put("Run", info.id());
    facts.put("Origin", info.origin());
    Selection selection = info.selection();
    facts.put(
        "Coverage",
        (partial() ? "PARTIAL: " : "")
            + (rows.size() - notRun().size())
            + " of "
            + Text.count(selection.suiteSize(), "scenario"));
    facts.put(
        "Features",
        selection.features().isEmpty()
            ? "the shipped suite"
            : String.join(", ", selection.features()));
    facts.put("Tags", selection.tags());
    facts.put(
        "Shard",
        selection.shard() == 0 || selection.shards() < 2
            ? ""
            : selection.shard() + " of " + selection.shards());
    facts.put("Suite hash", selection.suiteHash());
    facts.put("Harness", "ulsync " + info.harness());
    facts.values().removeIf(String::isEmpty);
    return facts;
  }
}

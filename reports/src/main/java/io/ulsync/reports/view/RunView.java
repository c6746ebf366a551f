package io.ulsync.reports.view;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.Waiver;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.compare.Comparison;
import io.ulsync.reports.readings.StoredReadings;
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
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A stored run, read once for all the reports.
 *
 * @param rules those that it was judged by
 * @param running present while it still goes on
 */
public record RunView(
    Path path,
    RunInfo info,
    Verdict verdict,
    List<ScenarioView> rows,
    List<Rule> rules,
    Diagnosis diagnosis,
    List<BaselineRuns.Snapshot> history,
    Optional<Comparison> comparison,
    Optional<Running> running) {

  /** A moment of a run that goes on, and how long it is likely to take from then. */
  public record Running(Instant now, Duration left) {}

  public static RunView of(RunFolder run) {
    return of(run, rowsOf(run), Optional.empty());
  }

  /** With rows that have been read already. */
  public static RunView of(RunFolder run, List<ScenarioView> rows, Optional<Running> running) {
    RunInfo info = run.info();
    List<ScenarioResult> results = results(rows);
    Optional<BaselineRuns> baseline = run.baseline();
    return new RunView(
        run.path(),
        info,
        run.verdict(results),
        rows,
        run.rules(),
        run.diagnosis().orElse(new Diagnosis(List.of())),
        baseline.map(BaselineRuns::runs).orElse(List.of()),
        baseline.map(old -> new Comparison(old.latest(), info, results, running.isPresent())),
        running);
  }

  public static List<ScenarioResult> results(List<ScenarioView> rows) {
    return rows.stream()
        .flatMap(row -> Stream.ofNullable(row.receipt()))
        .map(Receipt::result)
        .toList();
  }

  /** Each scenario that the run has to hold, in order. */
  public static List<ScenarioView> rowsOf(RunFolder run) {
    return run.info().selection().expected().parallelStream()
        .map(entry -> ScenarioView.of(run, entry))
        .toList();
  }

  public List<Waiver> waivers() {
    return info.terms().waivers();
  }

  /** The waivers as one phrase; empty if there is none. */
  public String waiverText() {
    return waivers().stream().map(Waiver::text).collect(Collectors.joining("; "));
  }

  /** Each declaration that was measured, as in "latency = 2". */
  public List<String> measured() {
    return info.declarations().entrySet().stream()
        .filter(entry -> info.terms().source(entry.getKey()) == Declarations.Source.MEASURED)
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .toList();
  }

  /** What the run's SS scenarios, if it judged any, cannot show. */
  public List<String> untested() {
    boolean ss =
        rows.stream()
            .anyMatch(
                row ->
                    row.has(StoredReadings.TRACE) && row.procedure().equals(Procedure.SS.name()));
    return ss ? info.terms().untested() : List.of();
  }

  /** The optional channels and features that the UE has refused in some scenario. */
  public List<String> lacking() {
    return rows.stream()
        .flatMap(row -> row.judgement().lacking().names().stream())
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /** Checks the scenarios' evidence, and returns its checksums by path from the run's folder. */
  public Map<String, String> checksums() {
    Map<String, String> evidence = new ConcurrentHashMap<>();
    rows.parallelStream()
        .forEach(
            row -> {
              if (row.receipt() != null) {
                evidence.putAll(row.folder().checksums(row.receipt()));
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
            + Prose.count(selection.suiteSize(), "scenario"));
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
    facts.put("Waivers", waiverText());
    facts.put("Measured", String.join(", ", measured()));
    facts.put("Untested", String.join(" ", untested()));
    facts.put("The UE lacks", String.join(", ", lacking()));
    facts.put("Suite hash", selection.suiteHash());
    facts.put("Harness", "ulsync " + info.harness());
    facts.values().removeIf(String::isEmpty);
    return facts;
  }
}

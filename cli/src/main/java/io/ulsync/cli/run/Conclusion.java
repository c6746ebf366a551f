package io.ulsync.cli.run;

import io.ulsync.analysis.diagnose.Diagnoser;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.Reports;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.store.OutputFiles;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.view.Groups;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ends any run: diagnoses its failures, writes its reports and prints its verdicts. */
public final class Conclusion {
  private static final List<Verdict> COLUMNS =
      List.of(
          Verdict.PASS, Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.ERROR, Verdict.NOT_APPLICABLE);

  private Conclusion() {}

  /** Returns the exit status. */
  public static int draw(RunFolder run, Terminal terminal) {
    // Why a device was never reached is said once, as an error.
    return draw(run, List.of(), run.info().device() != null, terminal);
  }

  /**
   * For a caller that has shown its one result itself. {@code known} are explanations that it has
   * found, which come first.
   */
  public static int draw(RunFolder run, List<Diagnosis.Explanation> known, Terminal terminal) {
    return draw(run, known, false, terminal);
  }

  private static int draw(
      RunFolder run, List<Diagnosis.Explanation> known, boolean symptoms, Terminal terminal) {
    List<ScenarioView> rows = RunView.rowsOf(run);
    List<ScenarioResult> results = RunView.results(rows);
    List<Diagnosis.Explanation> explanations = List.of();
    if (results.stream().anyMatch(result -> result.verdict() == Verdict.FAIL)) {
      terminal.status("Looking for the cause...");
      Stream<Diagnosis.Explanation> found = Diagnoser.diagnose(run, rows).stream();
      explanations =
          Stream.concat(
                  known.stream(), found.filter(one -> known.isEmpty() || !one.name().isEmpty()))
              .toList();
    }
    if (!explanations.isEmpty() || run.diagnosis().isPresent()) {
      run.saveDiagnosis(new Diagnosis(explanations));
    }
    terminal.status("Writing the reports...");
    RunView view = Reports.write(run, rows);
    if (symptoms) {
      Symptoms.lines(view).forEach(terminal::line);
    }
    terminal.line("");
    terminal.table(table(run.info().selection().expected(), results));
    terminal.line("");
    explanations.forEach(
        explanation ->
            Symptoms.print(
                "Diagnosis ("
                    + explanation.procedure()
                    + (explanation.name().isEmpty() ? "" : ", " + explanation.name())
                    + "): "
                    + explanation.text(),
                terminal));
    view.comparison()
        .ifPresent(comparison -> comparison.linesWithoutReasons().forEach(terminal::line));
    unusedKnownFailures(run, results).ifPresent(terminal::line);
    if (!view.lacking().isEmpty()) {
      Symptoms.print(
          "Optional, not in this UE and so not tested: "
              + Prose.series(view.lacking(), "and")
              + ".",
          terminal);
    }
    terminal.line(verdict(run, results));
    terminal.line("Summary: " + run.path().resolve(OutputFiles.SUMMARY));
    terminal.line("Report:  " + run.path().resolve(OutputFiles.ALLURE));
    return Exit.of(run, results);
  }

  private static Optional<String> unusedKnownFailures(RunFolder run, List<ScenarioResult> results) {
    Set<String> unused = new LinkedHashSet<>(run.info().knownFailures().keySet());
    results.stream()
        .filter(result -> result.verdict() == Verdict.FAIL)
        .forEach(result -> unused.remove(result.id()));
    String ids =
        unused.stream().limit(10).collect(Collectors.joining(", "))
            + (unused.size() > 10 ? ", ..." : "");
    String example =
        results.stream()
            .filter(
                result ->
                    result.verdict() == Verdict.FAIL
                        && unused.contains(Selection.outlineOf(result.id())))
            .map(ScenarioResult::id)
            .findFirst()
            .orElse("SS-STEP-01/3");
    return unused.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Listed as known failures, but not failing in this run: "
                + ids
                + ". An entry is one whole id, such as "
                + example
                + ", as `ulsync list` shows it.");
  }

  private static String verdict(RunFolder run, List<ScenarioResult> results) {
    List<String> notes = new ArrayList<>();
    int left = run.info().selection().expected().size() - results.size();
    long marginal = results.stream().filter(result -> result.judgement().marginal()).count();
    long known = results.stream().filter(run.info()::isKnownFailure).count();
    DeviceInfo device = run.info().device();
    run.info().terms().waivers().forEach(waiver -> notes.add("waiver: " + waiver.text()));
    if (left > 0) {
      notes.add("incomplete: " + Prose.count(left, "scenario") + " not run");
    }
    if (marginal > 0) {
      notes.add(marginal + " marginal");
    }
    long assumed =
        results.stream().filter(result -> !result.judgement().passesWith().isEmpty()).count();
    if (assumed > 0) {
      long failed = results.stream().filter(result -> result.verdict() == Verdict.FAIL).count();
      notes.add(
          (failed - assumed) + " against the text, " + assumed + " against our assumptions only");
    }
    if (known > 0) {
      notes.add(Prose.count(known, "known failure"));
    }
    if (device != null && device.emulator()) {
      notes.add("on the emulator, not a device");
    }
    return "Verdict: "
        + run.verdict(results).label()
        + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")");
  }

  private static List<List<String>> table(
      List<Selection.Entry> entries, List<ScenarioResult> results) {
    Map<String, String> groups =
        entries.stream()
            .collect(
                Collectors.toMap(Selection.Entry::id, Conclusion::group, (first, second) -> first));
    Map<String, List<ScenarioResult>> grouped =
        Groups.by(results, result -> Objects.requireNonNull(groups.get(result.id())));
    if (grouped.size() != 1) {
      grouped.put("Total", results);
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of(""), COLUMNS.stream().map(Verdict::label)).toList());
    grouped.forEach(
        (group, members) -> rows.add(Stream.concat(Stream.of(group), counts(members)).toList()));
    return rows;
  }

  private static Stream<String> counts(List<ScenarioResult> results) {
    List<Verdict> verdicts = results.stream().map(ScenarioResult::verdict).toList();
    return COLUMNS.stream()
        .map(verdict -> Integer.toString(Collections.frequency(verdicts, verdict)));
  }

  private static String group(Selection.Entry entry) {
    return Procedure.taggedIn(entry.tags()).map(Procedure::name).orElse("Untagged");
  }
}

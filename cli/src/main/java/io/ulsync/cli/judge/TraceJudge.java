package io.ulsync.cli.judge;

import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.cli.run.Progress;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.run.Recorder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/** Judges a CSV file of timings against a scenario's own commands. */
public record TraceJudge(Path trace, TraceImport.Options options, Rounded rounded) {
  /** Judges, writes the reports and returns the exit status. */
  public int judge(
      TestCase testCase,
      Declarations declared,
      BiFunction<TestCase, Declarations, RunFolder> newRun,
      Terminal terminal) {
    Plan plan = Objects.requireNonNull(testCase.plan());
    TraceImport file =
        UsageException.check(trace.toString(), () -> new TraceImport(trace, plan, options));
    RunFolder folder = newRun.apply(testCase, declared);
    Recorder recorder = new Recorder(folder);
    UnreadTitle readings = new UnreadTitle(trace, file, plan, options, declared);
    ScenarioResult result;
    try {
      result = recorder.record(testCase, readings, List.of(), folder.info().started(), 0);
    } catch (InputException e) {
      folder.discard();
      throw e;
    }
    file.notes().forEach(terminal::line);
    Optional<Declarations> wider =
        result.verdict() == Verdict.FAIL ? rounded.allowedFor(file, declared) : Optional.empty();
    if (wider.isPresent()) {
      Rounded.note(folder, file, wider.get(), terminal);
      result = recorder.record(testCase, readings, List.of(), result.started(), 0);
    }
    result = recorder.fitLatency(testCase, result);
    terminal.line(Progress.describe(result));
    List<Diagnosis.Explanation> misread =
        result.verdict() == Verdict.FAIL
            ? OtherReadings.thatPass(trace, plan, options, declared)
            : List.of();
    return Conclusion.draw(folder, misread, terminal);
  }
}

package io.ulsync.cli.judge;

import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.cli.run.Progress;
import io.ulsync.drivers.csv.CallLog;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.store.Readings;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.run.RecordedCases;
import io.ulsync.steps.run.Recorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a call from its log.
 *
 * @param symbols null if {@code timings} has the commands too
 */
public record LogJudge(
    Path timings, @Nullable Path symbols, TraceImport.Options options, Rounded rounded) {
  /** Judges, writes the reports and returns the exit status. */
  public int judge(
      TestCase scenario,
      Declarations declared,
      BiFunction<TestCase, Declarations, RunFolder> newRun,
      Terminal terminal)
      throws IOException {
    SsPlan template = (SsPlan) Objects.requireNonNull(scenario.plan());
    CallLog log;
    try {
      log = CallLog.read(timings, symbols, template, options);
    } catch (IllegalArgumentException e) {
      throw new UsageException(timings + ": " + e.getMessage());
    }
    CallFit fit = CallFit.of(log.call(), declared);
    Optional<Declarations> wider =
        fit.fits() ? Optional.empty() : rounded.allowedFor(log.file(), declared);
    if (wider.isPresent()) {
      fit = CallFit.of(log.call(), wider.get());
    }
    Optional<TraceImport.Options> misread =
        fit.fits()
            ? Optional.empty()
            : OtherReadings.first(timings, options, other -> passes(template, other, declared));
    misread.ifPresent(other -> UnreadTitle.refuse(timings, log.file(), other));
    TestCase testCase = RecordedCases.of(scenario, fit);
    RunFolder folder = newRun.apply(testCase, fit.declarations());
    log.file().notes().forEach(terminal::line);
    if (wider.isPresent()) {
      Rounded.note(folder, log.file(), fit.declarations(), terminal);
    }
    ScenarioResult result =
        new Recorder(folder)
            .record(
                testCase, Readings.of(fit.call().trace()), List.of(), folder.info().started(), 0);
    terminal.line(Progress.describe(result));
    return Conclusion.draw(
        folder,
        misread.stream().map(other -> OtherReadings.explanation(Procedure.SS, other)).toList(),
        terminal);
  }

  private boolean passes(SsPlan template, TraceImport.Options other, Declarations declared) {
    try {
      CallLog log = CallLog.read(timings, symbols, template, other);
      return Stream.concat(Stream.of(declared), rounded.allowedFor(log.file(), declared).stream())
          .anyMatch(
              one ->
                  CallFit.anyFits(log.call(), one)
                      && CallFit.of(log.call(), one).judge().verdict() == Verdict.PASS);
    } catch (IOException | InputException e) {
      return false;
    }
  }
}

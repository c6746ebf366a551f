package io.ulsync.cli.air;

import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.cli.run.Progress;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.steps.air.CallResult;
import io.ulsync.steps.air.Capture;
import io.ulsync.steps.run.RunInfos;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Judges a call from its recording. */
record CallJudge(RecordingOptions options, @Nullable Long firstTick, Terminal terminal) {
  /** Judges, writes the reports and returns the exit status. */
  int judge(
      Path file,
      TestCase scenario,
      Declarations declared,
      BiFunction<TestCase, Declarations, RunFolder> newRun)
      throws IOException {
    // The run needs the plan that is read, but a bad folder should show before a long file is.
    newRun.apply(scenario, declared).discard();
    ReceiverSettings hints =
        options.hints().withPlan((SsPlan) Objects.requireNonNull(scenario.plan()));
    CallResult result;
    try (Capture capture = options.capture(file, hints, terminal).seekingDownlink(hints)) {
      result = CallResult.of(capture, scenario, declared, firstTick);
    }
    RunFolder folder = newRun.apply(result.testCase(), result.declarations());
    AirEvidence evidence = result.air().evidence();
    folder.update(RunInfos.recorded(folder.info(), evidence.source(), evidence.sha256()));
    evidence.found().forEach(terminal::line);
    terminal.line(
        Progress.describe(
            result
                .air()
                .recordIn(folder, result.testCase(), List.of(), folder.info().started(), 0)));
    return Conclusion.draw(folder, List.of(), terminal);
  }
}

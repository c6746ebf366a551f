package io.ulsync.cli;

import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.options.DeclarationOptions;
import io.ulsync.cli.options.OutputOptions;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.cli.run.Progress;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.Readings;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.air.CallResult;
import io.ulsync.steps.run.Recorder;
import io.ulsync.steps.run.RunInfos;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "rejudge",
    description = "Judges a run's stored evidence again, into a new folder.",
    sortOptions = false)
final class RejudgeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "DIR",
      description = "The run. Its declarations hold unless flags or a bench file change them.")
  Path dir = Path.of("");

  @Mixin final DeclarationOptions declarations = new DeclarationOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  RejudgeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    RunFolder old = RunFolder.open(dir);
    Declarations inForce = inForce(old.info());
    List<ScenarioResult> results = old.results();
    List<TestCase> cases = results.stream().map(result -> old.testCase(result.id())).toList();
    String why =
        "Judged again from the evidence of the run "
            + dir.toAbsolutePath().normalize().getFileName()
            + ".";
    RunFolder folder = output.create(RunInfos.redeclared(old.info(), why, inForce));

    Progress progress = new Progress(terminal, cases);
    for (int i = 0; i < cases.size(); i++) {
      ScenarioResult was = results.get(i);
      List<Attempt> attempts = old.attempts(was.id());
      Optional<Readings> readings = old.readings(was.id());
      TestCase testCase = cases.get(i);
      AirEvidence air = old.air(was.id()).orElse(null);
      if (air != null && readings.isPresent() && !inForce.equals(old.info().inForce())) {
        air = CallResult.redoubted(air, testCase, readings.get(), inForce);
      }
      Recorder recorder = new Recorder(folder, air);
      progress.recorded(
          readings.isPresent()
              ? recorder.record(
                  recorder.refit(testCase, readings.get()),
                  readings.get(),
                  attempts,
                  was.started(),
                  was.millis())
              : recorder.record(testCase, was.judgement(), attempts, was.started(), was.millis()),
          readings.isEmpty()
              && attempts.isEmpty()
              && recorder.air() == null
              && testCase.plan() != null);
    }
    return Conclusion.draw(folder, terminal);
  }

  /** What was measured then still holds, and readings that had no origin have none now. */
  private Declarations inForce(RunInfo old) {
    Declarations then = old.inForce();
    Declarations now = declarations.bench(then).declarations().continuing(then);
    boolean originSettled =
        old.terms().sources().get("advance-range") == Declarations.Source.DEFAULT;
    return RunInfos.isImported(old) && !originSettled ? now.withoutOrigin() : now;
  }
}

package io.ulsync.cli;

import io.ulsync.cli.options.DeclarationOptions;
import io.ulsync.cli.options.OutputOptions;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.cli.run.Progress;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.run.RunJudge;
import io.ulsync.steps.run.ScenarioRun;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "rejudge",
    description = "Judges a run's stored evidence again, into a new folder.",
    sortOptions = false)
final class RejudgeCommand extends Subcommand {

  @Parameters(
      paramLabel = "DIR",
      description = "The run. Its declarations hold unless flags or a bench file change them.")
  Path dir = Path.of("");

  @Mixin final DeclarationOptions declarations = new DeclarationOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    RunFolder old = RunFolder.open(dir);
    Declarations inForce = inForce(old.info());
    List<ScenarioResult> results = old.results();
    List<ScenarioRun> runs =
        results.stream().map(result -> ScenarioRun.stored(old, result)).toList();
    String why =
        "Judged again from the evidence of the run "
            + dir.toAbsolutePath().normalize().getFileName()
            + ".";
    RunFolder folder = output.create(RunInfos.redeclared(old.info(), why, inForce));

    RunJudge judge = new RunJudge(folder);
    Progress progress = new Progress(terminal(), runs.stream().map(ScenarioRun::testCase).toList());
    for (int i = 0; i < runs.size(); i++) {
      ScenarioRun run = runs.get(i);
      Optional<Evidence.Measured> evidence = old.evidence(run.testCase().id());
      Optional<AirEvidence> air = old.air(run.testCase().id());
      boolean skipped =
          evidence.isEmpty()
              && air.isEmpty()
              && run.attempts().isEmpty()
              && run.testCase().plan() != null;
      progress.recorded(
          evidence.isPresent()
              ? judge.record(run, evidence.get(), air)
              : judge.copy(run, results.get(i).judgement(), air),
          skipped);
    }
    return Conclusion.draw(folder, terminal());
  }

  /** What a live run measured still holds. What was inferred from a file is inferred anew. */
  private Declarations inForce(RunInfo old) {
    Declarations then = old.inForce();
    if (old.imported() && !Declaration.LATENCY.isDeclared(then)) {
      then = Declaration.LATENCY.reset(then);
    }
    return declarations.bench(then).declarations().continuing(then);
  }
}

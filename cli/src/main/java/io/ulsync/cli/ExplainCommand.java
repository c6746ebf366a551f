package io.ulsync.cli;

import io.ulsync.analysis.procedures.Analyses;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.suite.Suite;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "explain",
    description =
        "Shows which SS symbol controls which slot in each sub-frame of a scenario. Needs no"
            + " device.")
final class ExplainCommand extends Subcommand {

  @Parameters(
      index = "0",
      paramLabel = "ID",
      description = "The scenario's id, or a feature file for all of its scenarios.")
  String id = "";

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(
      names = "--from",
      paramLabel = "TICK",
      description = "The first tick to show (default: 0).")
  int from;

  @Option(
      names = "--ticks",
      paramLabel = "N",
      description = "How many ticks to show (default: 64).")
  int ticks = 64;

  @Override
  public Integer call() {
    UsageException.checkRange("--ticks", ticks, 1, 10_000);
    boolean file = id.toLowerCase(Locale.ROOT).endsWith(".feature");
    if (file) {
      features.paths.add(Path.of(id));
    }
    Suite suite = features.compile();
    for (TestCase testCase : file ? suite.select("") : List.of(suite.find(id))) {
      terminal().line(testCase.id() + "  " + testCase.name());
      Plan plan = testCase.plan();
      if (plan == null) {
        terminal().line(Suite.JUDGES_NOTHING);
      } else if (plan.awaitsRecording()) {
        terminal().line(Judgement.of(ReasonCode.NEEDS_RECORDING, testCase.id()).reason());
      } else {
        UsageException.checkRange("--from", from, 0, plan.ticks() - 1L);
        explain(plan);
      }
    }
    return Exit.OK;
  }

  private void explain(Plan plan) {
    int to = Math.min(plan.ticks(), from + ticks);
    if (plan.closedLoop().isPresent()) {
      terminal().line("This is a closed loop, so its commands are only known once it runs.");
    }
    Analyses.of(plan.procedure()).explain(plan, from, to, terminal());
    terminal()
        .line(
            to < plan.ticks()
                ? "The test has " + plan.ticks() + " ticks; --from and --ticks show the others.\n"
                : "");
  }
}

package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.cli.run.Progress;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.suite.Suite;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "list",
    description =
        "Checks features, and lists their scenarios with id and air time. Needs no device.")
final class ListCommand extends Subcommand {

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(names = "--tags", paramLabel = "EXPR", description = "Only the scenarios that match.")
  String tags = "";

  @Override
  public Integer call() {
    List<TestCase> cases = features.compile().select(tags);
    terminal()
        .table(
            cases.stream()
                .map(c -> List.of(c.id(), Suite.airMillis(c) + " ms", c.name()))
                .toList());
    terminal().line(Progress.extent(cases));
    List<TestCase> idle = cases.stream().filter(testCase -> testCase.plan() == null).toList();
    idle.forEach(testCase -> terminal().error(testCase.location() + ": " + Suite.JUDGES_NOTHING));
    return idle.isEmpty() ? Exit.OK : Exit.OTHER;
  }
}

package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.text.Prose;
import io.ulsync.steps.suite.Suite;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "list",
    description =
        "Checks features, and lists their scenarios with id and air time. Needs no device.")
final class ListCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(names = "--tags", paramLabel = "EXPR", description = "Only the scenarios that match.")
  String tags = "";

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<TestCase> cases = features.compile().select(tags);
    terminal.table(
        cases.stream().map(c -> List.of(c.id(), Suite.airMillis(c) + " ms", c.name())).toList());
    terminal.line(
        Prose.count(cases.size(), "scenario")
            + ", "
            + Terminal.seconds(cases.stream().mapToLong(Suite::airMillis).sum())
            + " of air time");
    List<TestCase> idle = cases.stream().filter(testCase -> testCase.plan() == null).toList();
    idle.forEach(testCase -> terminal.error(testCase.location() + ": " + Suite.JUDGES_NOTHING));
    return idle.isEmpty() ? Exit.OK : Exit.OTHER;
  }
}

package io.ulsync.cli;

import io.ulsync.drivers.files.PlanExport;
import io.ulsync.oracle.TestCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "export",
    description =
        "Writes a scenario's configuration and symbols as CSV, for a signal generator or an L1"
            + " simulator.")
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "ID", description = "The scenario's id.")
  String id = "";

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the files.")
  Path dir = Path.of("");

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    TestCase testCase = features.compile().find(id);
    PlanExport.write(Objects.requireNonNull(testCase.plan()), dir)
        .forEach(file -> terminal.line(file.toString()));
    return Exit.OK;
  }
}

package io.ulsync.cli;

import io.ulsync.cli.air.WaveformOptions;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.drivers.export.PlanExport;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.air.IqExport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "export",
    description =
        "Writes a scenario's configuration and symbols as CSV, for a signal generator or an L1"
            + " simulator.")
final class ExportCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "ID", description = "The scenario's id.")
  String id = "";

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the files.")
  Path dir = Path.of("");

  @Mixin final WaveformOptions waveform = new WaveformOptions();

  /** The plan of a scenario that can do without a live link. */
  static Plan openLoop(TestCase testCase) {
    Plan plan = Objects.requireNonNull(testCase.plan());
    if (plan.closedLoop().isPresent()) {
      throw new UsageException(
          testCase.id()
              + " is a closed loop, whose commands depend on the readings. It needs a live link.");
    }
    return plan;
  }

  @Override
  public Integer call() throws IOException {
    TestCase testCase = features.compile().find(id);
    FeatureOptions.checkCommanded(testCase);
    Plan plan = openLoop(testCase);
    Optional<IqExport> iq = waveform.check(testCase, dir);
    PlanExport.write(plan, dir).forEach(file -> terminal().line(file.toString()));
    if (iq.isPresent()) {
      iq.get().write(dir).forEach(file -> terminal().line(file.toString()));
      terminal().line(IqExport.NO_BROADCAST);
    }
    return Exit.OK;
  }
}

package io.ulsync.cli;

import io.ulsync.analysis.doctor.Doctor;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Interruption;
import io.ulsync.cli.options.BenchOptions;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "doctor",
    description =
        "Checks a bench: link, identity, capabilities, a short run, reading noise, and each command"
            + " of the test interface.",
    sortOptions = false)
final class DoctorCommand extends Subcommand {

  @Mixin final BenchOptions device = new BenchOptions();

  @Option(
      names = "--gentle",
      description = "Leaves out the checks that send wrong commands or cut a run short.")
  boolean gentle;

  @Override
  public Integer call() throws IOException {
    return Interruption.orderly(
        terminal(),
        () -> new Doctor(terminal(), gentle).examine(device.bench()) ? Exit.OK : Exit.OTHER);
  }
}

package io.ulsync.cli;

import io.ulsync.analysis.explore.Explorer;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Interruption;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.BenchOptions;
import io.ulsync.cli.options.NewFiles;
import io.ulsync.drivers.bench.Bench;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "explore",
    description =
        "Runs random SS tests on a device, and writes the first failure, shrunk, as a feature"
            + " file.",
    sortOptions = false)
final class ExploreCommand extends Subcommand {

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same tests (default: 1).")
  long seed = 1;

  @Option(
      names = "--tests",
      paramLabel = "N",
      description = "How many tests to run (default: 100).")
  int tests = 100;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the feature file (default: a new one under runs/).")
  @Nullable Path dir;

  @Mixin final BenchOptions device = new BenchOptions();

  @Override
  public Integer call() throws IOException {
    return Interruption.orderly(terminal(), this::explore);
  }

  private int explore() throws IOException {
    UsageException.checkRange("--tests", tests, 1, 10_000_000);
    Bench bench = device.bench();
    Path file = NewFiles.place(dir, "explore", "explore-" + seed + ".feature");
    Explorer.Result result = new Explorer(seed, terminal()).explore(bench, tests);
    if (result.failingFeature().isEmpty()) {
      return result.passed() ? Exit.OK : Exit.OTHER;
    }
    NewFiles.write(file, result.failingFeature().get());
    terminal()
        .line(
            "Written to " + file + ". `ulsync run` with that file and the same device repeats it.");
    return Exit.FAIL;
  }
}

package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.drivers.bench.KnownFailures;
import io.ulsync.reports.compare.Comparison;
import io.ulsync.reports.store.RunFolder;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "compare",
    description = "Shows what changed between two runs. Exits 1 on a regression.")
final class CompareCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier run.")
  Path old = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The later run.")
  Path now = Path.of("");

  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      description = "Failures that are no regression (default: those of the later run).")
  @Nullable Path knownFailures;

  @Override
  public Integer call() {
    RunFolder later = RunFolder.open(now);
    RunFolder earlier = RunFolder.open(old);
    Map<String, String> known =
        knownFailures == null ? later.info().knownFailures() : KnownFailures.read(knownFailures);
    Comparison comparison = Comparison.of(earlier, later, known);
    comparison.lines().forEach(terminal()::line);
    return comparison.regressed() ? Exit.FAIL : Exit.OK;
  }
}

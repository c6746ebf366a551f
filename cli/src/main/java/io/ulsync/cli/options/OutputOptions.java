package io.ulsync.cli.options;

import io.ulsync.drivers.bench.KnownFailures;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a new run goes, and what it is set against. */
public final class OutputOptions {
  static final Path RUNS = Path.of("runs");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run's folder (default: a new one under runs/).")
  public @Nullable Path dir;

  @Option(
      names = "--baseline",
      paramLabel = "DIR",
      description = "An earlier run, to show what has changed since.")
  public @Nullable Path baseline;

  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      description =
          "Failures, each with a reason, that still show as FAIL but do not set the exit status.")
  public @Nullable Path knownFailures;

  public RunFolder create(RunInfo info) {
    Optional<RunFolder> old = Optional.ofNullable(baseline).map(RunFolder::open);
    RunInfo listed =
        knownFailures == null ? info : info.withKnownFailures(KnownFailures.read(knownFailures));
    RunFolder folder =
        dir == null ? RunFolder.createUnder(RUNS, listed) : RunFolder.create(dir, listed);
    old.ifPresent(folder::setBaseline);
    return folder;
  }
}

package io.ulsync.cli;

import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.BenchOptions;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.cli.options.OutputOptions;
import io.ulsync.cli.run.EarlierRun;
import io.ulsync.cli.run.LiveRun;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.Reports;
import io.ulsync.reports.store.Recovery;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.air.SimulatedAir;
import io.ulsync.steps.live.RecordingBench;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.suite.Suite;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "run",
    description = "Runs features on a device and writes the reports.",
    sortOptions = false)
final class RunCommand extends Subcommand {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,4})/(\\d{1,4})");

  @Mixin final FeatureOptions features = new FeatureOptions();
  @Mixin final BenchOptions device = new BenchOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description = "Only the scenarios that match, as in \"@ss and not @closed-loop\".")
  String tags = "";

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Only the I-th of N parts of equal air time.")
  @Nullable String shard;

  @Option(
      names = "--resume",
      paramLabel = "DIR",
      description = "Finishes a run that was cut short, on the same device.")
  @Nullable Path resume;

  @Option(
      names = "--rerun-failed",
      paramLabel = "DIR",
      description = "Makes a new run of what did not pass in that one.")
  @Nullable Path rerun;

  @Option(
      names = "--fail-fast",
      description = "Stops at the first FAIL that is no known failure. --resume runs the rest.")
  boolean failFast;

  @Option(
      names = "--air",
      description =
          "Sends the emulator's bursts through a simulated cable, and measures them as a"
              + " recording's. SS only.")
  boolean air;

  @Override
  public Integer call() throws IOException {
    Thread warmUp = new Thread(Reports::preload);
    warmUp.setDaemon(true);
    warmUp.start();
    return resume == null ? start() : resume(Recovery.open(resume));
  }

  private int start() throws IOException {
    Optional<RunFolder> earlier = Optional.ofNullable(rerun).map(RunFolder::open);
    earlier.ifPresent(this::inherit);
    Bench bench = device.benchToRun();
    boolean wasDevice =
        earlier.map(run -> run.info().device()).filter(was -> !was.emulator()).isPresent();
    if (wasDevice && bench.embedded() && device.ue == null) {
      throw new UsageException(
          rerun + " was run on a device, but does not say how to reach it. Give --ue or --bench.");
    }
    if (air && bench.recorder().isPresent()) {
      throw new UsageException(
          "--air simulates a recording, but the bench has a recorder. Leave it out.");
    }
    if (air && !bench.embedded()) {
      throw new UsageException(
          "--air simulates the embedded emulator's signal, but another device is named. Record that"
              + " device, and give the file to `ulsync judge`.");
    }
    Suite suite = features.compile();
    List<TestCase> matching = suite.select(tags);
    List<TestCase> cases =
        earlier.map(run -> new EarlierRun(run).notPassed(matching)).orElse(matching);
    checkRunnable(bench, cases);
    Selection selection = select(suite, cases);
    Set<String> mine =
        selection.expected().stream().map(Selection.Entry::id).collect(Collectors.toSet());
    if (mine.isEmpty()) {
      throw new UsageException(
          "No scenario is selected: %s cannot fill shard %s. Use fewer shards."
              .formatted(Prose.count(cases.size(), "scenario"), shard));
    }
    Map<String, String> flags = device.recorded();
    flags.putAll(features.recorded());
    if (air) {
      flags.put(SimulatedAir.SETTING, SimulatedAir.SOURCE);
    }
    String origin = earlier.map(RunCommand::origin).orElse("");
    RunFolder folder = output.create(RunInfos.of(Instant.now(), origin, selection, bench, flags));
    List<TestCase> own = cases.stream().filter(c -> mine.contains(c.id())).toList();
    try (Closeable unused = folder.lock()) {
      return new LiveRun(terminal(), bench, folder, own, failFast).run();
    }
  }

  private static String origin(RunFolder earlier) {
    Path name = earlier.path().toAbsolutePath().normalize().getFileName();
    return "A new run of what did not pass in " + name + ".";
  }

  private static void checkRunnable(Bench bench, List<TestCase> cases) {
    if (bench.recorder().isEmpty()) {
      cases.forEach(FeatureOptions::checkCommanded);
    } else {
      UsageException.check("--bench", () -> RecordingBench.checked(bench, cases));
    }
  }

  private Selection select(Suite suite, List<TestCase> cases) {
    if (shard == null) {
      return features.selection(suite, cases, tags, 0, 1);
    }
    Matcher parts = SHARD.matcher(shard);
    if (!parts.matches()) {
      throw new UsageException("--shard is \"" + shard + "\". Write I/N, as in 2/3.");
    }
    int count = Integer.parseInt(parts.group(2));
    UsageException.checkRange("The number of shards", count, 1, 1000);
    UsageException.checkRange("The shard", Integer.parseInt(parts.group(1)), 1, count);
    return features.selection(suite, cases, tags, Integer.parseInt(parts.group(1)), count);
  }

  private void inherit(RunFolder run) {
    new EarlierRun(run).checkLive();
    features.inherit(run.info());
    device.inherit(run.info().settings());
    air |= run.info().settings().containsKey(SimulatedAir.SETTING);
  }

  private int resume(RunFolder folder) throws IOException {
    if (rerun != null
        || air
        || shard != null
        || !tags.isEmpty()
        || output.dir != null
        || output.baseline != null
        || output.knownFailures != null) {
      throw new UsageException(
          "--resume finishes a run as it was begun, in its own folder. Leave out --out, --tags,"
              + " --shard, --baseline, --known-failures, --air and --rerun-failed.");
    }

    inherit(folder);
    Bench bench = device.benchToRun();
    Suite suite = features.compile();
    EarlierRun earlier = new EarlierRun(folder);
    earlier.checkResumable(suite, bench);
    try (Closeable unused = folder.lock()) {
      earlier.recover().ifPresent(terminal()::line);
      List<TestCase> cases = earlier.unfinished(suite);
      checkRunnable(bench, cases);
      // What was measured when the run began holds to its end.
      Bench continued = bench.withDeclarations(folder.info().inForce());
      return new LiveRun(terminal(), continued, folder, cases, failFast).run();
    }
  }
}

package io.ulsync.cli.air;

import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.cli.options.NewFiles;
import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.format.Waveforms;
import io.ulsync.steps.air.SimulatedAir;
import io.ulsync.steps.run.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that have the emulator's radio signal written to a file, as a recorder would. */
public final class EmulatedSignal {
  private static final Pattern SIGMF = Pattern.compile("(.+)\\.sigmf-(data|meta)");

  @Option(
      names = "--air",
      paramLabel = "FILE",
      description =
          "Serves nothing, but writes the radio signal of one SS scenario as NAME.sigmf-data and"
              + " -meta.")
  @Nullable Path file;

  @Option(
      names = "--scenario",
      paramLabel = "ID",
      description = "The scenario for --air, from the shipped suite or from FEATURES.")
  @Nullable String id;

  @Mixin final FeatureOptions features = new FeatureOptions();

  public boolean given() {
    return file != null || id != null || !features.paths.isEmpty();
  }

  /** Runs the scenario on an emulator with these settings, and writes its signal. */
  public void write(UeSettings settings, Terminal terminal) throws IOException {
    Matcher name = SIGMF.matcher(String.valueOf(file));
    if (id == null || !name.matches()) {
      throw new UsageException(
          "To write a signal, give both --air NAME.sigmf-data and --scenario ID.");
    }
    Stream.of(".sigmf-data", ".sigmf-meta")
        .forEach(suffix -> NewFiles.free(Path.of(name.group(1) + suffix)));
    TestCase testCase = features.compile().find(id);
    FeatureOptions.checkCommanded(testCase);
    Outcome outcome;
    try (Runner runner = Runner.connect(Bench.defaults().withEmulator(settings))) {
      outcome = runner.run(testCase).outcome();
    }
    if (!(outcome instanceof Outcome.Measured sent && sent.plan() instanceof SsPlan plan)) {
      throw new UsageException(
          id
              + " is not an SS scenario that this emulator can run, so it has no signal. Name"
              + " another.");
    }
    Path base = Path.of(name.group(1)).toAbsolutePath();
    Files.createDirectories(base.resolveSibling("."));
    Waveforms.writeSigMf(
            SimulatedAir.signal(testCase.id(), plan, sent.trace()),
            base,
            "The emulator in " + testCase.id() + ", through " + SimulatedAir.SOURCE + ".")
        .forEach(written -> terminal.line(written.toString()));
  }
}

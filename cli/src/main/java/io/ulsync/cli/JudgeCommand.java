package io.ulsync.cli;

import io.ulsync.cli.air.RecordingJudge;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.judge.LogJudge;
import io.ulsync.cli.judge.Rounded;
import io.ulsync.cli.judge.TraceJudge;
import io.ulsync.cli.options.DeclarationOptions;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.cli.options.OutputOptions;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "judge",
    description =
        "Judges an IQ recording, or a CSV of timings from an analyser or a UE log, against a"
            + " scenario.",
    sortOptions = false)
final class JudgeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "ID", description = "The scenario's id.")
  String id = "";

  @Parameters(
      index = "1",
      paramLabel = "TRACE",
      description =
          "The CSV file, or the recording: SigMF, R&S .iq.tar, IQ WAV, RF64 or raw samples.")
  Path trace = Path.of("");

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(
      names = "--symbols",
      paramLabel = "FILE",
      description = "For a recorded call: its SS symbols, if the trace has no column of commands.")
  @Nullable Path symbols;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "chips, thousandths, eighths, ns or us, if the header does not say.")
  @Nullable String unit;

  @Option(
      names = "--sign",
      paramLabel = "SIGN",
      description = "advance or delay, if the header does not say.")
  @Nullable String sign;

  @Mixin final RecordingJudge recording = new RecordingJudge();

  @Option(names = "--model", paramLabel = "NAME", description = "The device, for the report.")
  String model = Identity.UNKNOWN;

  @Option(names = "--firmware", paramLabel = "NAME", description = "Its firmware, for the report.")
  String firmware = Identity.UNKNOWN;

  @Mixin final DeclarationOptions declarations = new DeclarationOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  JudgeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (trace.toString().toLowerCase(Locale.ROOT).endsWith(".feature")) {
      throw new UsageException(
          "The trace comes before the features: ulsync judge ID TRACE.csv FEATURES.");
    }
    Declarations declared = declarations.bench().declarations();
    Suite suite = features.compile();
    TestCase testCase = suite.find(id);
    boolean call = ExportCommand.openLoop(testCase).awaitsRecording();
    boolean recorded = recording.takes(trace);
    if (symbols != null && (recorded || !call)) {
      throw new UsageException(
          "--symbols is for the log of a call, whose scenario has the step \"the network sends what"
              + " was recorded\". Leave it out.");
    }
    BiFunction<TestCase, Declarations, RunFolder> newRun =
        (judged, inForce) -> newRun(suite, judged, inForce);
    if (recorded) {
      if (unit != null || sign != null) {
        throw new UsageException(
            "--unit and --sign are for a CSV file. Leave them out for a recording.");
      }
      return recording.judge(trace, testCase, declared, newRun, terminal);
    }
    TraceImport.Options options = new TraceImport.Options(unit, sign);
    Rounded rounded = new Rounded(declarations.flags().containsKey("uncertainty"));
    return call
        ? new LogJudge(trace, symbols, options, rounded)
            .judge(testCase, declared.withoutOrigin(), newRun, terminal)
        : new TraceJudge(trace, options, rounded)
            .judge(testCase, declared.withoutOrigin(), newRun, terminal);
  }

  private RunFolder newRun(Suite suite, TestCase testCase, Declarations declared) {
    Selection selection = features.selection(suite, List.of(testCase), "", 0, 1);
    DeviceInfo device = new DeviceInfo("", model, firmware, Identity.UNKNOWN, List.of(), false);
    return output.create(
        RunInfos.imported(Instant.now(), trace, selection, declared).withDevice(device));
  }
}

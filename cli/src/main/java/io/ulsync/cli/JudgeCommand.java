package io.ulsync.cli;

import io.ulsync.cli.air.RecordingJudge;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.diagnose.OtherReadings;
import io.ulsync.cli.diagnose.UnreadTitle;
import io.ulsync.cli.options.DeclarationOptions;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.cli.options.OutputOptions;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.cli.run.Progress;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.run.Recorder;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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
    Declarations declared = declarations.bench().declarations().withoutOrigin();
    Suite suite = features.compile();
    TestCase testCase = suite.find(id);
    Plan plan = ExportCommand.openLoop(testCase);
    if (recording.takes(trace)) {
      if (unit != null || sign != null) {
        throw new UsageException(
            "--unit and --sign are for a CSV file. Leave them out for a recording.");
      }
      return recording.judge(
          trace, testCase, declared, inForce -> newRun(suite, testCase, inForce), terminal);
    }
    TraceImport.Options options = new TraceImport.Options(unit, sign);
    TraceImport file =
        UsageException.check(trace.toString(), () -> new TraceImport(trace, plan, options));
    RunFolder folder = newRun(suite, testCase, declared);
    Instant started = folder.info().started();
    UnreadTitle readings = new UnreadTitle(trace, file, plan, options, declared);
    Supplier<ScenarioResult> judging =
        () -> new Recorder(folder).record(testCase, readings, List.of(), started, 0);
    ScenarioResult result;
    try {
      result = judging.get();
    } catch (InputException e) {
      folder.discard();
      throw e;
    }
    file.notes().forEach(terminal::line);
    if (result.verdict() == Verdict.FAIL && allowForRounding(folder, file.resolution(), declared)) {
      result = judging.get();
    }
    result = new Recorder(folder).fitLatency(testCase, result);
    terminal.line(Progress.describe(result));
    List<Diagnosis.Explanation> misread =
        result.verdict() == Verdict.FAIL
            ? OtherReadings.thatPass(trace, plan, options, declared)
            : List.of();
    return Conclusion.draw(folder, misread, terminal);
  }

  private RunFolder newRun(Suite suite, TestCase testCase, Declarations declared) {
    Selection selection = features.selection(suite, List.of(testCase), "", 0, 1);
    DeviceInfo device = new DeviceInfo("", model, firmware, Identity.UNKNOWN, List.of(), false);
    return output.create(
        RunInfos.imported(Instant.now(), trace, selection, declared).withDevice(device));
  }

  /**
   * A spreadsheet's rounding must not fail the UE. Says whether the uncertainty was raised; one
   * that a flag gave is taken as it is.
   */
  private boolean allowForRounding(RunFolder folder, Chips rounding, Declarations declared) {
    if (rounding.compareTo(declared.uncertainty()) <= 0
        || declarations.flags().containsKey("uncertainty")) {
      return false;
    }
    Chips wider =
        new Chips(
            Math.min(rounding.units() + declared.uncertainty().units(), Chips.whole(1000).units()));
    String note =
        "The file's numbers are rounded by up to "
            + rounding.exact()
            + " chip, which was added to the uncertainty. If they are exact, say so with"
            + " --uncertainty.";
    folder.update(
        RunInfos.redeclared(folder.info(), note, declared.with("uncertainty", wider.exact())));
    terminal.line(note);
    return true;
  }
}

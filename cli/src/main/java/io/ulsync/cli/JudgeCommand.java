package io.ulsync.cli;

import io.ulsync.analysis.diagnose.OtherReadings;
import io.ulsync.cli.air.SignalOptions;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.DeclarationOptions;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.cli.options.OutputOptions;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.csv.TimingFiles;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.air.AirResult;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.run.RunJudge;
import io.ulsync.steps.run.ScenarioRun;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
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
final class JudgeCommand extends Subcommand {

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

  @Mixin final SignalOptions recording = new SignalOptions();

  @Option(names = "--model", paramLabel = "NAME", description = "The device, for the report.")
  String model = Identity.UNKNOWN;

  @Option(names = "--firmware", paramLabel = "NAME", description = "Its firmware, for the report.")
  String firmware = Identity.UNKNOWN;

  @Mixin final DeclarationOptions declarations = new DeclarationOptions();
  @Mixin final OutputOptions output = new OutputOptions();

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
    if (recorded && (unit != null || sign != null)) {
      throw new UsageException(
          "--unit and --sign are for a CSV file. Leave them out for a recording.");
    }
    // The folder comes first, so that a long file is not read in vain.
    RunFolder folder =
        newRun(suite, testCase, recorded ? recording.applyTo(declared) : declared.withoutOrigin());
    RunJudge judge = new RunJudge(folder);
    ScenarioRun run = new ScenarioRun(testCase, List.of(), folder.info().started(), 0);
    List<Diagnosis.Explanation> misread = List.of();
    try {
      if (recorded) {
        judgeRecording(judge, run);
      } else {
        misread = judgeTable(judge, run);
      }
    } catch (IOException | RuntimeException e) {
      folder.discard();
      throw e;
    }
    return Conclusion.draw(folder, misread, terminal());
  }

  private void judgeRecording(RunJudge judge, ScenarioRun run) throws IOException {
    AirResult heard = recording.read(trace, run.testCase(), terminal());
    RunJudge.Evaluated evaluated = judge.evaluate(run, heard.evidence());
    if (evaluated.evaluation().needsOtherInput()) {
      throw new UsageException(trace + ": " + evaluated.evaluation().judgement().reason());
    }
    AirEvidence air = heard.air();
    judge
        .folder()
        .update(
            judge
                .folder()
                .info()
                .withOrigin(
                    "Measured from the recording "
                        + air.source()
                        + ", whose SHA-256 is "
                        + air.sha256()
                        + "."));
    air.found().forEach(terminal()::line);
    terminal().line(judge.store(evaluated, Optional.of(air)).judgement().line(run.testCase().id()));
  }

  /** Returns the unit and sign under which a file that fails would pass, if there are any. */
  private List<Diagnosis.Explanation> judgeTable(RunJudge judge, ScenarioRun run)
      throws IOException {
    TimingFiles files =
        new TimingFiles(trace, symbols, Objects.requireNonNull(run.testCase().plan()));
    TraceImport.Options options = new TraceImport.Options(unit, sign);
    TimingFiles.FileEvidence read;
    try {
      read = files.read(options, readings -> judge.folder().spool(run.testCase(), readings));
    } catch (IllegalArgumentException e) {
      throw new UsageException(trace + ": " + e.getMessage());
    }
    RunJudge.Evaluated evaluated = judge.evaluate(run, read.evidence());
    Optional<Diagnosis.Explanation> misread =
        evaluated.evaluation().verdict() == Verdict.FAIL
            ? OtherReadings.thatPass(files, read.file(), options, judge.folder().declarations())
            : Optional.empty();
    read.file().notes().forEach(terminal()::line);
    terminal().line(judge.store(evaluated, Optional.empty()).judgement().line(run.testCase().id()));
    return misread.stream().toList();
  }

  private RunFolder newRun(Suite suite, TestCase testCase, Declarations declared) {
    Selection selection = features.selection(suite, List.of(testCase), "", 0, 1);
    DeviceInfo device = new DeviceInfo("", model, firmware, Identity.UNKNOWN, List.of(), false);
    return output.create(
        RunInfos.imported(Instant.now(), trace, selection, declared).withDevice(device));
  }
}

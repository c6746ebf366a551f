package io.ulsync.cli.air;

import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.cli.run.Progress;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.steps.air.AirResult;
import io.ulsync.steps.air.Capture;
import io.ulsync.steps.run.RunInfos;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for judging a recording, and the judging itself. */
public final class RecordingJudge {
  private static final String CLOCK_ERROR = "clock-error";

  @Mixin final RecordingOptions options = new RecordingOptions();

  @Option(
      names = "--clock-error",
      paramLabel = "PPM",
      description =
          "How far the recorder's clock may be from the cell's; 0 for a locked reference. A"
              + " recording with no downlink needs it.")
  @Nullable BigDecimal clockError;

  @Option(
      names = "--first-tick",
      paramLabel = "N",
      description =
          "The sub-frame of the recording that is tick 0, counted from 0 as `measure --csv` does"
              + " (default: found).")
  @Nullable Long firstTick;

  /** Whether a file is to be judged as a recording. If not, none of these flags may be given. */
  public boolean takes(Path file) {
    boolean recording = options.applyTo(file);
    if (!recording && (options.given() || firstTick != null || clockError != null)) {
      throw new UsageException(
          file
              + " is not a recording, but a flag for one is given. Raw samples need --rate and"
              + " --sample-type.");
    }
    return recording;
  }

  /**
   * Judges, writes the reports and returns the exit status.
   *
   * @param newRun makes the run's folder, for the test case and the declarations that hold
   */
  public int judge(
      Path file,
      TestCase testCase,
      Declarations declared,
      BiFunction<TestCase, Declarations, RunFolder> newRun,
      Terminal terminal)
      throws IOException {
    if (!(testCase.plan() instanceof SsPlan plan)) {
      throw new UsageException(
          testCase.id()
              + " is not an SS scenario, and only SS is measured from a recording. Judge a CSV"
              + " trace.");
    }
    if (firstTick != null) {
      UsageException.checkRange("--first-tick", firstTick, 0, Integer.MAX_VALUE);
    }
    BigDecimal ppm = clockError;
    Declarations inForce =
        ppm == null
            ? declared
            : UsageException.check(
                "--clock-error", () -> declared.with(CLOCK_ERROR, ppm.abs().toPlainString()));
    if (plan.awaitsRecording()) {
      return new CallJudge(options, firstTick, terminal).judge(file, testCase, inForce, newRun);
    }
    ReceiverSettings hints = options.hints().withPlan(plan);
    // The folder comes first, so that a long file is not read in vain.
    RunFolder folder = newRun.apply(testCase, inForce);
    AirResult result;
    try (Capture capture = options.capture(file, hints, terminal)) {
      checkClock(capture, inForce);
      result = AirResult.of(capture, plan, inForce, firstTick);
      Optional<Declarations> other = result.otherLatency(plan, inForce);
      if (other.isPresent()) {
        folder.update(folder.info().withDeclarations(other.get()));
        result = AirResult.of(capture, plan, other.get(), firstTick);
      }
      folder.update(RunInfos.recorded(folder.info(), capture.name(), capture.sha256()));
    } catch (IOException | RuntimeException e) {
      folder.discard();
      throw e;
    }
    result.evidence().found().forEach(terminal::line);
    terminal.line(
        Progress.describe(
            result.recordIn(folder, testCase, List.of(), folder.info().started(), 0)));
    return Conclusion.draw(folder, List.of(), terminal);
  }

  private static void checkClock(Capture capture, Declarations declared) {
    ReceptionSummary.Cell cell = capture.survey().cell();
    if (cell != null
        && !cell.downlink()
        && declared.source(CLOCK_ERROR) != Declarations.Source.DECLARED) {
      throw new UsageException(
          capture.recording().path()
              + " has no downlink, or one too weak to find, so an error of the recorder's clock"
              + " would look like a move of the UE. Give --clock-error PPM (0 for a locked"
              + " reference), or record the downlink too.");
    }
  }
}

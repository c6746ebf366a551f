package io.ulsync.cli.air;

import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.steps.air.AirResult;
import io.ulsync.steps.air.Capture;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for taking a scenario's evidence from a recording. */
public final class SignalOptions {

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

  /** The declarations, with the clock error if the flag gives one. */
  public Declarations applyTo(Declarations declared) {
    BigDecimal ppm = clockError;
    return ppm == null
        ? declared
        : UsageException.check(
            "--clock-error",
            () -> declared.with(Declaration.CLOCK_ERROR.name(), ppm.abs().toPlainString()));
  }

  public AirResult read(Path file, TestCase testCase, Terminal terminal) throws IOException {
    if (!(testCase.plan() instanceof SsPlan plan)) {
      throw new UsageException(
          testCase.id()
              + " is not an SS scenario, and only SS is measured from a recording. Judge a CSV"
              + " trace.");
    }
    if (firstTick != null) {
      UsageException.checkRange("--first-tick", firstTick, 0, Integer.MAX_VALUE);
    }
    try (Capture capture = options.capture(file, options.hints().withPlan(plan), terminal)) {
      return capture.evidence(plan, firstTick);
    }
  }
}

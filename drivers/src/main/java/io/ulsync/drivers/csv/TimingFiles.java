package io.ulsync.drivers.csv;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.ss.SsPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The evidence in CSV files: a scenario's trace, or the log of a call.
 *
 * @param symbols for a call, the file of its commands; null if {@code timings} has them too
 * @param scenario the plan that was played, or one that {@link Plan#awaitsRecording}
 */
public record TimingFiles(Path timings, @Nullable Path symbols, Plan scenario) {
  /** The evidence, and how the file of timings was read. */
  public record FileEvidence(Evidence evidence, TraceImport file) {}

  /**
   * Reads the files. A trace may be too long for memory, and may come from a pipe. So {@code keep}
   * feeds its readings once, and returns them in a form that can be fed again.
   *
   * @throws IllegalArgumentException for an unknown unit or sign
   */
  public FileEvidence read(TraceImport.Options options, UnaryOperator<Readings> keep)
      throws IOException {
    if (scenario.awaitsRecording()) {
      CallLog log = CallLog.read(timings, symbols, (SsPlan) scenario, options);
      return imported(log.call().plan(), Readings.of(log.call().trace()), log.file());
    }
    TraceImport file = new TraceImport(timings, scenario, options);
    return imported(scenario, keep.apply(file.readings()), file);
  }

  private static FileEvidence imported(Plan plan, Readings readings, TraceImport file) {
    return new FileEvidence(
        Evidence.of(plan, readings, Facts.of(Facts.MeasuredBy.FILE, file.resolution())), file);
  }
}

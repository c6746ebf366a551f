package io.ulsync.drivers.csv;

import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A call that was read from a log: its commands, and the timings that go with them.
 *
 * @param file how the timings were read
 */
public record CallLog(ObservedCall call, TraceImport file) {
  /**
   * Reads the commands, and then the timings.
   *
   * @param symbols the file of symbols, or null if {@code timings} has a column of commands
   * @param scenario a plan that {@link Plan#awaitsRecording}
   * @throws IllegalArgumentException for an unknown unit or sign
   */
  public static CallLog read(
      Path timings, @Nullable Path symbols, SsPlan scenario, TraceImport.Options options)
      throws IOException {
    SsConfig config = scenario.configs().get(0);
    boolean pipe =
        Files.exists(timings) && !Files.isRegularFile(timings) && !Files.isDirectory(timings);
    if (symbols == null && pipe) {
      throw new InputException(
          timings,
          "A log with both commands and timings is read twice, so it cannot be a pipe. Save it as a"
              + " file.");
    }
    TickOrigin origin = TickOrigin.open();
    boolean apart = symbols != null && !symbols.equals(timings);
    HeardWords words =
        SymbolTable.read(symbols == null ? timings : symbols, config, origin, apart).heard();
    SsPlan unplaced = words.plan(OptionalInt.empty());
    TraceImport file = new TraceImport(timings, unplaced, origin, options);
    ObservedCall whole =
        new ObservedCall(unplaced, file.readings().trace(unplaced))
            .startingAt(start(origin, scenario));
    if (!whole.slotsSeen().equals(config.uplinkSlots())) {
      throw new InputException(
          timings,
          String.format(
              "The log has timings of %s, but the scenario's uplink is %s. Name the call's slots in"
                  + " the scenario.",
              Prose.slots(whole.slotsSeen()), Prose.slots(config.uplinkSlots())));
    }
    String gaps = "No sub-frame has a timing of every uplink slot. Log them all.";
    return new CallLog(whole.trimmed().orElseThrow(() -> new InputException(timings, gaps)), file);
  }

  /**
   * A counter in the log is the better witness. The scenario's start is that of the log's tick 0.
   */
  private static OptionalInt start(TickOrigin origin, SsPlan scenario) {
    if (origin.start() != Trace.MISSING) {
      return OptionalInt.of((int) origin.start());
    }
    return scenario.commands() instanceof RecordedCall call && call.startKnown()
        ? OptionalInt.of(
            Math.floorMod(scenario.start() + origin.firstTick(), scenario.procedure().wrap()))
        : OptionalInt.empty();
  }
}

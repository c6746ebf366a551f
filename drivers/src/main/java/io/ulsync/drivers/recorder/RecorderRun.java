package io.ulsync.drivers.recorder;

import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.process.Program;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.text.Prose;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The recorder while it runs for one test. Each {@link IOException} gives the cause and the remedy,
 * and an interrupt ends a wait with {@link CancellationException}.
 */
final class RecorderRun implements AutoCloseable {
  /** More than any header that a recorder writes before its first sample. */
  private static final long FLOWING_BYTES = 4096;

  /** Some sub-frames, so that the recording reaches beyond each end of the test. */
  private static final Duration AROUND = Duration.ofMillis(30);

  private static final Duration POLL = Duration.ofMillis(5);
  private static final int MAX_LINE = 1000;
  private static final int NOTED_LINES = 200;

  private final RecorderSpec spec;
  private final Path folder;
  private final Duration duration;
  private final Transcript transcript;
  private final Program program;
  private final AtomicInteger lines = new AtomicInteger();
  private volatile boolean saidReady;
  private long flowingSince;

  private interface Condition {
    boolean holds() throws IOException;
  }

  /** Starts it, to write into an empty folder for this long. */
  RecorderRun(
      RecorderSpec spec, Path folder, Duration duration, String scenario, Transcript transcript)
      throws IOException {
    this.spec = spec;
    this.folder = folder;
    this.duration = duration;
    this.transcript = transcript;
    List<String> words = spec.words(folder.resolve(spec.file()), duration, scenario);
    transcript.note("Starting the recorder: " + String.join(" ", words));
    try {
      program = Program.start(words, this::hear);
    } catch (IOException e) {
      throw new IOException("The recorder did not start. " + e.getMessage(), e);
    }
    Thread reader = new Thread(this::readOutput, "ulsync-recorder");
    reader.setDaemon(true);
    reader.start();
  }

  private void hear(String line) {
    saidReady |= spec.ready() != null && line.contains(spec.ready());
    if (lines.incrementAndGet() <= NOTED_LINES) {
      transcript.note("Recorder: " + line);
    }
  }

  private void readOutput() {
    StringBuilder line = new StringBuilder();
    try (Reader in =
        new BufferedReader(new InputStreamReader(program.output(), StandardCharsets.UTF_8))) {
      for (int c = in.read(); c >= 0; c = in.read()) {
        if ((c == '\n' || c == '\r' || line.append((char) c).length() == MAX_LINE)
            && !line.isEmpty()) {
          hear(line.toString());
          line.setLength(0);
        }
      }
    } catch (IOException e) {
      // Ending the program closes its output.
    }
  }

  /** Waits until it records. */
  void awaitSamples() throws IOException {
    String ready = spec.ready();
    Condition records = () -> ready == null ? Take.bytes(folder) >= FLOWING_BYTES : saidReady;
    if (!within(spec.timeout(), () -> ended() || records.holds())) {
      String sign =
          ready == null ? "it wrote no samples" : "it did not print " + Prose.quote(ready);
      String hint = ready == null ? " If it writes only at the end, give it a ready line." : "";
      throw new IOException(
          "The recorder hangs: %s within %s s. Check its device, or raise its timeout.%s"
              .formatted(sign, Section.inSeconds(spec.timeout()), hint));
    }
    if (ended()) {
      checkEnd();
    }
    flowingSince = System.nanoTime();
    pause(AROUND);
  }

  /** Lets it record for its whole duration, unless it ends before. */
  void awaitDuration() throws IOException {
    within(duration, this::ended);
  }

  /** Waits until it has written the test that is just over, and ends it. */
  void finish() throws IOException {
    if (spec.stop()) {
      pause(AROUND);
      long written = Take.bytes(folder);
      // Samples wait in buffers, so the test is in the file only once more has followed it.
      if (spec.ready() == null
          && !within(spec.timeout(), () -> ended() || Take.bytes(folder) > written)) {
        throw new IOException(
            "The recorder hangs: its file has stopped growing. Check its device, and that the disk"
                + " has room.");
      }
    } else {
      // A whole second, since the duration that it was given is rounded up.
      Duration left = duration.plusSeconds(1).minusNanos(System.nanoTime() - flowingSince);
      if (!within(spec.timeout().plus(left.isNegative() ? Duration.ZERO : left), this::ended)) {
        throw new IOException(
            "The recorder hangs: it has not ended "
                + Section.inSeconds(spec.timeout())
                + " s after its duration. Check its device, raise its timeout, or give it stop ="
                + " true.");
      }
    }
    if (ended()) {
      checkEnd();
    }
    program.close();
    checkWritten();
  }

  boolean ended() {
    return program.status(Duration.ZERO).isPresent();
  }

  private void checkEnd() throws IOException {
    if (program.status(Duration.ZERO).orElseThrow() != 0) {
      String fate = program.fate();
      // A terminal's Ctrl-C reaches the recorder too.
      pause(POLL);
      throw new IOException(
          "The recorder failed. " + fate + " Try its command by hand; the transcript has it.");
    }
    checkWritten();
  }

  private void checkWritten() throws IOException {
    if (Take.bytes(folder) == 0) {
      throw new IOException(
          "The recorder wrote nothing. Check that its command writes to {file}; the transcript has"
              + " what it printed.");
    }
  }

  private static boolean within(Duration time, Condition condition) throws IOException {
    long deadline = System.nanoTime() + time.toNanos();
    while (!condition.holds()) {
      if (System.nanoTime() - deadline >= 0) {
        return false;
      }
      pause(POLL);
    }
    return true;
  }

  private static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    program.close();
  }
}

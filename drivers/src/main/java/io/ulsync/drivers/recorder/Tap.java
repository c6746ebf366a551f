package io.ulsync.drivers.recorder;

import io.ulsync.drivers.Connector;
import io.ulsync.drivers.Transcript;
import io.ulsync.oracle.Plan;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Has each attempt at a test recorded by itself, so that a repeat after a link fault, a probe or an
 * earlier call is never in the recording. A recorder's failure spoils the attempt, as a link's
 * does.
 */
public final class Tap implements Closeable {
  /** After this many failures in a row, the recorder is not started again. */
  private static final int GIVE_UP = 6;

  private final RecorderSpec spec;
  private final Path parent;
  private @Nullable String scenario;
  private @Nullable Plan prelude;
  private @Nullable Path folder;
  private @Nullable RecorderRun running;
  private @Nullable Take taken;
  private int failures;
  private @Nullable String lastFailure;

  /** {@code parent} is the folder under which the recorder writes. */
  public Tap(RecorderSpec spec, Path parent) {
    this.spec = spec;
    this.parent = parent;
  }

  /** The same devices, recorded. */
  public Connector around(Connector connector) {
    return transcript -> new TappedDevice(connector.connect(transcript), this, transcript);
  }

  /** For a UE that has no link: only a call that something else drives can be recorded. */
  public Connector alone() {
    return around(transcript -> new UnlinkedDevice(spec.device()));
  }

  /** Names the scenario that is run next. Nothing is recorded before the first. */
  public void expect(String id, Plan plan) {
    scenario = id;
    prelude = plan.prelude().orElse(null);
  }

  /** Hands over the recording of the attempt that has just given readings. */
  public Take take() {
    Take take = Objects.requireNonNull(taken, "No test was recorded");
    taken = null;
    folder = null;
    return take;
  }

  boolean records(Plan plan) {
    return scenario != null && !plan.equals(prelude);
  }

  /**
   * Starts the recorder. For a call that something else drives, this waits until that is recorded.
   */
  void begin(Plan plan, Transcript transcript) throws IOException {
    close();
    if (failures >= GIVE_UP) {
      throw new IOException(
          "The recorder is given up after " + GIVE_UP + " failures in a row. " + lastFailure);
    }
    Duration duration =
        plan.awaitsRecording()
            ? Objects.requireNonNull(spec.call())
            : spec.margin().plusMillis((long) plan.ticks() * plan.procedure().tickMillis());
    try {
      Path empty = Files.createTempDirectory(Files.createDirectories(parent), "unfinished-");
      folder = empty;
      RecorderRun run =
          new RecorderRun(spec, empty, duration, Objects.requireNonNull(scenario), transcript);
      running = run;
      run.awaitSamples();
      if (plan.awaitsRecording()) {
        run.awaitDuration();
      }
    } catch (IOException e) {
      throw failed(e);
    }
  }

  void end(boolean setUpProved) throws IOException {
    RecorderRun run = Objects.requireNonNull(running);
    boolean early = run.ended();
    try {
      run.finish();
    } catch (IOException e) {
      throw failed(e);
    }
    Path written = Objects.requireNonNull(folder);
    running = null;
    failures = 0;
    taken = new Take(written, written.resolve(spec.file()), early, setUpProved);
  }

  private IOException failed(IOException cause) {
    failures++;
    lastFailure = cause.getMessage();
    return cause;
  }

  /** Ends the recorder, and deletes a recording that was not handed over. */
  @Override
  public void close() throws IOException {
    if (running != null) {
      running.close();
      running = null;
    }
    taken = null;
    Path left = folder;
    folder = null;
    if (left != null) {
      Take.delete(left);
    }
  }
}

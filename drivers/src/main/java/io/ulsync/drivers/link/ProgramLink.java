package io.ulsync.drivers.link;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.process.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The standard input and output of a simulator, which runs for as long as the link is open. */
public final class ProgramLink implements Link {
  private static final byte[] END = {};
  private static final int CHUNK = 8192;

  private final Program program;
  private final Duration startTimeout;
  private final TimedWriter writer;
  private final BlockingQueue<byte[]> arrived = new ArrayBlockingQueue<>(256);
  private final Thread reader = TimedWriter.daemon(this::pump);
  private ByteBuffer current = ByteBuffer.allocate(0);
  private @Nullable String fate;
  private volatile boolean closed;

  private ProgramLink(Program program, Duration timeout, Duration startTimeout) {
    this.program = program;
    this.startTimeout = startTimeout;
    writer = new TimedWriter(timeout);
  }

  /**
   * Starts the program. Its error output goes to the transcript; {@code timeout} bounds a write.
   */
  public static ProgramLink open(
      List<String> words, Duration timeout, Duration startTimeout, Transcript transcript)
      throws IOException {
    ProgramLink link =
        new ProgramLink(
            Program.start(words, line -> transcript.note("stderr: " + line)),
            timeout,
            startTimeout);
    link.reader.start();
    return link;
  }

  /** How long the program may take to start and give its first answer. */
  public Duration startTimeout() {
    return startTimeout;
  }

  private void pump() {
    byte[] buffer = new byte[CHUNK];
    try (InputStream in = program.output()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        deliver(Arrays.copyOf(buffer, count));
      }
    } catch (IOException e) {
      // The same as the end of its output.
    }
    deliver(END);
  }

  /** After closing, output is dropped, so that the program is not held up as it ends. */
  private void deliver(byte[] bytes) {
    try {
      if (!closed) {
        arrived.put(bytes);
      }
    } catch (InterruptedException e) {
      closed = true;
    }
  }

  @Override
  public int read(byte[] buffer, int millis) throws IOException {
    if (!current.hasRemaining()) {
      current = ByteBuffer.wrap(next(millis));
    }
    int count = Math.min(buffer.length, current.remaining());
    current.get(buffer, 0, count);
    return count;
  }

  private byte[] next(int millis) throws IOException {
    // A descendant may keep the output of a dead program open, so that its end never comes.
    boolean dead = program.status(Duration.ZERO).isPresent();
    byte[] next;
    try {
      next = arrived.poll(fate == null ? millis : 0, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new byte[0];
    }
    if (next == null ? fate != null || (dead && millis > 0) : next.length == 0) {
      throw gone();
    }
    return next == null ? new byte[0] : next;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    int count;
    try {
      count =
          writer.write(
              () -> {
                program.input().write(bytes);
                program.input().flush();
                return bytes.length;
              });
    } catch (IOException brokenPipe) {
      throw gone();
    }
    if (count < bytes.length) {
      throw new NoAnswerException("The program has stopped reading its standard input.");
    }
  }

  private IOException gone() {
    fate = fate == null ? program.fate() : fate;
    return new IOException(fate);
  }

  @Override
  public void close() {
    closed = true;
    arrived.clear();
    writer.close();
    program.close();
  }
}

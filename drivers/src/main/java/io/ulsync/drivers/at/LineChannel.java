package io.ulsync.drivers.at;

import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.link.Link;
import io.ulsync.drivers.link.LinkKind;
import io.ulsync.drivers.link.ProgramLink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a link's bytes into lines, whatever the line ends and wherever the pieces are cut, and
 * records both directions.
 */
public final class LineChannel implements AutoCloseable {
  /** The longest line that a device may send, in bytes. */
  public static final int MAX_LINE = 65_536;

  // Short waits, so that an interrupt is soon seen.
  private static final int SLICE_MILLIS = 200;

  private static final int MAX_HEARD = 512;

  private final Link link;
  private final Transcript transcript;
  private final byte[] buffer = new byte[8192];
  private final StringBuilder line = new StringBuilder();
  private final StringBuilder heard = new StringBuilder();
  private Duration startTimeout;
  private int position;
  private int limit;
  private boolean noiseAtEnd;
  private boolean ending;
  private boolean interrupted;

  public LineChannel(Link link, Transcript transcript) {
    this.link = link;
    this.transcript = transcript;
    startTimeout = link instanceof ProgramLink program ? program.startTimeout() : Duration.ZERO;
  }

  LinkKind kind() {
    return LinkKind.of(link);
  }

  /** How long to wait for an answer: {@code timeout}, or longer while a program is starting. */
  public Duration patience(Duration timeout) {
    return startTimeout.compareTo(timeout) > 0 ? startTimeout : timeout;
  }

  /** The device has answered a command. A banner does not show that it is ready. */
  public void started() {
    startTimeout = Duration.ZERO;
  }

  /** For the end of a message about a missing answer; empty once the device has answered. */
  public Optional<String> adviceOnStarting() {
    return startTimeout.isZero()
        ? Optional.empty()
        : Optional.of("If it needs longer to start, raise start-timeout in a bench file's [ue].");
  }

  /** The link's clock, by which deadlines are given. */
  public long now() {
    return link.nanoTime();
  }

  /**
   * Sends one line. Control characters are refused, so that no text can become a second command.
   */
  public void send(String command, String end) throws IOException {
    if (command.chars().anyMatch(c -> c < ' ' || c > '~')) {
      throw new IOException(
          "The command %s has a character that is not printable ASCII, so it was not sent."
              .formatted(Transcript.printable(command)));
    }
    transcript.sent(command);
    try {
      link.write((command + end).getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      try {
        // A server that turns a client away may have said why before it hung up.
        hear(link.read(buffer, 0));
      } catch (IOException alsoGone) {
        e.addSuppressed(alsoGone);
      }
      throw withLastWords(e);
    }
  }

  /**
   * The next line that is not blank, without terminal escapes or noise at its ends; null if none is
   * whole by the deadline.
   */
  public @Nullable String next(long deadline) throws IOException {
    boolean late = false;
    while (true) {
      String next = scan();
      if (next != null || late) {
        return next;
      }
      if (ending) {
        interrupted |= Thread.interrupted();
      } else if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      long left = deadline - now();
      late = left <= 0;
      position = 0;
      limit = 0;
      int millis = late ? 0 : (int) Math.min(SLICE_MILLIS, (left + 999_999) / 1_000_000);
      try {
        hear(link.read(buffer, millis));
      } catch (IOException e) {
        throw withLastWords(e);
      }
    }
  }

  private void hear(int count) {
    position = 0;
    limit = count;
    int kept = Math.min(count, MAX_HEARD);
    heard.append(new String(buffer, count - kept, kept, StandardCharsets.ISO_8859_1));
    heard.delete(0, Math.max(0, heard.length() - MAX_HEARD));
  }

  /** The end of what has come since {@link #forget}, whole lines or not, for a message. */
  public String heard() {
    return DeviceText.quotable(heard.toString());
  }

  /** The same, byte for byte. */
  public String heardExactly() {
    return heard.toString();
  }

  /** What has come so far is accounted for. */
  public void forget() {
    heard.setLength(0);
  }

  private IOException withLastWords(IOException error) {
    String words = heard();
    forget();
    return words.isEmpty()
        ? error
        : new IOException(error.getMessage() + " The last that came was \"" + words + "\".", error);
  }

  /** Whether noise was taken off the end of the last line. */
  boolean noiseAtEnd() {
    return noiseAtEnd;
  }

  private @Nullable String scan() throws IOException {
    while (position < limit) {
      char c = (char) (buffer[position++] & 0xFF);
      if (c != '\r' && c != '\n') {
        line.append(c);
        if (line.length() > MAX_LINE) {
          transcript.received(line.substring(0, 80) + "...");
          line.setLength(0);
          throw new IOException(
              "The device sent over "
                  + MAX_LINE
                  + " bytes without a line end. "
                  + kind().adviceOnNoise());
        }
      } else if (line.length() > 0) {
        String raw = line.toString();
        line.setLength(0);
        transcript.received(raw);
        String plain = DeviceText.withoutEscapes(raw);
        String text = DeviceText.text(plain);
        if (!text.isEmpty()) {
          noiseAtEnd = !plain.endsWith(text);
          return text;
        }
      }
    }
    return null;
  }

  /** From now on an interrupt ends no wait. It is passed on when this is closed. */
  void ignoreInterrupts() {
    ending = true;
    interrupted |= Thread.interrupted();
  }

  @Override
  public void close() {
    try {
      link.close();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

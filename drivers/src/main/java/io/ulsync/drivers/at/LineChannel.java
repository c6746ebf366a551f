package io.ulsync.drivers.at;

import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.link.Link;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

  private final Link link;
  private final Transcript transcript;
  private final byte[] buffer = new byte[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private boolean noiseAtEnd;

  public LineChannel(Link link, Transcript transcript) {
    this.link = link;
    this.transcript = transcript;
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
          "The command "
              + Transcript.printable(command)
              + " has a character that is not printable ASCII, so it was not sent.");
    }
    transcript.sent(command);
    link.write((command + end).getBytes(StandardCharsets.US_ASCII));
  }

  /**
   * The next line that is not blank, without noise at its ends; null if none is whole by the
   * deadline.
   */
  public @Nullable String next(long deadline) throws IOException {
    boolean late = false;
    while (true) {
      String next = scan();
      if (next != null || late) {
        return next;
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      long left = deadline - now();
      late = left <= 0;
      position = 0;
      limit = 0;
      limit =
          link.read(buffer, late ? 0 : (int) Math.min(SLICE_MILLIS, (left + 999_999) / 1_000_000));
    }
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
                  + " bytes without a line end. Check the baud rate, and that this is its command"
                  + " port.");
        }
      } else if (line.length() > 0) {
        String raw = line.toString();
        line.setLength(0);
        transcript.received(raw);
        String text = trim(raw);
        if (!text.isEmpty()) {
          noiseAtEnd = !raw.endsWith(text);
          return text;
        }
      }
    }
    return null;
  }

  private static String trim(String raw) {
    int from = 0;
    int to = raw.length();
    while (from < to && isNoise(raw.charAt(from))) {
      from++;
    }
    while (to > from && isNoise(raw.charAt(to - 1))) {
      to--;
    }
    return raw.substring(from, to);
  }

  private static boolean isNoise(char c) {
    return c <= ' ' || c > '~';
  }

  @Override
  public void close() {
    link.close();
  }
}

package io.ulsync.drivers;

import java.util.Locale;

/** A record of what crossed the links, as printable ASCII of bounded size. */
public final class Transcript {
  private static final int MAX_CHARS = 4_000_000;

  private final boolean keeps;
  private final StringBuilder text = new StringBuilder();
  private long began = System.nanoTime();

  private Transcript(boolean keeps) {
    this.keeps = keeps;
  }

  public static Transcript recording() {
    return new Transcript(true);
  }

  public static Transcript discarding() {
    return new Transcript(false);
  }

  public void sent(String line) {
    add('>', line);
  }

  public void received(String line) {
    add('<', line);
  }

  public void note(String line) {
    add('#', line);
  }

  private synchronized void add(char mark, String line) {
    if (!keeps || text.length() > MAX_CHARS) {
      return;
    }
    String millis = Long.toString((System.nanoTime() - began) / 1_000_000);
    text.append(" ".repeat(Math.max(0, 6 - millis.length())))
        .append(millis)
        .append(" ms ")
        .append(mark)
        .append(' ')
        .append(printable(line))
        .append('\n');
    if (text.length() > MAX_CHARS) {
      text.append("# The transcript is cut here, at its limit of " + MAX_CHARS + " characters.\n");
    }
  }

  /** Returns what has been recorded, and begins anew. */
  public synchronized String take() {
    String taken = text.toString();
    text.setLength(0);
    began = System.nanoTime();
    return taken;
  }

  /** Text from a device with everything but printable ASCII written as {@code \xNN}. */
  public static String printable(String line) {
    StringBuilder safe = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c >= ' ' && c <= '~') {
        safe.append(c);
      } else {
        safe.append(String.format(Locale.ROOT, c > 0xFF ? "\\u%04X" : "\\x%02X", (int) c));
      }
    }
    return safe.toString();
  }
}

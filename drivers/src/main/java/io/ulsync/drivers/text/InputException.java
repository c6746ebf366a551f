package io.ulsync.drivers.text;

import java.nio.file.Path;

/** A file that cannot be used. The message is {@code file:line: cause. Remedy.}, on one line. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED = 60;

  /** {@code line} counts from 1; 0 stands for the file as a whole. */
  public InputException(Path file, long line, String problem) {
    super(printable(file + (line > 0 ? ":" + line : "") + ": " + problem));
  }

  public InputException(Path file, String problem) {
    this(file, 0, problem);
  }

  /** A piece of the input in quotes, shortened to fit a message. */
  public static String quote(String text) {
    return "\""
        + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text)
        + "\"";
  }

  /** Text from a file must not reach a terminal as control codes. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }
}

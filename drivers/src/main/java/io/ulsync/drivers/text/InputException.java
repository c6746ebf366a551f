package io.ulsync.drivers.text;

import io.ulsync.oracle.text.Prose;
import java.nio.file.Path;

/** A file that cannot be used. The message is {@code file:line: cause. Remedy.}, on one line. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** {@code line} counts from 1; 0 stands for the file as a whole. */
  public InputException(Path file, long line, String problem) {
    super(Prose.printable(file + (line > 0 ? ":" + line : "") + ": " + problem));
  }

  public InputException(Path file, String problem) {
    this(file, 0, problem);
  }
}

package io.ulsync.radio.format;

import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A recording that cannot be used. The message is {@code file: cause. Remedy.}, on one line. */
public final class RecordingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RecordingException(Object file, String problem) {
    super(Prose.printable(file + ": " + problem));
  }

  static RecordingException unreadable(Path file, IOException cause) {
    return new RecordingException(
        file,
        cause instanceof NoSuchFileException
            ? "there is no such file. Check the name."
            : cause instanceof AccessDeniedException
                ? "it may not be read. Check its permissions."
                : "it cannot be read (" + cause.getMessage() + "). Check that the copy is whole.");
  }
}

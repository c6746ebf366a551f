package io.ulsync.radio.format;

import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A recording that cannot be used. The message is {@code file: cause. Remedy.}, on one line. */
public final class RecordingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Object> parts;

  /** The problem is its parts joined: text, and each {@link RecordingSetting} that mends it. */
  public RecordingException(Object file, Object... problem) {
    parts = Stream.concat(Stream.of(file + ": "), Stream.of(problem)).toList();
  }

  /** The message, with the caller's name for each setting. */
  public String message(Function<RecordingSetting, String> names) {
    Stream<String> texts =
        parts.stream()
            .map(part -> part instanceof RecordingSetting one ? names.apply(one) : part.toString());
    return Prose.printable(texts.collect(Collectors.joining()));
  }

  @Override
  public String getMessage() {
    return message(RecordingSetting::name);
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

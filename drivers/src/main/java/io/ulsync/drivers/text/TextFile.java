package io.ulsync.drivers.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Decodes text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, UTF-32 with
 * one, and the code pages that {@link Decoding} names or announces. Every line end becomes {@code
 * \n}, and a closing Ctrl-Z is dropped. Whatever goes wrong is an {@link InputException}, also
 * while reading.
 */
public final class TextFile {
  private TextFile() {}

  /** The whole text of a file of at most {@code maxBytes}. */
  public static String read(Path file, long maxBytes) {
    return read(file, maxBytes, text -> 0);
  }

  /**
   * The same, where {@code knownWords} counts the words in a trial decoding that this kind of file
   * is known to have. They confirm a guess.
   */
  public static String read(Path file, long maxBytes, ToIntFunction<String> knownWords) {
    try (Reader reader = open(file, maxBytes, knownWords)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The text of a file of any size, in constant memory. */
  public static Reader open(Path file, long maxBytes, ToIntFunction<String> knownWords) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "This is a folder. Name a file in it.");
    }
    try {
      if (Files.size(file) > maxBytes) {
        throw tooLarge(file, maxBytes);
      }
      return new DecodingReader(file, Files.newInputStream(file), maxBytes, knownWords);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static InputException tooLarge(Path file, long maxBytes) {
    String limit = maxBytes + " bytes";
    List<String> units = List.of("KiB", "MiB", "GiB");
    for (int i = 0; i < units.size(); i++) {
      long unit = 1L << (10 * (i + 1));
      limit =
          maxBytes >= unit && maxBytes % unit == 0 ? maxBytes / unit + " " + units.get(i) : limit;
    }
    return new InputException(
        file,
        "The file is larger than the limit of %s. Check that it is the right file, or shorten it."
            .formatted(limit));
  }

  static InputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(file, "There is no such file. Check the name and the folder.");
    }
    if (cause instanceof AccessDeniedException) {
      return new InputException(
          file,
          "Permission to read it is denied. Check its permissions, and close the program that holds"
              + " it.");
    }
    return new InputException(
        file,
        "It cannot be read (%s). Check the path, and close the program that holds it."
            .formatted(cause.getMessage()));
  }
}

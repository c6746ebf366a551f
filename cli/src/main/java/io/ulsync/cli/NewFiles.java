package io.ulsync.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Places for results that are not runs. Nothing is ever overwritten. */
final class NewFiles {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss.SSS", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private NewFiles() {}

  /** The folder that was named, or a new name under {@code runs/}. */
  static Path in(@Nullable Path dir, String kind) {
    return dir == null ? OutputOptions.RUNS.resolve(kind + "-" + STAMP.format(Instant.now())) : dir;
  }

  static void checkFree(Path file) {
    if (Files.exists(file)) {
      throw new UsageException(
          file + " exists, and is not overwritten. Name another folder with --out.");
    }
  }

  static void write(Path file, String text) throws IOException {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new IOException(
          file + " cannot be written (" + e.getMessage() + "). Name another folder with --out.", e);
    }
  }
}

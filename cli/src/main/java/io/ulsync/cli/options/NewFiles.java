package io.ulsync.cli.options;

import io.ulsync.cli.console.UsageException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places for results that are not runs. Nothing is ever overwritten. */
public final class NewFiles {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss.SSS", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private NewFiles() {}

  /**
   * A file in the folder that was named, or in a new one under {@code runs/}. It is checked now, so
   * that no work is done in vain.
   */
  public static Path place(@Nullable Path dir, String kind, String name) {
    return free(
        (dir == null ? OutputOptions.RUNS.resolve(kind + "-" + STAMP.format(Instant.now())) : dir)
            .resolve(name));
  }

  /** The path itself if it exists, or else the closest folder above it that does. */
  public static Path nearestExisting(Path path) {
    return Stream.iterate(path.toAbsolutePath(), Objects::nonNull, Path::getParent)
        .filter(Files::exists)
        .findFirst()
        .orElse(path);
  }

  public static Path free(Path file) {
    Path nearest = nearestExisting(file);
    if (Files.exists(file)) {
      throw new UsageException(file + " exists, and is never overwritten. Name another folder.");
    }
    if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
      String cause = nearest + (Files.isDirectory(nearest) ? " is read-only" : " is a file");
      throw new UsageException(
          file + " cannot be written, since " + cause + ". Name another folder.");
    }
    return file;
  }

  public static void write(Path file, String text) throws IOException {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      String cause =
          e instanceof FileSystemException refusal
              ? Objects.toString(refusal.getReason(), "the file system refuses it")
              : e.getMessage();
      throw new IOException(file + " cannot be written: " + cause + ". Name another folder.", e);
    }
  }
}

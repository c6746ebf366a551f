package io.ulsync.drivers.recorder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * What the recorder wrote for one test, in a folder of its own. Closing it deletes what is still
 * there.
 *
 * @param endedEarly whether the recorder had ended by the time that the test did
 * @param setUpProved whether the link would have shown a changed command
 */
public record Take(Path folder, Path file, boolean endedEarly, boolean setUpProved)
    implements Closeable {
  /** The size of the files in and under a folder, which a recorder may be changing. */
  public static long bytes(Path folder) throws IOException {
    long sum = 0;
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        sum +=
            Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                ? bytes(entry)
                : entry.toFile().length();
      }
    } catch (NoSuchFileException e) {
      return 0;
    }
    return sum;
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }
}

package io.ulsync.reports.store;

import io.ulsync.oracle.text.Sha256;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.Durability;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A run's SHA256SUMS. A file that it lists must match. A change through {@link RunFolder} first
 * takes the file off the list, so the list is true at every moment, and any mismatch is foreign.
 */
public final class Checksums {
  public static final String FILE = "SHA256SUMS";
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) [ *](.+)");

  private final Path root;
  private final Durability durability;
  private Map<String, String> listed = Map.of();
  private @Nullable Version loaded;

  private record Version(@Nullable Object key, FileTime modified, long size) {}

  Checksums(Path root, Durability durability) {
    this.durability = durability;
    this.root = root;
  }

  public static String of(byte[] bytes) {
    return new Sha256().add(bytes).hex();
  }

  public static String of(Path file) {
    Sha256 digest = new Sha256();
    byte[] buffer = new byte[16384];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        digest.add(ByteBuffer.wrap(buffer, 0, read));
      }
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    }
    return digest.hex();
  }

  static void match(Path file, String expected, String actual) {
    if (!expected.equals(actual)) {
      throw ReportException.changed(file);
    }
  }

  /** Reads a stored record, and checks it if it is listed. Empty if it was never written. */
  public <T> Optional<T> read(String name, Class<T> type) {
    Path file = root.resolve(name);
    String expected = listed().get(name);
    if (expected == null && !Files.exists(file)) {
      return Optional.empty();
    }
    byte[] bytes = Disk.read(file);
    T value = Json.parse(file, bytes, type);
    if (expected != null) {
      match(file, expected, of(bytes));
    }
    return Optional.of(value);
  }

  /** Checks a file that is about to be read or replaced, if it is listed. */
  void verify(String name) {
    String expected = listed().get(name);
    if (expected != null) {
      match(root.resolve(name), expected, of(root.resolve(name)));
    }
  }

  /** Whether the list has a file whose name begins so. */
  boolean lists(String prefix) {
    return listed().keySet().stream().anyMatch(name -> name.startsWith(prefix));
  }

  /** Takes the files whose names begin so off the list, before they are changed. */
  synchronized void release(String prefix) {
    Map<String, String> rest = new TreeMap<>(listed());
    if (rest.keySet().removeIf(name -> name.startsWith(prefix))) {
      write(rest);
    }
  }

  /** Lists these files, unless that would drop or alter a line. */
  synchronized void seal(Map<String, String> evidence) {
    listed()
        .forEach(
            (name, expected) -> {
              String actual = evidence.get(name);
              if (actual == null) {
                throw new ReportException(
                    root.resolve(FILE),
                    "lists " + name + ", which is no longer part of the run",
                    "Restore the run from a copy.");
              }
              match(root.resolve(name), expected, actual);
            });
    write(new TreeMap<>(evidence));
  }

  private void write(Map<String, String> sums) {
    StringBuilder text = new StringBuilder();
    sums.forEach((name, sum) -> text.append(sum).append("  ").append(name).append('\n'));
    durability.replace(root.resolve(FILE), Text.utf8(text.toString()));
    loaded = null;
  }

  private synchronized Map<String, String> listed() {
    Path file = root.resolve(FILE);
    // A live run has no list yet, and an exception for each file that it reads would be slow.
    if (!Files.exists(file)) {
      return Map.of();
    }
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      Version version = new Version(now.fileKey(), now.lastModifiedTime(), now.size());
      if (!version.equals(loaded)) {
        listed = parse(file);
        loaded = version;
      }
      return listed;
    } catch (NoSuchFileException e) {
      return Map.of();
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    }
  }

  /** Whether a list's file has only whole lines. An empty one lists nothing. */
  static boolean whole(Path file) {
    String text = new String(Disk.read(file), StandardCharsets.UTF_8);
    return text.isEmpty() || (text.endsWith("\n") && text.indexOf(0) < 0);
  }

  private static Map<String, String> parse(Path file) {
    Map<String, String> sums = new TreeMap<>();
    List<String> lines = new String(Disk.read(file), StandardCharsets.UTF_8).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (line.matches()) {
        sums.put(line.group(2), line.group(1));
      } else if (!lines.get(i).isBlank()) {
        throw ReportException.damaged(file, "line " + (i + 1) + " is not a checksum and a name");
      }
    }
    return sums;
  }
}

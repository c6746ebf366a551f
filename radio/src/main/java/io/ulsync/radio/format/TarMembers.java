package io.ulsync.radio.format;

import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.format.Contents.Span;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Where the files of a tar archive lie in it. Nothing is unpacked, so no name becomes a path. */
record TarMembers(Path file, Map<String, Span> members) {
  /** The most that is read of a header or of metadata. */
  static final int MAX_METADATA = 16 << 20;

  private static final int MAX_MEMBERS = 1000;

  static boolean begins(String head) {
    return head.startsWith("ustar", 257);
  }

  /** Lists an archive as far as it goes: one that is cut short has a short last member. */
  static TarMembers of(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new RecordingException(file, "an archive cannot be read from a pipe. Save it first.");
    }
    Map<String, Span> members = new LinkedHashMap<>();
    long size = Files.size(file);
    try (Rationed in = new Rationed(file);
        TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8")) {
      for (int i = 0; i < MAX_MEMBERS; i++) {
        TarArchiveEntry entry = tar.getNextEntry();
        if (entry == null) {
          break;
        }
        long at = in.getChannel().position();
        if (entry.isFile() && !entry.isSparse() && !entry.isLink() && !entry.isSymbolicLink()) {
          members.put(
              entry.getName(), new Span(at, Math.max(0, Math.min(entry.getSize(), size - at))));
        }
        if (tar.skip(entry.getSize()) < entry.getSize()) {
          break;
        }
      }
    } catch (IOException | RuntimeException e) {
      // What was listed before the damage is still good.
      if (members.isEmpty()) {
        throw new RecordingException(
            file, "it is no tar archive, or a damaged one. Copy it again from the instrument.");
      }
    }
    return new TarMembers(file, members);
  }

  /** The names with this ending, but for the shadows that macOS adds. */
  List<String> endingIn(String ending) {
    return members.keySet().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending))
        .filter(name -> !name.matches("(.*/)?\\._[^/]*"))
        .toList();
  }

  /** The member called {@code name} in the folder of another. */
  Span beside(String other, String name) {
    Span found = members.get(other.substring(0, other.lastIndexOf('/') + 1) + name);
    if (found == null) {
      String problem =
          "the samples, %s, are not in the archive. If it was cut short, copy it again.";
      throw new RecordingException(file, problem.formatted(Prose.quote(name)));
    }
    return found;
  }

  byte[] metadata(String name) throws IOException {
    return metadata(file, Objects.requireNonNull(members.get(name)));
  }

  static byte[] metadata(Path file, Span span) throws IOException {
    if (span.length() > MAX_METADATA) {
      throw new RecordingException(
          file, "its metadata is larger than the limit of 16 MiB. Save it without annotations.");
    }
    ByteBuffer read = span.read(file, 0, MAX_METADATA);
    byte[] bytes = new byte[read.remaining()];
    read.get(bytes);
    return bytes;
  }

  /** Stops a header that claims gigabytes of file name. Skipping is free. */
  private static final class Rationed extends FileInputStream {
    private long left = MAX_METADATA;

    Rationed(Path file) throws IOException {
      super(file.toFile());
    }

    @Override
    public int read(byte[] into, int at, int length) throws IOException {
      left -= length;
      if (left < 0) {
        throw new IOException("The headers are too long.");
      }
      return super.read(into, at, length);
    }
  }
}

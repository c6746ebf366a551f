package io.ulsync.reports.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** File operations that fail with a {@link ReportException}. */
public final class Disk {
  private Disk() {}

  public static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    }
  }

  /** The start of a text file: all of it, or the whole lines that fit in {@code limit} bytes. */
  public static Excerpt head(Path file, int limit) {
    try (InputStream in = Files.newInputStream(file)) {
      String text = new String(in.readNBytes(limit), StandardCharsets.UTF_8);
      boolean cut = in.read() >= 0;
      int end = text.lastIndexOf('\n') + 1;
      return new Excerpt(cut && end > 0 ? text.substring(0, end) : text, cut);
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    }
  }

  /** The end of a text file: the whole lines that fit in {@code limit} bytes. */
  public static String tail(Path file, int limit) {
    try (InputStream in = Files.newInputStream(file)) {
      long skipped = in.skip(Math.max(0, Files.size(file) - limit));
      String text = new String(in.readNBytes(limit), StandardCharsets.UTF_8);
      return skipped == 0 ? text : text.substring(text.stripTrailing().indexOf('\n') + 1);
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    }
  }

  /** The start of a file, and whether more follows. */
  public record Excerpt(String text, boolean cut) {}

  public static void write(Path file, byte[] bytes) {
    change(file, () -> Files.write(file, bytes));
  }

  /** Writes so that a reader, or a kill, sees the old file or the new one and nothing between. */
  public static void replace(Path file, byte[] bytes) {
    write(draft(file), bytes);
    move(draft(file), file);
  }

  /** Waits until the disk holds a file's content, or the names in a folder. */
  public static void force(Path path) {
    boolean folder = Files.isDirectory(path);
    // A channel that is interrupted closes, and a run that is being stopped has to be kept too.
    boolean interrupted = Thread.interrupted();
    try (FileChannel channel =
        FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (ClosedByInterruptException e) {
      force(path);
    } catch (IOException e) {
      // Windows and some network file systems cannot force a folder, and keep names by themselves.
      if (!folder) {
        throw ReportException.unwritable(path, e);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Where a file is written before it takes its name. */
  public static Path draft(Path file) {
    return file.resolveSibling(file.getFileName() + ".part");
  }

  public static void move(Path from, Path to) {
    change(to, () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  public static void copy(Path from, Path to) {
    change(to, () -> Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING));
  }

  public static void makeFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      change(folder, () -> Files.createDirectories(folder));
    }
  }

  /** Makes a folder, and says whether this call made it: of several at once, only one does. */
  static boolean claim(Path folder) {
    try {
      Files.createDirectory(folder);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      throw ReportException.unwritable(folder, e);
    }
  }

  public static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    } catch (IOException e) {
      throw ReportException.unreadable(folder, e);
    }
  }

  /** Deletes a file or a whole folder, if it is there. Links are not followed. */
  public static void delete(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      list(path).forEach(Disk::delete);
    }
    change(path, () -> Files.deleteIfExists(path));
  }

  private interface Operation {
    void run() throws IOException;
  }

  private static void change(Path path, Operation operation) {
    try {
      operation.run();
    } catch (IOException e) {
      throw ReportException.unwritable(path, e);
    }
  }
}

package io.ulsync.reports.disk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One process's hold on a run. The operating system frees it when the process ends. */
public final class RunLock implements Closeable {
  /**
   * On POSIX, closing any channel to a file frees the lock. So a second is never opened, and the
   * first is kept from the garbage collector.
   */
  private static final Map<Path, RunLock> HELD = new ConcurrentHashMap<>();

  private final Path file;
  private @Nullable FileChannel channel;

  private RunLock(Path file) {
    this.file = file;
  }

  public static RunLock take(Path run) {
    try {
      Path file = run.toRealPath().resolve(".lock");
      RunLock lock = new RunLock(file);
      if (HELD.putIfAbsent(file, lock) == null && lock.tryLock()) {
        return lock;
      }
    } catch (IOException e) {
      throw ReportException.unwritable(run.resolve(".lock"), e);
    }
    throw new ReportException(
        run, "is in use by another ulsync", "Wait for it to end, or stop it.");
  }

  private boolean tryLock() throws IOException {
    boolean locked = false;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      return locked;
    } finally {
      if (!locked) {
        free();
      }
    }
  }

  private void free() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      channel = null;
      HELD.remove(file);
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (channel != null) {
        free();
      }
    } catch (IOException e) {
      throw ReportException.unwritable(file, e);
    }
  }
}

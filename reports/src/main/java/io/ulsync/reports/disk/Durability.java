package io.ulsync.reports.disk;

import java.nio.file.Path;
import java.util.function.Consumer;

/** Whether what a run writes is forced to the disk. Until it is turned on, nothing is. */
public final class Durability {
  private volatile Consumer<Path> forcing = path -> {};

  /** From now on, {@code how} forces each file and folder. */
  public void turnOn(Consumer<Path> how) {
    forcing = how;
  }

  /** Returns once a file's content, or the names in a folder, would survive a power cut. */
  public void force(Path path) {
    forcing.accept(path);
  }

  /**
   * As {@link Disk#replace}. When forcing is on, a power cut too leaves the old file or the new.
   */
  public void replace(Path file, byte[] bytes) {
    Disk.write(Disk.draft(file), bytes);
    force(Disk.draft(file));
    Disk.move(Disk.draft(file), file);
    force(file.resolveSibling("."));
  }
}

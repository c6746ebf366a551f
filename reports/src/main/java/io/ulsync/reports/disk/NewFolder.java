package io.ulsync.reports.disk;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Takes a folder for a new run. Of several processes that want one folder, only one gets it. */
public final class NewFolder {
  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private NewFolder() {}

  /** Takes a folder that has none of these names, by making the folder {@code first} in it. */
  public static void take(Path dir, List<String> names, String first) {
    Disk.makeFolder(dir);
    Optional<String> taken =
        names.stream()
            .filter(name -> Files.exists(dir.resolve(name), LinkOption.NOFOLLOW_LINKS))
            .findFirst();
    if (taken.isPresent() || !Disk.claim(dir.resolve(first))) {
      throw new ReportException(
          dir,
          "already holds " + taken.orElse(first) + ", and a run never overwrites another",
          "Name a new or empty folder.");
    }
  }

  /** Makes a folder that is named for an instant in UTC. */
  public static Path under(Path parent, Instant instant) {
    Disk.makeFolder(parent);
    String name = NAME.format(instant);
    Path dir = parent.resolve(name);
    for (int n = 2; !Disk.claim(dir); n++) {
      dir = parent.resolve(name + "-" + n);
    }
    return dir;
  }

  /** Deletes these names, and then the folder, if it is empty and not the working folder. */
  public static void giveBack(Path dir, List<String> names) {
    names.stream().map(dir::resolve).forEach(Disk::delete);
    if (Disk.list(dir).isEmpty()
        && !dir.toAbsolutePath().normalize().equals(Path.of("").toAbsolutePath())) {
      Disk.delete(dir);
    }
  }
}

package io.ulsync.reports.history;

import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.store.Checksums;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.OutputFiles;
import io.ulsync.reports.store.Recovery;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the runs under some folders, each once, and reads no more than their run.json. */
final class RunFinder {
  /** What a run holds that cannot hold another run. */
  private static final Set<String> OWN =
      Set.of(ScenarioFolder.PARENT, OutputFiles.ALLURE_RESULTS, Recovery.ASIDE);

  /** A run that names its device. */
  record Found(
      Path path, String id, Instant started, DeviceInfo device, String origin, boolean shard) {}

  /** A folder that cannot be put in any device's history, and why. */
  record Unplaced(Path path, String why) {
    Unplaced(Path path, ReportException cause) {
      this(path, String.valueOf(cause.getMessage()));
    }
  }

  private final Set<Path> visited = new HashSet<>();
  private final List<Found> found = new ArrayList<>();
  private final List<Unplaced> unplaced = new ArrayList<>();

  RunFinder(List<Path> folders) {
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new ReportException(
            folder,
            Files.exists(folder) ? "is not a folder" : "does not exist",
            "Name a run, or a folder that holds runs.");
      }
      search(folder);
    }
  }

  /**
   * Oldest first, and a re-judged run after its original, whose origin it lengthens. A shard is
   * left out if the run that it was merged into is here, whose origin has its id.
   */
  List<Found> runs() {
    return found.stream()
        .filter(run -> !run.shard() || !merged(run))
        .sorted(
            Comparator.comparing(Found::started)
                .thenComparingInt(run -> run.origin().length())
                .thenComparing(Found::path))
        .toList();
  }

  private boolean merged(Found shard) {
    return found.stream().anyMatch(run -> !run.shard() && run.origin().contains(shard.id()));
  }

  List<Unplaced> unplaced() {
    return List.copyOf(unplaced);
  }

  private void search(Path given) {
    try {
      Path folder = given.toRealPath();
      if (!visited.add(folder)) {
        return;
      }
      boolean run =
          Files.exists(folder.resolve(RunFolder.INFO))
              || (Files.isDirectory(folder.resolve(ScenarioFolder.PARENT))
                  && Files.exists(folder.resolve(Checksums.FILE)));
      if (run) {
        read(folder);
      }
      for (Path child : Disk.list(folder).stream().sorted().toList()) {
        if (Files.isDirectory(child) && !(run && OWN.contains(child.getFileName().toString()))) {
          search(child);
        }
      }
    } catch (IOException e) {
      unplaced.add(new Unplaced(given, ReportException.unreadable(given, e)));
    } catch (ReportException e) {
      unplaced.add(new Unplaced(given, e));
    }
  }

  private void read(Path folder) {
    try {
      RunInfo info = RunFolder.open(folder).info();
      DeviceInfo device = info.device();
      if (device == null) {
        String why = "The run of " + Text.date(info.started()) + " never reached its device.";
        unplaced.add(new Unplaced(folder, why));
      } else {
        boolean shard = info.selection().shard() > 0;
        found.add(new Found(folder, info.id(), info.started(), device, info.origin(), shard));
      }
    } catch (ReportException e) {
      unplaced.add(new Unplaced(folder, e));
    }
  }
}

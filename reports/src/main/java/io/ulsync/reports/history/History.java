package io.ulsync.reports.history;

import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.Groups;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes one page of every run under some folders, for each device model. */
public final class History {
  /** The generator's name is well within this much of a history's start. */
  private static final int HEAD_BYTES = 1 << 15;

  private History() {}

  /** Hears how many runs have been read. */
  public interface Listener {
    void read(int done, int all);
  }

  /**
   * Writes the page, and returns its gist: a line for each model, and one for each run that is
   * damaged or could not be placed.
   *
   * @throws ReportException if there is no run, or the file is in use for something else
   */
  public static List<String> write(List<Path> folders, Path file, Listener progress) {
    if (Files.exists(file)
        && (Files.isDirectory(file) || !replaceable(Disk.head(file, HEAD_BYTES).text()))) {
      throw new ReportException(
          file, "exists, and is not a history", "Name another file, such as history.html.");
    }
    RunFinder finder = new RunFinder(folders);
    List<RunFinder.Found> runs = finder.runs();
    if (runs.isEmpty() && finder.unplaced().isEmpty()) {
      throw new ReportException(
          folders.get(0),
          "holds no run" + (folders.size() > 1 ? ", and neither do the other folders" : ""),
          "Name the folder that runs were written to, such as runs.");
    }
    AtomicInteger done = new AtomicInteger();
    Runnable counted = () -> progress.read(done.incrementAndGet(), runs.size());
    List<ModelHistory> models =
        Groups.by(runs, run -> List.of(run.device().name(), run.device().emulator()))
            .values()
            .stream()
            .map(own -> new ModelHistory(own, counted))
            .sorted(Comparator.comparing(ModelHistory::emulator).thenComparing(ModelHistory::name))
            .toList();
    Disk.replace(file, HistoryPage.of(models, finder.unplaced(), new RunLinks(folderOf(file))));
    return gist(models, finder.unplaced());
  }

  private static boolean replaceable(String head) {
    return head.isEmpty() || head.contains("content=\"" + HistoryPage.GENERATOR + "\"");
  }

  private static Path folderOf(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling(".");
    Disk.makeFolder(folder.normalize());
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw ReportException.unwritable(file, e);
    }
  }

  private static List<String> gist(List<ModelHistory> models, List<RunFinder.Unplaced> unplaced) {
    List<String> lines = new ArrayList<>();
    for (ModelHistory model : models) {
      lines.add(
          model.name() + " (" + Prose.count(model.runs().size(), "run") + "): " + Trend.of(model));
      model.runs().stream()
          .flatMap(run -> run.damage().stream())
          .forEach(damage -> lines.add("  Damaged: " + damage));
    }
    unplaced.forEach(one -> lines.add("Left out " + one.path() + ": " + one.why()));
    return lines.stream().map(Text::line).toList();
  }
}

package io.ulsync.reports.summary;

import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.store.OutputFiles;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps summary.html current while a run goes on. Each result is read from the folder once. */
public final class LiveSummary {
  private final RunFolder run;
  private final List<Selection.Entry> entries;
  private final List<ScenarioView> rows;

  /** {@code coming} are the scenarios that will be run; an older result of one is not shown. */
  public LiveSummary(RunFolder run, Set<String> coming) {
    this.run = run;
    entries = run.info().selection().expected();
    rows = new ArrayList<>();
    for (Selection.Entry entry : entries) {
      boolean due = coming.contains(entry.id());
      rows.add(due ? ScenarioView.notRun(run, entry) : ScenarioView.of(run, entry));
    }
  }

  /** Writes the page, with the results of the {@code recorded} scenarios added. */
  public void write(Set<String> recorded, RunView.Running running) {
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).ran() && recorded.contains(entries.get(i).id())) {
        rows.set(i, ScenarioView.of(run, entries.get(i)));
      }
    }
    RunView view = RunView.of(run, List.copyOf(rows), Optional.of(running));
    Disk.replace(run.path().resolve(OutputFiles.SUMMARY), SummaryPage.of(view));
  }
}

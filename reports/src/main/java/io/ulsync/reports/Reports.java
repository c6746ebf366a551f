package io.ulsync.reports;

import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.reports.allure.AllurePage;
import io.ulsync.reports.allure.AllureResults;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.results.JunitXml;
import io.ulsync.reports.results.ResultsCsv;
import io.ulsync.reports.results.ResultsJson;
import io.ulsync.reports.store.Json;
import io.ulsync.reports.store.OutputFiles;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.summary.SummaryPage;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds a run's result files and pages from its folder alone. */
public final class Reports {
  private Reports() {}

  /**
   * Builds, or builds again, results.json, junit.xml, results.csv, summary.html, allure-results,
   * allure.html and SHA256SUMS.
   *
   * @throws ReportException if evidence was changed other than through {@link RunFolder}; then
   *     nothing is written
   */
  public static RunView write(RunFolder run) {
    return write(run, RunView.rowsOf(run));
  }

  /** The same, with rows that have been read already. */
  public static RunView write(RunFolder run, List<ScenarioView> rows) {
    RunView view = sealed(run, rows);
    view.rows().stream()
        .filter(row -> !row.hasPlot())
        .forEach(row -> Redrawing.redraw(row, view.info()));
    write(view);
    return view;
  }

  /** As {@link #write}, but first draws the plots again from the traces. No verdict changes. */
  public static void rebuild(RunFolder run) {
    RunView view = sealed(run, RunView.rowsOf(run));
    for (ScenarioView row : view.rows()) {
      Redrawing.redraw(row, view.info());
    }
    write(view);
  }

  /** Loads the slow classes ahead of their use. It writes nothing, and may run on any thread. */
  public static void preload() {
    Json.preload(TestCase.class, Receipt.class, Facts.class);
    AllurePage.preload();
    Html.render(Html.pairs(Map.of("", "")));
  }

  private static RunView sealed(RunFolder run, List<ScenarioView> rows) {
    RunView view = RunView.of(run, rows, Optional.empty());
    run.seal(view.checksums());
    return view;
  }

  private static void write(RunView run) {
    Disk.replace(run.path().resolve(OutputFiles.JSON), ResultsJson.of(run));
    Disk.replace(run.path().resolve(OutputFiles.JUNIT), JunitXml.of(run));
    byte[] csv = ResultsCsv.of(run);
    Disk.replace(run.path().resolve(OutputFiles.CSV), csv);
    Disk.replace(run.path().resolve(OutputFiles.SUMMARY), SummaryPage.of(run));
    Path results = run.path().resolve(OutputFiles.ALLURE_RESULTS);
    AllureResults.write(run, results);
    AllurePage.write(run, results, csv, run.path().resolve(OutputFiles.ALLURE));
  }
}

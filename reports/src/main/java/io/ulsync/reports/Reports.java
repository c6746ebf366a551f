package io.ulsync.reports;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.GuardedJudge;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.reports.allure.AllurePage;
import io.ulsync.reports.allure.AllureResults;
import io.ulsync.reports.plot.Plot;
import io.ulsync.reports.results.JunitXml;
import io.ulsync.reports.results.ResultsCsv;
import io.ulsync.reports.results.ResultsJson;
import io.ulsync.reports.store.Disk;
import io.ulsync.reports.store.Json;
import io.ulsync.reports.store.OutputFiles;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.summary.SummaryPage;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.nio.file.Path;
import java.util.Map;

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
    RunView view = sealed(run);
    write(view);
    return view;
  }

  /** As {@link #write}, but first draws the plots again from the traces. No verdict changes. */
  public static void rebuild(RunFolder run) {
    RunView view = sealed(run);
    for (ScenarioView row : view.rows()) {
      redraw(row, view.info().inForce());
    }
    write(view);
  }

  /** Loads the slow classes ahead of their use. It writes nothing, and may run on any thread. */
  public static void preload() {
    Json.preload(TestCase.class, Receipt.class);
    AllurePage.preload();
    Html.render(Html.pairs(Map.of("", "")));
  }

  /** The judge is run only for the permitted band. The stored judgement stands. */
  private static void redraw(ScenarioView row, Declarations declarations) {
    Plan plan = row.testCase().plan();
    Receipt receipt = row.receipt();
    if (plan != null && receipt != null && receipt.hasReadings()) {
      Plot plot = Plot.of(plan, declarations.uncertainty());
      Judge judge = new GuardedJudge(plan, declarations, plot);
      judge.finish(row.folder().readings(receipt, plan).feed(judge::row));
      Disk.replace(row.folder().file(ScenarioFolder.PLOT), plot.draw(receipt.result()));
    }
  }

  private static RunView sealed(RunFolder run) {
    RunView view = RunView.of(run);
    run.seal(view.evidence());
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

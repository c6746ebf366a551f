package io.ulsync.reports;

import io.ulsync.oracle.TestCase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Builds a run's result files and pages from its folder alone. */
public final class Reports {
  private static final String JSON = "results.json";
  private static final String JUNIT = "junit.xml";
  private static final String CSV = "results.csv";
  private static final String SUMMARY = "summary.html";
  private static final String ALLURE_RESULTS = "allure-results";
  private static final String ALLURE = "allure.html";
  static final List<String> FILES = List.of(JSON, JUNIT, CSV, SUMMARY, ALLURE_RESULTS, ALLURE);

  private Reports() {}

  /**
   * Builds, or builds again, results.json, junit.xml, results.csv, summary.html, allure-results,
   * allure.html and SHA256SUMS.
   *
   * @throws ReportException if evidence was changed other than through {@link RunFolder}; then
   *     nothing is written
   */
  public static void write(RunFolder run) {
    write(sealed(run));
  }

  /** As {@link #write}, but first draws the plots again from the traces. No verdict changes. */
  public static void rebuild(RunFolder run) {
    RunView view = sealed(run);
    for (Row row : view.rows()) {
      if (row.receipt() != null) {
        row.folder().redraw(row.receipt(), view.info());
      }
    }
    write(view);
  }

  /** Loads the slow classes ahead of their use. It writes nothing, and may run on any thread. */
  public static void preload() {
    Json.preload(TestCase.class, Receipt.class);
    AllurePage.preload();
    Html.render(Html.pairs(Map.of("", "")));
  }

  private static RunView sealed(RunFolder run) {
    RunView view = RunView.of(run);
    run.seal(view.evidence());
    return view;
  }

  private static void write(RunView run) {
    Disk.replace(run.path().resolve(JSON), ResultsJson.of(run));
    Disk.replace(run.path().resolve(JUNIT), JunitXml.of(run));
    byte[] csv = ResultsCsv.of(run);
    Disk.replace(run.path().resolve(CSV), csv);
    Disk.replace(run.path().resolve(SUMMARY), SummaryPage.of(run));
    Path results = run.path().resolve(ALLURE_RESULTS);
    AllureResults.write(run, results);
    AllurePage.write(run, results, csv, run.path().resolve(ALLURE));
  }
}

package io.ulsync.reports.store;

import java.util.List;

/** The names, in a run's folder, of what is built from its evidence. */
public final class OutputFiles {
  public static final String JSON = "results.json";
  public static final String JUNIT = "junit.xml";
  public static final String CSV = "results.csv";
  public static final String SUMMARY = "summary.html";
  public static final String ALLURE_RESULTS = "allure-results";
  public static final String ALLURE = "allure.html";
  public static final List<String> ALL = List.of(JSON, JUNIT, CSV, SUMMARY, ALLURE_RESULTS, ALLURE);

  private OutputFiles() {}
}

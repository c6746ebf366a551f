package io.ulsync.reports.results;

import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.text.Xml;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** junit.xml, for CI servers. Only a PASS has no failure, error or skipped element. */
public final class JunitXml {
  private JunitXml() {}

  public static byte[] of(RunView run) {
    Xml xml = new Xml();
    xml.open("testsuites", totals("ulsync", run.rows()));
    Map<String, List<ScenarioView>> suites =
        run.rows().stream()
            .collect(
                Collectors.groupingBy(
                    ScenarioView::procedure, LinkedHashMap::new, Collectors.toList()));
    Map<String, String> facts = run.facts();
    suites.forEach(
        (procedure, rows) -> {
          xml.open("testsuite", totals(procedure, rows));
          xml.open("properties");
          facts.forEach((name, value) -> xml.empty("property", "name", name, "value", value));
          xml.close();
          rows.forEach(row -> testCase(xml, row, run.waiverText()));
          xml.close();
        });
    return xml.finish();
  }

  private static Object[] totals(String name, List<ScenarioView> rows) {
    return new Object[] {
      "name",
      name,
      "tests",
      rows.size(),
      "failures",
      count(rows, "failure"),
      "errors",
      count(rows, "error"),
      "skipped",
      count(rows, "skipped"),
      "time",
      seconds(rows.stream().mapToLong(ScenarioView::millis).sum())
    };
  }

  private static long count(List<ScenarioView> rows, String mark) {
    return rows.stream().filter(row -> mark(row.verdict()).equals(mark)).count();
  }

  private static String mark(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "";
      case FAIL -> "failure";
      case ERROR, INCONCLUSIVE -> "error";
      case NOT_APPLICABLE -> "skipped";
    };
  }

  private static void testCase(Xml xml, ScenarioView row, String waivers) {
    xml.open(
        "testcase",
        "name",
        row.id() + " " + row.name(),
        "classname",
        row.procedure() + "." + row.testCase().feature(),
        "time",
        seconds(row.millis()));
    String message =
        row.verdict().label()
            + ": "
            + row.judgement().reason()
            + (row.known() == null ? "" : " Known failure: " + row.known());
    if (row.verdict() == Verdict.NOT_APPLICABLE) {
      xml.empty("skipped", "message", message);
    } else if (row.verdict() != Verdict.PASS) {
      String findings =
          row.judgement().findings().stream()
              .map(Finding::message)
              .collect(Collectors.joining("\n"));
      xml.leaf(
          mark(row.verdict()),
          // GitLab shows the body, and not the message.
          findings.isEmpty()
              ? message
              : (row.known() == null ? "" : "This is a known failure: " + row.known() + "\n")
                  + findings,
          "type",
          row.verdict().name(),
          "message",
          message);
    }
    if (!waivers.isEmpty()) {
      // Few CI servers show a suite's properties.
      xml.leaf("system-out", "The run has a waiver: " + waivers + ".");
    }
    xml.close();
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString();
  }
}

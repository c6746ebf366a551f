package io.ulsync.reports.results;

import io.ulsync.oracle.Verdict;
import io.ulsync.reports.text.Xml;
import io.ulsync.reports.view.Groups;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** junit.xml, for CI servers. Only a PASS has no failure, error or skipped element. */
public final class JunitXml {
  private JunitXml() {}

  public static byte[] of(RunView run) {
    Xml xml = new Xml();
    totals(xml.open("testsuites"), "ulsync", run.rows());
    Map<String, String> facts = run.facts();
    for (List<ScenarioView> rows : Groups.by(run.rows(), ScenarioView::procedure).values()) {
      totals(xml.open("testsuite"), rows.get(0).procedure(), rows);
      xml.open("properties");
      facts.forEach((name, value) -> xml.empty("property").with("name", name).with("value", value));
      xml.close();
      rows.forEach(row -> testCase(xml, row, run.waiverText()));
      xml.close();
    }
    return xml.finish();
  }

  private static void totals(Xml xml, String name, List<ScenarioView> rows) {
    xml.with("name", name)
        .with("tests", rows.size())
        .with("failures", count(rows, Verdict.FAIL))
        .with("errors", count(rows, Verdict.ERROR) + count(rows, Verdict.INCONCLUSIVE))
        .with("skipped", count(rows, Verdict.NOT_APPLICABLE))
        .with("time", seconds(rows.stream().mapToLong(ScenarioView::millis).sum()));
  }

  private static long count(List<ScenarioView> rows, Verdict verdict) {
    return rows.stream().filter(row -> row.verdict() == verdict).count();
  }

  private static void testCase(Xml xml, ScenarioView row, String waivers) {
    xml.open("testcase")
        .with("name", row.id() + " " + row.name())
        .with("classname", row.procedure() + "." + row.testCase().feature())
        .with("time", seconds(row.millis()));
    String message = row.verdict().label() + ": " + row.explanation();
    if (row.verdict() == Verdict.NOT_APPLICABLE) {
      xml.empty("skipped").with("message", message);
    } else if (row.verdict() != Verdict.PASS) {
      String known = row.known() == null ? "" : "This is a known failure: " + row.known() + "\n";
      xml.open(row.verdict() == Verdict.FAIL ? "failure" : "error")
          .with("type", row.verdict().name())
          .with("message", message)
          // GitLab shows the body, and not the message.
          .content(row.findings().isEmpty() ? message : known + row.findings());
    }
    if (!waivers.isEmpty()) {
      // Few CI servers show a suite's properties.
      xml.open("system-out").content("The run has a waiver: " + waivers + ".");
    }
    xml.close();
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString();
  }
}

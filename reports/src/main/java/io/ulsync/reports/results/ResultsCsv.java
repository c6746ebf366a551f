package io.ulsync.reports.results;

import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Rule;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** results.csv: a line for each scenario, for spreadsheets. */
public final class ResultsCsv {
  private static final Pattern FORMULA = Pattern.compile("\\h*[-=+@＝＋－＠]");
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private ResultsCsv() {}

  public static byte[] of(RunView run) {
    StringBuilder text = new StringBuilder();
    CSVFormat format = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();
    Map<String, String> facts = run.facts();
    try (CSVPrinter out = new CSVPrinter(text, format)) {
      out.printRecord(
          "id",
          "name",
          "verdict",
          "reason",
          "marginal",
          "known failure",
          "procedure",
          "feature",
          "requirements",
          "rule",
          "violations",
          "attempts",
          "milliseconds",
          "device",
          "firmware",
          "run",
          "waivers");
      for (ScenarioView row : run.rows()) {
        Judgement judgement = row.judgement();
        out.printRecord(
            Stream.of(
                    row.id(),
                    row.name(),
                    row.verdict().name(),
                    judgement.reason(),
                    judgement.marginal() ? "yes" : "no",
                    Objects.requireNonNullElse(row.known(), ""),
                    row.procedure(),
                    row.testCase().feature(),
                    String.join(" ", row.testCase().requirements()),
                    row.broken().map(Rule::id).orElse(""),
                    judgement.violations(),
                    row.attempts().size(),
                    row.millis(),
                    facts.getOrDefault("Device", ""),
                    facts.getOrDefault("Firmware", ""),
                    run.info().id(),
                    run.waiverText())
                .map(ResultsCsv::cell)
                .toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Excel reads anything but ASCII as UTF-8 only after a byte order mark.
    if (text.chars().anyMatch(c -> c > '~')) {
      text.insert(0, BYTE_ORDER_MARK);
    }
    return Text.utf8(text.toString());
  }

  /** Text that a spreadsheet would take for a formula gets an apostrophe. */
  public static Object cell(Object value) {
    if (value instanceof String text) {
      return (FORMULA.matcher(text).lookingAt() ? "'" : "") + Text.line(text);
    }
    return value;
  }
}

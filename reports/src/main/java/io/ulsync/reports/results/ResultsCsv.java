package io.ulsync.reports.results;

import io.ulsync.oracle.Rule;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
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
    Map<String, Function<ScenarioView, Object>> columns = columns(run);
    try (CSVPrinter out = new CSVPrinter(text, format)) {
      out.printRecord(columns.keySet());
      for (ScenarioView row : run.rows()) {
        out.printRecord(columns.values().stream().map(column -> cell(column.apply(row))).toList());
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

  /** What each column takes from a scenario, by its heading. */
  private static Map<String, Function<ScenarioView, Object>> columns(RunView run) {
    Map<String, String> facts = run.facts();
    Map<String, Function<ScenarioView, Object>> columns = new LinkedHashMap<>();
    columns.put("id", ScenarioView::id);
    columns.put("name", ScenarioView::name);
    columns.put("verdict", row -> row.verdict().name());
    columns.put("reason", row -> row.judgement().reason());
    columns.put("marginal", row -> row.judgement().marginal() ? "yes" : "no");
    columns.put("known failure", row -> Objects.requireNonNullElse(row.known(), ""));
    columns.put("procedure", ScenarioView::procedure);
    columns.put("feature", row -> row.testCase().feature());
    columns.put("requirements", row -> String.join(" ", row.testCase().requirements()));
    columns.put("rule", row -> row.broken().map(Rule::id).orElse(""));
    columns.put("violations", row -> row.judgement().violations());
    columns.put("attempts", row -> row.attempts().size());
    columns.put("milliseconds", ScenarioView::millis);
    columns.put("device", row -> facts.getOrDefault("Device", ""));
    columns.put("firmware", row -> facts.getOrDefault("Firmware", ""));
    columns.put("run", row -> run.info().id());
    columns.put("waivers", row -> run.waiverText());
    return columns;
  }

  /** Text that a spreadsheet would take for a formula gets an apostrophe. */
  public static Object cell(Object value) {
    if (value instanceof String text) {
      return (FORMULA.matcher(text).lookingAt() ? "'" : "") + Text.line(text);
    }
    return value;
  }
}

package io.ulsync.reports.allure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.store.BaselineRuns;
import io.ulsync.reports.store.Json;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files of allure-results that describe the whole run: environment, categories and history. */
final class AllureContext {
  private AllureContext() {}

  static void write(RunView run, Path folder) {
    Disk.write(folder.resolve("environment.properties"), properties(environment(run)));
    Disk.write(folder.resolve("categories.json"), Json.bytes(categories(run)));
    ObjectNode executor =
        Json.object()
            .put("name", "ulsync")
            .put("type", "ulsync")
            .put("buildOrder", run.history().size() + 1)
            .put("buildName", Text.line(run.info().id()))
            .put("reportName", title(run));
    Disk.write(folder.resolve("executor.json"), Json.bytes(executor));
    if (!run.history().isEmpty()) {
      Disk.makeFolder(folder.resolve("history"));
      Disk.write(folder.resolve("history/history.json"), Json.bytes(history(run.history())));
      Disk.write(folder.resolve("history/history-trend.json"), Json.bytes(trend(run.history())));
    }
  }

  static String title(RunView run) {
    return "Uplink timing: "
        + run.verdict().label()
        + (run.waivers().isEmpty() ? "" : " with " + Prose.count(run.waivers().size(), "waiver"))
        + (run.emulator() ? ", emulator" : "")
        + (run.partial() ? ", partial run" : "");
  }

  static Map<String, String> environment(RunView run) {
    Map<String, String> values = new LinkedHashMap<>();
    Map<String, String> facts = run.facts();
    facts.remove("Measured");
    // Allure shows only the first few until it is asked for more.
    Optional.ofNullable(facts.get("Waivers")).ifPresent(text -> values.put("Waivers", text));
    facts.forEach((name, value) -> values.put(name, AllureText.value(value)));
    run.info()
        .declarations()
        .forEach(
            (name, value) -> {
              String source =
                  switch (run.info().terms().source(name)) {
                    case DEFAULT -> "Default ";
                    case DECLARED -> "Declared ";
                    case MEASURED -> "Measured ";
                  };
              values.put(source + name, value);
            });
    return values;
  }

  private static byte[] properties(Map<String, String> values) {
    Properties properties = new Properties();
    values.forEach(properties::setProperty);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      properties.store(bytes, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Without the time of writing, a rebuild gives the same file.
    return Text.utf8(
        bytes
            .toString(StandardCharsets.ISO_8859_1)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .sorted()
            .collect(Collectors.joining("\n", "", "\n")));
  }

  /** Whose fault a result is. It is the first line of the result's trace, where Allure finds it. */
  static String category(ScenarioView row) {
    return switch (row.verdict()) {
      case FAIL ->
          row.known() != null
              ? "UE fault, known"
              : row.restsOnAssumption()
                  ? "Against our assumptions only: check the declarations"
                  : "UE fault"
                      + row.broken()
                          .map(rule -> ": " + AllureText.message(rule.symptom()))
                          .orElse("");
      case ERROR ->
          row.ran() ? "Bench fault (ERROR): link, replies, scenario or harness" : "Not run";
      case INCONCLUSIVE -> "Bench fault (INCONCLUSIVE): the readings cannot decide";
      case NOT_APPLICABLE -> "Not applicable: the device lacks a capability";
      case PASS -> "";
    };
  }

  private static List<ObjectNode> categories(RunView run) {
    Map<String, ObjectNode> categories = new TreeMap<>();
    for (ScenarioView row : run.rows()) {
      if (row.verdict() != Verdict.PASS) {
        categories.computeIfAbsent(
            category(row),
            name -> {
              ObjectNode category =
                  Json.object()
                      .put("name", name)
                      .put("traceRegex", "(?s)" + Pattern.quote(name) + "\\n.*");
              category.putArray("matchedStatuses").add(AllureResults.status(row.verdict()));
              return category;
            });
      }
    }
    return List.copyOf(categories.values());
  }

  private static ObjectNode history(List<BaselineRuns.Snapshot> runs) {
    ObjectNode history = Json.object();
    for (BaselineRuns.Snapshot run : runs) {
      for (BaselineRuns.Outcome outcome : run.scenarios()) {
        ObjectNode own = history.withObjectProperty(AllureResults.historyId(outcome.id()));
        count(own.withObjectProperty("statistic"), outcome.verdict());
        long time = run.started().toEpochMilli();
        own.withArrayProperty("items")
            .addObject()
            .put("status", AllureResults.status(outcome.verdict()))
            .put(
                "statusDetails",
                AllureText.message(outcome.verdict().label() + " with " + run.label()))
            .putObject("time")
            .put("start", time)
            .put("stop", time)
            .put("duration", 0);
      }
    }
    return history;
  }

  private static List<ObjectNode> trend(List<BaselineRuns.Snapshot> runs) {
    List<ObjectNode> trend = new ArrayList<>();
    for (BaselineRuns.Snapshot run : runs) {
      ObjectNode item =
          Json.object()
              .put("buildOrder", runs.size() - trend.size())
              .put("reportName", Text.line(run.label()));
      ObjectNode counts = item.putObject("data");
      for (String status : List.of("failed", "broken", "skipped", "passed", "unknown", "total")) {
        counts.put(status, 0);
      }
      run.scenarios().forEach(outcome -> count(counts, outcome.verdict()));
      trend.add(item);
    }
    return trend;
  }

  private static void count(ObjectNode counts, Verdict verdict) {
    for (String key : List.of(AllureResults.status(verdict), "total")) {
      counts.put(key, counts.path(key).asInt() + 1);
    }
  }
}

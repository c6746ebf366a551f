package io.ulsync.reports.allure;

import io.qameta.allure.category.Category;
import io.qameta.allure.entity.ExecutorInfo;
import io.qameta.allure.entity.Statistic;
import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.Time;
import io.qameta.allure.history.HistoryData;
import io.qameta.allure.history.HistoryItem;
import io.qameta.allure.history.HistoryTrendItem;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.store.BaselineRuns;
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
import java.util.stream.Stream;

/** The files of allure-results that describe the whole run: environment, categories and history. */
final class AllureContext {
  private AllureContext() {}

  static void write(RunView run, Path folder) {
    Disk.write(folder.resolve("environment.properties"), properties(environment(run)));
    Disk.write(folder.resolve("categories.json"), AllureData.json(categories(run)));
    ExecutorInfo executor =
        new ExecutorInfo()
            .setName("ulsync")
            .setType("ulsync")
            .setBuildOrder(run.history().size() + 1L)
            .setBuildName(Text.line(run.info().id()))
            .setReportName(title(run));
    Disk.write(folder.resolve("executor.json"), AllureData.json(executor));
    if (!run.history().isEmpty()) {
      Disk.makeFolder(folder.resolve("history"));
      Disk.write(folder.resolve("history/history.json"), AllureData.json(history(run.history())));
      Disk.write(
          folder.resolve("history/history-trend.json"), AllureData.json(trend(run.history())));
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
    for (Map.Entry<String, String> declared : run.info().declarations().entrySet()) {
      String source =
          switch (run.info().terms().source(declared.getKey())) {
            case DEFAULT -> "Default ";
            case DECLARED -> "Declared ";
            case MEASURED -> "Measured ";
          };
      values.put(source + declared.getKey(), declared.getValue());
    }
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
    Stream<String> lines =
        bytes.toString(StandardCharsets.ISO_8859_1).lines().filter(line -> !line.startsWith("#"));
    return Text.utf8(lines.sorted().collect(Collectors.joining("\n", "", "\n")));
  }

  /** Whose fault a result is. It is the first line of the result's trace, where Allure finds it. */
  static Optional<String> category(ScenarioView row) {
    return Optional.ofNullable(
        switch (row.verdict()) {
          case FAIL -> failure(row);
          case ERROR ->
              row.ran() ? "Bench fault (ERROR): link, replies, scenario or harness" : "Not run";
          case INCONCLUSIVE -> "Bench fault (INCONCLUSIVE): the readings cannot decide";
          case NOT_APPLICABLE -> "Not applicable: the device lacks a capability";
          case PASS -> null;
        });
  }

  private static String failure(ScenarioView row) {
    if (row.known() != null) {
      return "UE fault, known";
    }
    return row.restsOnAssumption()
        ? "Against our assumptions only: check the declarations"
        : row.broken()
            .map(rule -> "UE fault: " + AllureText.message(rule.symptom()))
            .orElse("UE fault");
  }

  private static List<Category> categories(RunView run) {
    Map<String, Verdict> verdicts = new TreeMap<>();
    run.rows().forEach(row -> category(row).ifPresent(name -> verdicts.put(name, row.verdict())));
    return verdicts.entrySet().stream()
        .map(
            each ->
                new Category()
                    .setName(each.getKey())
                    .setTraceRegex("(?s)" + Pattern.quote(each.getKey()) + "\\n.*")
                    .setMatchedStatuses(List.of(status(each.getValue()))))
        .toList();
  }

  private static Map<String, HistoryData> history(List<BaselineRuns.Snapshot> runs) {
    Map<String, HistoryData> history = new LinkedHashMap<>();
    for (BaselineRuns.Snapshot run : runs) {
      long started = run.started().toEpochMilli();
      Time time = new Time().setStart(started).setStop(started).setDuration(0L);
      for (BaselineRuns.Outcome outcome : run.scenarios()) {
        HistoryData own =
            history.computeIfAbsent(AllureResults.historyId(outcome.id()), id -> new HistoryData());
        own.getStatistic().update(status(outcome.verdict()));
        String details = AllureText.message(outcome.verdict().label() + " with " + run.label());
        HistoryItem item = new HistoryItem().setStatus(status(outcome.verdict()));
        own.getItems().add(item.setStatusDetails(details).setTime(time));
      }
    }
    return history;
  }

  private static List<HistoryTrendItem> trend(List<BaselineRuns.Snapshot> runs) {
    List<HistoryTrendItem> trend = new ArrayList<>();
    for (BaselineRuns.Snapshot run : runs) {
      Statistic counts = new Statistic();
      run.scenarios().forEach(outcome -> counts.update(status(outcome.verdict())));
      trend.add(
          new HistoryTrendItem()
              .setStatistic(counts)
              .setBuildOrder((long) runs.size() - trend.size())
              .setReportName(Text.line(run.label())));
    }
    return trend;
  }

  /** Allure's generator has a type of its own for the status of a result. */
  private static Status status(Verdict verdict) {
    return Status.valueOf(AllureResults.status(verdict).name());
  }
}

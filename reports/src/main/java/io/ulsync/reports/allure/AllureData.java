package io.ulsync.reports.allure;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.DefaultLaunchResults;
import io.qameta.allure.Extension;
import io.qameta.allure.Reader;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.Plugin;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.LabelName;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.retry.RetryPlugin;
import io.qameta.allure.retry.RetryTrendPlugin;
import io.qameta.allure.severity.SeverityPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import io.qameta.allure.timeline.TimelinePlugin;
import io.qameta.allure.tree.TestResultTree;
import io.qameta.allure.tree.TreeUtils;
import io.ulsync.reports.disk.ReportException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Turns allure-results into the data of Allure's page, with Allure's own plugins. They are listed
 * one by one, because its ready-made configuration sends analytics.
 */
final class AllureData implements Configuration {
  /** One for all, so that what Jackson works out while preloading is kept. */
  private static final JacksonContext JACKSON = new JacksonContext();

  private final String title;
  private final List<Extension> extensions =
      List.of(
          JACKSON,
          new RandomUidContext(),
          new TagsPlugin(),
          new RetryPlugin(),
          new RetryTrendPlugin(),
          new SeverityPlugin(),
          new HistoryPlugin(),
          new HistoryTrendPlugin(),
          new CategoriesPlugin(),
          new CategoriesTrendPlugin(),
          new DurationPlugin(),
          new DurationTrendPlugin(),
          new StatusChartPlugin(),
          new TimelinePlugin(),
          new SuitesPlugin(),
          new TestsResultsPlugin(),
          new AttachmentsPlugin(),
          new SummaryPlugin(),
          new ExecutorPlugin(),
          new Allure1EnvironmentPlugin(),
          new Allure2Plugin());

  AllureData(String title) {
    this.title = title;
  }

  /** The JSON of an object of Allure's model. */
  static byte[] json(Object value) {
    try {
      return JACKSON.getValue().writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(value.getClass() + " has no JSON form", e);
    }
  }

  @Override
  public String getReportName() {
    return title;
  }

  @Override
  public List<Plugin> getPlugins() {
    return List.of();
  }

  @Override
  public List<Extension> getExtensions() {
    return extensions;
  }

  LaunchResults read(Path results, Map<String, String> environment) {
    Visitor visitor = new Visitor(results);
    visitor.visitExtra("environment", environment);
    getExtensions(Reader.class).forEach(reader -> reader.readResults(this, visitor, results));
    return new DefaultLaunchResults(visitor.results, visitor.attachments, visitor.extra);
  }

  void aggregate(LaunchResults launch, ReportStorage storage) {
    getExtensions(Aggregator2.class)
        .forEach(aggregator -> aggregator.aggregate(this, List.of(launch), storage));
    TestResultTree requirements =
        new TestResultTree(
            "requirements",
            result -> TreeUtils.groupByLabels(result, LabelName.EPIC, LabelName.FEATURE));
    launch.getResults().forEach(requirements::add);
    storage.addDataJson("data/requirements.json", requirements);
  }

  /** Allure's own visitor guesses each attachment's type, slowly, and only logs its errors. */
  private static final class Visitor implements ResultsVisitor {
    private final Path folder;
    private final Set<TestResult> results = ConcurrentHashMap.newKeySet();
    private final Map<Path, Attachment> attachments = new ConcurrentHashMap<>();
    private final Map<String, Object> extra = new ConcurrentHashMap<>();

    Visitor(Path folder) {
      this.folder = folder;
    }

    @Override
    public Attachment visitAttachmentFile(Path file) {
      String name = file.getFileName().toString();
      Attachment fresh = new Attachment().setUid(name.substring(0, 16)).setSource(name);
      return attachments.computeIfAbsent(file, key -> fresh.setSize(file.toFile().length()));
    }

    @Override
    public void visitTestResult(TestResult result) {
      results.add(result);
    }

    @Override
    public void visitExtra(String name, Object value) {
      extra.put(name, value);
    }

    @Override
    public void error(String message, Exception cause) {
      error(message + ": " + cause.getMessage());
    }

    @Override
    public void error(String message) {
      throw new ReportException(
          folder,
          "cannot be read by Allure (" + message + ")",
          "Build the reports again when nothing else uses the folder.");
    }
  }
}

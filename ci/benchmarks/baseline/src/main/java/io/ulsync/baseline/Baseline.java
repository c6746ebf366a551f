package io.ulsync.baseline;

import io.cucumber.junit.platform.engine.Constants;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.Extension;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.context.ReportInfoContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.cucumber7jvm.AllureCucumber7Jvm;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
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
import java.nio.file.Path;
import java.util.List;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * {@code FEATURES OUT}: runs the features, writes OUT/index.html, and prints how many scenarios
 * passed.
 */
public final class Baseline {
  private Baseline() {}

  public static void main(String[] args) {
    Path out = Path.of(args[1]);
    Path results = out.resolve("allure-results");
    System.setProperty("allure.results.directory", results.toString());
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectDirectory(args[0]))
                .configurationParameter(
                    Constants.GLUE_PROPERTY_NAME, Baseline.class.getPackageName())
                .configurationParameter(
                    Constants.PLUGIN_PROPERTY_NAME, AllureCucumber7Jvm.class.getName())
                .build(),
            listener);
    new ReportGenerator(ConfigurationBuilder.empty().withExtensions(extensions()).build())
        .generateSingleFile(out, List.of(results));
    System.out.println(listener.getSummary().getTestsSucceededCount() + " passed");
  }

  /** The plugins of ulsync's own report. Allure's ready-made list would send analytics. */
  private static List<Extension> extensions() {
    return List.of(
        new JacksonContext(),
        new FreemarkerContext(),
        new RandomUidContext(),
        new ReportInfoContext("baseline"),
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
  }
}

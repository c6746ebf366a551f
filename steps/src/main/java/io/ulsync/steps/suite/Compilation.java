package io.ulsync.steps.suite;

import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestStepFinished;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import io.ulsync.steps.UlsyncSuite;
import io.ulsync.steps.glue.Phrases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * One pass of Cucumber over some features, in which the steps build plans and no device is touched.
 */
public final class Compilation {
  // Cucumber makes the hooks and the plugin itself, so this is how they find the pass that they
  // belong to.
  private static final ThreadLocal<@Nullable Compilation> CURRENT = new ThreadLocal<>();

  /** The most SS symbols, with their bookkeeping, that the scenarios of one run may take. */
  private static final long MAX_BYTES = 32_000_000;

  private final List<FeatureSource> sources;
  private final List<ParsedFeature> features;
  private final Map<String, String> problems = new LinkedHashMap<>();
  private @Nullable Plan offered;
  private int finished;
  private long bytes;

  private Compilation(List<FeatureSource> sources) {
    this.sources = sources;
    features = sources.stream().map(ParsedFeature::new).toList();
  }

  /** Whether this thread is compiling. */
  public static boolean active() {
    return CURRENT.get() != null;
  }

  /** Whether this thread is compiling, and has given up since the plans have grown too large. */
  public static boolean full() {
    Compilation current = CURRENT.get();
    return current != null && current.bytes > MAX_BYTES;
  }

  /** Takes the plan of the scenario that is ending, if this thread is compiling. */
  public static boolean offer(@Nullable Plan plan) {
    Compilation current = CURRENT.get();
    if (current != null) {
      current.offered = plan;
    }
    return current != null;
  }

  /** Every scenario with its plan, or a {@link SuiteException} with every problem. */
  static List<TestCase> compile(List<FeatureSource> sources, List<String> glue) {
    Compilation compilation = new Compilation(sources);
    try {
      compilation.execute(glue);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The temporary folder cannot be written: " + e.getMessage(), e);
    }
    List<String> problems = new ArrayList<>();
    compilation.features.forEach(feature -> problems.addAll(feature.problems));
    problems.addAll(compilation.problems.values());
    SuiteException.throwIfAny(problems);
    List<TestCase> cases =
        compilation.features.stream().flatMap(feature -> feature.cases.values().stream()).toList();
    if (compilation.finished != cases.size()) {
      throw new IllegalStateException(
          "Cucumber ran " + compilation.finished + " of " + cases.size() + " scenarios.");
    }
    return cases;
  }

  /** Cucumber reads only clean UTF-8 files, so it is given decoded copies. */
  private void execute(List<String> glue) throws IOException {
    Path folder = Files.createTempDirectory("ulsync");
    List<Path> copies = new ArrayList<>();
    try {
      for (int i = 0; i < sources.size(); i++) {
        if (!features.get(i).cases.isEmpty()) {
          copies.add(
              Files.writeString(
                  folder.resolve(String.format(Locale.ROOT, "%06d.feature", i)),
                  sources.get(i).text()));
        }
      }
      CURRENT.set(this);
      launch(copies, glue);
    } finally {
      CURRENT.remove();
      for (Path copy : copies) {
        Files.delete(copy);
      }
      Files.delete(folder);
    }
  }

  private void launch(List<Path> files, List<String> glue) {
    LauncherConfig config =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new CucumberTestEngine())
            .build();
    TestExecutionListener brokenGlue =
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (problems.isEmpty()) {
              result
                  .getThrowable()
                  .ifPresent(
                      error ->
                          problems.put(
                              "", "The step definitions cannot be loaded: " + cause(error)));
            }
          }
        };
    LauncherFactory.create(config)
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    files.stream()
                        .map(file -> DiscoverySelectors.selectFile(file.toFile()))
                        .toList())
                .enableImplicitConfigurationParameters(false)
                .configurationParameter(
                    Constants.GLUE_PROPERTY_NAME,
                    Stream.concat(Stream.of(UlsyncSuite.GLUE), glue.stream())
                        .collect(Collectors.joining(",")))
                .configurationParameter(Constants.PLUGIN_PROPERTY_NAME, Listener.class.getName())
                .build(),
            brokenGlue);
  }

  private static int index(URI copy) {
    String path = copy.toString();
    return Integer.parseInt(path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.')));
  }

  private void stepFinished(TestStepFinished event) {
    Status status = event.getResult().getStatus();
    if (status == Status.PASSED || status == Status.SKIPPED) {
      return;
    }
    int scenarioLine = event.getTestCase().getLocation().getLine();
    int line = scenarioLine;
    String problem =
        event.getResult().getError() == null
            ? "The step is " + status + "."
            : cause(event.getResult().getError());
    if (event.getTestStep() instanceof PickleStepTestStep step) {
      line = step.getStep().getLine();
      if (status == Status.UNDEFINED) {
        problem = undefined(step.getStep().getText());
      } else if (problem.contains("is defined with")) {
        problem =
            step.getStep().getArgument() == null
                ? "This step needs a table under it."
                : "This step takes no table or text block. Remove it.";
      }
    }
    int file = index(event.getTestCase().getUri());
    TestCase testCase = features.get(file).cases.get(scenarioLine);
    String where = sources.get(file).name() + ":" + line + ": ";
    problems.putIfAbsent(
        where, where + problem + (testCase == null ? "" : " [" + testCase.id() + "]"));
  }

  private static String undefined(String text) {
    String shown = text.length() > 120 ? text.substring(0, 120) + "..." : text;
    String nearest = Phrases.nearest(text);
    boolean byCase = text.replaceAll("\\d+", "").equalsIgnoreCase(nearest.replaceAll("\\d+", ""));
    return "Undefined step \""
        + shown
        + "\". The nearest known phrase is \""
        + nearest
        + "\""
        + (byCase ? ", in that letter case" : "")
        + "; `ulsync steps` lists them all.";
  }

  /** The most specific message: a refusal by a step, if Cucumber wrapped one. */
  private static String cause(Throwable error) {
    Throwable cause = error;
    while (!(cause instanceof IllegalArgumentException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return Objects.toString(cause.getMessage(), cause.toString()).lines().findFirst().orElse("");
  }

  private void caseFinished(TestCaseFinished event) {
    int file = index(event.getTestCase().getUri());
    int line = event.getTestCase().getLocation().getLine();
    features.get(file).cases.computeIfPresent(line, (key, testCase) -> testCase.withPlan(offered));
    bytes +=
        offered instanceof SsPlan plan
            ? plan.transmissions().stream().mapToLong(Transmission::bytes).sum()
            : 0;
    if (bytes > MAX_BYTES) {
      problems.putIfAbsent(
          "size",
          sources.get(file).name()
              + ":"
              + line
              + ": the symbols of the scenarios up to here take over 32 MB. Run fewer at a time, or"
              + " use commands that repeat.");
    }
    offered = null;
    finished++;
  }

  /** The Cucumber plugin that reports to the compilation of its thread. */
  public static final class Listener implements ConcurrentEventListener {
    @Override
    public void setEventPublisher(EventPublisher publisher) {
      Compilation compilation = Objects.requireNonNull(CURRENT.get());
      publisher.registerHandlerFor(TestStepFinished.class, compilation::stepFinished);
      publisher.registerHandlerFor(TestCaseFinished.class, compilation::caseFinished);
    }
  }
}

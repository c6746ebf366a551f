package io.ulsync.steps.suite;

import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.StepDefinedEvent;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestStepFinished;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import io.ulsync.steps.UlsyncSuite;
import io.ulsync.steps.gherkin.StepShapes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.FileSelector;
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

  private final Predicate<TestCase> wanted;
  private final Set<String> patterns = new HashSet<>();
  private final List<ParsedFeature> features;
  private final Map<String, String> problems = new LinkedHashMap<>();

  private int selected;
  private int finished;
  private long bytes;

  private Compilation(List<ParsedFeature> features, Predicate<TestCase> wanted) {
    this.features = features;
    this.wanted = wanted;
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

  /** Lets the scenario that is ending take its plan, if this thread is compiling. */
  public static void offer(URI copy, int line, UnaryOperator<TestCase> completion) {
    Compilation current = CURRENT.get();
    if (current != null) {
      current.complete(current.features.get(index(copy)), line, completion);
    }
  }

  /**
   * Gives the wanted scenarios their plans, or throws a {@link SuiteException} with every problem.
   */
  static void compile(List<ParsedFeature> features, Predicate<TestCase> wanted, List<String> glue) {
    Compilation compilation = new Compilation(features, wanted);
    try {
      compilation.execute(glue);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The temporary folder cannot be written: " + e.getMessage(), e);
    }
    compilation.findLostStepsOfTheUser();
    List<String> problems = new ArrayList<>();
    features.forEach(feature -> problems.addAll(feature.problems));
    problems.addAll(compilation.problems.values());
    SuiteException.throwIfAny(problems);

    if (compilation.finished != compilation.selected) {
      throw new IllegalStateException(
          "Cucumber ran " + compilation.finished + " of " + compilation.selected + " scenarios.");
    }
  }

  /** Only Cucumber can tell which phrases the user's glue has. */
  private void findLostStepsOfTheUser() {
    if (!patterns.isEmpty()) {
      StepShapes shapes = StepShapes.of(patterns);
      features.stream()
          .filter(feature -> feature.problems.isEmpty())
          .forEach(feature -> feature.findLostLines(shapes));
    }
  }

  /** Cucumber reads only clean UTF-8 files, so it is given decoded copies. */
  private void execute(List<String> glue) throws IOException {
    Path folder = Files.createTempDirectory("ulsync");
    List<Path> copies = new ArrayList<>();
    try {
      for (int i = 0; i < features.size(); i++) {
        Map<Integer, TestCase> lines = new HashMap<>(features.get(i).cases);
        lines.values().removeIf(wanted.negate());
        selected += lines.size();
        if (!lines.isEmpty()) {
          Path copy = folder.resolve(String.format(Locale.ROOT, "%06d.feature", i));
          copies.add(Files.writeString(copy, features.get(i).runnable(lines.keySet())));
        }
      }
      CURRENT.set(this);
      launch(
          copies.stream().map(copy -> DiscoverySelectors.selectFile(copy.toFile())).toList(), glue);
    } finally {
      CURRENT.remove();
      for (Path copy : copies) {
        Files.delete(copy);
      }
      Files.delete(folder);
    }
  }

  private void launch(List<FileSelector> files, List<String> glue) {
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
            Throwable error = result.getThrowable().orElse(null);
            if (error != null && problems.isEmpty()) {
              problems.put(
                  "glue", "The step definitions cannot be loaded: " + StepProblem.cause(error));
            }
          }
        };
    List<String> packages = Stream.concat(Stream.of(UlsyncSuite.GLUE), glue.stream()).toList();
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(files)
            .enableImplicitConfigurationParameters(false)
            .configurationParameter(Constants.GLUE_PROPERTY_NAME, String.join(",", packages))
            .configurationParameter(Constants.PLUGIN_PROPERTY_NAME, Listener.class.getName());
    LauncherFactory.create(config).execute(request.build(), brokenGlue);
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
    int line =
        event.getTestStep() instanceof PickleStepTestStep step
            ? step.getStep().getLine()
            : scenarioLine;
    String problem = StepProblem.of(event);
    int file = index(event.getTestCase().getUri());
    TestCase testCase = features.get(file).cases.get(scenarioLine);
    String where = features.get(file).source.name() + ":" + line + ": ";
    problems.putIfAbsent(
        where, where + problem + (testCase == null ? "" : " [" + testCase.id() + "]"));
  }

  private void stepDefined(StepDefinedEvent event) {
    if (!event.getStepDefinition().getLocation().startsWith(UlsyncSuite.GLUE)) {
      patterns.add(event.getStepDefinition().getPattern());
    }
  }

  private void complete(ParsedFeature feature, int line, UnaryOperator<TestCase> completion) {
    TestCase testCase = completion.apply(Objects.requireNonNull(feature.cases.get(line)));
    feature.cases.put(line, testCase);
    if (testCase.plan() instanceof SsPlan plan) {
      bytes += plan.transmissions().stream().mapToLong(Transmission::bytes).sum();
    }
    if (bytes > MAX_BYTES) {
      problems.putIfAbsent(
          "size",
          testCase.location()
              + ": the symbols of the scenarios up to here take over 32 MB. Run fewer at a time, or"
              + " use commands that repeat.");
    }
  }

  /** The Cucumber plugin that reports to the compilation of its thread. */
  public static final class Listener implements ConcurrentEventListener {
    @Override
    public void setEventPublisher(EventPublisher publisher) {
      Compilation compilation = Objects.requireNonNull(CURRENT.get());
      publisher.registerHandlerFor(TestStepFinished.class, compilation::stepFinished);
      publisher.registerHandlerFor(TestCaseFinished.class, event -> compilation.finished++);
      publisher.registerHandlerFor(StepDefinedEvent.class, compilation::stepDefined);
    }
  }
}

package io.ulsync.steps.run;

import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.Reports;
import io.ulsync.reports.allure.AllureAttachments;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.suite.Shards;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * Runs and stores each scenario as the JUnit Platform reaches it, when Maven or an IDE is in
 * charge, and writes the reports at the end.
 */
public final class PlatformRun {
  private static @Nullable PlatformRun current;

  private static final Map<URI, Map<Integer, TestCase>> FEATURES = new HashMap<>();

  private final Bench bench = bench();

  private final Map<String, TestCase> reached = new LinkedHashMap<>();
  private final Runner runner = Runner.connect(bench);
  private @Nullable RunFolder folder;

  private PlatformRun() {}

  private static Bench bench() {
    Bench bench =
        property("bench").map(file -> Bench.read(Path.of(file))).orElseGet(Bench::defaults);
    bench = property("ue").map(bench::withUe).orElse(bench);
    bench = property("baud").map(Integer::parseInt).map(bench::withBaud).orElse(bench);
    return property(Declaration.UNCERTAINTY.name()).map(bench::withUncertainty).orElse(bench);
  }

  private static Optional<String> property(String name) {
    return Optional.ofNullable(System.getProperty("ulsync." + name))
        .filter(value -> !value.isBlank());
  }

  /** The scenario or outline row on this line, without its plan. */
  public static synchronized TestCase scenario(URI feature, int line) {
    return Objects.requireNonNull(FEATURES.computeIfAbsent(feature, PlatformRun::parse).get(line));
  }

  /**
   * Runs and stores a scenario, and returns for PASS. Otherwise it throws what JUnit shows as a
   * failure (FAIL), a skip (NOT APPLICABLE) or an error.
   */
  public static synchronized void run(TestCase testCase) {
    if (current == null) {
      current = new PlatformRun();
    }
    Judgement judgement = current.record(testCase);
    String message = judgement.line(testCase.id());
    switch (judgement.verdict()) {
      case PASS -> {}
      case FAIL -> throw new AssertionError(message);
      case NOT_APPLICABLE -> throw new TestAbortedException(message);
      case INCONCLUSIVE, ERROR -> throw new IllegalStateException(message);
    }
  }

  private Judgement record(TestCase testCase) {

    // The Platform does not say which scenarios will follow, so the selection grows with each.
    reached.put(testCase.id(), testCase);
    List<TestCase> cases = List.copyOf(reached.values());
    int size = FEATURES.values().stream().mapToInt(Map::size).sum();
    Selection selection =
        new Selection(
            Suite.hash(cases), List.of(), "", size, Map.of(), 0, 1, Shards.assign(cases, 1));
    if (folder == null) {
      RunInfo info =
          RunInfos.of(
              Instant.now(),
              "Run on the JUnit Platform, which chose the scenarios.",
              selection,
              bench,
              Map.of());
      folder =
          RunFolder.createUnder(
              Path.of(property("runs").orElse("target/runs")),
              runner.device().map(info::withDevice).orElse(info));
    } else {
      folder.update(folder.info().withSelection(selection));
    }
    if (testCase.plan() instanceof SsPlan) {
      runner.measureLatency(folder);
    }
    runner.measureChoices(List.of(testCase), folder);
    Judgement judgement = runner.run(testCase).recordIn(folder).judgement();
    AllureAttachments.addToRunningTest(folder, Shards.assign(List.of(testCase), 1).get(0));
    return judgement;
  }

  private static Map<Integer, TestCase> parse(URI uri) {
    String path = uri.getSchemeSpecificPart().replaceFirst("^/+", "");
    try (InputStream in =
        uri.getScheme().equals("classpath")
            ? Objects.requireNonNull(
                Thread.currentThread().getContextClassLoader().getResourceAsStream(path))
            : uri.toURL().openStream()) {
      return Suite.byLine(path, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Closes the device and writes the reports. */
  public static synchronized void finish() {
    PlatformRun run = current;
    current = null;
    FEATURES.clear();
    if (run != null) {
      run.runner.close();
      Optional.ofNullable(run.folder).ifPresent(Reports::write);
    }
  }
}

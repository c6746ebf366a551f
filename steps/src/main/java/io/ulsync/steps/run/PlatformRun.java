package io.ulsync.steps.run;

import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.Reports;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * Runs each scenario as the JUnit Platform reaches it, when Maven or an IDE is in charge, and
 * writes the run's folder at the end.
 */
public final class PlatformRun {
  private static @Nullable PlatformRun current;

  private final Bench bench = bench();
  private final Instant started = Instant.now();
  private final Map<URI, Map<Integer, TestCase>> features = new HashMap<>();
  private final List<Runner.Done> done = new ArrayList<>();
  private final Runner runner = Runner.connect(bench);

  private PlatformRun() {}

  private static Bench bench() {
    Bench bench =
        property("bench").map(file -> Bench.read(Path.of(file))).orElseGet(Bench::defaults);
    bench = property("ue").map(bench::withUe).orElse(bench);
    bench = property("baud").map(Integer::parseInt).map(bench::withBaud).orElse(bench);
    Optional<String> uncertainty = property("uncertainty");
    return uncertainty.isPresent()
        ? bench.withDeclaration("uncertainty", uncertainty.get())
        : bench;
  }

  private static Optional<String> property(String name) {
    return Optional.ofNullable(System.getProperty("ulsync." + name))
        .filter(value -> !value.isBlank());
  }

  /**
   * Returns for PASS. Otherwise it throws what JUnit shows as a failure (FAIL), a skip (NOT
   * APPLICABLE) or an error.
   */
  public static synchronized void run(URI feature, int line, @Nullable Plan plan) {
    if (current == null) {
      current = new PlatformRun();
    }
    TestCase testCase =
        Objects.requireNonNull(
                current.features.computeIfAbsent(feature, PlatformRun::parse).get(line))
            .withPlan(plan);
    if (plan instanceof SsPlan) {
      current.runner.measureLatency(true);
    }
    Runner.Done result = current.runner.run(testCase);
    current.done.add(result);
    Judgement judgement = result.outcome().judge(current.runner.declarations());
    String message = judgement.line(testCase.id());
    switch (judgement.verdict()) {
      case PASS -> {}
      case FAIL -> throw new AssertionError(message);
      case NOT_APPLICABLE -> throw new TestAbortedException(message);
      case INCONCLUSIVE, ERROR -> throw new IllegalStateException(message);
    }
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
    if (run != null) {
      run.runner.close();
      run.report();
    }
  }

  private void report() {
    List<TestCase> ran = done.stream().map(Runner.Done::testCase).toList();
    int size = features.values().stream().mapToInt(Map::size).sum();
    Selection selection =
        new Selection(Suite.hash(ran), List.of(), "", size, 0, 1, Shards.assign(ran, 1));
    RunInfo info =
        RunInfos.of(
            started,
            "Run on the JUnit Platform, which chose the scenarios.",
            selection,
            bench.withDeclarations(runner.declarations()),
            Map.of());
    RunFolder folder =
        RunFolder.createUnder(
            Path.of(property("runs").orElse("target/runs")),
            runner.device().map(info::withDevice).orElse(info));
    done.forEach(result -> result.recordIn(folder));
    Reports.write(folder);
  }
}

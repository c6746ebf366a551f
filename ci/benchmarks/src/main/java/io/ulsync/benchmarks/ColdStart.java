package io.ulsync.benchmarks;

import io.ulsync.steps.suite.FeatureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A whole {@code ulsync run} against as many empty scenarios in plain Cucumber. */
final class ColdStart {
  private static final int ROUNDS = 7;
  private static final double TARGET = 1.1;
  private static final double FIRST_TARGET = 1.25;

  private ColdStart() {}

  static List<Figure> measure(Workshop workshop) throws IOException, InterruptedException {
    double first = workshop.firstRun();
    int scenarios = workshop.passed("first").size();
    writeEmptyFeatures(workshop, scenarios, FeatureFiles.read(List.of()).size());
    List<Double> own = new ArrayList<>();
    List<Double> plain = new ArrayList<>();
    // In turns, so that both see the same load on the machine.
    for (int round = 0; round < ROUNDS; round++) {
      plain.add(baseline(workshop, scenarios, "baseline-" + round));
      own.add(workshop.time(workshop.ulsync("", "run")).seconds());
    }
    double base = Figure.median(plain);
    double usual = Figure.median(own);
    return List.of(
        Figure.atMost(
            "cold: run with all reports",
            usual / base,
            TARGET,
            "x",
            Figure.text(
                "%.2f s against %.2f s for %d empty scenarios; medians of %d",
                usual, base, scenarios, ROUNDS)),
        Figure.atMost(
            "cold: first run, no class archive",
            first / base,
            FIRST_TARGET,
            "x",
            Figure.text("%.2f s, once", first)));
  }

  private static void writeEmptyFeatures(Workshop workshop, int scenarios, int files)
      throws IOException {
    for (int file = 0; file < files; file++) {
      StringBuilder text = new StringBuilder("Feature: Empty " + file + "\n");
      for (int scenario = file; scenario < scenarios; scenario += files) {
        text.append("  Scenario: Empty ").append(scenario).append("\n    Given nothing\n");
      }
      workshop.write("empty/" + file + ".feature", text.toString());
    }
  }

  private static double baseline(Workshop workshop, int scenarios, String out)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = workshop.checkout.resolve("ci/benchmarks/baseline/target/baseline.jar").toString();
    Workshop.Timed run = workshop.time(workshop.command(List.of(java, "-jar", jar, "empty", out)));
    String page = Files.readString(workshop.folder.resolve(out).resolve("index.html"));
    if (run.output().lines().noneMatch((scenarios + " passed")::equals)
        || Pattern.compile("data/test-cases/\\w+\\.json").matcher(page).results().count()
            != scenarios) {
      throw new IOException("The baseline did not run and report every scenario:\n" + run.output());
    }
    return run.seconds();
  }
}

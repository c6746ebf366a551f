package io.ulsync.benchmarks;

import io.ulsync.oracle.TestCase;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A run of one shipped scenario that is picked by its tag, against a file that holds only it. */
final class OneScenario {
  private static final int ROUNDS = 9;
  private static final double TARGET = 1.15;

  private OneScenario() {}

  static Figure measure(Workshop workshop) throws IOException, InterruptedException {
    // The id of a scenario that is no outline's row is its tag.
    TestCase scenario =
        Suite.shipped(List.of()).select("@ss").stream()
            .filter(each -> each.tags().contains("@" + each.id()))
            .findFirst()
            .orElseThrow();
    workshop.write("one.feature", alone(scenario));
    workshop.firstRun();
    List<Double> picked = new ArrayList<>();
    List<Double> alone = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      picked.add(
          workshop.time(workshop.ulsync("", "run", "--tags", "@" + scenario.id())).seconds());
      alone.add(workshop.time(workshop.ulsync("", "run", "one.feature")).seconds());
    }
    return Figure.atMost(
        "one: a scenario picked by its tag",
        Figure.median(picked) / Figure.median(alone),
        TARGET,
        "x",
        Figure.text(
            "%.2f s against %.2f s for %s; medians of %d",
            Figure.median(picked), Figure.median(alone), scenario.id(), ROUNDS));
  }

  private static String alone(TestCase scenario) {
    List<String> lines = new ArrayList<>();
    lines.add("Feature: " + scenario.feature());
    lines.add(String.join(" ", scenario.tags()));
    lines.add("Scenario: " + scenario.name());
    for (TestCase.Step step : scenario.steps()) {
      lines.add(step.text());
      step.table().forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
    }
    return String.join("\n", lines);
  }
}

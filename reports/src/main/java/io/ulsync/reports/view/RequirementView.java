package io.ulsync.reports.view;

import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Selection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How a requirement stands in a run.
 *
 * @param scenarios those that were run and bear on it, by what each says of it, the worst first
 * @param notRun how many more are tagged with it, in all shards
 */
public record RequirementView(
    Requirement requirement, SortedMap<Verdict, List<ScenarioView>> scenarios, long notRun) {
  /** The run's requirements in order, and then those that only a tag names. */
  public static List<RequirementView> of(RunView run) {
    Map<String, Requirement> all = new LinkedHashMap<>();
    run.info().requirements().forEach(one -> all.put(one.id(), one));
    Map<String, List<String>> tags = new HashMap<>();
    List<ScenarioView> ran = run.rows().stream().filter(ScenarioView::ran).toList();
    ran.forEach(row -> tags.put(row.id(), row.testCase().requirements()));
    tags.values().stream()
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .forEach(id -> all.computeIfAbsent(id, Requirement::unlisted));

    List<Selection.Entry> left =
        run.info().selection().scenarios().stream()
            .filter(entry -> !tags.containsKey(entry.id()))
            .toList();
    List<RequirementView> views = new ArrayList<>();
    for (Requirement one : all.values()) {
      SortedMap<Verdict, List<ScenarioView>> scenarios = new TreeMap<>(Comparator.reverseOrder());
      for (ScenarioView row : ran) {
        one.verdictIn(
                row.judgement(), Objects.requireNonNull(tags.get(row.id())).contains(one.id()))
            .ifPresent(
                verdict ->
                    scenarios.computeIfAbsent(verdict, unused -> new ArrayList<>()).add(row));
      }
      views.add(
          new RequirementView(
              one,
              scenarios,
              left.stream().filter(entry -> entry.tags().contains("@" + one.id())).count()));
    }
    return views;
  }

  /** Whether it needs a scenario, and none was run. */
  public boolean untested() {
    return scenarios.isEmpty() && (requirement.exemption() == null || notRun > 0);
  }

  /** Whether all is well so far, but some of its scenarios were not run. */
  public boolean partlyTested() {
    return notRun > 0 && !scenarios.isEmpty() && scenarios.firstKey().compareTo(Verdict.PASS) <= 0;
  }

  /** Empty if it is {@link #untested}. One that needs no test is NOT APPLICABLE. */
  public Optional<Verdict> verdict() {
    if (scenarios.isEmpty()) {
      return untested() ? Optional.empty() : Optional.of(Verdict.NOT_APPLICABLE);
    }
    return Optional.of(partlyTested() ? Verdict.INCONCLUSIVE : scenarios.firstKey());
  }
}

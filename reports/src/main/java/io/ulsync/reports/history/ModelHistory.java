package io.ulsync.reports.history;

import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.TestCase;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.Groups;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * The history of one device model. Its builds are in the order in which each was first run, and are
 * read one by one, so that only one build's results are in memory.
 */
final class ModelHistory {
  private final String name;
  private final boolean emulator;
  private final List<FirmwareBuild> builds = new ArrayList<>();
  private final Failures failures = new Failures();
  private final Map<String, Requirement> requirements = new LinkedHashMap<>();

  /** The scenarios of a whole run. */
  private record Contents(PastRun run, Set<String> ids) {}

  /** {@code runs} are of one model, oldest first. {@code progress} hears of each as it is read. */
  ModelHistory(List<RunFinder.Found> runs, Runnable progress) {
    DeviceInfo device = runs.get(0).device();
    name = device.name().isEmpty() ? "Unnamed device" : device.name();
    emulator = device.emulator();
    Groups.by(runs, run -> run.device().firmware())
        .forEach((firmware, own) -> builds.add(read(firmware, own, progress)));
  }

  private FirmwareBuild read(String firmware, List<RunFinder.Found> found, Runnable progress) {
    Map<String, ScenarioOnBuild> scenarios = new LinkedHashMap<>();
    Map<List<String>, Contents> suites = new HashMap<>();
    List<PastRun> runs = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    for (RunFinder.Found one : found) {
      RunReading reading = RunReading.of(one.path());
      PastRun run = reading.run();
      progress.run();
      // A copy of a run is the same run, unless it was damaged or resumed since.
      if (!seen.add(List.of(one.id(), run.whole(), run.verdict(), reading.results().size()))) {
        continue;
      }
      runs.add(run);
      reading.info().requirements().forEach(each -> requirements.put(each.id(), each));
      RunReading.Conditions conditions = reading.conditions();
      Set<String> ids = new HashSet<>();
      for (RunReading.Result result : reading.results()) {
        ids.add(result.entry().id());
        scenarios
            .computeIfAbsent(result.entry().id(), id -> new ScenarioOnBuild(result.entry(), run))
            .add(reading, conditions, result.judgement());
      }
      if (run.whole()) {
        suites.put(reading.info().selection().features(), new Contents(run, ids));
      }
    }
    int endedBefore = failures.ended().size();
    scenarios.values().forEach(failures::add);
    suites.forEach(
        (features, contents) -> failures.retire(contents.run(), features, contents.ids()));
    List<Failures.Ending> endings =
        failures.ended().stream().skip(endedBefore).map(Failures.Ended::ending).toList();
    List<Failures.Spell> open = failures.open();
    List<Failures.Spell> fresh =
        open.stream().filter(spell -> spell.firstBad().firmware().equals(firmware)).toList();
    return new FirmwareBuild(
        firmware,
        runs,
        standing(scenarios.values(), runs, open),
        open.size(),
        fresh.size(),
        (int) fresh.stream().filter(spell -> spell.lastGood() != null).count(),
        Collections.frequency(endings, Failures.Ending.FIXED),
        Collections.frequency(endings, Failures.Ending.WAIVED),
        byRequirement(scenarios.values()));
  }

  private static Standing standing(
      Collection<ScenarioOnBuild> scenarios, List<PastRun> runs, List<Failures.Spell> open) {
    Standing worst =
        scenarios.stream()
            .map(scenario -> scenario.shown().standing())
            .max(Comparator.naturalOrder())
            .orElse(Standing.UNDECIDED);
    if (worst == Standing.FAIL) {
      return worst;
    }
    if (runs.stream().noneMatch(PastRun::whole)) {
      return worst == Standing.UNDECIDED ? worst : Standing.UNPROVEN;
    }
    // A failure that was not run again, or no longer applies, is not fixed.
    return open.isEmpty() ? worst : Standing.UNDECIDED;
  }

  private Map<String, ScenarioOnBuild.Shown> byRequirement(Collection<ScenarioOnBuild> scenarios) {
    Map<String, ScenarioOnBuild.Shown> cells = new TreeMap<>();
    BinaryOperator<ScenarioOnBuild.Shown> worse =
        BinaryOperator.maxBy(Comparator.comparing(ScenarioOnBuild.Shown::standing));
    for (ScenarioOnBuild scenario : scenarios) {
      Map<String, Requirement> known = new HashMap<>(requirements);
      TestCase.requirementsIn(scenario.entry.tags())
          .forEach(id -> known.computeIfAbsent(id, Requirement::unlisted));
      for (Requirement requirement : known.values()) {
        scenario
            .shownFor(requirement)
            .ifPresent(shown -> cells.merge(requirement.id(), shown, worse));
      }
    }
    return cells;
  }

  String name() {
    return name;
  }

  boolean emulator() {
    return emulator;
  }

  /** Oldest first. */
  List<FirmwareBuild> builds() {
    return Collections.unmodifiableList(builds);
  }

  FirmwareBuild newest() {
    return builds.get(builds.size() - 1);
  }

  /** Every run, oldest first. */
  List<PastRun> runs() {
    return builds.stream()
        .flatMap(build -> build.runs().stream())
        .sorted(Comparator.comparing(PastRun::started))
        .toList();
  }

  /** From the day of the first run to that of the last. */
  String period() {
    List<PastRun> runs = runs();
    return Text.day(runs.get(0).started()) + " to " + Text.day(runs.get(runs.size() - 1).started());
  }

  Failures failures() {
    return failures;
  }

  /** As the latest run that has each words it. */
  Map<String, Requirement> requirements() {
    return Collections.unmodifiableMap(requirements);
  }
}

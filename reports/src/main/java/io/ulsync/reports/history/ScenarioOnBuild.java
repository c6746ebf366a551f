package io.ulsync.reports.history;

import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.view.Cause;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One scenario's results on one firmware, taken in order of time. */
final class ScenarioOnBuild {
  /** A PASS or a FAIL. */
  record Sighting(PastRun run, boolean failed) {}

  /** How something stands, and the run that shows it. */
  record Shown(Standing standing, PastRun run) {}

  final Selection.Entry entry;
  private final Map<RunReading.Conditions, List<Sighting>> sightings = new LinkedHashMap<>();
  private Shown best;
  private int bestRank = -1;
  private @Nullable Failure failure;
  private @Nullable Judgement lastFail;
  private @Nullable PastRun pass;
  private @Nullable PastRun wholePass;

  /** Whether it has passed since its last FAIL, under conditions in which it never failed. */
  private boolean withdrawn;

  /**
   * A FAIL on this firmware.
   *
   * @param known whether the latest run that failed lists it as known
   * @param features of that run; empty for the shipped suite
   */
  record Failure(
      PastRun first, PastRun last, String symptom, boolean known, List<String> features) {}

  ScenarioOnBuild(Selection.Entry entry, PastRun first) {
    this.entry = entry;
    best = new Shown(Standing.UNDECIDED, first);
  }

  void add(RunReading reading, RunReading.Conditions conditions, Judgement judgement) {
    PastRun run = reading.run();
    Verdict verdict = judgement.verdict();
    List<Sighting> alike = sightings.computeIfAbsent(conditions, key -> new ArrayList<>());
    if (verdict == Verdict.FAIL) {
      alike.add(new Sighting(run, true));
      lastFail = judgement;
      failure =
          new Failure(
              failure == null ? run : failure.first(),
              run,
              Cause.symptom(judgement),
              reading.info().knownFailures().containsKey(entry.id()),
              reading.info().selection().features());
      withdrawn = false;
      return;
    }
    if (verdict == Verdict.PASS) {
      alike.add(new Sighting(run, false));
      pass = run;
      wholePass = run.whole() ? run : wholePass;
      // A PASS never undoes a FAIL under the same conditions. One under corrected ones does.
      withdrawn |= run.whole() && alike.stream().noneMatch(Sighting::failed);
    }
    // A whole run's PASS says most, and no other PASS hides a result that could not be judged.
    int rank = verdict == Verdict.PASS ? passRank(run) : verdict == Verdict.NOT_APPLICABLE ? 0 : 2;
    if (rank >= bestRank) {
      bestRank = rank;
      best = new Shown(Standing.of(verdict, run), run);
    }
  }

  private static int passRank(PastRun run) {
    return !run.whole() ? 1 : run.waivers().isEmpty() ? 4 : 3;
  }

  Shown shown() {
    return failure != null && !withdrawn ? new Shown(Standing.FAIL, failure.last()) : best;
  }

  /** What it shows of a requirement, if it bears on that. */
  Optional<Shown> shownFor(Requirement requirement) {
    Shown shown = shown();
    boolean tagged = entry.tags().contains("@" + requirement.id());
    return shown.standing() == Standing.FAIL
        ? requirement
            .verdictIn(Objects.requireNonNull(lastFail), tagged)
            .map(verdict -> new Shown(Standing.of(verdict, shown.run()), shown.run()))
        : Optional.of(shown).filter(unused -> tagged);
  }

  Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  /** The latest PASS in any run. */
  Optional<PastRun> pass() {
    return Optional.ofNullable(pass);
  }

  Optional<PastRun> wholePass() {
    return Optional.ofNullable(wholePass);
  }

  /** Its results under conditions in which it both passed and failed; empty if there are none. */
  List<Sighting> comingAndGoing() {
    return sightings.values().stream()
        .filter(alike -> alike.stream().map(Sighting::failed).distinct().count() > 1)
        .flatMap(List::stream)
        .toList();
  }
}

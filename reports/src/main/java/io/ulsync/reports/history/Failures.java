package io.ulsync.reports.history;

import io.ulsync.reports.store.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows each scenario from build to build: when it began to fail, and when that ended. */
final class Failures {
  /**
   * An unbroken stretch of builds on which a scenario failed, or was not shown to pass.
   *
   * @param lastGood its last PASS on an earlier build; null if it has none
   * @param latest its most recent failure
   * @param passedSince a later PASS that does not count; null if there is none
   */
  record Spell(
      Selection.Entry entry,
      @Nullable PastRun lastGood,
      PastRun firstBad,
      ScenarioOnBuild.Failure latest,
      @Nullable PastRun passedSince) {}

  /** How a spell ended. */
  enum Ending {
    FIXED,
    /** It passes beside a waiver that the failing run did not have. */
    WAIVED,
    /** It passes on the same firmware, under other declarations or with another suite. */
    RECONSIDERED,
    /** It is no longer in its suite. */
    RETIRED
  }

  record Ended(Spell spell, Ending ending, PastRun by) {}

  /** A scenario that both passed and failed on one firmware, under the same conditions. */
  record Unsteady(Selection.Entry entry, List<ScenarioOnBuild.Sighting> sightings) {}

  private final Map<String, Spell> open = new LinkedHashMap<>();
  private final Map<String, PastRun> lastGood = new HashMap<>();
  private final List<Ended> ended = new ArrayList<>();
  private final List<Unsteady> unsteady = new ArrayList<>();

  /** Takes a scenario's results on the next build. */
  void add(ScenarioOnBuild scenario) {
    String id = scenario.entry.id();
    Spell spell = open.get(id);
    ScenarioOnBuild.Failure failure = scenario.failure().orElse(null);
    if (failure != null) {
      spell =
          spell == null
              ? new Spell(scenario.entry, lastGood.get(id), failure.first(), failure, null)
              : new Spell(scenario.entry, spell.lastGood(), spell.firstBad(), failure, null);
    }
    boolean failing = scenario.shown().standing() == Standing.FAIL;
    if (spell != null && !failing && scenario.wholePass().isPresent()) {
      PastRun by = scenario.wholePass().get();
      open.remove(id);
      ended.add(new Ended(spell, ending(spell.latest().last(), by), by));
    } else if (spell != null) {
      PastRun since = failing ? null : scenario.pass().orElse(spell.passedSince());
      open.put(
          id, new Spell(spell.entry(), spell.lastGood(), spell.firstBad(), spell.latest(), since));
    }
    if (!failing) {
      scenario.pass().ifPresent(run -> lastGood.put(id, run));
    }
    List<ScenarioOnBuild.Sighting> sightings = scenario.comingAndGoing();
    if (!sightings.isEmpty()) {
      unsteady.add(new Unsteady(scenario.entry, sightings));
    }
  }

  private static Ending ending(PastRun failed, PastRun passed) {
    if (!failed.waivers().containsAll(passed.waivers())) {
      return Ending.WAIVED;
    }
    return failed.firmware().equals(passed.firmware()) ? Ending.RECONSIDERED : Ending.FIXED;
  }

  /** Ends the spells of scenarios that a later whole run of the same features did not have. */
  void retire(PastRun whole, List<String> features, Set<String> ids) {
    for (Spell spell : List.copyOf(open.values())) {
      if (spell.latest().features().equals(features)
          && !ids.contains(spell.entry().id())
          && whole.started().isAfter(spell.latest().last().started())) {
        open.remove(spell.entry().id());
        ended.add(new Ended(spell, Ending.RETIRED, whole));
      }
    }
  }

  List<Spell> open() {
    return List.copyOf(open.values());
  }

  List<Ended> ended() {
    return Collections.unmodifiableList(ended);
  }

  List<Unsteady> unsteady() {
    return Collections.unmodifiableList(unsteady);
  }
}

package io.ulsync.reports.history;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The failures of a model: those that are open, those that come and go, and those that ended. */
record FailureTables(ModelHistory model, RunLinks links) {
  private static final int ROWS_SHOWN = 6;
  private static final int SIGHTINGS_SHOWN = 30;

  /** Scenarios that began to fail together and in one way are one line, the newest first. */
  DomContent open() {
    List<DomContent> rows = new ArrayList<>();
    for (List<Failures.Spell> spells :
        groups(
            model.failures().open(),
            spell ->
                List.of(
                    key(spell),
                    Optional.ofNullable(spell.lastGood()).map(PastRun::firmware),
                    spell.passedSince() == null,
                    spell.latest().last().firmware()))) {
      Failures.Spell first = spells.get(0);
      PastRun lastGood = first.lastGood();
      rows.add(
          tr(
              td(what(spells), doubts(spells)),
              td(Integer.toString(spells.size())),
              td(links.build(first.firstBad())),
              td(
                  lastGood == null
                      ? span("no earlier pass").withClass("note")
                      : links.build(lastGood))));
    }
    List<String> headings =
        List.of("What is wrong", "Scenarios", "First bad build", "Last good build");
    return table("Open failures", "open", headings, rows);
  }

  private DomContent doubts(List<Failures.Spell> spells) {
    Failures.Spell first = spells.get(0);
    List<String> notes = new ArrayList<>();
    long known = spells.stream().filter(spell -> spell.latest().known()).count();
    if (known > 0) {
      notes.add(known + " listed as known.");
    }
    if (first.passedSince() != null) {
      notes.add("Has passed since, but only in a partial or damaged run.");
    } else if (!first.latest().last().firmware().equals(model.newest().firmware())) {
      notes.add("Not judged since " + FirmwareBuild.label(first.latest().last().firmware()) + ".");
    }
    long unsteady = spells.stream().filter(this::unsteady).count();
    if (unsteady > 0) {
      notes.add(
          (unsteady < spells.size() ? "In " + unsteady + " of these the failure" : "The failure")
              + " comes and goes, so it may be older.");
    }
    return notes.isEmpty() ? text("") : Html.note(String.join(" ", notes));
  }

  /** Whether the scenario came and went during this spell. */
  private boolean unsteady(Failures.Spell spell) {
    return model.failures().unsteady().stream()
        .filter(one -> one.entry().id().equals(spell.entry().id()))
        .flatMap(one -> one.sightings().stream())
        .filter(ScenarioOnBuild.Sighting::failed)
        .map(sighting -> sighting.run().started())
        .anyMatch(
            time ->
                !time.isBefore(spell.firstBad().started())
                    && !time.isAfter(spell.latest().last().started()));
  }

  DomContent unsteady() {
    List<DomContent> rows = new ArrayList<>();
    for (List<Failures.Unsteady> alike :
        groups(model.failures().unsteady(), Failures.Unsteady::sightings)) {
      List<ScenarioOnBuild.Sighting> sightings = alike.get(0).sightings();
      List<PastRun> failed =
          sightings.stream()
              .filter(ScenarioOnBuild.Sighting::failed)
              .map(ScenarioOnBuild.Sighting::run)
              .toList();
      Map<String, PastRun> ids = new LinkedHashMap<>();
      alike.forEach(one -> ids.put(one.entry().id(), failed.get(failed.size() - 1)));
      List<ScenarioOnBuild.Sighting> recent =
          sightings.subList(Math.max(0, sightings.size() - SIGHTINGS_SHOWN), sightings.size());
      rows.add(
          tr(
              td(
                  text(
                      alike.size() == 1
                          ? alike.get(0).entry().name()
                          : alike.size() + " scenarios, together"),
                  links.scenarios(ids)),
              td(FirmwareBuild.label(failed.get(0).firmware())),
              td(failed.size() + " of " + sightings.size() + " runs"),
              td(each(recent, links::mark))));
    }
    return rows.isEmpty()
        ? text("")
        : section(
            h3("Scenarios that come and go"),
            Html.note(
                "These both passed and failed on one firmware, with the same suite and"
                    + " declarations. Each counts as a failure of that firmware."),
            Html.foldedGrid(
                "unsteady",
                List.of("Scenario", "Firmware", "Failed in", "Runs, oldest first"),
                rows,
                ROWS_SHOWN,
                "older line"));
  }

  DomContent ended() {
    List<DomContent> rows = new ArrayList<>();
    for (List<Failures.Ended> alike :
        groups(
            model.failures().ended(),
            one -> List.of(key(one.spell()), one.ending(), one.by().firmware()))) {
      Failures.Ended first = alike.get(0);
      List<Failures.Spell> spells = alike.stream().map(Failures.Ended::spell).toList();
      rows.add(
          tr(
              td(what(spells)),
              td(Integer.toString(spells.size())),
              td(links.build(first.spell().firstBad())),
              td(
                  links.build(first.by()),
                  each(caveat(first.ending(), spells).stream().map(Html::note)))));
    }
    List<String> headings = List.of("What was wrong", "Scenarios", "First bad build", "Ended with");
    return table("Failures that ended", "ended", headings, rows);
  }

  /** Why the end of these failures may be no fix. */
  private Optional<String> caveat(Failures.Ending ending, List<Failures.Spell> spells) {
    return switch (ending) {
      case FIXED ->
          model.emulator()
              ? Optional.of("On the emulator only.")
              : spells.stream()
                  .filter(this::unsteady)
                  .findAny()
                  .map(spell -> "It came and went, so it may return.");
      case WAIVED -> Optional.of("Under a new waiver, so it may not be fixed.");
      case RECONSIDERED -> Optional.of("No fix: the declarations, the suite or ulsync changed.");
      case RETIRED -> Optional.of("No fix: it is no longer in the suite.");
    };
  }

  private static DomContent table(
      String title, String style, List<String> headings, List<DomContent> rows) {
    DomContent grid = Html.foldedGrid("failures", headings, rows, ROWS_SHOWN, "older line");
    return rows.isEmpty() ? text("") : section(h3(title), grid).withClass(style);
  }

  private DomContent what(List<Failures.Spell> spells) {
    Map<String, PastRun> ids = new LinkedHashMap<>();
    spells.forEach(spell -> ids.put(spell.entry().id(), spell.latest().last()));
    return each(text(Text.shortened(spells.get(0).latest().symptom(), 220)), links.scenarios(ids));
  }

  private static List<String> key(Failures.Spell spell) {
    return List.of(spell.firstBad().firmware(), spell.latest().symptom());
  }

  /** The items by key, the group that was added last first. */
  private static <T> List<List<T>> groups(List<T> items, Function<T, Object> key) {
    List<List<T>> groups =
        new ArrayList<>(
            items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    Collections.reverse(groups);
    return groups;
  }
}

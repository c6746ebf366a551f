package io.ulsync.reports.history;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import io.ulsync.reports.history.Failures.Ended;
import io.ulsync.reports.history.Failures.Spell;
import io.ulsync.reports.history.Failures.Unsteady;
import io.ulsync.reports.history.ScenarioOnBuild.Sighting;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.Groups;
import j2html.tags.DomContent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The failures of a model: those that are open, those that come and go, and those that ended. */
record FailureTables(ModelHistory model, RunLinks links) {
  private static final int ROWS_SHOWN = 6;
  private static final int SIGHTINGS_SHOWN = 30;

  /** Scenarios that began to fail together and in one way are one line, the newest first. */
  DomContent open() {
    Function<Spell, Object> alike =
        spell ->
            List.of(
                key(spell),
                Optional.ofNullable(spell.lastGood()).map(PastRun::firmware),
                spell.passedSince() == null,
                spell.latest().last().firmware());
    List<String> headings =
        List.of("What is wrong", "Scenarios", "First bad build", "Last good build");
    List<DomContent> rows = rows(model.failures().open(), alike, this::openRow);
    return table("Open failures", "open", headings, rows);
  }

  private DomContent openRow(List<Spell> spells) {
    PastRun lastGood = spells.get(0).lastGood();
    return tr(
        td(what(spells), doubts(spells)),
        td(Integer.toString(spells.size())),
        td(links.build(spells.get(0).firstBad())),
        td(lastGood == null ? span("no earlier pass").withClass("note") : links.build(lastGood)));
  }

  private DomContent doubts(List<Spell> spells) {
    Spell first = spells.get(0);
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
  private boolean unsteady(Spell spell) {
    Instant from = spell.firstBad().started();
    Instant to = spell.latest().last().started();
    return model.failures().unsteady().stream()
        .filter(one -> one.entry().id().equals(spell.entry().id()))
        .flatMap(one -> one.sightings().stream())
        .filter(Sighting::failed)
        .map(sighting -> sighting.run().started())
        .anyMatch(time -> !time.isBefore(from) && !time.isAfter(to));
  }

  DomContent unsteady() {
    List<DomContent> rows =
        rows(model.failures().unsteady(), Unsteady::sightings, this::unsteadyRow);
    List<String> headings = List.of("Scenario", "Firmware", "Failed in", "Runs, oldest first");
    return rows.isEmpty()
        ? text("")
        : section(
            h3("Scenarios that come and go"),
            Html.note(
                "These both passed and failed on one firmware, with the same suite and"
                    + " declarations. Each counts as a failure of that firmware."),
            Html.foldedGrid("unsteady", headings, rows, ROWS_SHOWN, "older line"));
  }

  private DomContent unsteadyRow(List<Unsteady> alike) {
    List<Sighting> sightings = alike.get(0).sightings();
    List<PastRun> failed = sightings.stream().filter(Sighting::failed).map(Sighting::run).toList();
    Map<String, PastRun> ids = new LinkedHashMap<>();
    alike.forEach(one -> ids.put(one.entry().id(), failed.get(failed.size() - 1)));
    String name =
        alike.size() == 1 ? alike.get(0).entry().name() : alike.size() + " scenarios, together";
    int hidden = Math.max(0, sightings.size() - SIGHTINGS_SHOWN);
    return tr(
        td(text(name), links.scenarios(ids)),
        td(FirmwareBuild.label(failed.get(0).firmware())),
        td(failed.size() + " of " + sightings.size() + " runs"),
        td(each(sightings.subList(hidden, sightings.size()), links::mark)));
  }

  DomContent ended() {
    Function<Ended, Object> alike =
        one -> List.of(key(one.spell()), one.ending(), one.by().firmware());
    List<DomContent> rows = rows(model.failures().ended(), alike, this::endedRow);
    List<String> headings = List.of("What was wrong", "Scenarios", "First bad build", "Ended with");
    return table("Failures that ended", "ended", headings, rows);
  }

  private DomContent endedRow(List<Ended> alike) {
    Ended first = alike.get(0);
    List<Spell> spells = alike.stream().map(Ended::spell).toList();
    return tr(
        td(what(spells)),
        td(Integer.toString(spells.size())),
        td(links.build(first.spell().firstBad())),
        td(links.build(first.by()), iff(caveat(first.ending(), spells), Html::note)));
  }

  /** Why the end of these failures may be no fix. */
  private Optional<String> caveat(Failures.Ending ending, List<Spell> spells) {
    return switch (ending) {
      case FIXED ->
          model.emulator()
              ? Optional.of("On the emulator only.")
              : spells.stream().anyMatch(this::unsteady)
                  ? Optional.of("It came and went, so it may return.")
                  : Optional.empty();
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

  private DomContent what(List<Spell> spells) {
    Map<String, PastRun> ids = new LinkedHashMap<>();
    spells.forEach(spell -> ids.put(spell.entry().id(), spell.latest().last()));
    return each(text(Text.shortened(spells.get(0).latest().symptom(), 220)), links.scenarios(ids));
  }

  private static List<String> key(Spell spell) {
    return List.of(spell.firstBad().firmware(), spell.latest().symptom());
  }

  /** A row for each group of items with one key, the group that was added last first. */
  private static <T> List<DomContent> rows(
      List<T> items, Function<T, Object> key, Function<List<T>, DomContent> row) {
    List<DomContent> rows = new ArrayList<>();
    Groups.by(items, key).values().forEach(group -> rows.add(0, row.apply(group)));
    return rows;
  }
}

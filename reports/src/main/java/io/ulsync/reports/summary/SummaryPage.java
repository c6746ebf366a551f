package io.ulsync.reports.summary;

import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.script;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;

import io.ulsync.reports.compare.Comparison;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.view.Cause;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** summary.html: one file that needs no network, and prints on A4. */
public final class SummaryPage {
  private static final int CHANGES_SHOWN = 8;

  private SummaryPage() {}

  public static byte[] of(RunView run) {
    List<Cause> causes = Cause.of(run);
    boolean running = run.running().isPresent();
    String verdict = running ? "RUNNING" : run.verdict().label();
    String waiver = run.waivers().isEmpty() ? "" : " with a waiver";
    return Pages.document(
        verdict + waiver + ": uplink timing, " + run.facts().get("Device"),
        iff(running, TagCreator.noscript(meta().attr("http-equiv", "refresh").withContent("5"))),
        each(
            p("Uplink timing conformance").withClass("kicker"),
            Overview.of(run, causes),
            main(
                new ScenarioEntries(causes).render(run),
                AirSection.of(run),
                run.comparison().map(comparison -> changes(run, comparison)).orElse(text("")),
                RequirementMatrix.of(run),
                StepTable.of(run),
                VerdictBasis.declarations(run),
                VerdictBasis.rules(run),
                VerdictBasis.provenance(run)),
            script(Html.asset(SummaryPage.class, "summary.js"))));
  }

  private static DomContent changes(RunView run, Comparison comparison) {
    Map<String, ScenarioView> rows = new HashMap<>();
    run.rows().forEach(row -> rows.put(row.id(), row));
    List<DomContent> parts = new ArrayList<>();
    comparison.waivers().forEach(sentence -> parts.add(p(sentence)));
    comparison.sections().forEach((title, changes) -> parts.add(kind(title, changes, rows)));
    String title = "Changes since " + comparison.baseline();
    return parts.isEmpty() ? text("") : Html.part("changes", title, each(parts.stream()));
  }

  private static DomContent kind(
      String title, List<Comparison.Change> changes, Map<String, ScenarioView> rows) {
    List<DomContent> lines = changes.stream().map(one -> line(one, rows.get(one.id()))).toList();
    int shown = Math.min(lines.size(), CHANGES_SHOWN);
    DomContent rest = table(tbody().with(lines.subList(shown, lines.size()))).withClass("changes");
    return each(
        h3(title + " (" + lines.size() + ")"),
        table(tbody().with(lines.subList(0, shown))).withClass("changes"),
        iff(shown < lines.size(), details(summary((lines.size() - shown) + " more"), rest)));
  }

  private static DomContent line(Comparison.Change change, @Nullable ScenarioView row) {
    // A reason is in the scenario's own entry.
    boolean repeats = row != null && change.note().equals(Optional.of(row.judgement().reason()));
    return tr(
        td(row == null ? Html.id(change.id()) : ScenarioLinks.id(row)),
        td(text(change.name()), repeats ? text("") : iff(change.note(), Html::note)),
        td(change.verdicts("→")));
  }
}

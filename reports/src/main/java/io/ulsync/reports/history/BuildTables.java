package io.ulsync.reports.history;

import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.i;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;

import io.ulsync.oracle.Waiver;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model's builds: the verdict of each with its runs, and its waivers and damaged runs. */
record BuildTables(ModelHistory model, RunLinks links) {
  private static final int BUILDS_SHOWN = 10;
  private static final int RUNS_SHOWN = 14;

  static DomContent badge(FirmwareBuild build) {
    String label =
        switch (build.standing()) {
          case PASS -> "PASS";
          case WAIVED -> "PASS, WAIVER";
          case FAIL -> "FAIL";
          case NOT_APPLICABLE -> "NOT APPLICABLE";
          case UNPROVEN, UNDECIDED -> build.latest().emulator() ? "EMULATOR" : "NO DECISION";
        };
    return span(label).withClass("badge " + build.standing().name());
  }

  DomContent verdicts() {
    int most = Math.max(1, model.builds().stream().mapToInt(FirmwareBuild::open).max().orElse(0));
    List<DomContent> rows = new ArrayList<>();
    for (FirmwareBuild build : model.builds()) {
      DomContent bar =
          i().withClass("bar").withStyle("width:" + Math.max(2, 60 * build.open() / most) + "%");
      rows.add(
          tr(
              td(strong(FirmwareBuild.label(build.firmware()))),
              td(Text.day(build.runs().get(0).started())).withClass("day"),
              td(badge(build)),
              td(iff(build.open() > 0, bar), text(Integer.toString(build.open()))),
              td(change(build)),
              td(runs(build.runs()))));
    }
    Collections.reverse(rows);
    List<String> headings =
        List.of("Firmware", "First run", "Verdict", "Open failures", "Change", "Runs");
    return section(
        h3("Verdict by firmware, newest first"),
        Html.foldedGrid("builds", headings, rows, BUILDS_SHOWN, "earlier build"));
  }

  private DomContent change(FirmwareBuild build) {
    boolean first = build.firmware().equals(model.builds().get(0).firmware());
    DomContent fixed =
        model.emulator()
            ? div(build.fixed() + " ended")
            : div(build.fixed() + " fixed").withClass("better");
    return each(
        iff(build.fresh() > 0 && !first, div(build.fresh() + " new").withClass("worse")),
        iff(build.fixed() > 0, fixed),
        iff(build.waived() > 0, div(build.waived() + " waived")));
  }

  private DomContent runs(List<PastRun> runs) {
    int hidden = Math.max(0, runs.size() - RUNS_SHOWN);
    DomContent earlier = each(runs.subList(0, hidden), links::chip);
    return each(
        iff(hidden > 0, details(summary(Prose.count(hidden, "earlier run")), earlier)),
        each(runs.subList(hidden, runs.size()), links::chip));
  }

  DomContent waivers() {
    Map<Waiver, List<PastRun>> uses = new LinkedHashMap<>();
    for (PastRun run : model.runs()) {
      run.waivers()
          .forEach(waiver -> uses.computeIfAbsent(waiver, key -> new ArrayList<>()).add(run));
    }
    List<DomContent> rows = new ArrayList<>();
    uses.forEach((waiver, runs) -> rows.add(waiver(waiver, runs)));
    List<String> headings = List.of("Looser than the specification", "Runs", "First", "Last");
    DomContent content =
        rows.isEmpty()
            ? Html.note("No run had a declaration that is looser than a specification.")
            : Html.grid("failures", headings, rows);
    return section(h3("Waivers"), content).withClass("waivers");
  }

  private DomContent waiver(Waiver waiver, List<PastRun> runs) {
    return tr(
        td(waiver.text()),
        td(Integer.toString(runs.size())),
        td(links.build(runs.get(0))),
        td(links.build(runs.get(runs.size() - 1))));
  }

  DomContent damaged() {
    List<PastRun> runs = model.runs().stream().filter(run -> run.damage().isPresent()).toList();
    DomContent items =
        each(runs, run -> li(links.build(run), Html.note(run.damage().orElseThrow())));
    return runs.isEmpty() ? text("") : section(h3("Damaged runs"), ul(items));
  }
}

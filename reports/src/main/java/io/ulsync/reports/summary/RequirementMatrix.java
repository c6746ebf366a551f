package io.ulsync.reports.summary;

import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.view.RequirementView;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Each requirement with its clause, scenarios and verdict, those that were not tested included. */
final class RequirementMatrix {
  private RequirementMatrix() {}

  static DomContent of(RunView run) {
    List<RequirementView> lines = RequirementView.of(run);
    if (lines.isEmpty()) {
      return text("");
    }
    long untested = lines.stream().filter(RequirementView::untested).count();
    String coverage =
        untested == 0 ? "each that needs a test has a scenario." : untested + " not tested.";
    String filtered =
        run.partial() ? " The run is partial: a verdict covers only the scenarios beside it." : "";
    String others =
        run.verdict() == Verdict.FAIL
            ? " A requirement fails only if a rule that it stands for is broken. If its scenario"
                + " failed for another reason, it is not shown to hold."
            : "";
    String note = Prose.count(lines.size(), "requirement") + "; " + coverage + filtered + others;
    List<String> headings = List.of("Clause", "Requirement", "Scenarios", "Verdict");
    List<DomContent> rows = lines.stream().map(RequirementMatrix::render).toList();
    return Html.part(
        "requirements", "Requirements", Html.note(note), Html.grid("matrix", headings, rows));
  }

  private static DomContent render(RequirementView line) {
    Requirement requirement = line.requirement();
    return tr(
        td(requirement.clause()),
        td(Html.id(requirement.id()), text(" " + requirement.statement())),
        td(scenarios(line)),
        td(verdict(line)));
  }

  private static DomContent scenarios(RequirementView line) {
    if (line.scenarios().isEmpty()) {
      return span(line.untested() ? "None was run." : line.requirement().exemption())
          .withClass("note");
    }
    Map<String, List<ScenarioView>> groups = new LinkedHashMap<>();
    for (Map.Entry<Verdict, List<ScenarioView>> shown : line.scenarios().entrySet()) {
      for (ScenarioView row : shown.getValue()) {
        boolean own = row.verdict() == shown.getKey() || shown.getKey() == Verdict.NOT_APPLICABLE;
        String label = own ? shown.getKey().label() : "Failed for another reason";
        groups.computeIfAbsent(label, key -> new ArrayList<>()).add(row);
      }
    }
    List<String> counts = new ArrayList<>();
    groups.forEach((label, rows) -> counts.add(rows.size() + " " + label.toLowerCase(Locale.ROOT)));
    if (line.notRun() > 0) {
      counts.add(line.notRun() + " not run");
    }
    DomContent all =
        each(groups, (label, rows) -> p(text(label + ": "), ScenarioLinks.ids(rows, rows.size())));
    List<ScenarioView> troubled =
        line.scenarios().headMap(Verdict.PASS).values().stream().flatMap(List::stream).toList();
    return each(details(summary(String.join(", ", counts)), all), ScenarioLinks.ids(troubled, 1));
  }

  private static DomContent verdict(RequirementView line) {
    if (line.scenarios().isEmpty()) {
      return line.untested()
          ? span("NOT TESTED").withClass("badge untested")
          : span("needs no test").withClass("note");
    }
    return line.partlyTested()
        ? span("PARTLY TESTED").withClass("badge untested")
        : Html.badge(line.verdict().orElseThrow());
  }
}

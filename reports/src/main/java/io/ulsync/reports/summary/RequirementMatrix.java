package io.ulsync.reports.summary;

import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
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
import java.util.stream.Collectors;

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
    return section(
            h2("Requirements"),
            Html.note(
                Prose.count(lines.size(), "requirement") + "; " + coverage + filtered + others),
            Html.grid(
                "matrix",
                List.of("Clause", "Requirement", "Scenarios", "Verdict"),
                lines.stream().map(RequirementMatrix::render).toList()))
        .withId("requirements");
  }

  private static DomContent render(RequirementView line) {
    Requirement requirement = line.requirement();
    return tr(
        td(requirement.clause()),
        td(span(requirement.id()).withClass("id"), text(" " + requirement.statement())),
        td(scenarios(line)),
        td(verdict(line)));
  }

  private static DomContent scenarios(RequirementView line) {
    if (line.scenarios().isEmpty()) {
      return span(line.untested() ? "None was run." : line.requirement().exemption())
          .withClass("note");
    }
    Map<String, List<ScenarioView>> groups = new LinkedHashMap<>();
    line.scenarios()
        .forEach(
            (verdict, rows) ->
                rows.forEach(
                    row ->
                        groups
                            .computeIfAbsent(
                                row.verdict() == verdict
                                    ? verdict.label()
                                    : "Failed for another reason",
                                label -> new ArrayList<>())
                            .add(row)));
    String counts =
        groups.entrySet().stream()
                .map(
                    group ->
                        group.getValue().size() + " " + group.getKey().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "))
            + (line.notRun() > 0 ? ", " + line.notRun() + " not run" : "");
    return each(
        details(
            summary(counts),
            each(
                groups.entrySet(),
                group ->
                    p(
                        text(group.getKey() + ": "),
                        ScenarioLinks.ids(group.getValue(), Integer.MAX_VALUE)))),
        ScenarioLinks.ids(
            line.scenarios().headMap(Verdict.PASS).values().stream().flatMap(List::stream).toList(),
            1));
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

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
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Each requirement with its clause, scenarios and verdict, those that were not tested included. */
final class RequirementMatrix {
  private RequirementMatrix() {}

  /**
   * One requirement.
   *
   * @param rows its scenarios that were run
   * @param selected how many were selected, in all shards
   */
  private record Line(
      String id,
      String clause,
      String statement,
      String exemption,
      List<ScenarioView> rows,
      int selected) {
    Verdict worst() {
      return rows.stream()
          .map(ScenarioView::verdict)
          .reduce(Verdict.NOT_APPLICABLE, Verdict::worse);
    }

    boolean untested() {
      return rows.isEmpty() && (exemption.isEmpty() || selected > 0);
    }
  }

  static DomContent of(RunView run) {
    List<Line> lines = lines(run);
    if (lines.isEmpty()) {
      return text("");
    }
    long untested = lines.stream().filter(Line::untested).count();
    String coverage =
        untested == 0 ? "each that needs a test has a scenario." : untested + " not tested.";
    String filtered =
        run.partial() ? " The run is partial: a verdict covers only the scenarios beside it." : "";
    return section(
            h2("Requirements"),
            Html.note(Prose.count(lines.size(), "requirement") + "; " + coverage + filtered),
            Html.grid(
                "matrix",
                List.of("Clause", "Requirement", "Scenarios", "Verdict"),
                lines.stream().map(RequirementMatrix::render).toList()))
        .withId("requirements");
  }

  private static List<Line> lines(RunView run) {
    Map<String, List<ScenarioView>> rows = new TreeMap<>();
    run.rows().stream()
        .filter(ScenarioView::ran)
        .forEach(
            row ->
                row.testCase()
                    .requirements()
                    .forEach(id -> rows.computeIfAbsent(id, key -> new ArrayList<>()).add(row)));
    Map<String, Integer> selected = new HashMap<>();
    run.info()
        .selection()
        .scenarios()
        .forEach(
            entry -> Set.copyOf(entry.tags()).forEach(tag -> selected.merge(tag, 1, Integer::sum)));
    List<Line> lines = new ArrayList<>();
    for (Requirement one : run.info().requirements()) {
      List<ScenarioView> own = Objects.requireNonNullElse(rows.remove(one.id()), List.of());
      lines.add(
          new Line(
              one.id(),
              one.clause(),
              one.statement(),
              one.exemption(),
              own,
              selected.getOrDefault("@" + one.id(), 0)));
    }
    rows.forEach(
        (id, own) ->
            lines.add(
                new Line(
                    id,
                    "",
                    "Named by a tag, but not in the list of requirements.",
                    "",
                    own,
                    selected.getOrDefault("@" + id, 0))));
    return lines;
  }

  private static DomContent render(Line line) {
    return tr(
        td(line.clause()),
        td(span(line.id()).withClass("id"), text(" " + line.statement())),
        td(scenarios(line)),
        td(verdict(line)));
  }

  private static DomContent scenarios(Line line) {
    if (line.rows().isEmpty()) {
      return span(line.untested() ? "None was run." : line.exemption()).withClass("note");
    }
    List<ScenarioView> worstFirst =
        line.rows().stream()
            .sorted(Comparator.comparing(ScenarioView::verdict).reversed())
            .toList();
    Map<Verdict, List<ScenarioView>> groups =
        worstFirst.stream()
            .collect(
                Collectors.groupingBy(
                    ScenarioView::verdict, LinkedHashMap::new, Collectors.toList()));
    int absent = line.selected() - line.rows().size();
    String counts =
        groups.entrySet().stream()
                .map(
                    group ->
                        group.getValue().size()
                            + " "
                            + group.getKey().label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "))
            + (absent > 0 ? ", " + absent + " not run" : "");
    return each(
        details(
            summary(counts),
            each(
                groups.entrySet(),
                group ->
                    p(
                        text(group.getKey().label() + ": "),
                        ScenarioLinks.ids(group.getValue(), Integer.MAX_VALUE)))),
        ScenarioLinks.ids(
            worstFirst.stream().filter(row -> row.verdict().compareTo(Verdict.PASS) > 0).toList(),
            1));
  }

  private static DomContent verdict(Line line) {
    if (line.rows().isEmpty()) {
      return line.untested()
          ? span("NOT TESTED").withClass("badge untested")
          : span("needs no test").withClass("note");
    }
    if (line.selected() > line.rows().size() && line.worst().compareTo(Verdict.PASS) <= 0) {
      return span("PARTLY TESTED").withClass("badge untested");
    }
    return Html.badge(line.worst());
  }
}

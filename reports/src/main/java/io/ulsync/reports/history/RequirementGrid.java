package io.ulsync.reports.history;

import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Requirements against builds. Those that have had trouble come first, and the rest fold away. */
record RequirementGrid(ModelHistory model, RunLinks links) {
  /** So many builds fit across a page. */
  private static final int COLUMNS = 20;

  DomContent render() {
    List<FirmwareBuild> builds = model.builds();
    Set<String> ids = new LinkedHashSet<>();
    model.requirements().values().stream()
        .filter(one -> one.exemption() == null)
        .forEach(one -> ids.add(one.id()));
    builds.forEach(build -> ids.addAll(build.requirements().keySet()));
    if (ids.isEmpty()) {
      return text("");
    }
    List<DomContent> parts =
        new ArrayList<>(
            block(ids, builds.subList(Math.max(0, builds.size() - COLUMNS), builds.size())));
    for (int end = builds.size() - COLUMNS; end > 0; end -= COLUMNS) {
      List<FirmwareBuild> earlier = builds.subList(Math.max(0, end - COLUMNS), end);
      List<String> troubled = ids.stream().filter(id -> troubled(id, earlier)).toList();
      parts.add(
          details(
                  summary(
                      "Failures and errors of builds "
                          + FirmwareBuild.label(earlier.get(0).firmware())
                          + " to "
                          + FirmwareBuild.label(earlier.get(earlier.size() - 1).firmware())))
              .with(
                  troubled.isEmpty()
                      ? Html.note("No requirement had a failure or an error.")
                      : grid(troubled, earlier)));
    }
    DomContent legend =
        p(
                each(
                    List.of(Standing.values()),
                    one ->
                        span(
                            span(one.symbol()).withClass("mark " + one.name()),
                            text(" " + one.meaning()))),
                span("blank: not run"))
            .withClass("note legend");
    return section(h3("Requirements by build"), legend).with(parts).withClass("requirements");
  }

  private List<DomContent> block(Set<String> ids, List<FirmwareBuild> builds) {
    List<String> troubled = ids.stream().filter(id -> troubled(id, builds)).toList();
    List<String> others = ids.stream().filter(id -> !troubled.contains(id)).toList();
    long untested =
        others.stream()
            .filter(id -> builds.stream().noneMatch(build -> build.requirements().containsKey(id)))
            .count();
    return List.of(
        troubled.isEmpty() ? text("") : grid(troubled, builds),
        others.isEmpty()
            ? text("")
            : details(
                summary(
                    Prose.count(others.size(), "requirement")
                        + " with no failure or error"
                        + (untested == 0 ? "" : ", " + untested + " of them never run")),
                grid(others, builds)));
  }

  private static boolean troubled(String id, List<FirmwareBuild> builds) {
    return builds.stream()
        .flatMap(build -> Stream.ofNullable(build.requirements().get(id)))
        .anyMatch(cell -> cell.standing().compareTo(Standing.UNDECIDED) >= 0);
  }

  private DomContent grid(List<String> ids, List<FirmwareBuild> builds) {
    return table(
            thead(
                tr(
                    th("Requirement"),
                    each(
                        builds,
                        build ->
                            th(span(Text.shortened(FirmwareBuild.label(build.firmware()), 28)))
                                .withTitle(build.firmware())))),
            tbody(
                each(
                    ids,
                    id ->
                        tr(
                            td(requirement(id)),
                            each(builds, build -> cell(build.requirements().get(id)))))))
        .withClass("by-build");
  }

  private DomContent requirement(String id) {
    Requirement known = model.requirements().get(id);
    return each(span(id).withClass("id"), text(known == null ? "" : " " + known.statement()));
  }

  private DomContent cell(ScenarioOnBuild.@Nullable Shown shown) {
    return shown == null
        ? td()
        : td(
            links
                .mark(shown.standing(), shown.run(), "requirements")
                .withTitle(Text.day(shown.run().started())));
  }
}

package io.ulsync.reports.history;

import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iff;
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
    List<DomContent> blocks = new ArrayList<>();
    for (int end = builds.size(); end > 0; end -= COLUMNS) {
      List<FirmwareBuild> block = builds.subList(Math.max(0, end - COLUMNS), end);
      blocks.add(blocks.isEmpty() ? newest(ids, block) : earlier(ids, block));
    }
    DomContent keys = each(List.of(Standing.values()), RequirementGrid::key);
    DomContent legend = p(keys, span("blank: not run")).withClass("note legend");
    return section(h3("Requirements by build"), legend).with(blocks).withClass("requirements");
  }

  private static DomContent key(Standing standing) {
    DomContent mark = span(standing.symbol()).withClass("mark " + standing.name());
    return span(mark, text(" " + standing.meaning()));
  }

  private DomContent earlier(Set<String> ids, List<FirmwareBuild> builds) {
    List<String> troubled = ids.stream().filter(id -> troubled(id, builds)).toList();
    String first = FirmwareBuild.label(builds.get(0).firmware());
    String last = FirmwareBuild.label(builds.get(builds.size() - 1).firmware());
    return details(
        summary("Failures and errors of builds " + first + " to " + last),
        troubled.isEmpty()
            ? Html.note("No requirement had a failure or an error.")
            : grid(troubled, builds));
  }

  private DomContent newest(Set<String> ids, List<FirmwareBuild> builds) {
    List<String> troubled = ids.stream().filter(id -> troubled(id, builds)).toList();
    List<String> others = ids.stream().filter(id -> !troubled.contains(id)).toList();
    long untested =
        others.stream()
            .filter(id -> builds.stream().noneMatch(build -> build.requirements().containsKey(id)))
            .count();
    String never = untested == 0 ? "" : ", " + untested + " of them never run";
    String title = Prose.count(others.size(), "requirement") + " with no failure or error" + never;
    return each(
        iff(!troubled.isEmpty(), grid(troubled, builds)),
        iff(!others.isEmpty(), details(summary(title), grid(others, builds))));
  }

  private static boolean troubled(String id, List<FirmwareBuild> builds) {
    return builds.stream()
        .flatMap(build -> Stream.ofNullable(build.requirements().get(id)))
        .anyMatch(cell -> cell.standing().compareTo(Standing.UNDECIDED) >= 0);
  }

  private DomContent grid(List<String> ids, List<FirmwareBuild> builds) {
    DomContent head = thead(tr(th("Requirement"), each(builds, RequirementGrid::heading)));
    return table(head, tbody(each(ids, id -> row(id, builds)))).withClass("by-build");
  }

  private static DomContent heading(FirmwareBuild build) {
    String label = Text.shortened(FirmwareBuild.label(build.firmware()), 28);
    return th(span(label)).withTitle(build.firmware());
  }

  private DomContent row(String id, List<FirmwareBuild> builds) {
    Requirement known = model.requirements().get(id);
    return tr(
        td(Html.id(id), text(known == null ? "" : " " + known.statement())),
        each(builds, build -> cell(build.requirements().get(id))));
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

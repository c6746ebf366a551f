package io.ulsync.reports.summary;

import static j2html.TagCreator.a;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.view.Groups;
import io.ulsync.reports.view.ScenarioView;
import j2html.tags.DomContent;
import java.util.Collection;
import java.util.List;

/** Scenario ids as links to their entries in the summary. */
public final class ScenarioLinks {
  private ScenarioLinks() {}

  public static String anchor(String id) {
    return "s-" + ScenarioFolder.name(id);
  }

  /** A scenario's id, linked to its entry if the summary has one. */
  static DomContent id(ScenarioView row) {
    return ScenarioEntries.listed(row)
        ? a(row.id()).withHref("#" + anchor(row.id())).withClass("id")
        : Html.id(row.id());
  }

  /** The first few ids, and how many more there are. */
  static DomContent ids(List<ScenarioView> rows, int most) {
    return list(rows.stream().map(List::of).toList(), most);
  }

  /** As {@link #ids}, with the rows of an outline as one. */
  static DomContent outlines(List<ScenarioView> rows, int most) {
    return list(Groups.by(rows, ScenarioView::outline).values(), most);
  }

  private static DomContent list(Collection<List<ScenarioView>> groups, int most) {
    int rest = groups.stream().skip(most).mapToInt(List::size).sum();
    return span(each(groups.stream().limit(most).map(group -> each(link(group), text(" ")))))
        .condWith(rest > 0, text("and " + rest + " more"))
        .withClass("ids");
  }

  private static DomContent link(List<ScenarioView> group) {
    ScenarioView first = group.get(0);
    String outline = first.outline() + " (" + group.size() + " rows)";
    return group.size() == 1
        ? id(first)
        : a(outline).withHref("#" + anchor(first.id())).withClass("id");
  }
}

package io.ulsync.reports.summary;

import static j2html.TagCreator.a;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.view.ScenarioView;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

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
        : span(row.id()).withClass("id");
  }

  /** As {@link #ids}, with the rows of an outline as one. */
  static DomContent outlines(List<ScenarioView> rows, int most) {
    List<DomContent> parts = new ArrayList<>();
    int shown = 0;
    for (List<ScenarioView> own : byOutline(rows).stream().limit(most).toList()) {
      ScenarioView first = own.get(0);
      parts.add(
          own.size() == 1
              ? id(first)
              : a(first.outline() + " (" + own.size() + " rows)")
                  .withHref("#" + anchor(first.id()))
                  .withClass("id"));
      parts.add(text(" "));
      shown += own.size();
    }
    if (shown < rows.size()) {
      parts.add(text("and " + (rows.size() - shown) + " more"));
    }
    return span().with(parts).withClass("ids");
  }

  /** The rows of each outline together, in the order of their first. */
  static Collection<List<ScenarioView>> byOutline(List<ScenarioView> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(ScenarioView::outline, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The first few ids, and how many more there are. */
  static DomContent ids(List<ScenarioView> rows, int most) {
    List<DomContent> parts = new ArrayList<>();
    rows.stream().limit(most).forEach(row -> parts.add(each(id(row), text(" "))));
    if (rows.size() > most) {
      parts.add(text("and " + (rows.size() - most) + " more"));
    }
    return span().with(parts).withClass("ids");
  }
}

package io.ulsync.reports;

import static j2html.TagCreator.a;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import io.ulsync.oracle.Verdict;
import j2html.Config;
import j2html.rendering.FlatHtml;
import j2html.tags.DomContent;
import j2html.utils.EscapeUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Pieces that the pages share. All text is escaped when it is rendered. */
final class Html {
  private static final Config CONFIG =
      Config.defaults().withTextEscaper(text -> EscapeUtil.escape(Text.block(text)));

  private Html() {}

  static String render(DomContent content) {
    try {
      return content.render(FlatHtml.inMemory(CONFIG)).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file of the class path; a name without a leading slash is in this package. */
  static byte[] resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One of this package's style sheets or scripts, to go into a page as it is. */
  static DomContent asset(String name) {
    return rawHtml(new String(resource(name), StandardCharsets.UTF_8));
  }

  static DomContent badge(Verdict verdict) {
    return span(verdict.label()).withClass("badge " + verdict.name());
  }

  static DomContent note(String text) {
    return p(text).withClass("note");
  }

  static DomContent grid(String style, List<String> headings, List<DomContent> rows) {
    return table(thead(tr(each(headings, heading -> th(heading)))), tbody().with(rows))
        .withClass(style);
  }

  static DomContent pairs(Map<String, String> values) {
    return table(
            tbody(each(values.entrySet(), entry -> tr(th(entry.getKey()), td(entry.getValue())))))
        .withClass("pairs");
  }

  static String anchor(String id) {
    return "s-" + ScenarioFolder.name(id);
  }

  /** A scenario's id, linked to its entry if the summary has one. */
  static DomContent id(Row row) {
    return ScenarioEntries.listed(row)
        ? a(row.id()).withHref("#" + anchor(row.id())).withClass("id")
        : span(row.id()).withClass("id");
  }

  /** The first few ids, and how many more there are. */
  static DomContent ids(List<Row> rows, int most) {
    List<DomContent> parts = new ArrayList<>();
    rows.stream().limit(most).forEach(row -> parts.add(each(id(row), text(" "))));
    if (rows.size() > most) {
      parts.add(text("and " + (rows.size() - most) + " more"));
    }
    return span().with(parts).withClass("ids");
  }
}

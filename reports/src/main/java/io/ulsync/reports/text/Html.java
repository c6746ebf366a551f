package io.ulsync.reports.text;

import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.img;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import j2html.Config;
import j2html.rendering.FlatHtml;
import j2html.tags.DomContent;
import j2html.utils.EscapeUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Pieces that the pages share. All text is escaped when it is rendered. */
public final class Html {
  private static final Config CONFIG =
      Config.defaults().withTextEscaper(text -> EscapeUtil.escape(Text.block(text)));

  private Html() {}

  public static String render(DomContent content) {
    try {
      return content.render(FlatHtml.inMemory(CONFIG)).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file of the class path; a name without a leading slash is in {@code owner}'s package. */
  public static byte[] resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A style sheet or script of {@code owner}'s package, to go into a page as it is. */
  public static DomContent asset(Class<?> owner, String name) {
    return rawHtml(new String(resource(owner, name), StandardCharsets.UTF_8));
  }

  /** A part of a page with its heading, which a link can name by its {@code id}. */
  public static DomContent part(String id, String title, DomContent... content) {
    return section(h2(title)).with(content).withId(id);
  }

  /** The id of a scenario, a requirement or a rule. */
  public static DomContent id(String id) {
    return span(id).withClass("id");
  }

  /** An SVG picture that is held in the page itself. */
  public static DomContent picture(byte[] svg, String description) {
    String data = Base64.getEncoder().encodeToString(svg);
    return img().withSrc("data:image/svg+xml;base64," + data).withAlt(description);
  }

  public static DomContent badge(Verdict verdict) {
    return span(verdict.label()).withClass("badge " + verdict.name());
  }

  /** A warning that no reader may miss. */
  public static DomContent banner(String title, String text) {
    return p(strong(title), text(" " + text)).withClass("banner");
  }

  /** A table of the first {@code shown} rows, and one that opens to the rest. */
  public static DomContent foldedGrid(
      String style, List<String> headings, List<DomContent> rows, int shown, String noun) {
    if (rows.size() <= shown) {
      return grid(style, headings, rows);
    }
    return each(
        grid(style, headings, rows.subList(0, shown)),
        details(
            summary(Prose.count(rows.size() - shown, noun)),
            grid(style, headings, rows.subList(shown, rows.size()))));
  }

  public static DomContent note(String text) {
    return p(text).withClass("note");
  }

  public static DomContent grid(String style, List<String> headings, List<DomContent> rows) {
    return table(thead(tr(each(headings, heading -> th(heading)))), tbody().with(rows))
        .withClass(style);
  }

  public static DomContent pairs(Map<String, String> values) {
    DomContent rows = each(values, (name, value) -> tr(th(name), td(value)));
    return table(tbody(rows)).withClass("pairs");
  }
}

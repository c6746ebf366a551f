package io.ulsync.reports.summary;

import static j2html.TagCreator.body;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.link;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.style;
import static j2html.TagCreator.title;

import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import j2html.tags.DomContent;

/** The frame and the style that the summary and the history share. */
public final class Pages {
  private static final String POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

  private Pages() {}

  /** One file that may load nothing. {@code head} follows the shared style. */
  public static byte[] document(String title, DomContent head, DomContent body) {
    DomContent page =
        html(
                head(
                    meta().withCharset("utf-8"),
                    meta().attr("http-equiv", "Content-Security-Policy").withContent(POLICY),
                    meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                    title(title),
                    link().withRel("icon").withHref("data:,"),
                    style(Html.asset(Pages.class, "summary.css")),
                    head),
                body(body))
            .withLang("en");
    return Text.utf8("<!DOCTYPE html>\n" + Html.render(page) + "\n");
  }
}

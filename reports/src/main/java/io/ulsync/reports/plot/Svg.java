package io.ulsync.reports.plot;

import io.ulsync.reports.text.Xml;
import java.util.List;
import java.util.function.BiFunction;

/** A drawing of fixed width, with the styles and marks that all plots share. */
public final class Svg {
  static final int WIDTH = 880;
  static final int MARGIN = 16;
  private static final int LINE = 17;

  // Each mark differs in shape or dash as well as in colour.
  private static final String STYLE =
      """
      text{font:12px Helvetica,Arial,sans-serif;fill:#1f2933}path{fill:none}
      .title{font-size:14px;font-weight:700}.head{font-weight:700}.soft{fill:#52606d}
      .end{text-anchor:end}.mid{text-anchor:middle}.alarm{fill:#b3261e;font-weight:700}
      .grid{stroke:#e4e7eb}.frame{stroke:#9aa5b1}.band{fill:#c5def5;stroke:#6ea8dc}
      .line{stroke:#1f2933;stroke-width:1.2}.spread{fill:#1f293355;stroke:#1f2933}
      .dot{stroke:#1f2933;stroke-width:5;stroke-linecap:round}.lane{fill:#f0f2f5;stroke:#9aa5b1}
      .change{stroke:#7a4fb5;stroke-dasharray:5 4}.bad{stroke:#b3261e;stroke-width:1.8}
      .due{stroke:#2b6cb0;stroke-width:1.8}.gap{fill:#b7791f}
      .wide{fill:#c5def5;stroke:#a9cdef;stroke-width:5;stroke-linejoin:round}\
      """;

  private final Xml xml = new Xml();
  private double legend = MARGIN;

  /** Starts a drawing with its caption; {@code height} is that of what goes below it. */
  Svg(Caption caption, int height) {
    int total = top(caption) + height;
    xml.open("svg")
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("width", WIDTH)
        .with("height", total)
        .with("viewBox", "0 0 " + WIDTH + " " + total)
        .with("role", "img");
    List<String> lines = caption.lines();
    xml.open("title").content(String.join(" ", lines));
    xml.open("style").content(STYLE);
    xml.empty("rect").with("width", WIDTH).with("height", total).with("fill", "#fff");
    for (int i = 0; i < lines.size(); i++) {
      boolean title = i < caption.title().size();
      text(title ? "title" : "", MARGIN, 22 + LINE * i + (title ? 0 : 3), lines.get(i));
    }
  }

  /** The first free line below a caption. */
  static int top(Caption caption) {
    return 16 + LINE * caption.lines().size();
  }

  void text(String style, double x, double y, String text) {
    xml.open("text").with("class", style).with("x", number(x)).with("y", number(y)).content(text);
  }

  /** Text that reads upwards, centred on a point. */
  void upright(double x, double y, String text) {
    String turn = "translate(" + number(x) + " " + number(y) + ") rotate(-90)";
    xml.open("text").with("class", "soft mid").with("transform", turn).content(text);
  }

  void path(String style, CharSequence outline) {
    if (!outline.isEmpty()) {
      xml.empty("path").with("class", style).with("d", outline);
    }
  }

  /** Adds the next entry of the legend: a mark, made for a given centre, and its meaning. */
  void key(double y, String style, BiFunction<Double, Double, String> mark, String meaning) {
    path(style, mark.apply(legend + 9, y));
    text("soft", legend + 24, y + 4, meaning);
    legend += 44 + 5.6 * meaning.length();
  }

  byte[] finish() {
    return xml.finish();
  }

  static String at(double x, double y) {
    return "M" + number(x) + " " + number(y);
  }

  static String lineTo(double x, double y) {
    return "L" + number(x) + " " + number(y);
  }

  static String box(double left, double top, double right, double bottom) {
    return at(left, top) + "H" + number(right) + "V" + number(bottom) + "H" + number(left) + "Z";
  }

  public static String across(double left, double right, double y) {
    return at(left, y) + "H" + number(right);
  }

  static String down(double x, double top, double bottom) {
    return at(x, top) + "V" + number(bottom);
  }

  static String dot(double x, double y) {
    return at(x, y) + "h0";
  }

  static String cross(double x, double y) {
    return at(x - 6, y - 6) + "l12 12m0 -12l-12 12";
  }

  static String triangle(double x, double y) {
    return at(x, y - 4) + "l4 8h-8Z";
  }

  static String swatch(double x, double y) {
    return box(x - 9, y - 5, x + 9, y + 5);
  }

  /** To a tenth of a pixel. */
  public static String number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    String whole = Long.toString(tenths / 10);
    String digits = tenths % 10 == 0 ? whole : whole + "." + tenths % 10;
    return value < 0 ? "-" + digits : digits;
  }
}

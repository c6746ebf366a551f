package io.ulsync.reports.plot;

import io.ulsync.reports.store.AirEvidence;
import java.math.BigDecimal;
import java.util.Collections;

/** The power over one sub-frame of a recording, with its slots marked. */
public final class PowerPlot {
  private static final int SUB_FRAME = 6400;
  private static final int LEFT = 70;
  private static final int HEIGHT = 190;

  /** The dB that are shown below the peak. A simulated signal may have no noise at all. */
  private static final double DEPTH = 70;

  private PowerPlot() {}

  /** As SVG. There must be some power to draw. */
  public static byte[] draw(String source, AirEvidence.Picture picture) {
    Caption caption = Caption.of("Power over one sub-frame · " + source);
    int top = Svg.top(caption) + 24;
    int bottom = top + HEIGHT;
    Svg svg = new Svg(caption, HEIGHT + 100);
    double peak = Collections.max(picture.power());
    double floor = Math.max(Collections.min(picture.power()), peak - DEPTH);
    Axis x = new Axis(0, SUB_FRAME, LEFT, Svg.WIDTH - Svg.MARGIN);
    Axis y = new Axis(floor - 3, peak + 4, bottom, top);
    for (AirEvidence.Part part : picture.parts()) {
      svg.path(style(part.use()), Svg.box(x.pixel(part.from()), top, x.pixel(part.to()), bottom));
      double middle = x.pixel((part.from() + part.to()) / 2.0);
      String style = part.use().isEmpty() ? "soft mid" : "head mid";
      svg.text(style, middle, top - 6, part.name() + arrows(part));
    }
    for (BigDecimal mark : y.marks(6, 1)) {
      svg.path("frame", Svg.across(LEFT - 4, LEFT, y.pixel(mark.doubleValue())));
      svg.text("soft end", LEFT - 7, y.pixel(mark.doubleValue()) + 4, mark.toPlainString());
    }
    for (BigDecimal mark : x.marks(8, 1)) {
      svg.path("frame", Svg.down(x.pixel(mark.doubleValue()), bottom, bottom + 4));
      svg.text("soft mid", x.pixel(mark.doubleValue()), bottom + 17, mark.toPlainString());
    }
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < picture.power().size(); i++) {
      double chip = (i + 0.5) * SUB_FRAME / picture.power().size();
      double level = y.pixel(Math.max(floor, picture.power().get(i)));
      line.append(i == 0 ? Svg.at(x.pixel(chip), level) : Svg.lineTo(x.pixel(chip), level));
    }
    svg.path("frame", Svg.box(LEFT, top, x.to(), bottom));
    svg.path("line", line);
    svg.upright(24, top + HEIGHT / 2.0, "dB against full scale");
    boolean framed = !picture.parts().isEmpty();
    String quantity =
        framed ? "Chips from the start of the sub-frame" : "Chips (no sub-frame timing was found)";
    svg.text("soft mid", x.pixel(SUB_FRAME / 2.0), bottom + 35, quantity);
    if (framed) {
      svg.key(bottom + 58, style("uplink"), Svg::swatch, "↑ uplink");
      svg.key(bottom + 58, style("downlink"), Svg::swatch, "↓ downlink");
      String note = "The marks cover the whole recording, and the power its busiest sub-frames.";
      svg.text("soft end", x.to(), bottom + 62, note);
    }
    return svg.finish();
  }

  private static String style(String use) {
    return use.isEmpty() ? "frame" : use.equals("downlink") ? "lane" : "band";
  }

  /** The pilots are too narrow for more than their names. */
  private static String arrows(AirEvidence.Part part) {
    if (!part.name().startsWith("TS")) {
      return "";
    }
    return switch (part.use()) {
      case "uplink" -> " ↑";
      case "downlink" -> " ↓";
      case "both" -> " ↑↓";
      default -> "";
    };
  }
}

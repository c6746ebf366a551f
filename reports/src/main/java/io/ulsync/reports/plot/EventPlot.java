package io.ulsync.reports.plot;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddSequence;
import io.ulsync.reports.store.ScenarioResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A timing diagram of FDD channels. An error of a chip is invisible in it, so each has a gauge. Of
 * several configurations, each event is drawn in that with its largest error.
 */
final class EventPlot implements Plot {
  private static final int FRAME = 38400;
  private static final int PREAMBLE = 4096;
  private static final int ROW = 36;
  private static final int HEAD = 50;
  private static final int LEFT = 150;
  private static final int RIGHT = 550;
  private static final int GAUGE = 650;
  private static final int HALF_GAUGE = 72;

  private final FddSequence plan;

  EventPlot(FddSequence plan) {
    this.plan = plan;
  }

  @Override
  public void sample(String series, int tick, long reading, long low, long high) {
    // Events are read once, and come with the judgement.
  }

  @Override
  public byte[] draw(ScenarioResult result) {
    Map<String, Measurement> measured = new HashMap<>();
    result.judgement().measurements().forEach(one -> measured.put(one.name(), one));
    Caption caption = Caption.of(result);
    int rows = plan.events().size() + 1;
    Svg svg = new Svg(caption, HEAD + ROW * rows + 46);
    int top = Svg.top(caption) + HEAD;
    Axis time = axis(measured.values());
    frame(svg, time, top, top + ROW * rows);
    int y = top + ROW / 2;
    svg.text("soft end", LEFT - 10, y + 4, "P-CCPCH frames");
    for (long start = Math.floorDiv((long) time.low(), FRAME) * FRAME;
        start < time.high();
        start += FRAME) {
      double left = Math.max(LEFT, time.pixel((double) start));
      double right = Math.min(RIGHT, time.pixel((double) start + FRAME));
      svg.path("lane", Svg.box(left, y - 8, right, y + 8));
    }
    svg.text("soft", time.pixel(0) + 5, y + 4, "SFN 0");
    for (FddEvent event : plan.events()) {
      y += ROW;
      row(svg, time, y, event, measured.get(event.label()));
      if (!measured.containsKey(event.label())) {
        boolean lacking = result.judgement().lacking().skippedRules().contains(event.rule().id());
        svg.text(
            "soft",
            GAUGE - HALF_GAUGE,
            y + 4,
            "not judged: " + (lacking ? "the UE lacks it" : "a reading is missing"));
      }
    }
    return svg.finish();
  }

  private int nominal(FddEvent event) {
    return plan.configurations().get(0).nominal(event);
  }

  private Axis axis(Collection<Measurement> measured) {
    List<Double> times = new ArrayList<>(List.of(0.0, FRAME / 5.0));
    plan.events().forEach(event -> times.add((double) nominal(event)));
    // A reading that is frames away is drawn at the edge, so that the rest keeps its scale.
    for (Measurement one : measured) {
      times.add(Math.max(-2.0 * FRAME, Math.min(3.0 * FRAME, Panel.inChips(one.value().units()))));
    }
    double low = Collections.min(times);
    double high = Collections.max(times);
    return new Axis(low - 0.06 * (high - low), high + 0.15 * (high - low), LEFT, RIGHT);
  }

  private void frame(Svg svg, Axis time, int top, int bottom) {
    int y = top - HEAD + 10;
    int count = plan.configurations().size();
    svg.key(y, "due", (x, at) -> Svg.down(x, at - 8, at + 8), "expected");
    svg.key(y, "dot", Svg::dot, "measured");
    svg.key(y, "band", Svg::swatch, "tolerance, with the uncertainty");
    svg.key(y, "bad", Svg::cross, "outside the tolerance");
    svg.text(
        "head",
        LEFT,
        top - 7,
        "Timing of the channels"
            + (count == 1 ? "" : ", each in the worst of " + count + " configurations"));
    svg.text("head", GAUGE - HALF_GAUGE, top - 7, "Error against its tolerance (chips)");
    StringBuilder grid = new StringBuilder();
    for (BigDecimal mark : time.marks(7, 1)) {
      double x = time.pixel(mark.doubleValue());
      grid.append(Svg.down(x, top, bottom + 4));
      svg.text("soft mid", x, bottom + 16, mark.toPlainString());
    }
    svg.path("grid", grid);
    svg.path("frame", Svg.box(LEFT, top, RIGHT, bottom));
    String quantity = "time after the start of the P-CCPCH frame with SFN 0 (chips)";
    svg.text("soft mid", (LEFT + RIGHT) / 2.0, bottom + 34, quantity);
    svg.text("soft", GAUGE - HALF_GAUGE, bottom + 16, "early");
    svg.text("soft end", GAUGE + HALF_GAUGE, bottom + 16, "late");
  }

  private void row(Svg svg, Axis time, int y, FddEvent event, @Nullable Measurement measured) {
    svg.text("end", LEFT - 10, y + 4, event.label());
    long due =
        measured == null
            ? Chips.whole(nominal(event)).units()
            : (measured.limits().low().units() + measured.limits().high().units()) / 2;
    double x = within(time, due);
    boolean ends = event == FddEvent.PICH_END || event == FddEvent.MICH_END;
    boolean preamble = event == FddEvent.PREAMBLE || event == FddEvent.PREAMBLE_BEFORE;
    double end = preamble ? within(time, due + Chips.whole(PREAMBLE).units()) : RIGHT;
    svg.path("lane", Svg.box(ends ? LEFT : x, y - 8, ends ? x : end, y + 8));
    svg.path("due", Svg.down(x, y - 13, y + 13));
    if (measured == null) {

      return;
    }
    boolean fits =
        measured.limits().admits(measured.value().units(), measured.uncertainty().units());
    double seen = within(time, measured.value().units());
    mark(svg, fits, seen, y);
    boolean after = Math.max(x, seen) < RIGHT - 80;
    double label = after ? Math.max(x, seen) + 9 : Math.min(x, seen) - 9;
    svg.text(after ? "soft" : "soft end", label, y + 4, measured.value().toString());
    long tolerance = measured.limits().high().units() - due + measured.uncertainty().units();
    gauge(svg, y, fits, measured.value().units() - due, tolerance);
  }

  /**
   * Tolerances differ a thousandfold, so each gauge has its own scale, and its figures beside it.
   */
  private static void gauge(Svg svg, int y, boolean fits, long error, long tolerance) {
    double half = HALF_GAUGE / 2.0;
    svg.path("frame", Svg.across(GAUGE - HALF_GAUGE, GAUGE + HALF_GAUGE, y));
    svg.path("band", Svg.box(GAUGE - half, y - 7, GAUGE + half, y + 7));
    svg.path("due", Svg.down(GAUGE, y - 10, y + 10));
    double share = (double) error / Math.max(1, tolerance);
    mark(svg, fits, GAUGE + half * Math.max(-2, Math.min(2, share)), y);
    String figures = new Chips(error).signed() + " of ±" + new Chips(tolerance);
    svg.text(fits ? "" : "alarm", GAUGE + HALF_GAUGE + 14, y + 4, figures);
  }

  private static void mark(Svg svg, boolean fits, double x, int y) {
    svg.path(fits ? "dot" : "bad", fits ? Svg.dot(x, y) : Svg.cross(x, y));
  }

  private static double within(Axis time, long units) {
    return Math.max(LEFT, Math.min(RIGHT, time.pixel(Panel.inChips(units))));
  }
}

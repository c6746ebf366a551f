package io.ulsync.reports.plot;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.reports.store.ScenarioResult;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Timing against ticks. Slots can be tens of chips apart while a step is 1/8 chip, so each series
 * has its own panel, and a close-up shows the moves around the first violation.
 */
final class TimingPlot implements Plot {
  private static final int BEFORE = 10;
  private static final int AFTER = 5;
  private static final int LEGEND = 26;
  private static final int PANEL = 164;
  private static final int CLOSE_UP = 214;
  private static final int AXIS_TITLE = 16;

  private final Plan plan;
  private final long uncertainty;
  private final Map<String, Series> series = new HashMap<>();
  private int keepUntil = Integer.MAX_VALUE;

  private record CloseUp(Series series, PlotColumns columns, boolean moves) {}

  TimingPlot(Plan plan, Chips uncertainty) {
    this.plan = plan;
    this.uncertainty = uncertainty.units();
  }

  @Override
  public void sample(String name, int tick, long reading, long low, long high) {
    Series own = series.get(name);
    if (own == null) {
      own = new Series(name, plan.ticks());
      series.put(name, own);
    }
    own.whole.add(tick, reading, low, high);
    if (tick <= keepUntil) {
      own.keep(tick, reading, low, high);
      // A reading outside its band is a violation, so the first one is no later than this.
      if (reading != Trace.MISSING
          && low != Trace.MISSING
          && (reading + uncertainty < low || reading - uncertainty > high)) {
        keepUntil = Math.min(keepUntil, tick + AFTER);
      }
    }
  }

  @Override
  public byte[] draw(ScenarioResult result) {
    Optional<Finding> first =
        result.judgement().findings().stream().findFirst().filter(finding -> finding.tick() >= 0);
    List<Series> panels =
        series.values().stream().sorted(Comparator.comparing(one -> one.name)).toList();
    Optional<Series> culprit =
        first.flatMap(
            finding ->
                panels.stream().filter(one -> finding.subject().endsWith(one.name)).findFirst());
    int tick = first.map(Finding::tick).orElse(-1);
    CloseUp closeUp = culprit.flatMap(one -> closeUp(one, tick)).orElse(null);
    Caption caption = Caption.of(result);
    int closeUpHeight = closeUp == null ? 0 : CLOSE_UP + AXIS_TITLE;
    Svg svg = new Svg(caption, LEGEND + closeUpHeight + PANEL * panels.size() + AXIS_TITLE + 6);
    int y = Svg.top(caption);
    legend(svg, y + 10, panels, culprit.isPresent(), closeUp != null);
    y += LEGEND;
    if (closeUp != null) {
      draw(svg, closeUp, tick, y);
      y += closeUpHeight;
    }
    for (Series one : panels) {
      Panel panel = new Panel(svg, one.whole, y + 24, y + PANEL - 22);
      panel.draw(
          one.name + (closeUp == null ? "" : ", whole test"),
          isAdvance(one) ? "advance (chips)" : "lateness (chips)",
          plan.reconfigurations());
      if (first.isPresent() && culprit.map(one::equals).orElse(true)) {
        panel.violation(
            tick, culprit.isPresent() ? one.reading(tick) : Trace.MISSING, closeUp == null);
      }
      y += PANEL;
    }
    int width = panels.isEmpty() ? 1 : panels.get(0).whole.width;
    axisTitle(svg, y, width == 1 ? "" : "; each column spans the extremes of " + width + " ticks");
    return svg.finish();
  }

  private boolean isAdvance(Series one) {
    return plan.columns().stream().anyMatch(column -> column.name().equals(one.name));
  }

  private Optional<CloseUp> closeUp(Series one, int tick) {
    if (one.reading(tick) == Trace.MISSING) {
      return Optional.empty();
    }
    boolean moves = isAdvance(one) && one.reading(tick - 1) != Trace.MISSING;
    int end = Math.min(plan.ticks(), tick + AFTER + 1);
    return Optional.of(new CloseUp(one, one.detail(Math.max(0, tick - BEFORE), end, moves), moves));
  }

  private void draw(Svg svg, CloseUp closeUp, int tick, int y) {
    PlotColumns columns = closeUp.columns();
    Panel panel = new Panel(svg, columns, y + 24, y + CLOSE_UP - 22);
    String what = closeUp.moves() ? ": its move in each " + plan.procedure().tickName() : "";
    panel.draw(
        closeUp.series().name + " around the first violation" + what,
        closeUp.moves() ? "move (chips)" : "chips",
        plan.reconfigurations());
    panel.violation(tick, columns.least[columns.column(tick)], true);
    axisTitle(svg, y + CLOSE_UP, "");
  }

  private void axisTitle(Svg svg, int y, String note) {
    Procedure procedure = plan.procedure();
    String unit = procedure.tickName() + "s of " + procedure.tickMillis() + " ms";
    String title =
        "tick (" + unit + ", from " + procedure.counter() + " " + plan.start() + note + ")";
    svg.text("soft mid", (Panel.LEFT + Panel.RIGHT) / 2.0, y + 11, title);
  }

  private void legend(Svg svg, int y, List<Series> panels, boolean violation, boolean closeUp) {
    boolean dots = closeUp || plan.ticks() <= Panel.DOTS;
    boolean line = plan.ticks() > Panel.DOTS;
    if (dots) {
      svg.key(y, "dot", Svg::dot, line ? "measured (close-up)" : "measured");
    }
    if (line) {
      svg.key(y, "line", (x, at) -> Svg.across(x - 9, x + 9, at), "measured");
    }
    svg.key(y, "band", Svg::swatch, line ? "permitted (widened to be seen)" : "permitted");
    if (!plan.reconfigurations().isEmpty()) {
      svg.key(y, "change", (x, at) -> Svg.down(x, at - 7, at + 7), "reconfiguration");
    }
    if (violation) {
      svg.key(y, "bad", Svg::cross, "first violation");
    }
    if (panels.stream().anyMatch(one -> one.whole.anyGap())) {
      svg.key(y, "gap", Svg::triangle, "missing reading");
    }
  }
}

package io.ulsync.reports.plot;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One pair of axes, with a series' readings over its permitted band. */
final class Panel {
  static final int LEFT = 84;
  static final int RIGHT = Svg.WIDTH - 32;

  /** The most ticks whose readings can be told apart as dots. */
  static final int DOTS = 100;

  private final Svg svg;
  private final PlotColumns data;
  private final double top;
  private final double bottom;
  private final Axis time;
  private final Axis chips;

  Panel(Svg svg, PlotColumns data, double top, double bottom) {
    this.svg = svg;
    this.data = data;
    this.top = top;
    this.bottom = bottom;
    time = new Axis(data.edge(0), data.edge(data.gap.length), LEFT, RIGHT);
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (long[] values : List.of(data.least, data.most, data.low, data.high)) {
      for (long value : values) {
        if (value != Trace.MISSING) {
          least = Math.min(least, value);
          most = Math.max(most, value);
        }
      }
    }
    double from = least > most ? 0 : inChips(least);
    double to = least > most ? 0 : inChips(most);
    // A series that stands still is shown on the scale of one step, not on that of its noise.
    double room = Math.max(0.12 * (to - from), (0.15 - (to - from)) / 2);
    chips = new Axis(from - room, to + room, bottom, top);
  }

  static double inChips(long units) {
    return (double) units / Chips.UNITS_PER_CHIP;
  }

  void draw(String heading, String quantity, List<Integer> reconfigurations) {
    svg.text("head", LEFT, top - 7, heading);
    svg.upright(Svg.MARGIN + 4, (top + bottom) / 2, quantity);
    StringBuilder grid = new StringBuilder();
    for (BigDecimal mark : chips.marks(5, 0)) {
      double y = chips.pixel(mark.doubleValue());
      grid.append(Svg.across(LEFT, RIGHT, y));
      svg.text("soft end", LEFT - 6, y + 4, mark.toPlainString());
    }
    for (BigDecimal mark : time.marks(data.ticks <= 20 ? 20 : 10, 1)) {
      double x = time.pixel(mark.doubleValue());
      grid.append(Svg.down(x, top, bottom + 4));
      svg.text("soft mid", x, bottom + 16, mark.toPlainString());
    }
    svg.path("grid", grid);
    svg.path("frame", Svg.box(LEFT, top, RIGHT, bottom));
    if (data.ticks <= DOTS) {
      svg.path("band", boxes());
    } else {
      // At this scale the band is often thinner than the line that is drawn over it.
      svg.path("wide", stairs(data.high, data.low));
    }
    changes(reconfigurations);
    readings();
  }

  private void changes(List<Integer> reconfigurations) {
    Set<Long> pixels = new TreeSet<>();
    for (int tick : reconfigurations) {
      if (tick >= data.first && tick < data.first + data.ticks) {
        pixels.add(Math.round(time.pixel(tick - 0.5)));
      }
    }
    // So many full lines would hide the readings.
    double end = pixels.size() > 40 ? top + 5 : bottom;
    StringBuilder lines = new StringBuilder();
    pixels.forEach(x -> lines.append(Svg.down(x.doubleValue(), top, end)));
    svg.path("change", lines);
  }

  private void readings() {
    StringBuilder dots = new StringBuilder();
    StringBuilder gaps = new StringBuilder();
    double free = 0;
    for (int i = 0; i < data.gap.length; i++) {
      double x = time.pixel((data.edge(i) + data.edge(i + 1)) / 2);
      if (data.gap[i] && x >= free) {
        gaps.append(Svg.triangle(x, bottom - 5));
        free = x + 8;
      }
      if (data.ticks <= DOTS && data.least[i] != Trace.MISSING) {
        dots.append(Svg.dot(x, y(data.least[i])));
      }
    }
    svg.path("gap", gaps);
    if (data.ticks <= DOTS) {
      svg.path("dot", dots);
    } else if (data.width == 1) {
      svg.path("line", stairs(data.least, null));
    } else {
      svg.path("spread", stairs(data.most, data.least));
    }
  }

  /** Marks the tick of the first violation, and its reading if that is known. */
  void violation(int tick, long reading, boolean labelled) {
    double x = time.pixel(tick);
    svg.path("bad", reading == Trace.MISSING ? Svg.down(x, top, bottom) : Svg.cross(x, y(reading)));
    if (labelled) {
      boolean late = x > RIGHT - 100;
      double label =
          reading == Trace.MISSING ? top + 13 : y(reading) + (y(reading) > bottom - 24 ? -10 : 20);
      svg.text(late ? "alarm end" : "alarm", late ? x - 8 : x + 8, label, "first violation");
    }
  }

  private String boxes() {
    StringBuilder boxes = new StringBuilder();
    for (int i = 0; i < data.low.length; i++) {
      if (data.low[i] != Trace.MISSING) {
        double left = time.pixel(data.first + i - 0.35);
        double right = time.pixel(data.first + i + 0.35);
        boxes.append(Svg.box(left, y(data.high[i]), right, y(data.low[i])));
      }
    }
    return boxes.toString();
  }

  /** Each unbroken stretch as a staircase; with a {@code lower} edge, as the area between two. */
  private String stairs(long[] upper, long @Nullable [] lower) {
    StringBuilder path = new StringBuilder();
    for (int from = 0; from < upper.length; ) {
      int to = from;
      while (to < upper.length && upper[to] != Trace.MISSING) {
        to++;
      }
      if (to > from) {
        path.append(Svg.at(time.pixel(data.edge(from)), y(upper[from])));
        walk(path, upper, from, to, 1);
        if (lower != null) {
          path.append('V').append(Svg.number(y(lower[to - 1])));
          walk(path, lower, to - 1, from - 1, -1);
          path.append('Z');
        }
      }
      from = to + 1;
    }
    return path.toString();
  }

  private void walk(StringBuilder path, long[] values, int from, int end, int step) {
    for (int i = from; i != end; i += step) {
      boolean last = i + step == end;
      if (last || Math.round(10 * y(values[i + step])) != Math.round(10 * y(values[i]))) {
        path.append('H').append(Svg.number(time.pixel(data.edge(step > 0 ? i + 1 : i))));
        if (!last) {
          path.append('V').append(Svg.number(y(values[i + step])));
        }
      }
    }
  }

  private double y(long units) {
    return chips.pixel(inChips(units));
  }
}

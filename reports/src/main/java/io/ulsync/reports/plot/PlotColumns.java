package io.ulsync.reports.plot;

import io.ulsync.oracle.Trace;
import java.util.Arrays;

/**
 * A series cut into columns of {@code width} ticks, each with the extremes of its readings and of
 * its band. Keeping extremes, not samples, means that a glitch of one tick shows in a plot of
 * millions.
 */
final class PlotColumns {
  final int first;
  final int ticks;
  final int width;
  final long[] least;
  final long[] most;
  final long[] low;
  final long[] high;
  final boolean[] gap;

  PlotColumns(int first, int ticks, int limit) {
    this.first = first;
    this.ticks = ticks;
    width = (ticks + limit - 1) / limit;
    int count = (ticks + width - 1) / width;
    least = missing(count);
    most = missing(count);
    low = missing(count);
    high = missing(count);
    gap = new boolean[count];
  }

  static long[] missing(int count) {
    long[] values = new long[count];
    Arrays.fill(values, Trace.MISSING);
    return values;
  }

  void add(int tick, long reading, long bandLow, long bandHigh) {
    int column = column(tick);
    if (reading == Trace.MISSING) {
      gap[column] = true;
    } else {
      widen(least, most, column, reading, reading);
    }
    if (bandLow != Trace.MISSING) {
      widen(low, high, column, bandLow, bandHigh);
    }
  }

  private static void widen(long[] lows, long[] highs, int column, long from, long to) {
    if (lows[column] == Trace.MISSING || from < lows[column]) {
      lows[column] = from;
    }
    highs[column] = Math.max(highs[column], to);
  }

  int column(int tick) {
    return (tick - first) / width;
  }

  /** Where a column begins, in ticks; a tick's reading is in the middle of its span. */
  double edge(int column) {
    return first + Math.min((double) column * width, ticks) - 0.5;
  }

  boolean anyGap() {
    for (boolean missing : gap) {
      if (missing) {
        return true;
      }
    }
    return false;
  }
}

package io.ulsync.reports.plot;

import io.ulsync.oracle.Trace;
import java.util.Arrays;

/** One timing series in bounded memory: all of it in columns, and its latest ticks in full. */
final class Series {
  private static final int COLUMNS = 400;
  private static final int TICKS_KEPT = 16384;

  final String name;
  final PlotColumns whole;
  private final int[] ticks;
  private final long[] samples;

  Series(String name, int length) {
    this.name = name;
    whole = new PlotColumns(0, length, COLUMNS);
    ticks = new int[Math.min(length, TICKS_KEPT)];
    Arrays.fill(ticks, -1);
    samples = new long[3 * ticks.length];
  }

  void keep(int tick, long reading, long low, long high) {
    int slot = tick % ticks.length;
    ticks[slot] = tick;
    samples[3 * slot] = reading;
    samples[3 * slot + 1] = low;
    samples[3 * slot + 2] = high;
  }

  /** The reading of a tick that is still kept in full, or {@link Trace#MISSING}. */
  long reading(int tick) {
    return kept(tick) ? samples[3 * (tick % ticks.length)] : Trace.MISSING;
  }

  private boolean kept(int tick) {
    return tick >= 0 && ticks[tick % ticks.length] == tick;
  }

  /** The kept ticks of a span; with {@code moves}, each relative to the reading before it. */
  PlotColumns detail(int from, int to, boolean moves) {
    PlotColumns detail = new PlotColumns(from, to - from, COLUMNS);
    for (int tick = from; tick < to; tick++) {
      long origin = moves ? reading(tick - 1) : 0;
      if (kept(tick) && origin != Trace.MISSING) {
        int at = 3 * (tick % ticks.length);
        detail.add(
            tick,
            less(samples[at], origin),
            less(samples[at + 1], origin),
            less(samples[at + 2], origin));
      }
    }
    return detail;
  }

  private static long less(long value, long origin) {
    return value == Trace.MISSING ? value : value - origin;
  }
}

package io.ulsync.reports.store;

import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/** A source of one scenario's readings, which need not fit in memory. */
@FunctionalInterface
public interface Readings {
  /**
   * Gives {@code rows} the readings of each tick, from tick 0 on; the array may be used again.
   *
   * @return the values that are read once
   */
  Map<String, Long> feed(Consumer<long[]> rows) throws IOException;

  /** The same readings, of which {@code watcher} is given each row too. */
  default Readings watchedBy(Consumer<long[]> watcher) {
    return rows -> feed(rows.andThen(watcher));
  }

  /** The readings of a trace. Ticks before its first are missing. */
  static Readings of(Trace trace) {
    return rows -> {
      if (trace.to() > trace.from()) {
        long[] missing = trace.row(trace.from());
        Arrays.fill(missing, Trace.MISSING);
        for (int tick = 0; tick < trace.to(); tick++) {
          rows.accept(tick < trace.from() ? missing : trace.row(tick));
        }
      }
      return trace.values();
    };
  }
}

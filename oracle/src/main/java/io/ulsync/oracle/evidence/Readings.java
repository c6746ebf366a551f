package io.ulsync.oracle.evidence;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/** One scenario's readings, which need not fit in memory. */
@FunctionalInterface
public interface Readings {
  /**
   * Gives {@code rows} the readings of each tick, from tick 0 on. The array may be used again.
   *
   * @return the values that are read once
   */
  Map<String, Long> feed(Consumer<long[]> rows);

  /** All the readings in memory. Ticks of the plan that are not given are missing. */
  default Trace trace(Plan plan) {
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    int[] tick = {0};
    feed(row -> trace.row(tick[0]++, row)).forEach(trace::value);
    return trace.build();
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

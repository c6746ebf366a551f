package io.ulsync.analysis.diagnose.checks;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.util.Arrays;
import java.util.List;

/** A trace, with the range that the oracle permitted for each reading. */
public final class PermittedMoves {
  private final Trace trace;
  private final int width;
  private final long[] lows;
  private final long[] highs;

  public PermittedMoves(Sample sample, Declarations declarations) {
    Plan plan = sample.plan();
    List<String> names = plan.columns().stream().map(Quantity::name).toList();
    trace = sample.trace();
    width = names.size();
    lows = new long[plan.ticks() * width];
    Arrays.fill(lows, Trace.MISSING);
    highs = lows.clone();
    Judge judge =
        plan.newJudge(
            declarations,
            (series, tick, reading, least, most) -> {
              int column = names.indexOf(series);
              if (column >= 0) {
                lows[tick * width + column] = least;
                highs[tick * width + column] = most;
              }
            });
    for (int tick = 0; tick < trace.to(); tick++) {
      judge.row(trace.row(tick));
    }
  }

  /** Whether the move into this tick was both read and bounded. */
  public boolean judged(int tick, int column) {
    return tick > 0
        && lows[tick * width + column] != Trace.MISSING
        && trace.reading(tick, column) != Trace.MISSING
        && before(tick, column) != Trace.MISSING;
  }

  public long before(int tick, int column) {
    return trace.reading(tick - 1, column);
  }

  long move(int tick, int column) {
    return trace.reading(tick, column) - before(tick, column);
  }

  /** The least permitted move; at a violation, of the permitted move that came nearest. */
  long least(int tick, int column) {
    return lows[tick * width + column] - before(tick, column);
  }

  long most(int tick, int column) {
    return highs[tick * width + column] - before(tick, column);
  }
}

package io.ulsync.analysis.diagnose.catalogue;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.usts.UstsPlan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps track of which of a device's moves and values some replay has also shown. */
final class Resemblance {
  private final Plan plan;
  private final Trace trace;
  private final Declarations declarations;
  private final List<Quantity> columns;
  private final Set<Integer> wrongTicks;
  private final BitSet openMoves = new BitSet();
  private final Set<Quantity> openValues;

  Resemblance(Sample sample, Declarations declarations) {
    plan = sample.plan();
    trace = sample.trace();
    wrongTicks =
        sample.judgement().findings().stream().map(Finding::tick).collect(Collectors.toSet());
    this.declarations = declarations;
    columns = plan.columns();
    openMoves.set(columns.size(), Math.max(1, trace.to()) * columns.size());
    openValues =
        plan.values().stream()
            .filter(value -> trace.values().containsKey(value.name()))
            .collect(Collectors.toCollection(HashSet::new));
  }

  boolean complete() {
    return openMoves.isEmpty() && openValues.isEmpty();
  }

  /** Ticks off what the replay shows too. */
  void compare(Trace replay) {
    for (int cell = openMoves.nextSetBit(0); cell >= 0; cell = openMoves.nextSetBit(cell + 1)) {
      int column = cell % columns.size();
      long seen = move(trace, cell / columns.size(), column);
      long replayed = move(replay, cell / columns.size(), column);
      boolean both = seen != Trace.MISSING && replayed != Trace.MISSING;
      boolean same =
          both
              ? sameMove(columns.get(column), seen, replayed)
                  || skipped(cell / columns.size(), seen)
              : seen == replayed;
      openMoves.set(cell, !same);
    }
    for (Quantity value : List.copyOf(openValues)) {
      long gap =
          Math.abs(
              trace.values().getOrDefault(value.name(), 0L)
                  - replay.values().getOrDefault(value.name(), 0L));
      if (gap <= (value.time() ? declarations.fddTolerance().units() + slack() : 0)
          || isFree(value, gap)) {
        openValues.remove(value);
      }
    }
  }

  /**
   * The earlier preamble may be any number of access slots earlier still, so only the verdict
   * speaks of it.
   */
  private static boolean isFree(Quantity value, long gap) {
    return gap > 0 && value.name().equals(FddEvent.PREAMBLE_BEFORE.name());
  }

  /**
   * Where the deviation limit bites depends on a UE's own step sizes, so no replay is asked to skip
   * the same steps, unless the skip was a violation.
   */
  private boolean skipped(int tick, long seen) {
    if (Math.abs(seen) > slack() || wrongTicks.contains(tick) || !(plan instanceof SsPlan ss)) {
      return false;
    }
    LongSummaryStatistics slots =
        Arrays.stream(trace.row(tick - 1))
            .filter(reading -> reading != Trace.MISSING)
            .summaryStatistics();
    double deviation =
        Math.max(
            (double) slots.getMax() - slots.getAverage(),
            slots.getAverage() - (double) slots.getMin());
    long margin =
        2L * ss.configAt(tick).k() * declarations.stepTolerance().high().units() + slack();
    return deviation > (double) (declarations.maxDeviation().units() - margin);
  }

  private boolean sameMove(Quantity column, long seen, long replayed) {
    if (!column.time()) {
      return seen == replayed;
    }
    // A replay's whole eighths stand for any step within the tolerance. A size that the fault chose
    // stands for itself, and a FACH message has its own tolerance.
    boolean nominal =
        Math.floorMod(replayed + Chips.UNITS_PER_THOUSANDTH, Chips.UNITS_PER_EIGHTH)
            <= 2 * Chips.UNITS_PER_THOUSANDTH;
    long allowance = nominal ? Math.min(Math.abs(replayed), Chips.UNITS_PER_CHIP) / 7 : 0;
    boolean message =
        plan instanceof UstsPlan usts
            && !usts.messages().isEmpty()
            && (replayed != 0 || Math.abs(seen) < declarations.fachTolerance().units() + slack());
    return Math.abs(seen - replayed)
        <= slack()
            + (message ? Math.max(allowance, declarations.fachTolerance().units()) : allowance);
  }

  /** Two readings of the device, and two rounded ones of the replay. */
  private long slack() {
    return 2 * declarations.uncertainty().units() + Chips.UNITS_PER_THOUSANDTH;
  }

  private static long move(Trace trace, int tick, int column) {
    long before = trace.reading(tick - 1, column);
    long after = trace.reading(tick, column);
    return before == Trace.MISSING || after == Trace.MISSING ? Trace.MISSING : after - before;
  }
}

package io.ulsync.analysis.diagnose.catalogue;

import io.ulsync.analysis.ProcedureAnalysis;
import io.ulsync.analysis.diagnose.checks.ReplayedMove;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.procedures.Analyses;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;

/** Keeps track of the moves and values of a device that no replay has reproduced yet. */
final class ReplayComparison {
  private final Sample sample;
  private final Declarations declarations;
  private final ProcedureAnalysis procedure;
  private final List<Quantity> columns;
  private final BitSet openMoves = new BitSet();
  private final BiPredicate<Sample, Trace> sameValues;
  private boolean valuesOpen = true;

  ReplayComparison(
      Sample sample, Declarations declarations, BiPredicate<Sample, Trace> sameValues) {
    this.sample = sample;
    this.sameValues = sameValues;
    this.declarations = declarations;
    procedure = Analyses.of(sample.plan().procedure());
    columns = sample.plan().columns();
    openMoves.set(columns.size(), Math.max(1, sample.trace().to()) * columns.size());
  }

  boolean complete() {
    return openMoves.isEmpty() && !valuesOpen;
  }

  /** Removes what this replay reproduces. */
  void compare(Trace replay) {
    for (int cell = openMoves.nextSetBit(0); cell >= 0; cell = openMoves.nextSetBit(cell + 1)) {
      openMoves.set(cell, !sameMove(replay, cell / columns.size(), cell % columns.size()));
    }
    valuesOpen = valuesOpen && !sameValues.test(sample, replay);
  }

  private boolean sameMove(Trace replay, int tick, int column) {
    long seen = move(sample.trace(), tick, column);
    long replayed = move(replay, tick, column);
    if (seen == Trace.MISSING || replayed == Trace.MISSING || !columns.get(column).time()) {
      return seen == replayed;
    }
    // A replayed step of whole eighths is nominal, and the device's own step may be 1/7 of it away.
    // Any other size comes from the fault, and must match.
    boolean nominal =
        Math.floorMod(replayed + Chips.UNITS_PER_THOUSANDTH, Chips.UNITS_PER_EIGHTH)
            <= 2 * Chips.UNITS_PER_THOUSANDTH;
    ReplayedMove move = new ReplayedMove(sample, declarations, tick, seen, replayed);
    return move.agreesWithin(nominal ? Math.min(Math.abs(replayed), Chips.UNITS_PER_CHIP) / 7 : 0)
        || procedure.isFreeChoice(move);
  }

  private static long move(Trace trace, int tick, int column) {
    long before = trace.reading(tick - 1, column);
    long after = trace.reading(tick, column);
    return before == Trace.MISSING || after == Trace.MISSING ? Trace.MISSING : after - before;
  }
}

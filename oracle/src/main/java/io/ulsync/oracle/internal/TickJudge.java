package io.ulsync.oracle.internal;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The frame of a judge that reads a row per tick: it counts the ticks, and runs the checks that any
 * such plan can have.
 */
public abstract class TickJudge implements Judge {
  protected final Declarations declarations;
  protected final Tally tally;
  private final Plan plan;
  private final ShiftCheck shifts;
  private final @Nullable LoopCheck loop;
  private int tick;

  protected TickJudge(
      Plan plan,
      List<ExpectedShift> expected,
      LoopCheck.@Nullable Terms terms,
      Declarations declarations,
      BandListener bands) {
    this.plan = plan;
    this.declarations = declarations;
    tally = new Tally(plan);
    shifts = new ShiftCheck(plan, expected);
    loop =
        terms == null
            ? null
            : new LoopCheck(
                plan.closedLoop().orElseThrow(), terms, declarations.uncertainty(), tally, bands);
  }

  protected abstract void judgeTick(int tick, long[] readings);

  protected abstract void conclude(Map<String, Long> values);

  /** Tells the scenario's own checks that an end of the advance may have held a column back. */
  protected final void obstruct(int column, boolean proven) {
    shifts.obstruct(tick, column);
    // The loop's bound already allows for a UE that stays still where the rules let it.
    if (loop != null && proven) {
      loop.obstruct();
    }
  }

  @Override
  public final long violations() {
    return tally.violations();
  }

  @Override
  public final void row(long[] readings) {
    Objects.checkIndex(tick, plan.ticks());
    judgeTick(tick, readings);
    shifts.row(tick, readings);
    if (loop != null) {
      loop.row(tick, readings);
    }
    tick++;
  }

  @Override
  public final Judgement finish(Map<String, Long> values) {
    long[] nothing = new long[plan.columns().size()];
    Arrays.fill(nothing, Trace.MISSING);
    while (tick < plan.ticks()) {
      row(nothing);
    }
    conclude(values);
    shifts.report(tally, declarations);
    if (loop != null) {
      loop.report();
    }
    return tally.judgement();
  }
}

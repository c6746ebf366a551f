package io.ulsync.oracle.internal;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Trace;
import java.util.List;

/** Checks a scenario's literal shifts. */
public final class ShiftCheck {
  private static final Rule OWN_LIMIT =
      new Rule(
          "SCENARIO",
          "its own limit",
          "The scenario",
          "set by the scenario, not by a specification",
          "",
          "misses a limit that the scenario sets");

  private final Plan plan;
  private final List<ExpectedShift> expected;
  private final long[] starts;
  private final long[] ends;
  private final boolean[] obstructed;

  public ShiftCheck(Plan plan, List<ExpectedShift> expected) {
    this.plan = plan;
    this.expected = expected;
    starts = new long[expected.size()];
    ends = new long[expected.size()];
    obstructed = new boolean[expected.size()];
  }

  public void row(int tick, long[] readings) {
    for (int i = 0; i < starts.length; i++) {
      ExpectedShift shift = expected.get(i);
      if (tick == shift.from()) {
        starts[i] = readings[shift.column()];
      }
      if (tick == shift.to()) {
        ends[i] = readings[shift.column()];
      }
    }
  }

  /** An end of the advance may have held a column back in this tick. */
  public void obstruct(int tick, int column) {
    for (int i = 0; i < starts.length; i++) {
      ExpectedShift shift = expected.get(i);
      obstructed[i] |= shift.column() == column && tick > shift.from() && tick <= shift.to();
    }
  }

  public void report(Tally tally, Declarations declarations) {
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] != Trace.MISSING && ends[i] != Trace.MISSING) {
        check(i, tally, declarations);
      }
    }
  }

  private void check(int index, Tally tally, Declarations declarations) {
    ExpectedShift shift = expected.get(index);
    long moved = ends[index] - starts[index];
    Range limit =
        shift.limit() == null ? declarations.stepTolerance().times(shift.eighths()) : shift.limit();
    long drift =
        plan.procedure() == Procedure.SS
            ? declarations.drift().units() * (shift.to() - shift.from())
            : 0;
    if (limit.admits(moved, 2 * declarations.uncertainty().units() + drift)) {
      return;
    }
    String subject = plan.columns().get(shift.column()).name();
    String seen = "has moved " + new Chips(moved).signed() + " chip since tick " + shift.from();
    String miss =
        "%s %s %s, and the scenario expects %s"
            .formatted(subject, tally.where(shift.to()), seen, limit);
    if (obstructed[index]) {
      tally.doubt(ReasonCode.END_BLOCKED_CLAIM, miss);
    } else if (shift.limit() != null) {
      tally.violation(
          OWN_LIMIT,
          () -> tally.at(subject, shift.to(), seen, limit.toString(), List.of(), OWN_LIMIT));
    } else {
      // Had the UE broken a rule, the oracle would fail it anyway. If not, the claim is too strict.
      tally.doubt(ReasonCode.CLAIM_TOO_STRICT, miss);
    }
  }
}

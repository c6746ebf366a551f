package io.ulsync.analysis.diagnose.checks;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsPlan;

/**
 * The evidence of a scenario that passed or failed. The trace is whole.
 *
 * @param facts how its readings were taken
 */
public record Sample(Plan plan, Trace trace, Judgement judgement, Facts facts) {
  public Sample(Plan plan, Trace trace, Judgement judgement) {
    this(plan, trace, judgement, Facts.of(Facts.MeasuredBy.UE));
  }

  public static Sample judged(Plan plan, Trace trace, Declarations declarations) {
    return new Sample(plan, trace, plan.judge(trace, declarations));
  }

  /** What this scenario is judged under in a run with these declarations. */
  public Declarations under(Declarations declarations) {
    Declarations applied = facts.applyTo(declarations);
    return facts.withRounding(applied).orElse(applied);
  }

  /** Whether the call was under way before its first tick, so that its past is unknown. */
  public boolean recorded() {
    return plan instanceof SsPlan ss && ss.commands() instanceof RecordedCall;
  }

  public boolean failed() {
    return judgement.verdict() == Verdict.FAIL;
  }
}

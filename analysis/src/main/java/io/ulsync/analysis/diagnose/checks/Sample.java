package io.ulsync.analysis.diagnose.checks;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import java.util.function.UnaryOperator;

/**
 * The evidence of a scenario that passed or failed. The trace is whole.
 *
 * @param accuracy adds what is known of these readings alone, as of a recording, to declarations
 */
public record Sample(
    Plan plan, Trace trace, Judgement judgement, UnaryOperator<Declarations> accuracy) {
  public Sample(Plan plan, Trace trace, Judgement judgement) {
    this(plan, trace, judgement, UnaryOperator.identity());
  }

  public static Sample judged(Plan plan, Trace trace, Declarations declarations) {
    return new Sample(plan, trace, plan.judge(trace, declarations));
  }

  /** What this scenario is judged under in a run with these declarations. */
  public Declarations under(Declarations declarations) {
    return accuracy.apply(declarations);
  }

  /** Whether the call was under way before its first tick, so that its past is unknown. */
  public boolean recorded() {
    return plan instanceof SsPlan ss && ss.recorded() != null;
  }

  public boolean failed() {
    return judgement.verdict() == Verdict.FAIL;
  }
}

package io.ulsync.drivers;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.GuardedJudge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.util.List;

/** How running a plan ended, with every attempt. */
public sealed interface Outcome {
  List<Try> tries();

  /** One attempt; {@code problem} is empty if it gave the readings that are judged. */
  record Try(String problem, String transcript) {}

  /** Readings were taken. For a closed loop, {@code plan} has the commands that were sent. */
  record Measured(Plan plan, Trace trace, List<Try> tries) implements Outcome {}

  /** There is nothing to judge: the verdict is NOT APPLICABLE or ERROR. */
  record Unmeasured(Judgement judgement, List<Try> tries) implements Outcome {}

  /** The verdict. An exception while judging gives ERROR. */
  default Judgement judge(Declarations declarations) {
    return this instanceof Measured measured
        ? GuardedJudge.judge(measured.plan(), measured.trace(), declarations)
        : ((Unmeasured) this).judgement();
  }
}

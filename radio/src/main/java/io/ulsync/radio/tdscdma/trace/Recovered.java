package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.ss.SsPlan;
import java.util.List;

/** What a recording gives for a plan. */
public sealed interface Recovered {
  /**
   * The test was found.
   *
   * @param notes where it was found, and what was odd
   */
  record Timings(Trace trace, Accuracy accuracy, List<String> notes) implements Recovered {}

  /** There is nothing to judge the UE by: the verdict is INCONCLUSIVE or ERROR. */
  record Unusable(Judgement judgement) implements Recovered {
    Unusable(Verdict verdict, String reason) {
      this(Judgement.of(verdict, reason));
    }
  }

  default Judgement judge(SsPlan plan, Declarations declared) {
    return this instanceof Timings found
        ? found.accuracy().temper(plan.judge(found.trace(), found.accuracy().applyTo(declared)))
        : ((Unusable) this).judgement();
  }
}

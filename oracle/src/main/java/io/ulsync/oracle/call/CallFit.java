package io.ulsync.oracle.call;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ss.CallCoverage;

/**
 * A recorded call with what was not seen filled in: its first SFN', where the UE's count of M
 * stood, and an undeclared latency. The UE has broken no rule if one choice of these fits the whole
 * call.
 *
 * @param fits if false, no choice fits, and this is one with few violations
 */
public record CallFit(ObservedCall call, Declarations declarations, boolean fits) {
  public static CallFit of(ObservedCall call, Declarations declarations) {
    return new StartSearch(call, declarations).best();
  }

  /** Whether any choice fits. This is quicker than finding the best of those that do not. */
  public static boolean anyFits(ObservedCall call, Declarations declarations) {
    return new StartSearch(call, declarations).anyFits();
  }

  /** How many updates leave a slot no choice but to step. */
  public long compulsorySteps() {
    return CallCoverage.of(call.plan(), declarations).compulsorySteps();
  }
}

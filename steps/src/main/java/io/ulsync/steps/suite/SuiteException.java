package io.ulsync.steps.suite;

import java.util.Collection;
import java.util.stream.Collectors;

/**
 * Something is wrong with the features or with the choice among them. The message has a line for
 * each problem.
 */
public final class SuiteException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int PROBLEMS_SHOWN = 20;

  public SuiteException(String message) {
    super(message);
  }

  static void throwIfAny(Collection<String> problems) {
    if (!problems.isEmpty()) {
      int rest = problems.size() - PROBLEMS_SHOWN;
      String more = rest > 0 ? "\n... and " + rest + " more." : "";
      throw new SuiteException(
          problems.stream().limit(PROBLEMS_SHOWN).collect(Collectors.joining("\n")) + more);
    }
  }
}

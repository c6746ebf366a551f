package io.ulsync.reports.store;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import java.util.List;

/** The likely causes of a run's failures, best first. It never changes a verdict. */
public record Diagnosis(List<Explanation> explanations) {
  /**
   * One likely cause of the failures of a procedure.
   *
   * @param name the fault, the declaration or "condition"; empty for a remark
   */
  public record Explanation(Procedure procedure, String name, String text) {
    /** The name for a unit or a sign under which an imported trace would pass. */
    public static final String UNIT_AND_SIGN = "unit and sign";

    /** The name for the conditions under which updates fail. */
    public static final String CONDITION = "condition";

    /** The name for another k or M under which imported readings would pass. */
    public static final String K_AND_M = "k and M";

    /** Whether it points at something that the lab stated, not at a fault of the UE. */
    public boolean aboutTheBench() {
      return name.equals(UNIT_AND_SIGN)
          || name.equals(K_AND_M)
          || Declarations.defaults().asMap().containsKey(name);
    }
  }

  public Diagnosis {
    explanations = List.copyOf(explanations);
  }
}

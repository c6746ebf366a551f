package io.ulsync.steps;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.fdd.FddScript;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.usts.UstsScript;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The test that one scenario describes. Steps only add to it; it is run and judged at the end of
 * the scenario's last step. A step class gets it through its constructor.
 */
public final class Call {
  private final SsScript ss = new SsScript();
  private final UstsScript usts = new UstsScript();
  private final FddScript fdd = new FddScript();
  private @Nullable Procedure procedure;
  private Supplier<Optional<? extends Plan>> builder = Optional::empty;
  private boolean judged;

  public SsScript ss() {
    choose(Procedure.SS, ss::build);
    return ss;
  }

  public UstsScript usts() {
    choose(Procedure.USTS, usts::build);
    return usts;
  }

  public FddScript fdd() {
    choose(Procedure.FDD, fdd::plan);
    return fdd;
  }

  /** The procedure that the steps so far belong to. */
  public Optional<Procedure> procedure() {
    return Optional.ofNullable(procedure);
  }

  private void choose(Procedure chosen, Supplier<Optional<? extends Plan>> script) {
    if (procedure != null && procedure != chosen) {
      throw new InvalidPlanException(
          "This is a step of %s, in a scenario of %s. Give each procedure its own scenario."
              .formatted(chosen, procedure));
    }
    procedure = chosen;
    builder = script;
  }

  /** Asks for a verdict. Every Then step calls this; a scenario in which none does is an ERROR. */
  public void judge() {
    judged = true;
  }

  /** How far the steps so far have built the plan. */
  StepShares.Extent extent() {
    // The scripts that were not chosen are empty.
    return new StepShares.Extent(
        ss.ticks() + usts.ticks() + fdd.changes(),
        ss.ticksSent() + usts.ticks(),
        procedure == Procedure.SS ? ss.claims() : usts.claims(),
        fdd.claims());
  }

  /** The plan, or empty if the scenario judges nothing. */
  public Optional<? extends Plan> plan() {
    return judged ? builder.get() : Optional.empty();
  }
}

package io.ulsync.steps.glue.phrase;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Procedure;
import io.ulsync.steps.Call;
import java.util.List;

/** A procedure's steps, and what it makes of the steps that all procedures share. */
public interface ProcedureGlue {
  Procedure procedure();

  /** The classes that hold its steps and its parameter types. */
  List<Class<?>> classes();

  /** Makes the call a closed loop along this path. */
  default void loop(Call call, PathDelay path) {
    throw new InvalidPlanException(procedure() + " has no closed loop. Remove this step.");
  }

  /** Adds to the plan whatever the oracle judges only on request. */
  default void judgeEverything(Call call) {}
}

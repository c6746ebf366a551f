package io.ulsync.steps.glue.usts;

import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Procedure;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.ProcedureGlue;
import java.util.List;

/** The steps of USTS. */
public final class UstsGlue implements ProcedureGlue {
  @Override
  public Procedure procedure() {
    return Procedure.USTS;
  }

  @Override
  public List<Class<?>> classes() {
    return List.of(UstsSteps.class);
  }

  @Override
  public void loop(Call call, PathDelay path) {
    call.usts().loop(path);
  }
}

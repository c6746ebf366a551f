package io.ulsync.steps.glue.ss;

import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Procedure;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.ProcedureGlue;
import java.util.List;

/** The steps of SS. */
public final class SsGlue implements ProcedureGlue {
  @Override
  public Procedure procedure() {
    return Procedure.SS;
  }

  @Override
  public List<Class<?>> classes() {
    return List.of(
        SsSetUpSteps.class, SsCommandSteps.class, SsClaimSteps.class, SsParameterTypes.class);
  }

  @Override
  public void loop(Call call, PathDelay path) {
    call.ss().loop(path);
  }
}

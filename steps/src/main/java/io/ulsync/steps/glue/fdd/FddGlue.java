package io.ulsync.steps.glue.fdd;

import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.ProcedureGlue;
import java.util.Arrays;
import java.util.List;

/** The steps of FDD. */
public final class FddGlue implements ProcedureGlue {
  @Override
  public Procedure procedure() {
    return Procedure.FDD;
  }

  @Override
  public List<Class<?>> classes() {
    return List.of(FddSteps.class, FddParameterTypes.class);
  }

  @Override
  public void judgeEverything(Call call) {
    Arrays.stream(FddEvent.values()).forEach(call.fdd()::judge);
  }
}

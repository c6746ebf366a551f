package com.example.lab;

import io.cucumber.java.en.When;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.Command;
import io.ulsync.steps.Call;
import java.util.List;
import java.util.Map;

/** A step only adds to the scenario's {@link Call}; ulsync runs and judges it afterwards. */
public final class SwingSteps {
  private final Call call;

  public SwingSteps(Call call) {
    this.call = call;
  }

  @When("the network swings TS{int} up and down {int} times, ever wider")
  public void swing(int slot, int swings) {
    if (swings < 1) {
      throw new InvalidPlanException("There is no swing to make. Ask for at least one.");
    }
    int period = call.ss().config().m();
    for (int steps = 1; steps <= swings; steps++) {
      call.ss().command(List.of(Map.of(slot, Command.UP)), steps * period);
      call.ss().command(List.of(Map.of(slot, Command.DOWN)), steps * period);
    }
  }
}

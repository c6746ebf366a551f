package io.ulsync.steps.glue;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Procedure;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Closed loops, for SS and USTS alike. */
public final class LoopSteps {
  private final Call call;
  private @Nullable PathDelay path;

  public LoopSteps(Call call) {
    this.call = call;
  }

  @Given("the cell closes the loop on a UE that is {chips} chip(s) {side}")
  @Phrase(
      example = "the cell closes the loop on a UE that is 2 chips late",
      meaning =
          "From here on the harness derives each command from the timing that it reads. Also"
              + " \"early\".")
  public void close(Chips offset, Integer sign) {
    if (path != null) {
      throw new InvalidPlanException("The loop is closed already. Close it once.");
    }
    follow(new PathDelay(new Chips(sign * offset.units()), List.of()));
  }

  @When("the path delay {changes} by {chips} chip(s) over {n} {ticks}")
  @Phrase(
      example = "the path delay grows by 1.5 chips over 100 sub-frames",
      meaning = "The UE moves steadily. Also \"shrinks\", and \"frames\" outside SS.")
  public void move(Integer sign, Chips change, Integer count, String unit) {
    String tickName = call.procedure().map(Procedure::tickName).orElse(unit);
    if (!unit.equals(tickName)) {
      throw new InvalidPlanException("This procedure counts " + tickName + "s, not " + unit + "s.");
    }
    follow(path().then(new PathDelay.Leg(new Chips(sign * change.units()), count)));
  }

  @When("the path delay holds for {n} {ticks}")
  @Phrase(example = "the path delay holds for 40 sub-frames", meaning = "The UE stands still.")
  public void hold(Integer count, String unit) {
    move(1, Chips.ZERO, count, unit);
  }

  @Then("the UE converges and stays within the bound of its step size")
  @Phrase(meaning = "The oracle judges every step, and the arrival error against the bound.")
  public void converges() {
    follow(path());
    call.judge();
  }

  private PathDelay path() {
    if (path == null) {
      throw new InvalidPlanException("The loop is open. Let the cell close the loop first.");
    }
    return path;
  }

  private void follow(PathDelay next) {
    Phrases.glueOf(call).loop(call, next);
    path = next;
  }
}

package io.ulsync.steps.glue;

import io.cucumber.java.en.Then;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.Phrase;

/** The steps that suit every procedure. */
public record SharedSteps(Call call) {

  @Then("the uplink timing follows the specification")
  @Phrase(meaning = "The oracle judges the whole call, or every event of FDD.")
  public void follows() {
    Phrases.glueOf(call).judgeEverything(call);
    call.judge();
  }
}

package io.ulsync.steps.glue.fdd;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.Phrase;
import java.util.Arrays;

/** The FDD channels and the times of their events. */
public record FddSteps(Call call) {

  @Given("a downlink {dpch} with offset T {n}")
  @Phrase(
      example = "a downlink DPCH with offset T 10",
      meaning = "Tn, or Tp of an \"F-DPCH\": 0 to 149.")
  public void dpch(Integer fractional, Integer offset) {
    call.fdd().set(FddParameter.FDPCH, fractional);
    call.fdd().set(FddParameter.DPCH, offset);
  }

  @Given("an S-CCPCH with offset T {n}")
  @Phrase(example = "an S-CCPCH with offset T 30", meaning = "Tk: 0 to 149.")
  public void sccpch(Integer offset) {
    call.fdd().set(FddParameter.SCCPCH, offset);
  }

  @Given("the S-CCPCH uses an MBSFN slot format")
  @Phrase(meaning = "Slot formats 21 to 23.")
  public void mbsfn() {
    call.fdd().set(FddParameter.MBSFN, 1);
  }

  @Given("an F-TPICH with offset T {n}")
  @Phrase(example = "an F-TPICH with offset T 7", meaning = "Tm: 0 to 149.")
  public void ftpich(Integer offset) {
    call.fdd().set(FddParameter.FTPICH, offset);
  }

  @Given("the UE is in softer handover")
  @Phrase(meaning = "The F-TPICH comes from several radio links.")
  public void softer() {
    call.fdd().set(FddParameter.SOFTER, 1);
  }

  @Given("an E-DCH with a TTI of {n} ms")
  @Phrase(example = "an E-DCH with a TTI of 2 ms", meaning = "2 or 10; 10 without this step.")
  public void tti(Integer millis) {
    call.fdd().set(FddParameter.TTI, millis);
  }

  @Given("the E-RGCH comes from outside the serving radio link set")
  @Phrase(meaning = "Without this step it comes from inside.")
  public void nonServing() {
    call.fdd().set(FddParameter.SERVING, 0);
  }

  @Given("HS-SCCH sub-frame {n}")
  @Phrase(example = "HS-SCCH sub-frame 4", meaning = "0 to 4.")
  public void hsSubFrame(Integer number) {
    call.fdd().set(FddParameter.HSSUBFRAME, number);
  }

  @Given("AICH transmission timing {n}")
  @Phrase(example = "AICH transmission timing 1", meaning = "0 or 1.")
  public void aich(Integer timing) {
    call.fdd().set(FddParameter.AICHTIMING, timing);
  }

  @Given("the acquisition indicator is in access slot {n}")
  @Phrase(example = "the acquisition indicator is in access slot 14", meaning = "0 to 14.")
  public void accessSlot(Integer slot) {
    call.fdd().set(FddParameter.ACCESSSLOT, slot);
  }

  @Given("Soffset is {n}")
  @Phrase(example = "Soffset is 9", meaning = "0 to 9.")
  public void symbolOffset(Integer offset) {
    call.fdd().set(FddParameter.SOFFSET, offset);
  }

  @Given("{parameter} is set to {n}")
  @Phrase(
      example = "FDPCH is set to 1",
      meaning = "Any parameter, by its name in the test interface.")
  public void set(FddParameter parameter, Integer value) {
    call.fdd().set(parameter, value);
  }

  @Given("every value of {parameter}")
  @Phrase(
      example = "every value of DPCH",
      meaning =
          "A sweep: each value is judged in a new call. Several such steps give every combination.")
  public void sweep(FddParameter parameter) {
    call.fdd().sweep(parameter);
  }

  @When("{parameter} changes to {n} in mid-call")
  @Phrase(
      example = "TTI changes to 2 in mid-call",
      meaning = "The Then steps that follow judge the new configuration. The device needs HOLD.")
  public void change(FddParameter parameter, Integer value) {
    call.fdd().change(parameter, value);
  }

  @Then("the {event} is at {n} chips")
  @Phrase(
      example = "the E-HICH is at -17920 chips",
      meaning = "The nominal time must be this one, and the UE must meet it within the tolerance.")
  public void at(FddEvent event, Integer chips) {
    call.fdd().expect(event, chips);
    call.judge();
  }

  @Then("the {event} follows the specification")
  @Phrase(
      example = "the HS-DPCCH follows the specification",
      meaning = "The oracle judges this event.")
  public void follows(FddEvent event) {
    call.fdd().judge(event);
    call.judge();
  }

  @Then("every FDD channel follows the specification")
  @Phrase(meaning = "The oracle judges every event.")
  public void allFollow() {
    Arrays.stream(FddEvent.values()).forEach(this::follows);
  }
}

package io.ulsync.steps.glue.usts;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.usts.OvsfCode;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.Phrase;
import java.util.Optional;

/** The USTS cell, its codes and its commands. */
public record UstsSteps(Call call) {
  private static final int MAX_OTHER_UES = 1000;

  @Given("a USTS cell with scrambling code {n}")
  @Phrase(
      example = "a USTS cell with scrambling code 4711",
      meaning = "The cell's long scrambling code. Further ones follow it in number.")
  public void cell(Integer scrambling) {
    call.usts().openCell(scrambling);
  }

  @Given("the cell already serves {n} UE(s) at SF {n}")
  @Phrase(
      example = "the cell already serves 3 UEs at SF 8",
      meaning = "The allocator gives codes to other UEs first.")
  public void others(Integer count, Integer sf) {
    InvalidPlanException.checkRange("The number of other UEs", count, 0, MAX_OTHER_UES);
    for (int i = 0; i < count; i++) {
      call.usts().cell().allocate(sf);
    }
  }

  @Given("another UE has scrambling code {n}, DPCCH code {n} and DPDCH code {n} at SF {n}")
  @Phrase(
      example = "another UE has scrambling code 4711, DPCCH code 0 and DPDCH code 1 at SF 4",
      meaning = "Takes these codes out of the tree.")
  public void other(Integer scrambling, Integer dpcch, Integer dpdch, Integer sf) {
    claim(scrambling, dpcch, dpdch, sf);
  }

  @Given("the cell allocates the UE a DPDCH at SF {n}")
  @Phrase(
      example = "the cell allocates the UE a DPDCH at SF 64",
      meaning = "The allocator chooses the codes of the UE under test.")
  public void allocate(Integer sf) {
    call.usts().give(call.usts().cell().allocate(sf));
  }

  @Given("the UE is given scrambling code {n}, DPCCH code {n} and DPDCH code {n} at SF {n}")
  @Phrase(
      example = "the UE is given scrambling code 4711, DPCCH code 255 and DPDCH code 2 at SF 4",
      meaning = "Your own choice of codes. An invalid one is refused.")
  public void give(Integer scrambling, Integer dpcch, Integer dpdch, Integer sf) {
    call.usts().give(claim(scrambling, dpcch, dpdch, sf));
  }

  private UstsCodes claim(int scrambling, int dpcch, int dpdch, int sf) {
    UstsCodes codes = new UstsCodes(scrambling, new OvsfCode(256, dpcch), new OvsfCode(sf, dpdch));
    call.usts().cell().claim(codes);
    return codes;
  }

  @Given("the call starts at SFN {n}")
  @Phrase(
      example = "the call starts at SFN 4090",
      meaning = "The first frame's number; 0 without this step.")
  public void start(Integer sfn) {
    if (call.procedure().equals(Optional.of(Procedure.SS))) {
      throw new InvalidPlanException("An SS call counts sub-frames. Write SFN', with the prime.");
    }
    call.usts().startAt(sfn);
  }

  @Given("the UE has had its initial synchronisation")
  @Phrase(
      meaning =
          "A FACH message of 1 chip, in two frames before the call's first SFN. A UE may ignore"
              + " TABs without one.")
  public void synchronised() {
    call.usts().synchronise();
  }

  @When(
      "the cell changes the UE's codes to scrambling code {n}, DPCCH code {n} and DPDCH code {n} at"
          + " SF {n}")
  @Phrase(
      example =
          "the cell changes the UE's codes to scrambling code 4711, DPCCH code 3 and DPDCH code 9"
              + " at SF 32",
      meaning = "New codes in mid-call, once in a scenario. The device needs HOLD.")
  public void reallocate(Integer scrambling, Integer dpcch, Integer dpdch, Integer sf) {
    call.usts()
        .reallocate(new UstsCodes(scrambling, new OvsfCode(256, dpcch), new OvsfCode(sf, dpdch)));
  }

  @When("the cell reports over FACH that the UE is {chips} chip(s) {side}")
  @Phrase(
      example = "the cell reports over FACH that the UE is 3/8 chip late",
      meaning = "The message for initial synchronisation, which takes one frame. Also \"early\".")
  public void message(Chips error, Integer sign) {
    call.usts().message(eighths(error, sign));
  }

  @When("in the last of these frames it reports that the UE is {chips} chip(s) {side}")
  @Phrase(
      example = "in the last of these frames it reports that the UE is 1 chip early",
      meaning = "A FACH message in the same frame as TPC bits.")
  public void messageInLastFrame(Chips error, Integer sign) {
    call.usts().messageInLastFrame(eighths(error, sign));
  }

  private static int eighths(Chips error, int sign) {
    if (error.units() % Chips.UNITS_PER_EIGHTH != 0) {
      throw new InvalidPlanException(
          ("The message counts in 1/8 chip (USTS 9.2), so it cannot carry %s chip. Give a multiple"
                  + " of 1/8.")
              .formatted(error.exact()));
    }
    long eighths = sign * error.units() / Chips.UNITS_PER_EIGHTH;
    InvalidPlanException.checkRange(
        "The timing message in 1/8 chip", eighths, -UstsPlan.MAX_EIGHTHS, UstsPlan.MAX_EIGHTHS);
    return (int) eighths;
  }

  @When("the cell sends TAB {n} for {n} frame(s)")
  @Phrase(
      example = "the cell sends TAB 1 for 20 frames",
      meaning = "One TAB in every second frame. Every other TPC bit is its opposite.")
  public void tab(Integer tab, Integer frames) {
    tabAmong(tab, tab == 1 ? "0" : "1", frames);
  }

  @When("the cell sends TAB {n} among the TPC bits {string} for {n} frame(s)")
  @Phrase(
      example = "the cell sends TAB 0 among the TPC bits \"110\" for 20 frames",
      meaning = "The other 29 bits of each two frames repeat this pattern.")
  public void tabAmong(Integer tab, String others, Integer frames) {
    InvalidPlanException.checkRange("The TAB", tab, 0, 1);
    if (!others.matches("[01]{1,30}")) {
      throw new InvalidPlanException(
          "The pattern of TPC bits is \"" + others + "\". Give 1 to 30 bits, each 0 or 1.");
    }
    call.usts().track(tab == 1, others, frames);
  }

  @When("the cell sends the TPC bits {string} for {n} frame(s)")
  @Phrase(
      example = "the cell sends the TPC bits \"000000000000001 111111111111110\" for 8 frames",
      meaning = "Raw bits, 15 to a frame, repeating.")
  public void raw(String bits, Integer frames) {
    call.usts().send(bits.replace(" ", ""), frames);
  }

  @When("the cell sends nothing for {n} frame(s)")
  @Phrase(example = "the cell sends nothing for 4 frames", meaning = "Frames without TPC bits.")
  public void idle(Integer frames) {
    call.usts().idle(frames);
  }

  @Then("the UE has {moved} by {n} step(s)")
  @Phrase(
      example = "the UE has advanced by 10 steps",
      meaning = "Steps of 1/8 chip since the last claim. Also \"been delayed\".")
  public void steps(Integer sign, Integer steps) {
    call.usts().expectSteps(sign * steps);
    call.judge();
  }

  @Then("the UE has not moved")
  @Phrase(meaning = "The advance is what it was at the last claim.")
  public void still() {
    steps(1, 0);
  }

  @Then("the UE has moved by between {chips} and {chips} chip(s)")
  @Phrase(
      example = "the UE has moved by between -2.1 and -1.9 chips",
      meaning = "Your own limits, which may be tighter than the specification's.")
  public void within(Chips low, Chips high) {
    call.usts().expectMove(new Range(low, high));
    call.judge();
  }

  @Then("the UE transmits with scrambling code {n} and the codes that it was given")
  @Phrase(
      example = "the UE transmits with scrambling code 4711 and the codes that it was given",
      meaning = "The allocation must have this scrambling code, and the UE must use it.")
  public void codes(Integer scrambling) {
    int allocated = call.usts().codes().scrambling();
    if (allocated != scrambling) {
      throw new InvalidPlanException(
          "The cell gave the UE scrambling code %s, not %s. Correct the claim."
              .formatted(allocated, scrambling));
    }
    call.judge();
  }
}

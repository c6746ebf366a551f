package io.ulsync.steps.glue.ss;

import static io.ulsync.steps.glue.phrase.ParameterTypes.number;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.Phrase;
import io.ulsync.steps.glue.phrase.TableRow;
import java.util.List;
import java.util.stream.Collectors;

/** Adds literal claims to the oracle's judgement of an SS call. */
public record SsClaimSteps(Call call) {

  @Then("{slot} has {moved} by {n} step(s)")
  @Phrase(
      example = "TS1 has advanced by 8 steps",
      meaning =
          "Steps of the present k since the last claim about the slot. Also \"been delayed\".")
  public void steps(Integer ts, Integer sign, Integer steps) {
    call.ss().expectSteps(ts, sign * steps);
    call.judge();
  }

  @Then("{slot} has not moved")
  @Phrase(
      example = "TS2 has not moved",
      meaning = "The slot is where it was at the last claim about it.")
  public void still(Integer ts) {
    steps(ts, 1, 0);
  }

  @Then("{slot} has moved by between {chips} and {chips} chip(s)")
  @Phrase(
      example = "TS1 has moved by between 0.95 and 1.05 chips",
      meaning = "Your own limits, which may be tighter than the specification's.")
  public void within(Integer ts, Chips low, Chips high) {
    call.ss().expectMove(ts, new Range(low, high));
    call.judge();
  }

  @Then("the SS symbols control these slots:")
  @Phrase(
      meaning =
          "A table of SFN' and slots: the slot of each symbol in turn, under the present"
              + " configuration.")
  public void mapping(DataTable table) {
    SsConfig config = call.ss().config();
    for (TableRow row : TableRow.of(table, "SFN'", "slots")) {
      int sfn = number(row.get("SFN'"));
      InvalidPlanException.checkRange("SFN'", sfn, 0, Procedure.SS.wrap() - 1);
      List<Integer> slots = config.controlledSlots(sfn);
      if (!slots.equals(SsWords.slots(row.get("slots")))) {
        String controlled = slots.stream().map(ts -> "TS" + ts).collect(Collectors.joining(", "));
        throw new InvalidPlanException(
            ("At SFN' %s the symbols control %s, not %s (TS 25.221 5A.2.2.3). `ulsync explain`"
                    + " shows the mapping.")
                .formatted(sfn, controlled, row.get("slots")));
      }
    }
    call.judge();
  }

  @Then("the SS channels are, in order, {string}")
  @Phrase(
      example = "the SS channels are, in order, \"TS4 code 2, TS4 code 5\"",
      meaning = "The channels that carry SS, in the order in which their symbols are numbered.")
  public void channels(String claimed) {
    String channels =
        call.ss().config().symbols().stream()
            .map(symbol -> "TS" + symbol.slot().ts() + " code " + symbol.code())
            .distinct()
            .collect(Collectors.joining(", "));
    if (!channels.equalsIgnoreCase(SsWords.items(claimed).collect(Collectors.joining(", ")))) {
      throw new InvalidPlanException(
          "The SS channels are \"%s\" (TS 25.221 5A.2.2.3). Correct the claim or the downlink."
              .formatted(channels));
    }
    call.judge();
  }
}

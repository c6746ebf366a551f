package io.ulsync.steps.glue.ss;

import static io.ulsync.steps.glue.phrase.ParameterTypes.number;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.Phrase;
import io.ulsync.steps.glue.phrase.TableRow;
import java.util.List;
import java.util.Locale;

/** Sets an SS call up, and reconfigures it. */
public record SsSetUpSteps(Call call) {

  @Given("a call on uplink slot(s) {slots}")
  @Phrase(
      example = "a call on uplink slots TS1 and TS2",
      meaning = "The slots of one uplink CCTrCH.")
  public void uplink(List<Integer> slots) {
    call.ss().uplink(List.of(slots));
  }

  @Given("another uplink CCTrCH on slot(s) {slots}")
  @Phrase(
      example = "another uplink CCTrCH on slots TS2 and TS3",
      meaning = "Adds a CCTrCH, which may share slots with the others.")
  public void anotherUplink(List<Integer> slots) {
    call.ss().addUplink(slots);
  }

  @Given("the downlink:")
  @Phrase(meaning = "A table with one row for each CCTrCH in each slot.")
  public void downlink(DataTable table) {
    String[] columns = {
      "slot", "SF", "codes", "modulation", "SS symbols", "additional channels", "channels left"
    };
    call.ss().downlink(TableRow.of(table, columns).stream().map(SsSetUpSteps::slot).toList());
  }

  @Given("one {modulation} SS symbol in {slot}")
  @Phrase(
      example = "one QPSK SS symbol in TS4",
      meaning = "The simplest downlink: code 1 at SF 16.")
  public void oneSymbol(Modulation modulation, Integer ts) {
    call.ss()
        .downlink(List.of(new DownlinkSlot(ts, 16, modulation, SsSymbols.ONE, 0, 1, List.of(1))));
  }

  @Given("k is {n} and M is {n}")
  @Phrase(example = "k is 1 and M is 2", meaning = "A step of k/8 chip every M sub-frames.")
  public void step(Integer k, Integer m) {
    call.ss().stepSize(k);
    call.ss().period(m);
  }

  @Given("the call starts at SFN' {n}")
  @Phrase(
      example = "the call starts at SFN' 8180",
      meaning = "The first sub-frame's number; 0 without this step.")
  public void start(Integer sfn) {
    call.ss().startAt(sfn);
  }

  @When("k becomes {n} and M becomes {n} {moment}")
  @Phrase(
      example = "k becomes 2 and M becomes 4 at the next radio frame",
      meaning = "Reconfigures both.")
  public void newStep(Integer k, Integer m, SsParameterTypes.Moment moment) {
    moment.await(call.ss());
    step(k, m);
  }

  @When("k becomes {n} {moment}")
  @Phrase(example = "k becomes 4 at SFN' 20", meaning = "Reconfigures the step size.")
  public void newK(Integer k, SsParameterTypes.Moment moment) {
    moment.await(call.ss());
    call.ss().stepSize(k);
  }

  @When("M becomes {n} {moment}")
  @Phrase(example = "M becomes 3 at the next radio frame", meaning = "Reconfigures the period.")
  public void newM(Integer m, SsParameterTypes.Moment moment) {
    moment.await(call.ss());
    call.ss().period(m);
  }

  @When("the uplink becomes {slots} {moment}")
  @Phrase(
      example = "the uplink becomes TS1 and TS3 at the next radio frame",
      meaning = "Replaces every uplink CCTrCH by one on these slots.")
  public void newUplink(List<Integer> slots, SsParameterTypes.Moment moment) {
    moment.await(call.ss());
    uplink(slots);
  }

  @When("{moment} the downlink becomes:")
  @Phrase(
      example = "at the next radio frame the downlink becomes:",
      meaning = "Replaces the downlink by a new table.")
  public void newDownlink(SsParameterTypes.Moment moment, DataTable table) {
    moment.await(call.ss());
    downlink(table);
  }

  private static DownlinkSlot slot(TableRow row) {
    int sf = number(row.get("SF", "16"));
    List<Integer> codes = SsWords.codes(row.get("codes", "1"));
    return new DownlinkSlot(
        SsWords.slot(row.get("slot")),
        sf,
        SsWords.modulation(row.get("modulation", "QPSK")),
        symbols(row.get("SS symbols", "one"), sf),
        number(row.get("additional channels", "0")),
        number(row.get("channels left", Integer.toString(codes.size()))),
        codes);
  }

  private static SsSymbols symbols(String text, int sf) {
    String word = text.toLowerCase(Locale.ROOT);
    if (word.equals("16/sf") || (sf == 1 && (word.equals("sixteen") || word.equals("16")))) {
      return SsSymbols.ALL;
    }
    return switch (word) {
      case "none", "0" -> SsSymbols.NONE;
      case "one", "1" -> SsSymbols.ONE;
      default ->
          throw new InvalidPlanException(
              ("A channel at SF %s cannot have \"%s\" SS symbols. Write none, one or 16/SF, which"
                      + " is sixteen at SF 1.")
                  .formatted(sf, text));
    };
  }
}

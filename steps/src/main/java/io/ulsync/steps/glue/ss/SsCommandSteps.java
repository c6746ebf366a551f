package io.ulsync.steps.glue.ss;

import static io.ulsync.steps.glue.phrase.ParameterTypes.number;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.When;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.Channel;
import io.ulsync.oracle.ss.Command;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.phrase.Phrase;
import io.ulsync.steps.glue.phrase.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sends SS commands, by intent or as raw bits. */
public record SsCommandSteps(Call call) {

  @When("the network commands {orders} for {n} sub-frame(s)")
  @Phrase(
      example = "the network commands TS1 up and TS2 down for 8 sub-frames",
      meaning =
          "Puts each command on whichever symbols control its slot. Also \"every slot up\" and"
              + " \"nothing\".")
  public void command(SsParameterTypes.Orders orders, Integer count) {
    call.ss().command(List.of(orders.to(call.ss().config().uplinkSlots())), count);
  }

  @When("the network repeats these commands for {n} sub-frame(s):")
  @Phrase(
      example = "the network repeats these commands for 24 sub-frames:",
      meaning = "A table with a column for each slot and a row for each sub-frame.")
  public void repeat(Integer count, DataTable table) {
    List<Map<Integer, Command>> rows = new ArrayList<>();
    for (TableRow row : TableRow.of(table, "TS1", "TS2", "TS3", "TS4", "TS5", "TS6")) {
      Map<Integer, Command> commands = new HashMap<>();
      row.cells().forEach((slot, cell) -> commands.put(SsWords.slot(slot), SsWords.command(cell)));
      rows.add(commands);
    }
    call.ss().command(rows, count);
  }

  @When("the network keeps changing its commands for {n} sub-frame(s)")
  @Phrase(
      example = "the network keeps changing its commands for 48 sub-frames",
      meaning =
          "A fixed, irregular series: new commands in each period, different for neighbouring"
              + " slots, and never drifting far.")
  public void shuffle(Integer count) {
    call.ss().shuffle(count);
  }

  @When("the network sends {string} on {slot} code {n} for {n} sub-frame(s)")
  @Phrase(
      example = "the network sends \"11 11 00\" on TS4 code 1 for 12 sub-frames",
      meaning = "Raw words on one channel, repeating.")
  public void send(String bits, Integer ts, Integer code, Integer count) {
    call.ss().send(Map.of(new Channel(ts, code), SsWords.bits(bits)), count);
  }

  @When("the network sends these bits for {n} sub-frame(s):")
  @Phrase(
      example = "the network sends these bits for 12 sub-frames:",
      meaning = "Raw words on several channels: a table of slot, code and bits.")
  public void sendAll(Integer count, DataTable table) {
    Map<Channel, List<String>> bits = new LinkedHashMap<>();
    for (TableRow row : TableRow.of(table, "slot", "code", "bits")) {
      Channel channel = new Channel(SsWords.slot(row.get("slot")), number(row.get("code", "1")));
      if (bits.put(channel, SsWords.bits(row.get("bits"))) != null) {
        throw new InvalidPlanException(
            "TS%s code %s has two rows. Put all its words in one."
                .formatted(channel.ts(), channel.code()));
      }
    }
    call.ss().send(bits, count);
  }

  @When("the network makes room for {n} step(s) {way}")
  @Phrase(
      example = "the network makes room for 8 steps down",
      meaning =
          "Commands every slot the other way, so that a UE that began at an end of its advance can"
              + " follow. Claims count from here.")
  public void room(Integer steps, Command way) {
    call.ss().makeRoom(way.sign() * steps);
  }

  @When("the network makes room for {n} chip(s) each way")
  @Phrase(
      example = "the network makes room for 4 chips each way",
      meaning =
          "Takes the UE away from both ends of its advance at k = 8 and M = 1, and reconfigures"
              + " back. Claims count from here.")
  public void roomEachWay(Integer chips) {
    call.ss().makeRoomEachWay(chips);
  }

  @When("each SS symbol in turn casts the deciding vote")
  @Phrase(
      meaning =
          "Four periods for each symbol of a period. With combining declared, a symbol that the UE"
              + " loses shows.")
  public void vote() {
    call.ss().castDecidingVotes();
  }

  @When("the call is dropped, and a new one starts at SFN' {n}")
  @Phrase(
      example = "the call is dropped, and a new one starts at SFN' 7",
      meaning =
          "Ends the call with its commands waiting. The new one has the same configuration, and"
              + " only it is judged.")
  public void newCall(Integer sfn) {
    call.ss().newCall(sfn);
  }

  @When("the network sends what was recorded")
  @Phrase(
      meaning =
          "The commands are read from a recording or a log of a call that ulsync did not drive.")
  public void recorded() {
    call.ss().sendRecorded();
  }
}

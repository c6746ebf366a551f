package io.ulsync.steps.glue.ss;

import static io.ulsync.steps.glue.phrase.ParameterTypes.number;

import io.cucumber.java.ParameterType;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsScript;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The parameters of the SS phrases. */
public final class SsParameterTypes {
  private static final String COMMAND = "(?i:up|down|nothing)";
  private static final String ORDER = SsWords.SLOT + " " + COMMAND;

  /** A change to a script that waits for some moment. */
  public interface Moment {
    void await(SsScript script);
  }

  /** Commands by slot, given the call's uplink slots. */
  public interface Orders {
    Map<Integer, Command> to(List<Integer> uplink);
  }

  @ParameterType(SsWords.SLOT)
  public Integer slot(String text) {
    return SsWords.slot(text);
  }

  @ParameterType(SsWords.SLOT + "(?:" + SsWords.AND + SsWords.SLOT + "){0,99}")
  public List<Integer> slots(String text) {
    return SsWords.slots(text);
  }

  @ParameterType("(?i:QPSK|8PSK)")
  public Modulation modulation(String text) {
    return SsWords.modulation(text);
  }

  @ParameterType(
      "nothing|every slot " + COMMAND + "|" + ORDER + "(?:" + SsWords.AND + ORDER + "){0,99}")
  public Orders orders(String text) {
    if (text.equals("nothing") || text.startsWith("every")) {
      Command command = SsWords.command(lastWord(text));
      return uplink -> uplink.stream().collect(Collectors.toMap(ts -> ts, ts -> command));
    }
    Map<Integer, Command> orders = new HashMap<>();
    for (String order : SsWords.items(text).toList()) {
      int ts = SsWords.slot(order.substring(0, order.lastIndexOf(' ')));
      if (orders.put(ts, SsWords.command(lastWord(order))) != null) {
        throw new InvalidPlanException(
            "TS" + ts + " is commanded twice in one step. Name each slot once.");
      }
    }
    return uplink -> orders;
  }

  @ParameterType("at the next radio frame|at once|at SFN' \\d+")
  public Moment moment(String text) {
    return switch (text) {
      case "at the next radio frame" -> SsScript::awaitRadioFrame;
      case "at once" -> script -> script.await(script.sfn());
      default -> script -> script.await(number(lastWord(text)));
    };
  }

  @ParameterType("up|down")
  public Command way(String text) {
    return SsWords.command(text);
  }

  private static String lastWord(String text) {
    return text.substring(text.lastIndexOf(' ') + 1);
  }
}

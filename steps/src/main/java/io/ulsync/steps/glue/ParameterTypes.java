package io.ulsync.steps.glue;

import io.cucumber.java.ParameterType;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsScript;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The parameters of the step phrases. */
public final class ParameterTypes {
  private static final String COMMAND = "(?i:up|down|nothing)";
  private static final String ORDER = Words.SLOT + " " + COMMAND;

  /** A change to a script that waits for some moment. */
  public interface Moment {
    void await(SsScript script);
  }

  /** Commands by slot, given the call's uplink slots. */
  public interface Orders {
    Map<Integer, Command> to(List<Integer> uplink);
  }

  // Cucumber's own {int} reads 010 as octal.
  @ParameterType("[+-]?\\d+")
  public Integer n(String text) {
    return Words.number(text);
  }

  @ParameterType("[+-]?\\d+(?:[.,]\\d+|/\\d+)?")
  public Chips chips(String text) {
    if (text.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
      throw new InvalidPlanException(
          "\"" + text + "\" could be read in two ways. Write a decimal point, or no separator.");
    }
    return Chips.parse(text.replace(',', '.'));
  }

  @ParameterType(Words.SLOT)
  public Integer slot(String text) {
    return Words.slot(text);
  }

  @ParameterType(Words.SLOT + "(?:" + Words.AND + Words.SLOT + "){0,99}")
  public List<Integer> slots(String text) {
    return Words.slots(text);
  }

  @ParameterType("(?i:QPSK|8PSK)")
  public Modulation modulation(String text) {
    return Words.modulation(text);
  }

  @ParameterType(
      "nothing|every slot " + COMMAND + "|" + ORDER + "(?:" + Words.AND + ORDER + "){0,99}")
  public Orders orders(String text) {
    if (text.equals("nothing") || text.startsWith("every")) {
      Command command = Words.command(lastWord(text));
      return uplink -> uplink.stream().collect(Collectors.toMap(ts -> ts, ts -> command));
    }
    Map<Integer, Command> orders = new HashMap<>();
    for (String order : Words.items(text).toList()) {
      int ts = Words.slot(order.substring(0, order.lastIndexOf(' ')));
      if (orders.put(ts, Words.command(lastWord(order))) != null) {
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
      default -> script -> script.await(Words.number(lastWord(text)));
    };
  }

  @ParameterType("up|down")
  public Command way(String text) {
    return Words.command(text);
  }

  /** 1 for more advance, -1 for less. */
  @ParameterType("advanced|been delayed")
  public Integer moved(String text) {
    return text.equals("advanced") ? 1 : -1;
  }

  /** 1 for late, -1 for early. */
  @ParameterType("late|early")
  public Integer side(String text) {
    return text.equals("late") ? 1 : -1;
  }

  @ParameterType("grows|shrinks")
  public Integer changes(String text) {
    return text.equals("grows") ? 1 : -1;
  }

  @ParameterType("(?:sub-)?frames?")
  public String ticks(String text) {
    return text.replaceAll("s$", "");
  }

  /** 1 for an F-DPCH. */
  @ParameterType("(?:F-)?DPCH")
  public Integer dpch(String text) {
    return text.startsWith("F") ? 1 : 0;
  }

  @ParameterType("(?!uplink timing)[A-Za-z_-]+(?: [A-Za-z_-]+)?")
  public FddEvent event(String text) {
    return Arrays.stream(FddEvent.values())
        .filter(event -> event.label().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidPlanException(
                    "There is no FDD event \""
                        + text
                        + "\". For SS and USTS write \"the uplink timing\". The events are: "
                        + Arrays.stream(FddEvent.values())
                            .map(FddEvent::label)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  private static String lastWord(String text) {
    return text.substring(text.lastIndexOf(' ') + 1);
  }
}

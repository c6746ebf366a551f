package io.ulsync.oracle.ss;

import io.ulsync.oracle.InvalidPlanException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Makes commands that take any conformant UE away from the ends of its advance. A UE may start at
 * an end, and it need not follow a command to pass it (rule 15).
 */
final class Room {
  private Room() {}

  /** Commands every slot the other way, until there is room for these steps, negative for down. */
  static void forSteps(SsScript script, int steps) {
    InvalidPlanException.checkRange(
        "The number of steps to make room for", Math.abs(steps), 1, 1000);
    stepAll(script, steps > 0 ? Command.DOWN : Command.UP, outdoing(Math.abs(steps)));
    script.settle();
  }

  /** Goes far up and part of the way back, with a step of one chip in every sub-frame. */
  static void eachWay(SsScript script, int chips) {
    InvalidPlanException.checkRange("The room each way, in chips,", chips, 1, 30);
    SsConfig before = script.config();
    if (script.started()) {
      script.awaitRadioFrame();
    }
    script.stepSize(8);
    script.period(1);
    int down = outdoing(chips);
    stepAll(script, Command.UP, outdoing(chips + down));
    stepAll(script, Command.DOWN, down);
    script.settle();
    script.awaitRadioFrame();
    script.stepSize(before.k());
    script.period(before.m());
  }

  /**
   * How many of the shortest steps (k/9 chip) go as far as this many of the longest (k/7 chip), and
   * one to spare. For 8 steps it is 11 + 1.
   */
  private static int outdoing(int steps) {
    return (steps * 9 + 6) / 7 + 1;
  }

  private static void stepAll(SsScript script, Command way, int steps) {
    SsConfig config = script.config();
    List<Integer> slots = config.uplinkSlots();
    // With fewer symbols than slots, a slot has to wait for its turn.
    int turns = (slots.size() + config.symbols().size() - 1) / config.symbols().size();
    script.command(
        List.of(slots.stream().collect(Collectors.toMap(ts -> ts, ts -> way))),
        steps * (turns == 1 ? config.m() : Math.max(config.m(), turns) + turns));
  }
}

package io.ulsync.oracle.ss;

import io.ulsync.oracle.Procedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Makes a fixed, irregular series of commands that is sharp for every way of combining: a slot's
 * commands agree within a period, neighbouring slots differ, and the slots stay close together.
 */
final class Shuffle {
  private static final int MOST_STEPS_AWAY = 3;

  private Shuffle() {}

  /** One row per sub-frame, from the sub-frame {@code sfn} on. */
  static List<Map<Integer, Command>> rows(SsConfig config, int sfn, int count) {
    // java.util.Random is specified to the bit, so a scenario is the same test on every machine.
    Random random = new Random(31L * sfn + count);
    List<Integer> slots = config.uplinkSlots();
    int[] away = new int[7];
    List<Map<Integer, Command>> rows = new ArrayList<>();
    Map<Integer, Command> row = Map.of();
    for (int offset = 0; offset < count; offset++) {
      if (offset == 0 || (sfn + offset) % Procedure.SS.wrap() % config.m() == 0) {
        Command neighbour = row.getOrDefault(slots.get(0), Command.NOTHING);
        row = new HashMap<>();
        for (int ts : slots) {
          neighbour = next(random, neighbour, away[ts]);
          away[ts] += neighbour.sign();
          row.put(ts, neighbour);
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private static Command next(Random random, Command unlike, int away) {
    List<Command> choices =
        Arrays.stream(Command.values())
            .filter(c -> c != unlike && Math.abs(away + c.sign()) <= MOST_STEPS_AWAY)
            .toList();
    return choices.get(random.nextInt(choices.size()));
  }
}

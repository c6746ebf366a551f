package io.ulsync.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code ulsync judge} on traces of a minute, six hours and a day. */
final class LongTrace {
  private static final int ROUNDS = 3;
  private static final int MINUTE = 12_000;
  private static final int DAY = 24 * 60 * MINUTE;

  /** A plan goes on for M + 2 sub-frames after its last command. */
  static final int SETTLING = 3;

  /** The steps of TS1, TS2 and TS3 that the feature's table commands. */
  static final int[][] STEPS = {{1, -1, 0}, {1, 0, -1}, {-1, 1, 1}, {0, -1, 1}, {-1, 1, -1}};

  private static final String FEATURE =
      """
      @ss
      Feature: A long call
        @LONG-01
        Scenario: Steps to and fro
          Given a call on uplink slots TS1, TS2 and TS3
          And the downlink:
            | slot | codes   | additional channels |
            | TS4  | 1, 2, 3 | 2                   |
          And k is 2 and M is 1
          When the network repeats these commands for COUNT sub-frames:
            | TS1     | TS2     | TS3     |
            | up      | down    | nothing |
            | up      | nothing | down    |
            | down    | up      | up      |
            | nothing | down    | up      |
            | down    | up      | down    |
          Then the uplink timing follows the specification
      """;

  private LongTrace() {}

  static String feature(int ticks) {
    return FEATURE.replace("COUNT", Integer.toString(ticks - SETTLING));
  }

  static Figure measure(Workshop workshop) throws IOException, InterruptedException {
    double minute = judge(workshop, MINUTE);
    double quarter = judge(workshop, DAY / 4);
    double day = judge(workshop, DAY);
    if (minute >= quarter || quarter >= day) {
      throw new IOException(
          "A longer trace took less time than a shorter one. Use a quieter machine.");
    }
    // Without the start-up, which would make any growth look less than it is.
    return Figure.atMost(
        "day: 24 h against 6 h, 128 MB heap",
        (day - minute) / (quarter - minute),
        4.4,
        "x",
        Figure.text(
            "24 h in %.1f s, 6 h in %.1f s, 1 min in %.1f s; linear would be 4",
            day, quarter, minute));
  }

  private static double judge(Workshop workshop, int ticks)
      throws IOException, InterruptedException {
    workshop.write("long.feature", feature(ticks));
    writeTrace(workshop.folder.resolve("long.csv"), ticks);
    List<Double> seconds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      seconds.add(
          workshop
              .time(workshop.ulsync("-Xmx128m", "judge", "LONG-01", "long.csv", "long.feature"))
              .seconds());
    }
    return Figure.median(seconds);
  }

  /** A conformant UE: each command moves its slot by 2/8 chip in the next sub-frame. */
  private static void writeTrace(Path file, int ticks) throws IOException {
    int[] thousandths = {20_000, 20_000, 20_000};
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("tick,TS1 advance (chips),TS2 advance (chips),TS3 advance (chips)\n");
      for (int tick = 0; tick < ticks; tick++) {
        StringBuilder row = new StringBuilder().append(tick);
        for (int slot = 0; slot < thousandths.length; slot++) {
          row.append(',').append(BigDecimal.valueOf(thousandths[slot], 3));
          thousandths[slot] += tick < ticks - SETTLING ? 250 * STEPS[tick % STEPS.length][slot] : 0;
        }
        out.append(row).append('\n');
      }
    }
  }
}

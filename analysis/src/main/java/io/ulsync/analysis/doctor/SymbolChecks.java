package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import io.ulsync.analysis.doctor.Conversation.Row;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What the loaded symbols mean. Only the UE's moves can show that, and how it should move is for a
 * run to judge. So each check loads the same symbols in two ways, and asks only for the same moves.
 */
final class SymbolChecks {
  private static final Specimen SS = Specimen.SS;
  private static final String UP_AND_DOWN = "33003300";

  // The last four ticks let the slowest UE carry out every command.
  private static final int TICKS = 12;
  private static final long HALF_A_STEP = 500;

  @FunctionalInterface
  private interface Way {
    List<Row> run(Conversation device) throws Breach, IOException;
  }

  private SymbolChecks() {}

  static List<InterfaceCheck> of(Capabilities can) {
    if (!can.has(Capability.SS)) {
      return List.of();
    }
    Way plain = whole(Specimen.symbols(0, UP_AND_DOWN));
    List<InterfaceCheck> checks = new ArrayList<>();
    checks.add(
        InterfaceCheck.routine(
            "%SSTX",
            same(
                Clause.REPEATS,
                "\"3300\" for 8 ticks",
                whole(Specimen.symbols(0, 8, "3300")),
                plain)));
    checks.add(
        InterfaceCheck.routine(
            "%SSTX",
            same(
                Clause.NO_LINE,
                "no line for ticks 2, 3 and from 6 on",
                whole(Specimen.symbols(0, "33"), Specimen.symbols(4, "00")),
                whole(Specimen.symbols(0, "331100111111")))));
    checks.add(
        InterfaceCheck.unusual(
            "%SSTX",
            same(
                Clause.OVERLAP,
                "lines that overlap",
                whole(Specimen.symbols(0, "33333300"), Specimen.symbols(2, "00")),
                plain)));
    checks.add(
        InterfaceCheck.routine(
            "%TNEW",
            same(
                Clause.CLEARS,
                "no symbols, after a test that had some",
                after(plain, whole()),
                after(whole(Specimen.symbols(0, TICKS, "1")), whole()))));
    checks.add(
        InterfaceCheck.unusual(
            "%TNEW",
            same(
                Clause.CLEARS_COMMANDS,
                "no symbols, after a test that ended before its update",
                after(cutOff("3"), whole()),
                after(cutOff("1"), whole()))));
    checks.add(InterfaceCheck.unusual("%SSCFG", SymbolChecks::replacesOneDirection));
    if (can.has(Capability.HOLD)) {
      checks.add(
          InterfaceCheck.routine(
              "HOLD", same(Clause.HOLD, "a run for each tick", rounds(1, 1), rounds(1, TICKS))));
      checks.add(
          InterfaceCheck.unusual(
              "HOLD",
              same(
                  Clause.HOLD,
                  "pauses between the updates of M = 2",
                  rounds(2, 3),
                  rounds(2, TICKS))));
    }
    return checks;
  }

  private static Way whole(String... symbols) {
    return device -> {
      device.load(SS, 0, SS.with(List.of(symbols)));
      return device.run(TICKS);
    };
  }

  private static Way cutOff(String digit) {
    return device -> {
      device.load(
          SS,
          1,
          List.of(
              "AT%SSCFG=0,8,8", Specimen.DOWNLINK, Specimen.UPLINK, Specimen.symbols(0, 4, digit)));
      return device.run(4);
    };
  }

  private static Way after(Way earlier, Way way) {
    return device -> {
      earlier.run(device);
      return way.run(device);
    };
  }

  private static Way rounds(int period, int length) {
    return device -> {
      device.load(SS, 0, List.of("AT%SSCFG=0,8," + period, Specimen.DOWNLINK, Specimen.UPLINK));
      List<Row> rows = new ArrayList<>();
      for (int tick = 0; tick < TICKS; tick += length) {
        String digits = (UP_AND_DOWN + "1111").substring(tick, tick + length);
        device.setUp(Specimen.symbols(tick, digits), Clause.HOLD, Weight.FIX);
        device.begin(length, Clause.HOLD, Weight.FIX);
        rows.addAll(device.finish(tick));
        device.awaitDone(Weight.FIX);
      }
      return rows;
    };
  }

  /** A UE that does not move alike even in the {@code plain} way proves nothing. */
  private static InterfaceCheck.Body same(Clause clause, String what, Way tried, Way plain) {
    return device -> {
      String due = moves(plain.run(device));
      String seen = moves(tried.run(device));
      Breach.unless(
          seen.equals(due) || !moves(plain.run(device)).equals(due),
          clause,
          Weight.FIX,
          "With "
              + what
              + ", TS1 moved ["
              + seen
              + "] tick by tick. Given the same symbols plainly, it moved ["
              + due
              + "].");
    };
  }

  static String moves(List<Row> rows) {
    StringBuilder moves = new StringBuilder();
    for (int tick = 1; tick < rows.size(); tick++) {
      moves.append(move(rows.get(tick - 1).numbers().get(1), rows.get(tick).numbers().get(1)));
    }
    return moves.toString();
  }

  /** One of + and - for a step of k = 8, . for none, and ? if just one reading is missing. */
  static char move(long from, long to) {
    if (from == Trace.MISSING || to == Trace.MISSING) {
      return from == to ? '.' : '?';
    }
    return Math.abs(to - from) < HALF_A_STEP ? '.' : to > from ? '+' : '-';
  }

  /** The slots may be wrong through the UE's own fault, so this can only warn. */
  private static void replacesOneDirection(Conversation device) throws Breach, IOException {
    device.load(SS, 0, SS.with(List.of("AT%SSCFG=2,8,1", "AT%SSUL=2", "AT%SSCFG=6,4,1")));
    Row last = device.run(TICKS).get(TICKS - 1);
    Breach.unless(
        last.numbers().get(1) == Trace.MISSING && last.numbers().get(2) != Trace.MISSING,
        Clause.REPLACES,
        Weight.WARNING,
        "After configurations with AT%SSUL=1, with AT%SSUL=2 and with neither, a row is \""
            + Conversation.quote(last.text())
            + "\". Only TS2 is due. A run will fail the UE if its layer 1 is the cause.");
  }
}

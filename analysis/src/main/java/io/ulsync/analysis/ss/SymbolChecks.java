package io.ulsync.analysis.ss;

import static io.ulsync.analysis.doctor.checks.InterfaceCheck.routine;
import static io.ulsync.analysis.doctor.checks.InterfaceCheck.unusual;
import static io.ulsync.analysis.ss.SsInterface.DOWNLINK;
import static io.ulsync.analysis.ss.SsInterface.SS;
import static io.ulsync.analysis.ss.SsInterface.UPLINK;
import static io.ulsync.analysis.ss.SsInterface.symbols;

import io.ulsync.analysis.doctor.checks.Breach;
import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.analysis.doctor.checks.Clause;
import io.ulsync.analysis.doctor.checks.Conversation;
import io.ulsync.analysis.doctor.checks.Conversation.Row;
import io.ulsync.analysis.doctor.checks.ErrorChecks;
import io.ulsync.analysis.doctor.checks.InterfaceCheck;
import io.ulsync.analysis.doctor.checks.InterfaceCheck.Body;
import io.ulsync.analysis.doctor.checks.SumChecks;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the loaded symbols mean. Only the UE's moves can show that, and how it should move is for a
 * run to judge. So each check loads the same symbols in two ways, and asks only for the same moves.
 */
final class SymbolChecks {

  private static final String UP_AND_DOWN = "33003300";

  // The last four ticks let the slowest UE carry out every command.
  private static final int TICKS = 12;

  @FunctionalInterface
  private interface Way {
    List<Row> run(Conversation device) throws Breach, IOException;
  }

  private SymbolChecks() {}

  static List<InterfaceCheck> of(Capabilities can) {
    Way plain = whole(symbols(0, UP_AND_DOWN));
    List<InterfaceCheck> checks = new ArrayList<>();

    Way repeated = whole(symbols(0, 8, "3300"));
    checks.add(
        routine("%SSTX", same(SsInterface.REPEATS, "\"3300\" for 8 ticks", repeated, plain)));

    String gaps = "no line for ticks 2, 3 and from 6 on";
    Way withGaps = whole(symbols(0, "33"), symbols(4, "00"));
    Way filled = whole(symbols(0, "331100111111"));
    checks.add(routine("%SSTX", same(SsInterface.NO_LINE, gaps, withGaps, filled)));

    Way overlap = whole(symbols(0, "33333300"), symbols(2, "00"));
    checks.add(unusual("%SSTX", same(SsInterface.OVERLAP, "lines that overlap", overlap, plain)));

    String oldSymbols = "no symbols, after a test that had some";
    Way afterIdle = after(whole(symbols(0, TICKS, "1")), whole());
    checks.add(routine("%TNEW", same(Clause.CLEARS, oldSymbols, after(plain, whole()), afterIdle)));

    String oldCommands = "no symbols, after a test that ended before its update";
    Way afterUp = after(cutOff("3"), whole());
    Way afterNothing = after(cutOff("1"), whole());
    checks.add(unusual("%TNEW", same(Clause.CLEARS_COMMANDS, oldCommands, afterUp, afterNothing)));

    checks.add(unusual("%SSCFG", SymbolChecks::replacesOneDirection));
    checks.add(InterfaceCheck.wrong(ErrorChecks.TOPIC, SymbolChecks::refusalChangesNothing));
    if (can.has(Capability.HOLD)) {
      Body everyTick = same(Clause.HOLD, "a run for each tick", rounds(1, 1), rounds(1, TICKS));
      Body pauses =
          same(Clause.HOLD, "pauses between the updates of M = 2", rounds(2, 3), rounds(2, TICKS));
      checks.add(routine("HOLD", everyTick));
      checks.add(unusual("HOLD", pauses));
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
      device.load(SS, 1, List.of("AT%SSCFG=0,8,8", DOWNLINK, UPLINK, symbols(0, 4, digit)));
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
      device.load(SS, 0, List.of("AT%SSCFG=0,8," + period, DOWNLINK, UPLINK));
      List<Row> rows = new ArrayList<>();
      for (int tick = 0; tick < TICKS; tick += length) {
        String digits = (UP_AND_DOWN + "1111").substring(tick, tick + length);
        device.setUp(symbols(tick, digits), Clause.HOLD, Severity.FIX);
        device.begin(length, Clause.HOLD, Severity.FIX);
        rows.addAll(device.finish(tick));
        device.awaitDone(Severity.FIX);
      }
      return rows;
    };
  }

  /** There is no breach if the UE's moves also differ between two runs of the {@code plain} way. */
  private static Body same(Clause clause, String what, Way tried, Way plain) {
    return device -> {
      String due = moves(plain.run(device));
      String seen = moves(tried.run(device));
      String evidence =
          "With %s, TS1 moved [%s] tick by tick. Given the same symbols plainly, it moved [%s].";
      clause.require(
          seen.equals(due) || !moves(plain.run(device)).equals(due),
          Severity.FIX,
          evidence.formatted(what, seen, due));
    };
  }

  private static String moves(List<Row> rows) {
    StringBuilder moves = new StringBuilder();
    for (int tick = 1; tick < rows.size(); tick++) {
      moves.append(rows.get(tick).moveSince(rows.get(tick - 1), 1));
    }
    return moves.toString();
  }

  /** The slots may be wrong through the UE's own fault, so this can only warn. */
  private static void replacesOneDirection(Conversation device) throws Breach, IOException {
    device.load(SS, 0, SS.with(List.of("AT%SSCFG=2,8,1", "AT%SSUL=2", "AT%SSCFG=6,4,1")));
    Row last = device.run(TICKS).get(TICKS - 1);
    SsInterface.REPLACES.warnUnless(
        last.numbers().get(1) == Trace.MISSING && last.numbers().get(2) != Trace.MISSING,
        "After configurations with AT%SSUL=1, with AT%SSUL=2 and with neither, a row is "
            + Prose.quote(last.text())
            + ". Only TS2 is due. A run will fail the UE if its layer 1 is the cause.");
  }

  /** Only the last value of each line is wrong. A parser may have acted on the others by then. */
  private static void refusalChangesNothing(Conversation device) throws Breach, IOException {
    device.load(SS, 0, SS.whole());
    String due = outcome(device);
    for (String line :
        List.of(
            SS.begin(8192),
            "AT%SSCFG=2,1,9",
            "AT%SSDL=0,16,2,1,0,1,17",
            "AT%SSUL=2,7",
            symbols(0, "0018"))) {
      device.load(SS, 0, SS.whole());
      if (device.provoke(line).ok()) {
        continue;
      }
      String seen;
      try {
        seen = outcome(device);
      } catch (Breach e) {
        if (e.unanswered()) {
          throw e;
        }
        device.settle();
        seen = "this: " + e.evidence().replaceFirst("\\.$", "");
      }
      if (seen.equals(due)) {
        continue;
      }
      device.load(SS, 0, SS.whole());
      Clause.REFUSED.warnUnless(
          !outcome(device).equals(due),
          "After " + line + " was refused, a test gave " + seen + ". Without it, " + due + ".");
    }
  }

  /** Runs what is loaded, and describes the result. */
  private static String outcome(Conversation device) throws Breach, IOException {
    List<Row> rows = device.run(8);
    long slots = rows.get(7).numbers().stream().skip(1).filter(n -> n != Trace.MISSING).count();
    String outcome = "the moves [" + moves(rows) + "] and " + Prose.count(slots, "slot");
    return device.has(Capability.SUM)
        ? outcome + String.format(Locale.ROOT, ", with \"in\" at %08X", SumChecks.ask(device).in())
        : outcome;
  }
}

package io.ulsync.analysis.qualify;

import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.call.CallWords;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.ss.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes calls like those of a call box on a path that is made to vary. In each sub-frame it
 * commands a slot towards the path, from a noisy measurement of where a nominal UE would be.
 */
final class CallBox {
  /** Five seconds, which fit the smallest buffer of the test interface. */
  private static final int TICKS = 1000;

  private static final int LONGEST_CUT = 40;
  private static final List<Integer> STEP_SIZES = List.of(1, 2, 1, 4, 1, 3, 8);

  private CallBox() {}

  /** A call as it was sent, of which the ticks {@code from} up to {@code to} are recorded. */
  record Sample(String name, SsPlan sent, int from, int to) {
    /** What a recording shows: these ticks' symbols and readings, and no SFN'. */
    ObservedCall observed(Trace trace) {
      CallWords words = new CallWords(sent.configs().get(0));
      Air air = new Air(sent);
      for (int tick = from; tick < to; tick++) {
        for (int pos = 0; pos < words.symbols().size(); pos++) {
          Symbol symbol = words.symbols().get(pos);
          words.set(tick - from, pos, air.word(symbol.slot(), symbol.code(), symbol.index(), tick));
        }
      }
      SsPlan plan = words.heard().plan(OptionalInt.empty());
      Trace.Builder seen = Trace.builder(plan, 0, plan.ticks());
      IntStream.range(from, to).forEach(tick -> seen.row(tick - from, trace.row(tick)));
      return new ObservedCall(plan, seen.build());
    }
  }

  /**
   * One call for each M with one, two and three uplink slots. They are the same on every machine.
   */
  static List<Sample> calls() {
    List<Sample> calls = new ArrayList<>();
    for (int m = 1; m <= 8; m++) {
      for (int slots = 1; slots <= 3; slots++) {
        calls.add(call(calls.size(), slots, m));
      }
    }
    return calls;
  }

  private static Sample call(int number, int slots, int m) {
    Random random = new Random(7919L * (number + 1));
    int k = STEP_SIZES.get(number % STEP_SIZES.size());
    int symbols = slots > 1 && m % 2 == 0 ? 2 : 1;
    SsScript script = new SsScript();
    // A quarter of the calls cross the wrap of SFN'.
    int wrap = Procedure.SS.wrap();
    script.startAt(
        number % 4 == 2
            ? wrap - 100 - random.nextInt(TICKS - 200)
            : random.nextInt(wrap - TICKS - 10));
    script.uplink(List.of(IntStream.rangeClosed(1, slots).boxed().toList()));
    int ts = 4 + number % 3;
    DownlinkSlot slot =
        new DownlinkSlot(ts, 16, Modulation.QPSK, SsSymbols.ONE, symbols - 1, 2, List.of(1, 2));
    script.downlink(List.of(slot));
    script.stepSize(k);
    script.period(m);
    script.command(commands(random, script.config(), script.sfn()), TICKS);
    String name = "uplink slots " + slots + ", SS symbols " + symbols + ", k " + k + ", M " + m;
    int from = 1 + random.nextInt(LONGEST_CUT);
    int to = TICKS - random.nextInt(LONGEST_CUT);
    return new Sample(name, script.build().orElseThrow(), from, to);
  }

  /** The commands of a call box. The path delay and the advances are counted in steps. */
  private static List<Map<Integer, Command>> commands(Random random, SsConfig config, int start) {
    List<Map<Integer, Command>> rows = new ArrayList<>();
    int[] advance = new int[7];
    int[] votes = new int[7];
    double path = 0;
    for (int tick = 0; tick < TICKS; tick++) {
      int sfn = (start + tick) % Procedure.SS.wrap();
      path = tick % 100 == 0 ? 12 * random.nextDouble() : path;
      Map<Integer, Command> row = new HashMap<>();
      for (int ts : config.uplinkSlots()) {
        if (sfn % config.m() == 0) {
          advance[ts] += Integer.signum(votes[ts]);
          votes[ts] = 0;
        }
        double late = path - advance[ts] + 0.6 * (random.nextDouble() - 0.5);
        row.put(ts, Math.abs(late) <= 0.5 ? Command.NOTHING : late > 0 ? Command.UP : Command.DOWN);
      }
      config
          .controlledSlots(sfn)
          .forEach(ts -> votes[ts] += row.getOrDefault(ts, Command.NOTHING).sign());
      rows.add(row);
    }
    return rows;
  }
}

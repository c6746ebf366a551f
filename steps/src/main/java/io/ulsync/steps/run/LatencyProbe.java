package io.ulsync.steps.run;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Session;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A measurement of the UE's latency (rule SS-9), by a few short tests. The text leaves the latency
 * to the UE, so no value of it is a reason to fail.
 *
 * @param fitting the latencies, in slots, that the tests have not ruled out
 * @param trouble what kept the probe from running to its end, if the link or the device did
 */
public record LatencyProbe(List<Integer> fitting, Optional<String> trouble) {
  /** The downlink slots, those first that settle the usual latencies. */
  private static final List<Integer> SLOTS = List.of(6, 0, 4, 2, 3, 5);

  private static final List<Integer> ALL =
      IntStream.rangeClosed(0, Latencies.LONGEST).boxed().toList();

  /** Only the moment of a step matters here, so a wrong step size must not spoil the probe. */
  private static final Range ANY_STEP = new Range(Chips.parse("1/20"), Chips.parse("1/3"));

  /** Runs a test of a few sub-frames on each downlink slot that can narrow the latency down. */
  public static LatencyProbe run(Session session, Declarations declarations) {
    Declarations lenient = Declaration.STEP_TOLERANCE.declare(Declarations.defaults(), ANY_STEP);
    lenient = Declaration.UNCERTAINTY.declare(lenient, declarations.uncertainty());
    lenient = Declaration.ADVANCE_RANGE.declare(lenient, declarations.advanceRange());
    List<Integer> fitting = ALL;
    for (int ts : SLOTS) {
      if (fitting.stream().map(slots -> Latencies.delay(ts, slots)).distinct().count() > 1) {
        Outcome outcome = session.probe(pulses(ts));
        if (outcome instanceof Outcome.Unmeasured) {
          return new LatencyProbe(
              ALL,
              Optional.of(outcome.judge(lenient))
                  .filter(why -> why.verdict() == Verdict.ERROR)
                  .map(Judgement::reason));
        }
        fitting = fitting(fitting, outcome, lenient);
      }
    }
    return new LatencyProbe(fitting, Optional.empty());
  }

  private static List<Integer> fitting(
      List<Integer> latencies, Outcome outcome, Declarations lenient) {
    return latencies.stream()
        .filter(
            slots ->
                outcome.judge(Declaration.LATENCY.declare(lenient, slots)).verdict()
                    != Verdict.FAIL)
        .toList();
  }

  /** The latency that was found; empty if none fits, or if several do and the default is one. */
  public OptionalInt slots() {
    boolean open = fitting.size() > 1 && fitting.contains(Declarations.defaults().latency());
    // TS1 is never downlink, so 6 cannot be told from 7, nor 13 from 14. Whole sub-frames are
    // likelier.
    return open ? OptionalInt.empty() : fitting.stream().mapToInt(Integer::intValue).max();
  }

  /** These declarations with what was found, unless they declare a latency. */
  public Declarations applyTo(Declarations declarations) {
    return slots().isPresent()
        ? Declaration.LATENCY.measured(declarations, slots().getAsInt())
        : declarations;
  }

  /** Whether no downlink slot can tell two latencies apart. */
  public static boolean alike(int one, int other) {
    return SLOTS.stream().allMatch(ts -> Latencies.delay(ts, one) == Latencies.delay(ts, other));
  }

  /** Steps both ways, so that a UE at an end of its advance shows its timing too. */
  private static Plan pulses(int ts) {
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1)));
    script.downlink(
        List.of(new DownlinkSlot(ts, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1))));
    script.stepSize(4);
    script.period(1);
    List<Map<Integer, Command>> rows =
        Stream.of(
                Command.NOTHING,
                Command.UP,
                Command.UP,
                Command.DOWN,
                Command.NOTHING,
                Command.DOWN,
                Command.UP)
            .map(command -> Map.of(1, command))
            .toList();
    script.command(rows, rows.size());
    return script.build().orElseThrow();
  }
}

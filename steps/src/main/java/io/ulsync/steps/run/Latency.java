package io.ulsync.steps.run;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Session;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.reports.store.Readings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the UE's latency (rule SS-9) where it is not declared. The text leaves it to the UE, so no
 * value of it is a reason to fail.
 */
public final class Latency {
  public static final String NAME = Latencies.NAME;

  /** The downlink slots, those first that settle the usual latencies. */
  private static final List<Integer> SLOTS = List.of(6, 0, 4, 2, 3, 5);

  private Latency() {}

  /**
   * What a probe found.
   *
   * @param slots empty if the probe settled nothing
   * @param trouble what kept the probe from running, or empty
   */
  public record Probed(OptionalInt slots, String trouble) {
    /** These declarations with what was found, unless they declare a latency. */
    public Declarations applyTo(Declarations declarations) {
      return slots.isPresent() ? with(declarations, slots.getAsInt()) : declarations;
    }
  }

  private static Declarations with(Declarations declarations, int slots) {
    return declarations.withMeasured(NAME, Integer.toString(slots));
  }

  /** Runs a test of a few sub-frames on each downlink slot that can narrow the latency down. */
  public static Probed probe(Session session, Declarations declarations) {
    // Only the moment of a step matters here, so a wrong step size must not spoil the probe.
    Declarations lenient =
        Declarations.defaults()
            .with("uncertainty", declarations.uncertainty().exact())
            .with("advance-range", declarations.asMap().getOrDefault("advance-range", "none"))
            .with("step-tolerance", "1/20..1/3");
    List<Integer> fitting = IntStream.rangeClosed(0, Latencies.LONGEST).boxed().toList();
    for (int ts : SLOTS) {
      if (fitting.stream().map(slots -> Latencies.delay(ts, slots)).distinct().count() < 2) {
        continue;
      }
      Plan plan = pulses(ts);
      Outcome outcome = session.probe(plan);
      if (!(outcome instanceof Outcome.Measured measured)) {
        Judgement why = outcome.judge(lenient);
        return new Probed(OptionalInt.empty(), why.verdict() == Verdict.ERROR ? why.reason() : "");
      }
      fitting =
          fitting.stream()
              .filter(
                  slots ->
                      plan.judge(measured.trace(), with(lenient, slots)).verdict() != Verdict.FAIL)
              .toList();
    }
    return new Probed(choose(fitting), "");
  }

  private static OptionalInt choose(List<Integer> fitting) {
    boolean open = fitting.size() > 1 && fitting.contains(Declarations.defaults().latency());
    // TS1 is never downlink, so 6 cannot be told from 7, nor 13 from 14. Whole sub-frames are
    // likelier.
    return open ? OptionalInt.empty() : fitting.stream().mapToInt(Integer::intValue).max();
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

  /**
   * For readings that came with no probe, and that fail: the declarations with the least latency
   * that they {@link Latencies#shown show}, if the latency is open and there is one.
   */
  public static Optional<Declarations> fit(
      Plan plan, Readings readings, Declarations declarations) {
    if (!(plan instanceof SsPlan ss)) {
      return Optional.empty();
    }
    Consumer<Consumer<long[]>> replay =
        rows -> {
          try {
            readings.feed(rows);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    return Latencies.others(ss, declarations).stream()
        .filter(other -> Latencies.shown(ss, replay, declarations, other))
        .findFirst();
  }
}

package io.ulsync.oracle.ss;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.choice.Combining;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The latencies that a UE may have (rule SS-9), and which of them a downlink can tell apart. */
public final class Latencies {

  public static final int LONGEST = 14;

  private Latencies() {}

  /** The sub-frames from a command in this slot to the first in which it can act. */
  public static int delay(int ts, int slots) {
    return (ts + slots + 6) / 7;
  }

  /** Whether no command of the plan can tell two latencies apart. */
  public static boolean alike(SsPlan plan, int one, int other) {
    return plan.configs().stream()
        .flatMap(config -> config.downlink().stream())
        .allMatch(slot -> delay(slot.ts(), one) == delay(slot.ts(), other));
  }

  /**
   * Unless the latency is declared: the declarations with each other latency that the plan can
   * show, the shortest first. Of those that are {@link #alike}, only the shortest is there.
   */
  public static List<Declarations> others(SsPlan plan, Declarations declarations) {
    if (Declaration.LATENCY.isDeclared(declarations)) {
      return List.of();
    }
    return IntStream.rangeClosed(0, LONGEST)
        .filter(slots -> !alike(plan, slots, declarations.latency()))
        .filter(slots -> slots == 0 || !alike(plan, slots, slots - 1))
        .mapToObj(slots -> Declaration.LATENCY.measured(declarations, slots))
        .toList();
  }

  /**
   * Whether readings that fail under {@code assumed} show the latency of {@code other}.
   *
   * <p>A different latency can hide a missed step: it groups the commands differently, and a UE may
   * stay still when the commands of a group differ. So it is accepted only with further evidence.
   * The readings must fit it, and either hold a move that only it permits, or fit one fixed way of
   * combining.
   *
   * @param readings gives the rows to its argument, from tick 0
   */
  public static boolean shown(
      SsPlan plan, Consumer<Consumer<long[]>> readings, Declarations assumed, Declarations other) {
    SsJudge first = new SsJudge(plan, assumed, BandListener.NONE);
    SsJudge free = new SsJudge(plan, other, BandListener.NONE);
    List<SsJudge> fixed =
        other.combining() != Combining.ANY
            ? List.of(free)
            : Stream.of(Combining.values())
                .filter(way -> way != Combining.ANY && way != Combining.PREFER_STILL)
                .map(
                    way ->
                        new SsJudge(
                            plan, Declaration.COMBINING.declare(other, way), BandListener.NONE))
                .toList();
    List<SsJudge> others = Stream.concat(Stream.of(free), fixed.stream()).distinct().toList();
    readings.accept(
        row -> {
          if (free.violations() == 0) {
            first.row(row);
            others.stream()
                .filter(judge -> judge.violations() == 0)
                .forEach(judge -> judge.row(row));
          }
        });
    return first.violations() > 0
        && free.violations() == 0
        && (first.movedWrongly() || fixed.stream().anyMatch(judge -> judge.violations() == 0));
  }
}

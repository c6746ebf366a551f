package io.ulsync.oracle.ss;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.choice.Combining;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The latencies that a UE may have (rule SS-9), and which of them a downlink can tell apart. */
public final class Latencies {
  public static final String NAME = "latency";
  public static final int LONGEST = 14;

  private Latencies() {}

  /** The sub-frames from a command in this slot to the first in which it can act. */
  public static int delay(int ts, int slots) {
    return (ts + slots + 6) / 7;
  }

  /** If the latency is open: the declarations with each other one that the plan can show. */
  public static List<Declarations> others(SsPlan plan, Declarations declarations) {
    if (declarations.source(NAME) != Declarations.Source.DEFAULT) {
      return List.of();
    }
    List<Integer> used =
        plan.configs().stream()
            .flatMap(c -> c.downlink().stream())
            .map(DownlinkSlot::ts)
            .distinct()
            .toList();
    IntFunction<List<Integer>> delays = slots -> used.stream().map(ts -> delay(ts, slots)).toList();
    Set<List<Integer>> tried = new HashSet<>(Set.of(delays.apply(declarations.latency())));
    List<Declarations> others = new ArrayList<>();
    for (int slots = 0; slots <= LONGEST; slots++) {
      if (tried.add(delays.apply(slots))) {
        others.add(declarations.withMeasured(NAME, Integer.toString(slots)));
      }
    }
    return others;
  }

  /**
   * Whether readings that fail under {@code assumed} show the latency of {@code other}, and are not
   * merely excused by it. Another latency cuts the periods elsewhere, so that commands differ
   * within them and a UE may stay still: that alone would excuse a lost step. So the readings must
   * fit, and either hold a move that only the other latency permits, or fit one fixed way of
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
            : Stream.of(
                    "sum", "newest", "oldest", "majority", "unanimous", "prefer-up", "prefer-down")
                .map(way -> new SsJudge(plan, other.with("combining", way), BandListener.NONE))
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

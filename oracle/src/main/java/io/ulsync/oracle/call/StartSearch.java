package io.ulsync.oracle.call;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.choice.UpdatePhase;
import io.ulsync.oracle.ss.CallCoverage;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.SsPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries every way in which a recorded call can have begun. There are up to 8192, since the wrap of
 * SFN' may fall anywhere, so each is first tried on the short stretches that refuted others. A
 * stretch is judged as a recording of its own, which assumes nothing about what came before, so a
 * violation in it is one in the whole call.
 */
final class StartSearch {
  private static final int WRAP = Procedure.SS.wrap();
  private static final int SHORTEST_STRETCH = 16;

  /** How many ticks decide among choices that all fail. */
  private static final int SAMPLE = 2000;

  /** A call that another latency excuses from this many starts shows nothing about the latency. */
  private static final int MOST_EXCUSED = 64;

  private final ObservedCall call;
  private final Declarations declarations;
  private final int ticks;
  private final int m;

  /** Both the association and the updates repeat after this many sub-frames, but for the wrap. */
  private final int period;

  private final List<Stretch> telling = new ArrayList<>();
  private @Nullable Choice furthest;
  private int merelyExcused;
  private int furthestTick = -1;
  private int earliestTick = Integer.MAX_VALUE;

  /** {@code held} has every value declared, so that its judge tries no other. */
  private record Choice(Declarations declarations, Declarations held, int start, int countOffset) {}

  private record Stretch(int from, ObservedCall part) {}

  StartSearch(ObservedCall call, Declarations declarations) {
    this.call = call;
    this.declarations = declarations;
    ticks = call.plan().ticks();
    m = call.config().m();
    int slots = call.config().uplinkSlots().size();
    int cycle = declarations.updatePhase() == UpdatePhase.SFN ? m : 1;
    period =
        IntStream.iterate(slots * slots, n -> n + slots * slots)
            .filter(n -> n % cycle == 0)
            .findFirst()
            .orElseThrow();
  }

  CallFit best() {
    Optional<Choice> fitting =
        Stream.concat(sharpestFirst(), Stream.of(true).flatMap(this::choices))
            .filter(this::fits)
            .findFirst();
    Choice choice = fitting.orElseGet(this::leastBad);
    return new CallFit(
        call.from(choice.start(), choice.countOffset()),
        choice.declarations(),
        fitting.isPresent());
  }

  boolean anyFits() {
    return choices(false).anyMatch(this::fits) || choices(true).anyMatch(this::fits);
  }

  /**
   * A wrong start mixes the slots' commands, and may fit just because it permits more. So the
   * report is made under the start that leaves the UE the fewest choices.
   */
  private Stream<Choice> sharpestFirst() {
    ObservedCall sample = stretch(0, Math.min(ticks, SAMPLE)).part();
    Map<Integer, Long> compulsory = new HashMap<>();
    starts(false)
        .forEach(
            start ->
                compulsory.put(
                    start,
                    CallCoverage.of(sample.from(start, 0).plan(), declarations).compulsorySteps()));
    return choices(false)
        .sorted(
            Comparator.comparing((Choice choice) -> !choice.declarations().equals(declarations))
                .thenComparingLong(choice -> -compulsory.getOrDefault(choice.start(), 0L)));
  }

  /** The choices in which SFN' wraps within the call, or those in which it makes no difference. */
  private Stream<Choice> choices(boolean wrapping) {
    int offsets = declarations.updatePhase() == UpdatePhase.SFN ? 1 : m;
    List<Choice> choices = new ArrayList<>();
    List<Declarations> latencies = new ArrayList<>(List.of(declarations));
    latencies.addAll(Latencies.others(call.plan(), declarations));
    for (Declarations one : latencies) {
      Declarations held = one.with(one.asMap());
      starts(wrapping)
          .forEach(
              start ->
                  IntStream.range(0, offsets)
                      .forEach(offset -> choices.add(new Choice(one, held, start, offset))));
    }
    return choices.stream();
  }

  private IntStream starts(boolean wrapping) {
    if (call.recorded().startKnown()) {
      return wrapping ? IntStream.empty() : IntStream.of(call.plan().start());
    }
    if (!wrapping) {
      return IntStream.range(0, period);
    }
    return WRAP % period == 0
        ? IntStream.empty()
        : IntStream.range(Math.max(period, WRAP - ticks + 1), WRAP);
  }

  private boolean fits(Choice choice) {
    if (merelyExcused > period + MOST_EXCUSED && !choice.declarations().equals(declarations)) {
      return false;
    }
    for (int i = 0; i < telling.size(); i++) {
      if (firstViolation(choice, telling.get(i)) >= 0) {
        // What refutes one choice is likely to refute the next.
        Collections.rotate(telling.subList(0, i + 1), 1);
        return false;
      }
    }
    int tick = firstViolation(choice, new Stretch(0, call));
    if (tick < 0) {
      return choice.declarations().equals(declarations) || showsLatency(choice);
    }
    earliestTick = Math.min(earliestTick, tick);
    if (tick > furthestTick && choice.declarations().equals(declarations)) {
      furthestTick = tick;
      furthest = choice;
    }
    for (int length = SHORTEST_STRETCH; ; length *= 4) {
      Stretch stretch = stretch(Math.max(0, tick + 1 - length), tick + 1);
      if (stretch.from() == 0 || firstViolation(choice, stretch) >= 0) {
        telling.add(0, stretch);
        return false;
      }
    }
  }

  private boolean showsLatency(Choice choice) {
    SsPlan plan = call.from(choice.start(), choice.countOffset()).plan();
    boolean shown =
        Latencies.shown(
            plan,
            rows -> IntStream.range(0, ticks).forEach(tick -> rows.accept(call.trace().row(tick))),
            declarations,
            choice.declarations());
    merelyExcused += shown ? 0 : 1;
    return shown;
  }

  private Stretch stretch(int from, int to) {
    return new Stretch(from, new ObservedCall(call.part(from, to), call.trace()));
  }

  private Judge judge(Choice choice, Stretch stretch) {
    return stretch
        .part()
        .from((choice.start() + stretch.from()) % WRAP, (choice.countOffset() + stretch.from()) % m)
        .plan()
        .newJudge(choice.held(), BandListener.NONE);
  }

  private int firstViolation(Choice choice, Stretch stretch) {
    Judge judge = judge(choice, stretch);
    for (int tick = stretch.from(); tick < stretch.from() + stretch.part().plan().ticks(); tick++) {
      judge.row(call.trace().row(tick));
      if (judge.violations() > 0) {
        return tick;
      }
    }
    return -1;
  }

  /** The findings should show the UE's fault, and not a wrong guess at the start. */
  private Choice leastBad() {
    int from = Math.max(0, earliestTick - SHORTEST_STRETCH);
    Stretch sample = stretch(from, Math.min(ticks, from + SAMPLE));
    Choice best = null;
    long fewest = Long.MAX_VALUE;
    List<Choice> assumed =
        choices(false).filter(choice -> choice.declarations().equals(declarations)).toList();
    for (Choice choice : Stream.concat(Stream.ofNullable(furthest), assumed.stream()).toList()) {
      Judge judge = judge(choice, sample);
      for (int tick = 0;
          tick < sample.part().plan().ticks() && judge.violations() < fewest;
          tick++) {
        judge.row(call.trace().row(from + tick));
      }
      if (judge.violations() < fewest) {
        fewest = judge.violations();
        best = choice;
      }
    }
    return Objects.requireNonNull(best);
  }
}

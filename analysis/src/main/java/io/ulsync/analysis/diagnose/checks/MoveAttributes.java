package io.ulsync.analysis.diagnose.checks;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.AMOUNT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNTER;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.LEVEL;
import static io.ulsync.analysis.diagnose.condition.Attribute.flag;

import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.function.IntFunction;

/** The attributes of any move: its direction, earlier steps, the clock and the advance. */
public final class MoveAttributes {
  /** Two of the longest periods. */
  private static final int NEAR = 16;

  private MoveAttributes() {}

  public static <T extends MoveCheck> List<Attribute<T>> forProcedure(Procedure procedure) {
    String counter = procedure.counter();
    IntFunction<String> ticks = count -> Prose.grouped(count, procedure.tickName());
    return List.of(
        flag("up", 0, "on steps up", c -> c.direction > 0),
        flag("down", 0, "on steps down", c -> c.direction < 0),
        flag("reversal", 0, "on the first step after a reversal", c -> c.reversal),
        flag("first-step", 0, "on a slot's first step of the call", c -> c.steps == 1),
        Attribute.of(
            "steps", COUNTER, 4, "when a slot's count of steps in the call is {}", c -> c.steps),
        Attribute.of("in-a-row", LEVEL, 5, "in a run of {} steps the same way", c -> c.stepsInARow),
        Attribute.<T>of("idle", LEVEL, 2, "after {} without a step", c -> c.idle).formatted(ticks),
        Attribute.<T>of("tick", LEVEL, 6, "{} into the call", c -> c.tick).formatted(ticks),
        new Attribute<T>(
            "sfn",
            COUNTER,
            "when " + counter + " is {}",
            1,
            c -> c.counter,
            c -> recentCounter(c, procedure),
            Integer::toString),
        flag("wrapped", 0, "after " + counter + " has wrapped in the call", c -> wrapped(c)),
        flag("at-wrap", 0, "at " + counter + " 0, after the wrap", c -> c.counter == 0),
        flag(
            "after-wrap",
            0,
            "in the first " + ticks.apply(NEAR) + " after the wrap of " + counter,
            c -> wrapped(c) && c.counter < NEAR),
        flag(
            "near-wrap",
            1,
            "within " + ticks.apply(NEAR) + " of the wrap of " + counter,
            c -> (wrapped(c) ? c.counter : procedure.wrap() - c.counter) <= NEAR),
        flag(
            "late-start",
            6,
            "in a call that does not begin at " + counter + " 0",
            c -> c.counter != c.tick % procedure.wrap()),
        flag(
            "odd-start",
            2,
            "in a call that begins at an odd " + counter,
            c -> (c.counter + c.tick) % 2 == 1),
        new Attribute<T>(
            "advance",
            AMOUNT,
            "when the advance is, or would become, {}",
            1,
            c -> c.from,
            c -> c.to,
            StepHistory::chips),
        Attribute.<T>of("travel", LEVEL, 2, "{} from where the advance began", c -> c.travel)
            .formatted(StepHistory::chips),
        crossing(8),
        crossing(16),
        crossing(32),
        crossing(64),
        crossing(128),
        crossing(256));
  }

  /** Just after the wrap, an update still acts on commands from shortly before it. */
  public static int recentCounter(MoveCheck check, Procedure procedure) {
    return wrapped(check) && check.counter < NEAR ? procedure.wrap() - 2 * NEAR : check.counter;
  }

  private static boolean wrapped(MoveCheck check) {
    return check.counter < check.tick;
  }

  /** Where a register of the advance would carry or wrap. */
  private static <T extends MoveCheck> Attribute<T> crossing(int chips) {
    int size = 8 * chips;
    return flag(
        "crosses-" + chips,
        6,
        "where the advance meets a multiple of " + chips + " chips",
        c ->
            c.from != ABSENT
                && Math.floorDiv(Math.min(c.from, c.to) - 2, size)
                    != Math.floorDiv(Math.max(c.from, c.to) + 1, size));
  }
}

package io.ulsync.analysis.diagnose.checks;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.AMOUNT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNTER;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.LEVEL;

import io.ulsync.analysis.diagnose.condition.AttributeList;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.function.IntFunction;

/** The attributes of any move: its direction, earlier steps, the clock and the advance. */
public final class MoveAttributes {
  /** Two of the longest periods. */
  private static final int NEAR = 16;

  private MoveAttributes() {}

  public static <T extends MoveCheck> void addTo(AttributeList<T> all, Procedure procedure) {
    String counter = procedure.counter();
    IntFunction<String> ticks = count -> Prose.grouped(count, procedure.tickName());
    all.flag("up", 0, "on steps up").when(c -> c.direction > 0);
    all.flag("down", 0, "on steps down").when(c -> c.direction < 0);
    all.flag("reversal", 0, "on the first step after a reversal").when(c -> c.reversal);
    all.flag("first-step", 0, "on a slot's first step of the call").when(c -> c.steps == 1);
    all.add("steps", COUNTER, 4, "when a slot's count of steps in the call is {}").is(c -> c.steps);
    all.add("in-a-row", LEVEL, 5, "in a run of {} steps the same way").is(c -> c.stepsInARow);
    all.add("idle", LEVEL, 2, "after {} without a step").is(c -> c.idle, ticks);
    all.add("tick", LEVEL, 6, "{} into the call").is(c -> c.tick, ticks);
    all.add("sfn", COUNTER, 1, "when " + counter + " is {}")
        .isEither(c -> c.counter, c -> recentCounter(c, procedure), Integer::toString);
    all.flag("wrapped", 0, "after " + counter + " has wrapped in the call").when(c -> wrapped(c));
    all.flag("at-wrap", 0, "at " + counter + " 0, after the wrap").when(c -> c.counter == 0);
    all.flag("after-wrap", 0, "in the first " + ticks.apply(NEAR) + " after the wrap of " + counter)
        .when(c -> wrapped(c) && c.counter < NEAR);
    all.flag("near-wrap", 1, "within " + ticks.apply(NEAR) + " of the wrap of " + counter)
        .when(c -> (wrapped(c) ? c.counter : procedure.wrap() - c.counter) <= NEAR);
    all.flag("late-start", 6, "in a call that does not begin at " + counter + " 0")
        .when(c -> c.counter != c.tick % procedure.wrap());
    all.flag("odd-start", 2, "in a call that begins at an odd " + counter)
        .when(c -> (c.counter + c.tick) % 2 == 1);
    all.add("advance", AMOUNT, 1, "when the advance is, or would become, {}")
        .isEither(c -> c.from, c -> c.to, StepHistory::chips);
    all.add("travel", LEVEL, 2, "{} from where the advance began")
        .is(c -> c.travel, StepHistory::chips);
    for (int chips : List.of(8, 16, 32, 64, 128, 256)) {
      all.flag("crosses-" + chips, 6, "where the advance meets a multiple of " + chips + " chips")
          .when(c -> crosses(c, 8 * chips));
    }
  }

  /** Just after the wrap, an update still acts on commands from shortly before it. */
  public static int recentCounter(MoveCheck check, Procedure procedure) {
    return wrapped(check) && check.counter < NEAR ? procedure.wrap() - 2 * NEAR : check.counter;
  }

  private static boolean wrapped(MoveCheck check) {
    return check.counter < check.tick;
  }

  /** Whether a register of the advance, with this range in 1/8 chip, would carry or wrap. */
  private static boolean crosses(MoveCheck c, int range) {
    return c.from != ABSENT
        && Math.floorDiv(Math.min(c.from, c.to) - 2, range)
            != Math.floorDiv(Math.max(c.from, c.to) + 1, range);
  }
}

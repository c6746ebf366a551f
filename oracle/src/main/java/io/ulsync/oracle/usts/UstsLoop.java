package io.ulsync.oracle.usts;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.internal.LoopCheck;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cell in a USTS closed loop: one FACH message with the error that it measured (9.2), then TAB
 * 1 when late and 0 when early (9.3).
 */
record UstsLoop(UstsPlan plan, PathDelay path) implements ClosedLoop {
  /** The first reading, and the message that follows it, take at most this many frames. */
  private static final int INITIAL_FRAMES = 4;

  /**
   * The frames that the cell waits for its message beyond the usual two: whole periods of the TAB.
   */
  static int extraWait(int fachDelay) {
    return fachDelay / 2 * 2;
  }

  static LoopCheck.@Nullable Terms terms(UstsPlan plan, Declarations declarations) {
    PathDelay path = plan.path();
    if (path == null || !UstsTiming.of(declarations).suits(plan)) {
      return null;
    }
    long afterMessage =
        Chips.UNITS_PER_EIGHTH / 2
            + declarations.fachTolerance().units()
            + 2 * declarations.uncertainty().units();
    int wait = extraWait(plan.layout().fachDelay());
    // The check lets the path move in every frame before tracking, but during the wait it holds
    // still.
    long startError = afterMessage - path.speed() * wait;
    // A reading in an even frame sets the TAB of the odd frame after it, or of either of the next
    // two.
    int age = (plan.layout().phase() == TabPhase.ODD ? 1 : 2) + plan.layout().tabDelay();
    return new LoopCheck.Terms(
        declarations.stepTolerance(), 2, age, (age + 1) / 2, 0, startError, INITIAL_FRAMES + wait);
  }

  @Override
  public int column() {
    return 0;
  }

  @Override
  public int roundEnd(int from) {
    return Math.min(plan.ticks(), from + (plan.counterAt(from) % 2 == 1 ? 2 : 1));
  }

  @Override
  public Plan respond(int from, Chips late) {
    List<UstsPlan.FachMessage> messages = plan.messages();
    List<UstsPlan.TpcField> fields = new ArrayList<>(plan.fields());
    if (messages.isEmpty()) {
      long eighths =
          Math.floorDiv(late.units() + Chips.UNITS_PER_EIGHTH / 2, Chips.UNITS_PER_EIGHTH);
      messages =
          List.of(
              new UstsPlan.FachMessage(
                  from,
                  (int) Math.max(-UstsPlan.MAX_EIGHTHS, Math.min(UstsPlan.MAX_EIGHTHS, eighths))));
    } else if (from > messages.get(0).tick() + plan.layout().fachDelay()) {
      // The cell has now seen the message act.
      String bits = UstsScript.period(true, late.units() > 0, "10");
      if (plan.layout().phase() != TabPhase.ODD) {
        // Both frames end in the TAB's value, so one of them is right for any phase.
        bits = bits.substring(0, bits.length() - 1) + bits.charAt(UstsPlan.BITS - 1);
      }
      fields.add(new UstsPlan.TpcField(from, roundEnd(from) - from, bits));
    }
    return new UstsPlan(
        plan.start(),
        plan.ticks(),
        plan.codes(),
        messages,
        fields,
        plan.expected(),
        path,
        plan.reallocation(),
        plan.layout());
  }
}

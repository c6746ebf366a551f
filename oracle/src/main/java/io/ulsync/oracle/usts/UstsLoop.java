package io.ulsync.oracle.usts;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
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

  static LoopCheck.@Nullable Terms terms(UstsPlan plan, Declarations declarations) {
    if (plan.path() == null) {
      return null;
    }
    long afterMessage =
        Chips.UNITS_PER_EIGHTH / 2
            + declarations.fachTolerance().units()
            + 2 * declarations.uncertainty().units();
    // A reading in an even frame sets the TAB of the next, which acts in the one after.
    return new LoopCheck.Terms(
        declarations.stepTolerance(), 2, 2, 1, 0, afterMessage, INITIAL_FRAMES);
  }

  @Override
  public int column() {
    return 0;
  }

  @Override
  public int roundEnd(int from) {
    return Math.min(plan.ticks(), from + (plan.carriesTab(from) ? 2 : 1));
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
    } else {
      fields.add(
          new UstsPlan.TpcField(
              from, roundEnd(from) - from, UstsScript.period(true, late.units() > 0, "10")));
    }
    return new UstsPlan(
        plan.start(), plan.ticks(), plan.codes(), messages, fields, plan.expected(), path);
  }
}

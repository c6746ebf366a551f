package io.ulsync.analysis.diagnose.checks;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;

/** The past of one timing series. A step that was due counts whether or not the UE made it. */
public final class StepHistory {
  private long origin = Trace.MISSING;
  private int steps;
  private int inARow;
  private int lastStep;

  /** The direction bits of the last step, and of later commands that the UE could ignore. */
  private int ways;

  /** Fills in the history of a check that has been read, and adds its step to the history. */
  public void record(MoveCheck check, long before, int asked) {
    origin = origin == Trace.MISSING ? before : origin;
    long after = before + check.direction * check.nominal;
    check.from = eighths(before);
    check.to = eighths(after);
    check.travel = eighths(Math.max(Math.abs(before - origin), Math.abs(after - origin)));
    check.idle = check.tick - lastStep;
    if (check.direction == 0) {
      ways |= asked;
      return;
    }
    int way = check.direction > 0 ? MoveCheck.UP : MoveCheck.DOWN;
    check.reversal = (ways & ~way) != 0;
    inARow = (ways & way) == 0 ? 1 : inARow + 1;
    check.stepsInARow = inARow;
    check.steps = ++steps;
    ways = way;
    lastStep = check.tick;
  }

  /** Rounds to the nearest 1/8 chip, so that noise does not make equal advances differ. */
  public static int eighths(long units) {
    long eighths = Math.floorDiv(units + Chips.UNITS_PER_EIGHTH / 2, Chips.UNITS_PER_EIGHTH);
    return (int) Math.max(-(1 << 28), Math.min(1 << 28, eighths));
  }

  public static String chips(int eighths) {
    return new Chips(eighths * Chips.UNITS_PER_EIGHTH).exact()
        + (eighths == 8 ? " chip" : " chips");
  }
}

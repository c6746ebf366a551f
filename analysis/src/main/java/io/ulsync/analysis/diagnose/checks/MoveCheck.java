package io.ulsync.analysis.diagnose.checks;

import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.Observation;
import io.ulsync.oracle.Chips;
import org.jspecify.annotations.Nullable;

/**
 * The move of one timing series in one tick, compared with what was permitted. A run has tens of
 * thousands, so the fields are filled in place.
 */
public class MoveCheck implements Observation {
  public static final int UP = 1;
  public static final int DOWN = 2;

  /** Larger than any step. */
  private static final long JUMP = 5 * Chips.UNITS_PER_CHIP / 4;

  private static final int ALWAYS = Misstep.JUMP.bit();
  private static final int IF_STILL = Misstep.CREEP.bit();
  private static final int IF_MOVED =
      Misstep.WRONG_SIZE.bit() | Misstep.BIAS.bit() | Misstep.WRONG_WAY.bit();

  private final int scenario;
  public final int tick;
  final int counter;
  public @Nullable Misstep misstep;

  /** The {@link Misstep} bits that this check could have detected. */
  public int detectable;

  public long move;

  /** The size of the move that one command asks for. */
  public long nominal;

  /** The way in which the UE had to move, or else did move: -1, 0 or 1. */
  public int direction;

  // What went before; see StepHistory.
  int steps = Attribute.ABSENT;
  int stepsInARow = Attribute.ABSENT;
  int idle = Attribute.ABSENT;
  boolean reversal;

  // The advance before the move and after the one that was due, in 1/8 chip.
  int from = Attribute.ABSENT;
  int to = Attribute.ABSENT;
  int travel = Attribute.ABSENT;

  protected MoveCheck(int scenario, int tick, int counter) {
    this.scenario = scenario;
    this.tick = tick;
    this.counter = counter;
  }

  @Override
  public int scenario() {
    return scenario;
  }

  @Override
  public boolean failed() {
    return misstep != null;
  }

  /**
   * Reads the move, and classifies it by what the oracle permitted.
   *
   * @param due whether the UE updates in this tick
   * @param asked the directions of its commands, as the bits {@link #UP} and {@link #DOWN}
   */
  public final void read(
      PermittedMoves permitted, int column, boolean due, int asked, long uncertainty) {
    move = permitted.move(tick, column);
    long least = permitted.least(tick, column);
    long most = permitted.most(tick, column);
    long noise = 2 * uncertainty;
    int required = least > uncertainty ? 1 : most < -uncertainty ? -1 : 0;
    int made = Math.abs(move) > noise ? Long.signum(move) : 0;
    long excess = Math.max(least - move, move - most);
    if (excess <= uncertainty) {
      direction = required == 0 ? made : required;
      boolean noMovePermitted = least >= -noise && most <= noise;
      detectable = ALWAYS | (made == 0 ? IF_STILL : IF_MOVED);
      detectable |= required == 0 ? 0 : Misstep.NO_STEP.bit() | Misstep.WRONG_SLOT.bit();
      if (noMovePermitted) {
        detectable |=
            due ? Misstep.UNASKED.bit() | Misstep.WRONG_SLOT.bit() : Misstep.BETWEEN.bit();
      }
      return;
    }
    boolean commandedWay = due && made != 0 && (asked & (made > 0 ? UP : DOWN)) != 0;
    boolean stepSized = Math.abs(Math.abs(move) - nominal) <= nominal / 7 + noise;
    // With an uncertainty u, the permitted range can be wrong by u and the move by 2u.
    boolean slight = excess <= 3 * uncertainty;
    Misstep seen;
    if (required != 0 && made == 0) {
      seen = Misstep.NO_STEP;
    } else if (required != 0 && made == required) {
      seen = slight ? Misstep.BIAS : Misstep.WRONG_SIZE;
    } else if (required == 0 && slight) {
      seen = Misstep.CREEP;
    } else if (Math.abs(move) > Math.max(JUMP, 2 * nominal)) {
      seen = Misstep.JUMP;
    } else if (commandedWay && !stepSized) {
      seen = Misstep.WRONG_SIZE;
    } else if (required != 0 || (due && asked != 0 && !commandedWay)) {
      seen = Misstep.WRONG_WAY;
    } else {
      seen = due ? Misstep.UNASKED : Misstep.BETWEEN;
    }
    misstep = seen;
    detectable = seen.bit();
    int commanded = !due ? 0 : asked == UP ? 1 : asked == DOWN ? -1 : 0;
    direction = required != 0 ? required : seen == Misstep.WRONG_SIZE ? made : commanded;
  }
}

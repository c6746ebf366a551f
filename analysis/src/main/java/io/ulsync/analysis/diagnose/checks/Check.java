package io.ulsync.analysis.diagnose.checks;

import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.Observation;
import io.ulsync.oracle.Chips;
import org.jspecify.annotations.Nullable;

/**
 * One timing series in one tick: what it did, which missteps it could have shown, and what went
 * before. A run has tens of thousands, so they are filled in place.
 */
class Check implements Observation {
  static final int UP = 1;
  static final int DOWN = 2;

  /** Larger than any step. */
  private static final long JUMP = 5 * Chips.UNITS_PER_CHIP / 4;

  private static final int ALWAYS = Misstep.JUMP.bit();
  private static final int IF_STILL = Misstep.CREEP.bit();
  private static final int IF_MOVED =
      Misstep.WRONG_SIZE.bit() | Misstep.BIAS.bit() | Misstep.WRONG_WAY.bit();
  private static final int IF_BOUND = Misstep.WRONG_SLOT.bit();

  final int scenario;
  final int tick;
  final int counter;
  @Nullable Misstep misstep;

  /** The bits of the missteps that would have been seen here. */
  int exposes;

  long move;

  /** The move that one command makes, and the way in which the UE had to go or went: -1, 0, 1. */
  long nominal;

  int direction;

  // What went before; see Course.
  int steps = Attribute.ABSENT;
  int stepsInARow = Attribute.ABSENT;
  int idle = Attribute.ABSENT;
  boolean reversal;

  // The advance before the move and after the one that was due, in 1/8 chip.
  int from = Attribute.ABSENT;
  int to = Attribute.ABSENT;
  int travel = Attribute.ABSENT;

  Check(int scenario, int tick, int counter) {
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
   * Sets the move against the oracle's band.
   *
   * @param due whether the UE updates in this tick
   * @param asked the ways in which its commands point
   */
  final void read(Bands bands, int column, boolean due, int asked, long uncertainty) {
    move = bands.move(tick, column);
    long least = bands.least(tick, column);
    long most = bands.most(tick, column);
    long noise = 2 * uncertainty;
    int required = least > uncertainty ? 1 : most < -uncertainty ? -1 : 0;
    int made = Math.abs(move) > noise ? Long.signum(move) : 0;
    long excess = Math.max(least - move, move - most);
    if (excess <= uncertainty) {
      direction = required == 0 ? made : required;
      boolean held = least >= -noise && most <= noise;
      exposes = ALWAYS | (made == 0 ? IF_STILL : IF_MOVED);
      exposes |= required == 0 ? 0 : Misstep.NO_STEP.bit() | IF_BOUND;
      exposes |= !held ? 0 : due ? Misstep.UNASKED.bit() | IF_BOUND : Misstep.BETWEEN.bit();
      return;
    }
    boolean invited = due && made != 0 && (asked & (made > 0 ? UP : DOWN)) != 0;
    boolean stepSized = Math.abs(Math.abs(move) - nominal) <= nominal / 7 + noise;
    // The band may be off the reading before by u, and the two readings by 2u.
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
    } else if (invited && !stepSized) {
      seen = Misstep.WRONG_SIZE;
    } else if (required != 0 || (due && asked != 0 && !invited)) {
      seen = Misstep.WRONG_WAY;
    } else {
      seen = due ? Misstep.UNASKED : Misstep.BETWEEN;
    }
    misstep = seen;
    exposes = seen.bit();
    int commanded = !due ? 0 : asked == UP ? 1 : asked == DOWN ? -1 : 0;
    direction = required != 0 ? required : seen == Misstep.WRONG_SIZE ? made : commanded;
  }
}

package io.ulsync.oracle.internal;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Trace;
import java.util.function.IntFunction;

/**
 * Measures the mean step of each size. The errors of readings inside an unbroken run of equal steps
 * cancel, so the mean is uncertain by 2u per run, divided by the number of steps.
 */
public final class StepMeter {
  private static final int SIZES = 9;

  private final Declarations declarations;
  private final long drift;
  private final long[] ticks = new long[SIZES];
  private final int[] runTick;
  private final long[] sums = new long[SIZES];
  private final long[] steps = new long[SIZES];
  private final long[] runs = new long[SIZES];
  private final int[] runEighths;
  private final long[] runEnd;

  public StepMeter(int columns, Declarations declarations) {
    this(columns, declarations, Chips.ZERO);
  }

  /** {@code drift} is the most that the clock of the readings adds to a move in one tick. */
  public StepMeter(int columns, Declarations declarations, Chips drift) {
    this.drift = drift.units();
    this.declarations = declarations;
    runEighths = new int[columns];
    runEnd = new long[columns];
    runTick = new int[columns];
  }

  /** Takes a tick in which the one step permitted is of {@code eighths}, negative for down. */
  public void step(int column, int eighths, Track track) {
    long move = track.move();
    int sign = Integer.signum(eighths);
    if (move == Trace.MISSING || sign * move <= 2 * declarations.uncertainty().units() + drift) {
      interrupt(column);
      return;
    }
    int size = Math.abs(eighths);
    if (runEighths[column] == eighths) {
      move = track.latest() - runEnd[column];
      ticks[size] += track.tick() - runTick[column];
    } else {
      runs[size]++;
      ticks[size]++;
    }
    sums[size] += sign * move;
    steps[size]++;
    runEighths[column] = eighths;
    runEnd[column] = track.latest();
    runTick[column] = track.tick();
  }

  /** Ends a column's run: it made, or may have made, some other move. */
  public void interrupt(int column) {
    runEighths[column] = 0;
  }

  public void report(Tally tally, IntFunction<String> name) {
    for (int size = 1; size < SIZES; size++) {
      long count = steps[size];
      if (count > 0) {
        long error =
            (2 * declarations.uncertainty().units() * runs[size] + drift * ticks[size] + count - 1)
                / count;
        tally.measured(
            new Measurement(
                Measurement.Kind.STEP,
                name.apply(size),
                new Chips(sums[size] / count),
                new Chips(error),
                declarations.stepTolerance().times(size),
                count));
      }
    }
  }
}

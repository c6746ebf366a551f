package io.ulsync.oracle.internal.ss;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Trace;
import java.util.Arrays;

/** Rule 14: which steps a UE with several uplink slots may skip. */
public final class DeviationLimit {
  private final Declarations declarations;
  private final long[] previous = new long[6];
  private final long slack;
  private int[] slots = {};
  private boolean unknown = true;

  public DeviationLimit(Declarations declarations) {
    this.declarations = declarations;
    slack = 2 * declarations.uncertainty().units() + declarations.drift().units();
  }

  /** A slot that comes or goes can move the average anywhere. */
  public void allocate(int[] uplink) {
    unknown |= !Arrays.equals(slots, uplink);
    slots = uplink;
  }

  /** Keeps a tick's readings, for the updates of the next. */
  public void remember(long[] readings) {
    unknown = false;
    for (int ts : slots) {
      previous[ts - 1] = readings[ts - 1];
      unknown |= readings[ts - 1] == Trace.MISSING;
    }
  }

  /** Whether a step of slot {@code ts} in direction {@code sign} may be left out. */
  public boolean maySkip(int ts, int sign, int k) {
    int n = slots.length;
    if (n == 1 || unknown) {
      return n > 1;
    }
    long sum = 0;
    for (int slot : slots) {
      sum += previous[slot - 1];
    }
    long margin = 2L * k * declarations.stepTolerance().high().units() + slack;
    // Everything is scaled by n, so that the average needs no division.
    long threshold = n * (declarations.maxDeviation().units() - margin);
    for (int slot : slots) {
      long deviation = n * previous[slot - 1] - sum;
      // The step carries its own slot along, and pulls the average away from the others.
      if ((slot == ts ? sign : -sign) * deviation > threshold) {
        return true;
      }
    }
    return false;
  }
}

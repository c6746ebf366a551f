package io.ulsync.oracle.internal.ss;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.internal.Track;
import java.util.Optional;

/**
 * Watches whether all the violations of a trace are those of a UE whose advance ends sooner than we
 * assume. The text gives no range, so such a FAIL is not one against the text.
 */
public final class NearerEnds {
  /** One step that is missing, at the furthest point of a short test, shows no end. */
  public static final int STOPS_NEEDED = 3;

  private final Declarations declarations;
  private final AdvanceEnds ends;
  private final int[] steps = new int[3];
  private final int[] stops = new int[3];
  private int standstills;
  private boolean contradicted;

  public NearerEnds(Declarations declarations) {
    this.declarations = declarations;
    ends = AdvanceEnds.anywhere(declarations.uncertainty());
    contradicted = Declaration.ADVANCE_RANGE.isDeclared(declarations);
  }

  /** A move that fits the rules. */
  public void fits(long move) {
    if (move != Trace.MISSING && Math.abs(move) > 2 * declarations.uncertainty().units()) {
      steps[1 + Long.signum(move)]++;
    }
  }

  /** A move that does not fit, where steps of up to {@code reach} were permitted. */
  public void violates(int tick, Track track, int permitted, long reach) {
    long slack = 2 * declarations.uncertainty().units();
    long move = track.move();
    for (int sign = -1; sign <= 1 && move != Trace.MISSING; sign += 2) {
      long target = track.latest() - move + sign * (reach + slack);
      if ((permitted & MoveBits.of(sign)) != 0
          && sign * move >= -slack
          && sign * move < reach - slack
          && steps[1 + sign] > 0
          && ends.mayStop(sign, target)) {
        ends.stopped(sign, target, tick);
        stops[1 + sign]++;
        standstills += Math.abs(move) <= slack ? 1 : 0;
        return;
      }
    }
  }

  public void read(long reading) {
    contradicted = contradicted || ends.passes(reading) >= 0;
  }

  /** The value of {@code advance-range} that would lift this many violations, if there is one. */
  public Optional<Range> range(long violations) {
    // A UE whose steps are merely too short goes on moving.
    boolean stands = 2L * standstills > violations;
    if (contradicted || !stands || violations < STOPS_NEEDED || violations != stops[0] + stops[2]) {
      return Optional.empty();
    }
    Optional<Range> assumed = declarations.advanceRange();
    Chips low = assumed.filter(range -> stops[0] == 0).map(Range::low).orElse(ends.reached(-1));
    Chips high = assumed.filter(range -> stops[2] == 0).map(Range::high).orElse(ends.reached(1));
    return low.compareTo(high) < 0 ? Optional.of(new Range(low, high)) : Optional.empty();
  }
}

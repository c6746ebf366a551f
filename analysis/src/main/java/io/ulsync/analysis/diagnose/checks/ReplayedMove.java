package io.ulsync.analysis.diagnose.checks;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;

/** The move that a device made into a tick, and the move that an emulator's replay made there. */
public record ReplayedMove(
    Sample sample, Declarations declarations, int tick, long seen, long replayed) {
  /** The error of two readings of the device, and of two rounded readings of the replay. */
  public static long noise(Declarations declarations) {
    return 2 * declarations.uncertainty().units() + Chips.UNITS_PER_THOUSANDTH;
  }

  /** Whether the two moves differ by no more than this tolerance and the noise. */
  public boolean agreesWithin(long tolerance) {
    return Math.abs(seen - replayed) <= tolerance + noise(declarations);
  }
}

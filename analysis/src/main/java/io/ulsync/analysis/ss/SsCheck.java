package io.ulsync.analysis.ss;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;

import io.ulsync.analysis.diagnose.checks.MoveCheck;

/** One uplink slot in one sub-frame, or one that must stay silent through a configuration. */
final class SsCheck extends MoveCheck {
  final int ts;
  final ActiveConfig active;

  /** The configuration under which its oldest command may have been sent. */
  ActiveConfig earlier;

  /** The commands of this update, or between updates those of the last. */
  UpdateCommands period = UpdateCommands.EMPTY;

  int sinceUpdate;
  boolean afterCall;
  boolean justBegun;
  boolean justReconfigured;
  boolean soonReconfigured;
  int stepsOfAllSlots = ABSENT;
  boolean commandsChange;
  boolean slotsDiffer;
  boolean reservedNear;
  boolean reservedBefore;

  // Distances between the slots after the move that was due, in 1/8 chip.
  int deviation = ABSENT;
  int widestDeviation = ABSENT;
  int spread = ABSENT;
  boolean outward;
  boolean inward;

  SsCheck(int scenario, int tick, int counter, int ts, ActiveConfig active) {
    super(scenario, tick, counter);
    this.ts = ts;
    this.active = active;
    earlier = active;
  }
}

package io.ulsync.oracle.internal.ss;

/**
 * Follows the updates of a UE that declares no particular phase (rule 8). Its first step fixes the
 * phase, until a reconfiguration or the wrap of SFN' frees it again. While it is free, any
 * sub-frame may have the update, but one of M in a row must.
 */
public final class OwnPhase {
  private int m = 1;
  private int earlierM;
  private int step = -1;
  private int settledFrom;
  private int waited;
  private int lastStep = Integer.MIN_VALUE / 2;

  /** The period that is under way may run out first, so steps show the new phase only after it. */
  public void reconfigure(int tick, int newM) {
    earlierM = tick == 0 ? 0 : Math.max(m, tick < settledFrom ? earlierM : 0);
    settledFrom = tick + earlierM;
    m = newM;
    free();
  }

  /** The period that holds the wrap of SFN' may be short or long. */
  public void wrap(int tick) {
    earlierM = Math.max(m, tick < settledFrom ? earlierM : 0);
    settledFrom = Math.max(settledFrom, tick);
    free();
  }

  private void free() {
    step = -1;
    waited = 0;
  }

  /** Whether the UE must update in this tick. */
  public boolean due(int tick) {
    return step < 0 ? tick >= settledFrom && waited == m - 1 : (tick - step) % m == 0;
  }

  /** How many sub-frames back an update may look that the UE is free to make in this tick, or 0. */
  public int reach(int tick) {
    if (step >= 0) {
      return 0;
    }
    if (tick >= settledFrom + m) {
      return m;
    }
    // A long period began no earlier than the last step.
    return Math.max(Math.max(m, earlierM), Math.min(m + earlierM, tick - lastStep));
  }

  /**
   * Takes what the slots did in a tick.
   *
   * @param pressed whether an update in it would have had to move one
   */
  public void observe(int tick, boolean stepped, boolean pressed) {
    lastStep = stepped ? tick : lastStep;
    if (step < 0 && tick >= settledFrom) {
      step = stepped ? tick : -1;
      waited = pressed ? (waited + 1) % m : 0;
    }
  }

  public boolean isFree() {
    return step < 0;
  }
}

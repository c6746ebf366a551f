package io.ulsync.radio.signal;

/** Where things lie in a sub-frame and in a burst, in chips (TS 25.221 5A.1 and 5A.2.2). */
public final class Slots {
  public static final double CHIP_RATE = 1.28e6;
  public static final int SUB_FRAME = 6400;

  /** TS0 to TS6. */
  public static final int COUNT = 7;

  public static final int SLOT = 864;
  public static final int DATA_FIELD = 352;
  public static final int MIDAMBLE = 144;

  /** A burst without its guard. */
  public static final int BURST = 2 * DATA_FIELD + MIDAMBLE;

  /** The chips after the midamble that hold the SS symbols. */
  public static final int SS_CHIPS = 16;

  public static final int DWPTS_START = SLOT;
  public static final int SYNC_START = 896;
  public static final int SYNC = 64;
  public static final int GUARD_START = SYNC_START + SYNC;
  public static final int UPPTS_START = 1056;
  private static final int TS1_START = 1216;

  private Slots() {}

  public static int start(int ts) {
    return ts == 0 ? 0 : TS1_START + SLOT * (ts - 1);
  }

  public static int midambleStart(int ts) {
    return start(ts) + DATA_FIELD;
  }
}

package io.ulsync.radio.tdscdma.signal;

import io.ulsync.radio.dsp.Framing;

/** Where things lie in a sub-frame and in a burst, in chips (TS 25.221 5A.1 and 5A.2.2). */
public final class Slots {
  public static final double CHIP_RATE_HZ = 1.28e6;
  public static final int SUBFRAME_CHIPS = 6400;

  public static final Framing FRAMING = new Framing(CHIP_RATE_HZ, SUBFRAME_CHIPS);

  /** TS0 to TS6. */
  public static final int COUNT = 7;

  public static final int SLOT_CHIPS = 864;
  public static final int DATA_FIELD_CHIPS = 352;
  public static final int MIDAMBLE_CHIPS = 144;

  /** A burst without its guard. */
  public static final int BURST_CHIPS = 2 * DATA_FIELD_CHIPS + MIDAMBLE_CHIPS;

  /** The chips after the midamble that hold the SS symbols. */
  public static final int SS_CHIPS = 16;

  public static final int DWPTS_START = SLOT_CHIPS;
  public static final int SYNC_DL_START = 896;
  public static final int SYNC_DL_CHIPS = 64;
  public static final int GUARD_START = SYNC_DL_START + SYNC_DL_CHIPS;
  public static final int UPPTS_START = 1056;
  private static final int TS1_START = 1216;

  private Slots() {}

  public static int start(int ts) {
    return ts == 0 ? 0 : TS1_START + SLOT_CHIPS * (ts - 1);
  }

  public static int midambleStart(int ts) {
    return start(ts) + DATA_FIELD_CHIPS;
  }
}

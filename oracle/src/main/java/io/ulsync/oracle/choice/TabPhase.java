package io.ulsync.oracle.choice;

/**
 * Which frame of each two has the time alignment bit (rule USTS-2). The last six values count from
 * a frame of the call, and have the TAB in that frame or in the one after.
 */
public enum TabPhase {
  /** Frames with an odd SFN. */
  ODD,
  /** Frames with an even SFN. */
  EVEN,
  /** The first frame that has TPC bits, and every second frame from there. */
  BITS_FIRST,
  BITS_SECOND,
  /** The first frame of the call, and every second frame from there. */
  CALL_FIRST,
  CALL_SECOND,
  /** The frame of the first FACH message, and every second frame from there. */
  FACH_FIRST,
  FACH_SECOND;

  public boolean countsFromMessage() {
    return this == FACH_FIRST || this == FACH_SECOND;
  }

  /** 0 if the TAB is in the even ticks of a call, and 1 if it is in the odd ones. */
  public int parity(int firstSfn, int firstBitsTick, int firstMessageTick) {
    int tick =
        switch (this) {
          case ODD -> firstSfn + 1;
          case EVEN -> firstSfn;
          case BITS_FIRST -> firstBitsTick;
          case BITS_SECOND -> firstBitsTick + 1;
          case CALL_FIRST -> 0;
          case CALL_SECOND -> 1;
          case FACH_FIRST -> firstMessageTick;
          case FACH_SECOND -> firstMessageTick + 1;
        };
    return tick % 2;
  }
}

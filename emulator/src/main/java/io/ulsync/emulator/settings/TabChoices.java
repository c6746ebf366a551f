package io.ulsync.emulator.settings;

/** What a conformant UE may choose about the time alignment bit (TAB) of USTS. */
public final class TabChoices {
  /** Which frame of each two has the TAB: by the SFN, or counted from a frame of the call. */
  public enum TabFrames {
    ODD,
    EVEN,
    BITS_FIRST,
    BITS_SECOND,
    CALL_FIRST,
    CALL_SECOND,
    FACH_FIRST,
    FACH_SECOND
  }

  /** From when the UE heeds TPC bits and TABs. */
  public enum TrackingStart {
    AT_ONCE,
    AFTER_FACH
  }

  /** What the power does in the slot that has no TPC bit. */
  public enum TabSlotPower {
    HOLDS,
    REPEATS
  }

  private TabChoices() {}
}

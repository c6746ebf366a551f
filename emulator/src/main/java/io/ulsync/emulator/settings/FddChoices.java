package io.ulsync.emulator.settings;

/** The choices that FDD channel timing and its test interface leave to a UE. */
public final class FddChoices {
  private FddChoices() {}

  /** Which time of the CELL_FACH F-DPCH is taken modulo one frame (TS 25.211 7.3A). */
  public enum Modulo {
    NOMINAL,
    ACTUAL
  }

  /** A change of a parameter in mid-call. */
  public enum Changes {
    ACCEPTED,
    REFUSED
  }
}

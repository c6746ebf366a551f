package io.ulsync.emulator.fdd;

/** The events of %FDGET. */
public enum TimedEvent {
  DL_DPCH(3),
  S_CCPCH(3),
  PICH_END(3),
  MICH_END(6),
  PAGING_HS_SCCH(7),
  PREAMBLE(3),
  PREAMBLE_BEFORE(3),
  MESSAGE(3),
  FACH_F_DPCH(8),
  FACH_UL(8),
  UL_DPCCH(3),
  UL_DPDCH(3),
  E_DPCCH(6),
  E_DPDCH(6),
  S_DPCCH(11),
  HS_SCCH(5),
  HS_PDSCH(5),
  HS_DPCCH(5),
  E_HICH(6),
  E_RGCH(6),
  E_AGCH(6),
  F_TPICH(11);

  /** The first release that has it; 3 is Release 99. */
  final int release;

  TimedEvent(int release) {
    this.release = release;
  }
}

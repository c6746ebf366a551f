package io.ulsync.emulator.fdd;

/** The events of %FDGET. */
public enum TimedEvent {
  DL_DPCH,
  S_CCPCH,
  PICH_END,
  MICH_END,
  PAGING_HS_SCCH,
  PREAMBLE,
  PREAMBLE_BEFORE,
  MESSAGE,
  FACH_F_DPCH,
  FACH_UL,
  UL_DPCCH,
  UL_DPDCH,
  E_DPCCH,
  E_DPDCH,
  S_DPCCH,
  HS_SCCH,
  HS_PDSCH,
  HS_DPCCH,
  E_HICH,
  E_RGCH,
  E_AGCH,
  F_TPICH
}

package io.ulsync.oracle.fdd;

import io.ulsync.oracle.Rule;
import java.util.Optional;

/**
 * Something that the UE sends or expects at a set time. The names are those of the test interface.
 */
public enum FddEvent {
  DL_DPCH("downlink DPCH", "7.1", ""),
  S_CCPCH("S-CCPCH", "7.1", "With MBSFN, Tk/10 is rounded down."),
  PICH_END("PICH end", "7.2", ""),
  MICH_END("MICH end", "7.9", ""),
  PAGING_HS_SCCH("paging HS-SCCH", "7.2A", ""),
  PREAMBLE("answered preamble", "7.3", ""),
  PREAMBLE_BEFORE("earlier preamble", "7.3", ""),
  MESSAGE("RACH message", "7.3", ""),
  FACH_F_DPCH("CELL_FACH F-DPCH", "7.3A", ""),
  FACH_UL("CELL_FACH uplink", "7.3A", ""),
  UL_DPCCH(
      "uplink DPCCH",
      "7.6.3",
      "The tolerance of T0 in TS 25.133 A.7.1.2 holds for every event that is tied to the"
          + " downlink."),
  UL_DPDCH("uplink DPDCH", "7.6.1", ""),
  E_DPCCH("E-DPCCH", "7.13", ""),
  E_DPDCH("E-DPDCH", "7.13", ""),
  S_DPCCH("S-DPCCH", "7.14", ""),
  HS_SCCH("HS-SCCH", "7.1", ""),
  HS_PDSCH("HS-PDSCH", "7.8", ""),
  HS_DPCCH("HS-DPCCH", "7.7", ""),
  E_HICH(
      "E-HICH",
      "7.10",
      "The offset, confirmed in one open-source Node B, is the same with an F-DPCH."),
  E_RGCH(
      "E-RGCH",
      "7.11",
      "From the serving radio link set, the E-RGCH has the offset of the E-HICH."),
  E_AGCH("E-AGCH", "7.12", ""),
  F_TPICH("F-TPICH", "7.1, 7.15", "");

  private final String label;
  private final String clause;
  private final String assumption;

  FddEvent(String label, String clause, String assumption) {
    this.label = label;
    this.clause = clause;
    this.assumption = assumption;
  }

  /** The name in features and reports. */
  public String label() {
    return label;
  }

  /** The measured uplink event that this one is tied to; empty if it is tied to the downlink. */
  public Optional<FddEvent> reference() {
    return switch (this) {
      case PREAMBLE_BEFORE, MESSAGE -> Optional.of(PREAMBLE);
      case UL_DPDCH, E_DPCCH, E_DPDCH, S_DPCCH, HS_DPCCH -> Optional.of(UL_DPCCH);
      default -> Optional.empty();
    };
  }

  public Rule rule() {
    String source = this == E_HICH ? "confirmed" : "stated";
    return new Rule(
        "FDD-" + name(),
        "timing of the " + label,
        "TS 25.211 " + clause,
        assumption.isEmpty() ? source : source + "; partly assumed",
        assumption,
        "has the " + label + " at the wrong time");
  }
}

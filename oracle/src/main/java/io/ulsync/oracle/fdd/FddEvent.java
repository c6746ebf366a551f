package io.ulsync.oracle.fdd;

import static io.ulsync.oracle.fdd.FddParameter.ACCESSSLOT;
import static io.ulsync.oracle.fdd.FddParameter.AICHTIMING;
import static io.ulsync.oracle.fdd.FddParameter.DPCH;
import static io.ulsync.oracle.fdd.FddParameter.FDPCH;
import static io.ulsync.oracle.fdd.FddParameter.FTPICH;
import static io.ulsync.oracle.fdd.FddParameter.HSSUBFRAME;
import static io.ulsync.oracle.fdd.FddParameter.MBSFN;
import static io.ulsync.oracle.fdd.FddParameter.SCCPCH;
import static io.ulsync.oracle.fdd.FddParameter.SERVING;
import static io.ulsync.oracle.fdd.FddParameter.SOFFSET;
import static io.ulsync.oracle.fdd.FddParameter.SOFTER;
import static io.ulsync.oracle.fdd.FddParameter.TTI;

import io.ulsync.oracle.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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

  /**
   * The measured uplink event that this one is tied to; empty if it is tied to the downlink. Each
   * RACH burst is tied to the downlink, since 7.3 counts its access slot from the received AICH.
   */
  public Optional<FddEvent> reference() {
    return switch (this) {
      case UL_DPDCH, E_DPCCH, E_DPDCH, S_DPCCH, HS_DPCCH -> Optional.of(UL_DPCCH);
      default -> Optional.empty();
    };
  }

  /** Whether a UE may lack it. The others are those that Release 99 has. */
  public boolean optional() {
    return switch (this) {
      case DL_DPCH, S_CCPCH, PICH_END, PREAMBLE, PREAMBLE_BEFORE, MESSAGE, UL_DPCCH, UL_DPDCH ->
          false;
      default -> true;
    };
  }

  /** What a UE that does not have this event lacks. */
  String channel() {
    return switch (this) {
      case MICH_END -> "MICH";
      case PAGING_HS_SCCH -> "paging on the HS-SCCH";
      case FACH_F_DPCH, FACH_UL -> "enhanced uplink in CELL_FACH";
      default -> label;
    };
  }

  /** The parameters that set its time, or the kind of channel that it follows. */
  Set<FddParameter> parameters() {
    return switch (this) {
      case DL_DPCH, UL_DPCCH, UL_DPDCH, E_DPCCH, E_DPDCH, S_DPCCH -> EnumSet.of(DPCH, FDPCH);
      case S_CCPCH, PICH_END, MICH_END -> EnumSet.of(SCCPCH, MBSFN);
      case PREAMBLE, PREAMBLE_BEFORE, MESSAGE -> EnumSet.of(ACCESSSLOT, AICHTIMING);
      case FACH_F_DPCH, FACH_UL -> EnumSet.of(ACCESSSLOT, SOFFSET);
      case HS_SCCH, HS_PDSCH -> EnumSet.of(HSSUBFRAME);
      case HS_DPCCH -> EnumSet.of(DPCH, FDPCH, HSSUBFRAME);
      case E_HICH -> EnumSet.of(DPCH, FDPCH, TTI);
      case E_RGCH -> EnumSet.of(DPCH, FDPCH, TTI, SERVING);
      case F_TPICH -> EnumSet.of(DPCH, FDPCH, FTPICH, SOFTER);
      case PAGING_HS_SCCH, E_AGCH -> Set.of();
    };
  }

  /** These events and those that they are tied to, each once and in order. */
  static List<FddEvent> withReferences(List<FddEvent> events) {
    return events.stream()
        .flatMap(event -> Stream.concat(Stream.of(event), event.reference().stream()))
        .distinct()
        .sorted()
        .toList();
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

package io.ulsync.oracle.fdd;

import java.util.Map;

/** The formulas of TS 25.211 clause 7, for one set of parameters. */
record NominalTimes(Map<FddParameter, Integer> parameters) {
  static final int FRAME = 38400;
  static final int ACCESS_SLOT = 5120;
  private static final int SUB_FRAME = 7680;
  private static final int T0 = 1024;

  /**
   * When an event is due, in chips after the P-CCPCH frame with SFN 0. For the earlier preamble it
   * is the latest time.
   */
  int nominal(FddEvent event) {
    int dpch = get(FddParameter.DPCH);
    boolean longAich = get(FddParameter.AICHTIMING) == 1;
    int indicator = ACCESS_SLOT * get(FddParameter.ACCESSSLOT);
    int commonEdch = indicator + 10240 + 256 * get(FddParameter.SOFFSET);
    int preambleGap = longAich ? 20480 : 15360;
    return switch (event) {
      case DL_DPCH -> 256 * dpch;
      case S_CCPCH ->
          get(FddParameter.MBSFN) == 1
              ? 256 + get(FddParameter.SCCPCH) / 10 * 2560
              : 256 * get(FddParameter.SCCPCH);
      case PICH_END, MICH_END -> nominal(FddEvent.S_CCPCH) - 7680;
      case PAGING_HS_SCCH -> FRAME + SUB_FRAME;
      case PREAMBLE -> indicator - (longAich ? 12800 : 7680);
      case PREAMBLE_BEFORE -> nominal(FddEvent.PREAMBLE) - preambleGap;
      case MESSAGE -> nominal(FddEvent.PREAMBLE) + preambleGap;
      case FACH_F_DPCH -> commonEdch % FRAME;
      case FACH_UL -> commonEdch + T0;
      case UL_DPCCH, UL_DPDCH, E_DPCCH, E_DPDCH, S_DPCCH -> 256 * dpch + T0;
      case HS_SCCH -> SUB_FRAME * get(FddParameter.HSSUBFRAME);
      case HS_PDSCH -> nominal(FddEvent.HS_SCCH) + 5120;
      case HS_DPCCH -> hsDpcch();
      case E_HICH ->
          5120 + SUB_FRAME * Math.floorDiv(dpch + (get(FddParameter.TTI) == 10 ? -70 : 50), 30);
      case E_RGCH -> get(FddParameter.SERVING) == 1 ? nominal(FddEvent.E_HICH) : 5120;
      case E_AGCH -> 5120;
      case F_TPICH ->
          get(FddParameter.SOFTER) == 1 ? 256 * dpch + 512 : 256 * get(FddParameter.FTPICH);
    };
  }

  /** 7.7: the downlink frame that holds the start of the HS-PDSCH can be the one before SFN 0's. */
  private int hsDpcch() {
    int hsPdsch = nominal(FddEvent.HS_PDSCH);
    int txDiff = Math.floorMod(hsPdsch - nominal(FddEvent.DL_DPCH), FRAME);
    int m = txDiff / 256 + 101;
    return hsPdsch - txDiff + T0 + 256 * m;
  }

  int get(FddParameter parameter) {
    return parameters.getOrDefault(parameter, parameter.unset());
  }
}

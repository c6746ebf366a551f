package io.ulsync.emulator;

import java.util.EnumMap;
import java.util.Map;

/**
 * The channel timing of a conformant UE (TS 25.211 clause 7), in chips from the P-CCPCH frame with
 * SFN 0, one relation to a method. A fault overrides one of them. An instance serves one test.
 */
class FddRules {
  static final int SYMBOL = 256;
  static final int SLOT = 2560;
  static final int ACCESS_SLOT = 5120;
  static final int SUBFRAME = 7680;
  static final int FRAME = 38_400;
  static final int T0 = 1024;

  private final Map<FddParameter, Integer> parameters = new EnumMap<>(FddParameter.class);
  private final long offset;
  private final int preambleGap;

  FddRules(UeSettings settings) {
    offset = settings.chips(Key.FDD_OFFSET);
    preambleGap = settings.number(Key.PREAMBLE_GAP);
  }

  void set(FddParameter parameter, int value) {
    parameters.put(parameter, value);
  }

  int get(FddParameter parameter) {
    return parameters.getOrDefault(parameter, parameter.defaultValue);
  }

  final boolean is(FddParameter flag) {
    return get(flag) == 1;
  }

  /** The exact time. One offset for all events keeps those that are tied to each other together. */
  long time(FddEvent event) {
    return chips(event) * Chips.ONE + offset;
  }

  int chips(FddEvent event) {
    return switch (event) {
      case DL_DPCH -> dlDpch();
      case S_CCPCH -> sCcpch();
      case PICH_END, MICH_END -> sCcpch() - SUBFRAME; // 7.2, 7.9
      case PAGING_HS_SCCH -> FRAME + SUBFRAME; // 7.2A
      case PREAMBLE -> preamble();
      case PREAMBLE_BEFORE -> preamble() - preambleToPreamble();
      case MESSAGE -> preamble() + preambleToMessage();
      case FACH_F_DPCH -> fachDownlink() % FRAME; // 7.3A
      case FACH_UL -> fachDownlink() + T0; // 7.3A
      case UL_DPCCH, UL_DPDCH, E_DPCCH, E_DPDCH, S_DPCCH -> ulDpcch(); // 7.6.1, 7.13, 7.14
      case HS_SCCH -> hsScch();
      case HS_PDSCH -> hsPdsch();
      case HS_DPCCH -> hsDpcch();
      case E_HICH -> eHich();
      case E_RGCH -> is(FddParameter.SERVING) ? eHich() : 2 * SLOT; // 7.11
      case E_AGCH -> 2 * SLOT; // 7.12
      case F_TPICH -> fTpich();
    };
  }

  /** 7.1. */
  int dlDpch() {
    return SYMBOL * get(FddParameter.DPCH);
  }

  /** 7.1. */
  int sCcpch() {
    int tk = get(FddParameter.SCCPCH);
    return is(FddParameter.MBSFN) ? SYMBOL + tk / 10 * SLOT : SYMBOL * tk;
  }

  /** 7.3. */
  int preamble() {
    return ACCESS_SLOT * get(FddParameter.ACCESSSLOT)
        - (is(FddParameter.AICHTIMING) ? 12_800 : 7680);
  }

  /** 7.3. */
  int preambleToPreamble() {
    return (is(FddParameter.AICHTIMING) ? 20_480 : 15_360) + preambleGap * ACCESS_SLOT;
  }

  /** 7.3. */
  int preambleToMessage() {
    return is(FddParameter.AICHTIMING) ? 20_480 : 15_360;
  }

  /** 7.3A, before the modulo. */
  int fachDownlink() {
    return ACCESS_SLOT * get(FddParameter.ACCESSSLOT) + 10_240 + SYMBOL * get(FddParameter.SOFFSET);
  }

  /** 7.6.3. */
  int ulDpcch() {
    return dlDpch() + T0;
  }

  /** 7.1. */
  int hsScch() {
    return SUBFRAME * get(FddParameter.HSSUBFRAME);
  }

  /** 7.8. */
  int hsPdsch() {
    return hsScch() + 2 * SLOT;
  }

  /** 7.7. */
  int hsDpcch() {
    int m = txDiff() / SYMBOL + 101;
    return ulDpcch() + FRAME * hsFrame() + SYMBOL * m;
  }

  /** 7.7: the downlink frame that holds the start of the HS-PDSCH sub-frame, 0 or -1. */
  int hsFrame() {
    return Math.floorDiv(hsPdsch() - dlDpch(), FRAME);
  }

  /** 7.7: TTX_diff. */
  int txDiff() {
    return Math.floorMod(hsPdsch() - dlDpch(), FRAME);
  }

  /** 7.10. */
  int eHich() {
    int shift = get(FddParameter.TTI) == 10 ? -70 : 50;
    return 2 * SLOT + SUBFRAME * eHichSubframes(get(FddParameter.DPCH) + shift);
  }

  int eHichSubframes(int symbols) {
    return Math.floorDiv(symbols, 30);
  }

  /** 7.1, 7.15. */
  int fTpich() {
    return is(FddParameter.SOFTER) ? dlDpch() + 512 : SYMBOL * get(FddParameter.FTPICH);
  }
}

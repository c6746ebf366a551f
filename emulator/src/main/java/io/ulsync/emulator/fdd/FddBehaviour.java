package io.ulsync.emulator.fdd;

import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.FddChoices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.UeTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The channel timing of a conformant UE (TS 25.211 clause 7), in chips from the P-CCPCH frame with
 * SFN 0, one relation to a method. A fault overrides one of them. An instance serves one test.
 */
public class FddBehaviour {
  public static final int SYMBOL = 256;
  public static final int SLOT = 2560;
  public static final int ACCESS_SLOT = 5120;
  public static final int SUBFRAME = 7680;
  public static final int FRAME = 38_400;
  public static final int T0 = 1024;

  /** TS 25.133 A.7.1.2. */
  private static final long TOLERANCE = 3 * UeTime.ONE / 2;

  private final Map<TimingParameter, Integer> parameters = new EnumMap<>(TimingParameter.class);
  private final long offset;
  private final long rachOffset;
  private final boolean reducesActualTime;
  private final int preambleGap;

  /** Makes the behaviour for one test. */
  public interface Factory extends Function<Choices, FddBehaviour> {}

  public FddBehaviour(Choices settings) {
    offset = settings.chips(Key.FDD_OFFSET);
    rachOffset =
        Math.max(-TOLERANCE, Math.min(TOLERANCE, offset + settings.chips(Key.RACH_SPREAD)));
    reducesActualTime =
        settings.choice(Key.FDD_MODULO, FddChoices.Modulo.class) == FddChoices.Modulo.ACTUAL;
    preambleGap = settings.number(Key.PREAMBLE_GAP);
  }

  /** Takes a parameter, before the call or in mid-call. */
  public void set(TimingParameter parameter, int value, boolean inMidCall) {
    parameters.put(parameter, value);
  }

  public int get(TimingParameter parameter) {
    return parameters.getOrDefault(parameter, parameter.defaultValue);
  }

  public final boolean is(TimingParameter flag) {
    return get(flag) == 1;
  }

  /**
   * The exact time. One offset for all events keeps those that are tied to each other together.
   * Only the RACH bursts may differ, since each follows the received downlink anew.
   */
  public long time(TimedEvent event) {
    boolean otherBurst = event == TimedEvent.PREAMBLE_BEFORE || event == TimedEvent.MESSAGE;
    long time = chips(event) * UeTime.ONE + (otherBurst ? rachOffset : offset);
    return event == TimedEvent.FACH_F_DPCH && reducesActualTime && time < 0
        ? time + FRAME * UeTime.ONE
        : time;
  }

  /** Whether an event is worked out anew when these parameters have been set in mid-call. */
  public boolean recomputes(TimedEvent event, Set<TimingParameter> changed) {
    return true;
  }

  public int chips(TimedEvent event) {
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
      case E_RGCH -> is(TimingParameter.SERVING) ? eHich() : 2 * SLOT; // 7.11
      case E_AGCH -> 2 * SLOT; // 7.12
      case F_TPICH -> fTpich();
    };
  }

  /** 7.1. */
  public int dlDpch() {
    return SYMBOL * get(TimingParameter.DPCH);
  }

  /** 7.1. */
  public int sCcpch() {
    int tk = get(TimingParameter.SCCPCH);
    return is(TimingParameter.MBSFN) ? SYMBOL + tk / 10 * SLOT : SYMBOL * tk;
  }

  /** 7.3. */
  public int preamble() {
    return ACCESS_SLOT * get(TimingParameter.ACCESSSLOT)
        - (is(TimingParameter.AICHTIMING) ? 12_800 : 7680);
  }

  /** 7.3. */
  public int preambleToPreamble() {
    return (is(TimingParameter.AICHTIMING) ? 20_480 : 15_360) + preambleGap * ACCESS_SLOT;
  }

  /** 7.3. */
  public int preambleToMessage() {
    return is(TimingParameter.AICHTIMING) ? 20_480 : 15_360;
  }

  /** 7.3A, before the modulo. */
  public int fachDownlink() {
    return ACCESS_SLOT * get(TimingParameter.ACCESSSLOT)
        + 10_240
        + SYMBOL * get(TimingParameter.SOFFSET);
  }

  /** 7.6.3. */
  public int ulDpcch() {
    return dlDpch() + T0;
  }

  /** 7.1. */
  public int hsScch() {
    return SUBFRAME * get(TimingParameter.HSSUBFRAME);
  }

  /** 7.8. */
  int hsPdsch() {
    return hsScch() + 2 * SLOT;
  }

  /** 7.7. */
  public int hsDpcch() {
    int m = txDiff() / SYMBOL + 101;
    return ulDpcch() + FRAME * hsFrame() + SYMBOL * m;
  }

  /** 7.7: the downlink frame that holds the start of the HS-PDSCH sub-frame, 0 or -1. */
  int hsFrame() {
    return Math.floorDiv(hsPdsch() - dlDpch(), FRAME);
  }

  /** 7.7: TTX_diff. */
  public int txDiff() {
    return Math.floorMod(hsPdsch() - dlDpch(), FRAME);
  }

  /** 7.10. */
  public int eHich() {
    int shift = get(TimingParameter.TTI) == 10 ? -70 : 50;
    return 2 * SLOT + SUBFRAME * eHichSubframes(get(TimingParameter.DPCH) + shift);
  }

  public int eHichSubframes(int symbols) {
    return Math.floorDiv(symbols, 30);
  }

  /** 7.1, 7.15. */
  public int fTpich() {
    return is(TimingParameter.SOFTER) ? dlDpch() + 512 : SYMBOL * get(TimingParameter.FTPICH);
  }
}

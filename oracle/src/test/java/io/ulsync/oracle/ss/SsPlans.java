package io.ulsync.oracle.ss;

import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Traces;
import java.util.ArrayList;
import java.util.List;

/**
 * Small SS plans, written as text. Words are QPSK digits, one per sub-frame: 3 up, 0 down, 1
 * nothing, 2 reserved.
 */
public final class SsPlans {
  private SsPlans() {}

  /** A configuration with one SS symbol, on code 1 of slot {@code ts}. */
  public static SsConfig config(int tick, int k, int m, int ts, Integer... uplink) {
    return new SsConfig(
        tick,
        k,
        m,
        List.of(new DownlinkSlot(ts, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1))),
        List.of(List.of(uplink)));
  }

  /** A configuration with uplink TS1, k = 2, M = 1 and these downlink slots. */
  public static SsConfig config(DownlinkSlot... downlink) {
    return new SsConfig(0, 2, 1, List.of(downlink), List.of(List.of(1)));
  }

  public static SsPlan plan(int start, String words, SsConfig... configs) {
    List<Transmission> sent = new ArrayList<>();
    for (int tick = 0; tick < words.length(); tick++) {
      int ts = SsPlanChecks.configAt(List.of(configs), tick).downlink().get(0).ts();
      sent.add(new Transmission(ts, 1, tick, 1, words.substring(tick, tick + 1)));
    }
    return new SsPlan(start, words.length(), List.of(configs), sent, List.of(), null);
  }

  public static SsPlan claiming(SsPlan plan, ExpectedShift... claims) {
    return new SsPlan(
        plan.start(), plan.ticks(), plan.configs(), plan.transmissions(), List.of(claims), null);
  }

  public static Judgement judge(SsPlan plan, String rows, String declarations) {
    return plan.judge(Traces.of(plan, rows).build(), Traces.declared(declarations));
  }
}

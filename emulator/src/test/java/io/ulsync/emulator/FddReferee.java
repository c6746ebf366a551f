package io.ulsync.emulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Sets seeded FDD parameters, and holds every event against TS 25.211 clause 7. */
final class FddReferee {
  private final AtConsole ue;
  private final SplittableRandom random;
  private final Map<String, Integer> values = new HashMap<>();
  private boolean failed;

  private FddReferee(int seed, UeSettings settings) {
    ue = new AtConsole(settings).load("TNEW=\"FDD\",0");
    random = new SplittableRandom(seed);
  }

  static boolean fails(int seed, UeSettings settings) {
    FddReferee referee = new FddReferee(seed, settings);
    referee.commonChannels();
    referee.randomAccess();
    referee.dedicatedChannels();
    referee.dedicatedChannels();
    return referee.failed;
  }

  private void commonChannels() {
    int tk = set("SCCPCH", 150);
    int sCcpch = set("MBSFN", 2) == 1 ? 256 + tk / 10 * 2560 : 256 * tk;
    ue.load("TRUN=1");
    at("S_CCPCH", sCcpch);
    at("PICH_END", sCcpch - 7680);
    at("MICH_END", sCcpch - 7680);
    at("PAGING_HS_SCCH", 46_080);
    at("E_AGCH", 5120);
  }

  private void randomAccess() {
    int ai = 5120 * set("ACCESSSLOT", 15);
    int longer = 5120 * set("AICHTIMING", 2);
    int fach = ai + 10_240 + 256 * set("SOFFSET", 10);
    ue.load("TRUN=1");
    at("PREAMBLE", ai - 7680 - longer);
    after("MESSAGE", "PREAMBLE", 15_360 + longer);
    long slots = (ue.event("PREAMBLE") - ue.event("PREAMBLE_BEFORE") + 2) / 5_120_000;
    after("PREAMBLE", "PREAMBLE_BEFORE", Math.max(5120 * slots, 15_360 + longer));
    at("FACH_F_DPCH", fach % 38_400);
    at("FACH_UL", fach + 1024);
  }

  private void dedicatedChannels() {
    int tn = set("DPCH", 150);
    set("FDPCH", 2);
    int hsScch = 7680 * set("HSSUBFRAME", 5);
    int tm = set("FTPICH", 150);
    boolean softer = set("SOFTER", 2) == 1;
    boolean serving = set("SERVING", 2) == 1;
    boolean shortTti = random.nextBoolean();
    ue.load("FDSET=\"TTI\"," + (shortTti ? 2 : 10) + " TRUN=1");
    at("DL_DPCH", 256 * tn);
    at("UL_DPCCH", 256 * tn + 1024);
    List.of("UL_DPDCH", "E_DPCCH", "E_DPDCH", "S_DPCCH").forEach(e -> after(e, "UL_DPCCH", 0));
    at("HS_SCCH", hsScch);
    at("HS_PDSCH", hsScch + 5120);
    after("HS_DPCCH", "UL_DPCCH", hsScch + 5120 - 256 * tn + 101 * 256);
    int eHich = 5120 + 7680 * Math.floorDiv(tn + (shortTti ? 50 : -70), 30);
    at("E_HICH", eHich);
    at("E_RGCH", serving ? eHich : 5120);
    at("F_TPICH", softer ? 256 * tn + 512 : 256 * tm);
  }

  /** A parameter that has been set before keeps its value half the time. */
  private int set(String name, int bound) {
    int value =
        values.merge(name, random.nextInt(bound), (old, next) -> random.nextBoolean() ? old : next);
    ue.load("FDSET=\"" + name + "\"," + value);
    return value;
  }

  private void at(String event, long chips) {
    failed |= Math.abs(ue.event(event) - 1000 * chips) > 1501;
  }

  private void after(String event, String other, long chips) {
    failed |= Math.abs(ue.event(event) - ue.event(other) - 1000 * chips) > 2;
  }
}

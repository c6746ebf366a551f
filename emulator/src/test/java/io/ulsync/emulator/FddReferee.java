package io.ulsync.emulator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Sets seeded FDD parameters, and holds every event against TS 25.211 clause 7. */
final class FddReferee {
  private static final List<String> LACKS = List.of("+CME ERROR: 4");
  private static final int TOLERANCE = 1501;

  private final AtConsole ue;
  private final boolean changesCalls;
  private final Map<String, Integer> values = new TreeMap<>();
  private boolean failed;

  private FddReferee(UeSettings settings) {
    ue = new AtConsole(settings);
    changesCalls = settings.get("fdd-changes").equals("accepted");
  }

  /** 150 seeds in a row try every offset with every pair of the small parameters. */
  static boolean fails(int seed, UeSettings settings) {
    FddReferee referee = new FddReferee(settings);
    for (int call = 0; call < 10; call++) {
      referee.newCall(seed, call);
    }
    SplittableRandom random = new SplittableRandom(seed);
    for (int change = 0; referee.changesCalls && change < 4; change++) {
      referee.changeOne(random);
    }
    return referee.failed;
  }

  private void newCall(int seed, int call) {
    ue.load("TNEW=\"FDD\",0");
    set("DPCH", seed % 150);
    set("SCCPCH", (seed + 50) % 150);
    set("FTPICH", (seed + 100) % 150);
    List.of("MBSFN", "AICHTIMING", "SOFTER").forEach(flag -> set(flag, call % 2));
    set("TTI", call % 2 == 0 ? 2 : 10);
    set("FDPCH", call / 2 % 2);
    set("SERVING", call < 8 - seed % 2 * 4 || call == 9 ? 1 : 0);
    set("HSSUBFRAME", call % 5);
    set("ACCESSSLOT", seed % 15);
    set("SOFFSET", call);
    check();
  }

  private void changeOne(SplittableRandom random) {
    String name = List.copyOf(values.keySet()).get(random.nextInt(values.size()));
    int old = values.get(name);
    set(name, name.equals("TTI") ? 12 - old : old == 0 ? 1 : random.nextInt(old));
    check();
  }

  /** A value that the UE lacks leaves the default in force. */
  private void set(String name, int value) {
    List<String> reply = ue.send("AT%FDSET=\"" + name + "\"," + value);
    failed |= !reply.equals(LACKS) && !reply.equals(List.of("OK"));
    int unset = name.equals("TTI") ? 10 : name.equals("SERVING") ? 1 : 0;
    values.put(name, reply.equals(LACKS) ? unset : value);
  }

  private void check() {
    ue.load("TRUN=1");
    commonChannels();
    randomAccess();
    dedicatedChannels();
  }

  private void commonChannels() {
    int tk = values.get("SCCPCH");
    int sCcpch = values.get("MBSFN") == 1 ? 256 + tk / 10 * 2560 : 256 * tk;
    at("S_CCPCH", sCcpch);
    at("PICH_END", sCcpch - 7680);
    at("MICH_END", sCcpch - 7680);
    at("PAGING_HS_SCCH", 46_080);
    at("E_AGCH", 5120);
  }

  private void randomAccess() {
    int ai = 5120 * values.get("ACCESSSLOT");
    int longer = 5120 * values.get("AICHTIMING");
    int preamble = ai - 7680 - longer;
    at("PREAMBLE", preamble);
    at("MESSAGE", preamble + 15_360 + longer);
    long slots = Math.round((preamble - ue.event("PREAMBLE_BEFORE") / 1000.0) / 5120);
    at("PREAMBLE_BEFORE", preamble - Math.max(5120 * slots, 15_360 + longer));
    int fach = ai + 10_240 + 256 * values.get("SOFFSET");
    // An early frame that is due at 0 may be given at the end of the frame before.
    boolean wrapped =
        fach % 38_400 == 0
            && read("FACH_F_DPCH").filter(t -> t > 38_000_000 && t < 38_400_000).isPresent();
    at("FACH_F_DPCH", wrapped ? 38_400 : fach % 38_400);
    at("FACH_UL", fach + 1024);
  }

  private void dedicatedChannels() {
    int tn = values.get("DPCH");
    int hsScch = 7680 * values.get("HSSUBFRAME");
    at("DL_DPCH", 256 * tn);
    at("UL_DPCCH", 256 * tn + 1024);
    List.of("UL_DPDCH", "E_DPCCH", "E_DPDCH", "S_DPCCH").forEach(e -> afterDpcch(e, 0));
    at("HS_SCCH", hsScch);
    at("HS_PDSCH", hsScch + 5120);
    afterDpcch("HS_DPCCH", hsScch + 5120 - 256 * tn + 101 * 256);
    int eHich = 5120 + 7680 * Math.floorDiv(tn + (values.get("TTI") == 2 ? 50 : -70), 30);
    at("E_HICH", eHich);
    at("E_RGCH", values.get("SERVING") == 1 ? eHich : 5120);
    at("F_TPICH", values.get("SOFTER") == 1 ? 256 * tn + 512 : 256 * values.get("FTPICH"));
  }

  /** Empty if the UE lacks the channel. */
  private Optional<Long> read(String event) {
    return Optional.of(ue.send("AT%FDGET=\"" + event + "\""))
        .filter(reply -> !reply.equals(LACKS))
        .map(reply -> Long.valueOf(reply.get(0).split(",")[1]));
  }

  private void at(String event, long chips) {
    failed |= read(event).filter(time -> Math.abs(time - 1000 * chips) > TOLERANCE).isPresent();
  }

  private void afterDpcch(String event, long chips) {
    failed |=
        read(event)
            .filter(time -> Math.abs(time - ue.event("UL_DPCCH") - 1000 * chips) > 2)
            .isPresent();
  }
}

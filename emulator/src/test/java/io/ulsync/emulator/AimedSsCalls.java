package io.ulsync.emulator;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Calls for the faults that random configurations seldom reach. A plan is the first SFN', the
 * number of ticks and the set-up lines; the commands are still random.
 */
final class AimedSsCalls {
  private static final String ONE_SYMBOL = "SSDL=4,16,2,1,0,1,1";
  private static final String SF1 = "SSDL=4,1,2,2,0,1,1";

  private static final Map<String, String> PLANS =
      Map.ofEntries(
          change("8psk-never-left", "SSDL=4,16,3,1,0,1,1", ONE_SYMBOL),
          change("nss-never-lowered", "SSDL=4,16,2,1,1,2,1,2", "SSDL=4,16,2,1,0,2,1,2"),
          change("nrm-never-raised", "SSDL=4,16,2,1,1,1,1,2", "SSDL=4,16,2,1,1,2,1,2"),
          change("stale-code-order", "SSDL=4,16,2,1,0,2,1,2", "SSDL=4,16,2,1,0,2,2,1"),
          change(
              "ss-never-switched-off",
              ONE_SYMBOL + " SSDL=5,16,2,1,0,1,1",
              ONE_SYMBOL + " SSDL=5,16,2,0,0,1,1"),
          change("stale-sf1-symbols", SF1, "SSDL=4,1,2,1,0,1,1"),
          change("downlink-same-count", ONE_SYMBOL, "SSDL=5,16,2,1,0,1,1"),
          plan("m-alone-ignored", 0, 40, ONE_SYMBOL + " SSUL=1 SSCFG=20,1,4"),
          plan("k-lost-with-m", 0, 40, ONE_SYMBOL + " SSUL=1 SSCFG=20,4,2"),
          plan("activation-at-sfn-0-late", 8172, 40, ONE_SYMBOL + " SSUL=1 SSCFG=20,1,1 SSUL=2"),
          plan(
              "wrap-missed-after-reconfiguration",
              8172,
              40,
              ONE_SYMBOL + " SSUL=1,2,3 SSCFG=10,2,1"),
          plan("16-configurations-at-most", 0, 80, ONE_SYMBOL + " SSUL=1" + everyFourTicks(16)),
          plan("idle-loses-step", 0, 1000, ONE_SYMBOL + " SSUL=1"),
          plan(
              "64-symbols-at-most",
              0,
              20,
              "SSUL=1,2" + inSlots(",1,2,2,0,1,1", 0, 3, 4, 5) + " SSDL=6,16,2,1,0,1,1"),
          plan(
              "five-dl-slots-at-most",
              0,
              40,
              "SSUL=1" + inSlots(",16,2,0,0,1,1", 0, 2, 3, 4, 5) + " SSDL=6,16,2,1,0,1,1"),
          plan(
              "two-cctrchs-at-most",
              0,
              40,
              ONE_SYMBOL + " SSDL=4,16,2,1,0,1,2 SSDL=4,16,2,1,0,1,3 SSUL=1,2,3"),
          plan(
              "nrm-16-as-0",
              0,
              20,
              "SSDL=4,16,2,1,0,16,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16 SSUL=1"),
          plan("ul-two-cctrchs-at-most", 0, 40, ONE_SYMBOL + " SSUL=1 SSUL=2 SSUL=3"),
          plan(
              "overflow-18-bit",
              8000,
              40,
              "SSDL=0,1,2,2,0,1,1 SSDL=5,1,2,2,0,1,1 SSDL=6,1,2,2,0,1,1 SSUL=1,2,3"),
          plan("one-nrm-per-slot", 0, 40, ONE_SYMBOL + " SSDL=4,16,2,1,1,2,2,3 SSUL=1,2,3"),
          plan("8psk-sf1-32-bits", 0, 40, "SSDL=0,1,3,2,0,1,1 SSUL=1,2,3,4,5,6"),
          plan("div-by-reciprocal", 8000, 40, "SSDL=6,16,2,1,3,4,1,2,3,4 SSUL=1,2,3,4,5"),
          plan("votes-8-bit", 0, 40, SF1 + " SSDL=5,1,2,2,0,1,1 SSUL=1 SSCFG=2,1,8"),
          plan("advance-stops-at-128", 0, 140, ONE_SYMBOL + " SSUL=1 SSCFG=2,8,1"),
          plan("advance-stops-at-64", 0, 140, ONE_SYMBOL + " SSUL=1 SSCFG=2,8,1"),
          plan("advance-stops-at-95", 0, 140, ONE_SYMBOL + " SSUL=1 SSCFG=2,8,1"),
          plan("advance-wraps-at-64", 0, 140, ONE_SYMBOL + " SSUL=1 SSCFG=2,8,1"),
          plan("advance-resets-at-end", 0, 140, ONE_SYMBOL + " SSUL=1 SSCFG=2,8,1"),
          plan("end-gives-way", 0, 140, ONE_SYMBOL + " SSUL=1 SSCFG=2,8,1"),
          plan(
              "released-slot-keeps-commands",
              0,
              40,
              ONE_SYMBOL + " SSUL=1 SSCFG=2,1,7 SSCFG=12,1,7 SSUL=2 SSCFG=26,1,7 SSUL=1"),
          plan("limit-average-of-four", 0, 60, "SSDL=6,1,2,2,0,1,1 SSUL=1,2,3,4,5"));

  private AimedSsCalls() {}

  static Collection<String> all() {
    return PLANS.values();
  }

  static Optional<String> at(Fault fault) {
    return Optional.ofNullable(PLANS.get(fault.name()));
  }

  /** Begins with k = 1 and M = 1. */
  private static Map.Entry<String, String> plan(String fault, int start, int ticks, String lines) {
    return Map.entry(fault, start + " " + ticks + " SSCFG=0,1,1 " + lines);
  }

  private static Map.Entry<String, String> change(String fault, String downlink, String next) {
    return plan(fault, 0, 40, downlink + " SSUL=1,2,3 SSCFG=10,1,1 " + next);
  }

  private static String inSlots(String cctrch, int... slots) {
    return Arrays.stream(slots)
        .mapToObj(ts -> " SSDL=" + ts + cctrch)
        .collect(Collectors.joining());
  }

  private static String everyFourTicks(int reconfigurations) {
    return IntStream.rangeClosed(1, reconfigurations)
        .mapToObj(i -> " SSCFG=" + 4 * i + "," + (1 + i % 2) + ",1")
        .collect(Collectors.joining());
  }
}

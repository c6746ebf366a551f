package io.ulsync.analysis.ss;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.SETTING;

import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.AttributeList;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What an SS call's configuration is, and what its reconfigurations have changed. */
final class ConfigAttributes {
  private final AttributeList<ActiveConfig> all = new AttributeList<>();

  private ConfigAttributes() {
    step();
    uplink();
    downlink();
    channels();
    history();
  }

  static List<Attribute<ActiveConfig>> all() {
    return new ConfigAttributes().all.toList();
  }

  private void step() {
    all.add("k", SETTING, 0, "when k is {}").is(s -> s.config.k());
    all.flag("k-odd", 2, "when k is odd").when(s -> s.config.k() % 2 == 1);
    all.add("m", SETTING, 0, "when M is {}").is(s -> s.config.m());
    all.flag("m-uneven", 2, "when M is no power of two")
        .when(s -> Integer.bitCount(s.config.m()) > 1);
  }

  private void uplink() {
    all.add("slots", SETTING, 1, "when the number of uplink slots is {}").is(s -> s.slots.size());
    all.precondition("several-slots", "with several uplink slots").when(s -> s.slots.size() > 1);
    all.flag("slots-uneven", 2, "when the number of uplink slots is no power of two")
        .when(s -> Integer.bitCount(s.slots.size()) > 1);
    all.flag("no-ts1", 1, "when the uplink lacks TS1").when(s -> !s.slots.contains(1));
    all.flag("gaps", 1, "when there is a gap between the uplink slots")
        .when(s -> s.slots.get(s.slots.size() - 1) - s.slots.get(0) >= s.slots.size());
    all.flag("not-from-ts1", 2, "when the uplink slots are not TS1, TS2 and so on without a gap")
        .when(s -> s.slots.get(s.slots.size() - 1) > s.slots.size());
    all.add("ul-cctrchs", COUNT, 0, "when the number of uplink CCTrCHs is {}")
        .is(s -> s.config.uplink().size());
    all.flag("ul-shared", 0, "when uplink CCTrCHs share a slot")
        .when(s -> signalled(s).count() > s.slots.size());
    all.flag("ul-unordered", 0, "when the uplink slots are not signalled in the order of time")
        .when(s -> !ascending(signalled(s).distinct()));
  }

  private void downlink() {
    all.add("symbols", SETTING, 0, "when the number of SS symbols in a sub-frame is {}")
        .is(s -> s.symbols.size());
    all.add("dl-slots", COUNT, 0, "when the number of downlink slots is {}")
        .is(s -> distinct(cctrchs(s), DownlinkSlot::ts));
    all.add("dl-cctrchs", COUNT, 0, "when the number of CCTrCHs in one downlink slot is {}")
        .is(s -> most(s, c -> (int) cctrchs(s).filter(other -> other.ts() == c.ts()).count()));
    for (int ts : List.of(0, 2, 3, 4, 5, 6)) {
      all.flag("ts" + ts, ts % 6 == 0 ? 1 : 3, "with SS in TS" + ts)
          .when(anyWithSs(c -> c.ts() == ts));
    }
    all.flag("dl-unordered", 0, "when the downlink slots are not signalled in the order of time")
        .when(s -> !ascending(withSs(s).map(DownlinkSlot::ts)));
    all.flag("8psk", 0, "with SS in 8PSK").when(anyWithSs(c -> c.modulation() == Modulation.PSK8));
    all.flag("qpsk", 0, "with SS in QPSK").when(anyWithSs(c -> c.modulation() == Modulation.QPSK));
    all.flag("sf1", 0, "with SS at SF 1").when(anyWithSs(c -> c.sf() == 1));
    all.flag("sf16", 1, "with SS at SF 16").when(anyWithSs(c -> c.sf() == 16));
    all.flag("sf1-all", 1, "with 16 SS symbols at SF 1")
        .when(anyWithSs(c -> c.sf() == 1 && isAll(c)));
    all.flag("sf1-one", 1, "with one SS symbol at SF 1")
        .when(anyWithSs(c -> c.sf() == 1 && !isAll(c)));
    all.flag("sf16-all", 1, "with 16/SF SS symbols at SF 16")
        .when(anyWithSs(c -> c.sf() == 16 && isAll(c)));
    all.flag("8psk-sf1", 2, "with SS in 8PSK at SF 1")
        .when(anyWithSs(c -> c.sf() == 1 && c.modulation() == Modulation.PSK8));
    differ("mixed-modulation", "modulation", DownlinkSlot::modulation);
    differ("mixed-sf", "SF", DownlinkSlot::sf);
    differ("mixed-nss", "NSS", DownlinkSlot::nss);
    differ("mixed-nrm", "NRM", DownlinkSlot::nrm);
    all.flag("no-ss", 0, "when a downlink CCTrCH has no SS")
        .when(s -> cctrchs(s).anyMatch(c -> c.ss() == SsSymbols.NONE));
  }

  private void channels() {
    // With one channel NSS has no effect, so such a CCTrCH says nothing of it.
    all.add("nss", COUNT, 0, "when NSS is {}").is(s -> most(s, c -> c.nrm() > 1 ? c.nss() : 0));
    all.add("nrm", COUNT, 1, "when the number of channels that rate matching leaves a CCTrCH is {}")
        .is(s -> most(s, DownlinkSlot::nrm));
    all.add("ss-channels", COUNT, 2, "when the number of a CCTrCH's channels with SS is {}")
        .is(s -> most(s, c -> (int) ssCodes(c).count()));
    all.flag("data-channel", 0, "when a CCTrCH has channels both with and without SS")
        .when(anyWithSs(c -> c.nrm() > c.nss() + 1));
    all.flag("nrm-limits", 0, "when NRM is less than NSS + 1")
        .when(anyWithSs(c -> c.nrm() <= c.nss()));
    all.flag("punctured", 1, "when rate matching removes a channel")
        .when(anyWithSs(c -> c.nrm() < c.codes().size()));
    String unordered = "when a CCTrCH's codes are not in the order of their sequence numbers p";
    all.flag("codes-unordered", 0, unordered).when(anyWithSs(c -> !ascending(c.codes().stream())));
    all.flag("code-16", 2, "with SS on code 16")
        .when(anyWithSs(c -> ssCodes(c).anyMatch(code -> code == 16)));
    String crossed = "when a later downlink slot has SS on a lower code than an earlier one";
    all.flag("codes-cross", 2, crossed).when(s -> !ascending(s.symbols.stream().map(Symbol::code)));
    String interleaved = "when the order of the SS codes in a slot is not that of their CCTrCHs";
    all.flag("interleaved", 2, interleaved).when(ConfigAttributes::interleaved);
  }

  private void history() {
    all.add("reconfigured", COUNT, 0, "after {}")
        .is(s -> s.number, count -> Prose.grouped(count, "reconfiguration"));
    all.flag("other-k", 1, "when k differs from the call's first k")
        .when(s -> s.config.k() != s.firstK);
    String after = "after a reconfiguration that ";
    for (ConfigChange made : ConfigChange.values()) {
      boolean main = ConfigChange.MAIN.contains(made);
      String name = "new-" + made.id();
      all.flag(name, main ? 0 : 1, after + made.verb).when(s -> s.changed(made.bit(), 0));
      for (ConfigChange other : ConfigChange.values()) {
        if (!main || other == made || other.noun == null) {
          continue;
        }
        int cost = ConfigChange.MAIN.contains(other) ? 4 : 5;
        all.flag(name + "-same-" + other.id(), cost, after + made.verb + " but not " + other.noun)
            .when(s -> s.changed(made.bit(), other.bit()));
        if (other.compareTo(made) > 0) {
          String both = after + "changes both " + made.noun + " and " + other.noun;
          all.flag(name + "-and-" + other.id(), cost, both)
              .when(s -> s.changed(made.bit() | other.bit(), 0));
        }
      }
    }
  }

  /** Whether any CCTrCH with SS, in any slot, passes the test. */
  private static Predicate<ActiveConfig> anyWithSs(Predicate<DownlinkSlot> test) {
    return active -> withSs(active).anyMatch(test);
  }

  private void differ(String name, String what, Function<DownlinkSlot, Object> part) {
    all.flag(name, 2, "when the downlink's CCTrCHs or slots differ in " + what)
        .when(active -> distinct(cctrchs(active), part) > 1);
  }

  private static Stream<DownlinkSlot> cctrchs(ActiveConfig active) {
    return active.config.downlink().stream();
  }

  private static Stream<DownlinkSlot> withSs(ActiveConfig active) {
    return cctrchs(active).filter(cctrch -> cctrch.ss() != SsSymbols.NONE);
  }

  private static Stream<Integer> ssCodes(DownlinkSlot cctrch) {
    return cctrch.codes().stream().filter(code -> cctrch.ssSymbolsOn(code) > 0);
  }

  private static Stream<Integer> signalled(ActiveConfig active) {
    return active.config.uplink().stream().flatMap(List::stream);
  }

  private static boolean isAll(DownlinkSlot cctrch) {
    return cctrch.ss() == SsSymbols.ALL;
  }

  private static int most(ActiveConfig active, ToIntFunction<DownlinkSlot> value) {
    return withSs(active).mapToInt(value).max().orElse(ABSENT);
  }

  private static int distinct(Stream<DownlinkSlot> cctrchs, Function<DownlinkSlot, Object> part) {
    return (int) cctrchs.map(part).distinct().count();
  }

  private static boolean interleaved(ActiveConfig active) {
    List<DownlinkSlot> signalled = active.config.downlink();
    for (int pos = 1; pos < active.symbols.size(); pos++) {
      DownlinkSlot one = active.symbols.get(pos - 1).slot();
      DownlinkSlot next = active.symbols.get(pos).slot();
      if (one.ts() == next.ts() && signalled.indexOf(one) > signalled.indexOf(next)) {
        return true;
      }
    }
    return false;
  }

  private static boolean ascending(Stream<Integer> values) {
    List<Integer> list = values.toList();
    return list.equals(list.stream().sorted().toList());
  }
}

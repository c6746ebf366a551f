package io.ulsync.analysis.ss;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.FLAG;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.PRECONDITION;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.SETTING;

import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What an SS call's configuration is, and what its reconfigurations have changed. */
final class ConfigAttributes {
  private final List<Attribute<ActiveConfig>> all = new ArrayList<>();

  private ConfigAttributes() {}

  static List<Attribute<ActiveConfig>> all() {
    ConfigAttributes attributes = new ConfigAttributes();
    attributes.step();
    attributes.uplink();
    attributes.downlink();
    attributes.channels();
    attributes.history();
    return attributes.all;
  }

  private void step() {
    add("k", SETTING, 0, "when k is {}", s -> s.config.k());
    flag("k-odd", 2, "when k is odd", s -> s.config.k() % 2 == 1);
    add("m", SETTING, 0, "when M is {}", s -> s.config.m());
    flag("m-uneven", 2, "when M is no power of two", s -> Integer.bitCount(s.config.m()) > 1);
  }

  private void uplink() {
    add("slots", SETTING, 1, "when the number of uplink slots is {}", s -> s.slots.size());
    add(
        "several-slots",
        PRECONDITION,
        0,
        "with several uplink slots",
        s -> s.slots.size() > 1 ? 1 : ABSENT);
    flag(
        "slots-uneven",
        2,
        "when the number of uplink slots is no power of two",
        s -> Integer.bitCount(s.slots.size()) > 1);
    flag("no-ts1", 1, "when the uplink lacks TS1", s -> !s.slots.contains(1));
    flag(
        "gaps",
        1,
        "when there is a gap between the uplink slots",
        s -> s.slots.get(s.slots.size() - 1) - s.slots.get(0) >= s.slots.size());
    flag(
        "not-from-ts1",
        2,
        "when the uplink slots are not TS1, TS2 and so on without a gap",
        s -> s.slots.get(s.slots.size() - 1) > s.slots.size());
    add(
        "ul-cctrchs",
        COUNT,
        0,
        "when the number of uplink CCTrCHs is {}",
        s -> s.config.uplink().size());
    flag(
        "ul-shared",
        0,
        "when uplink CCTrCHs share a slot",
        s -> signalled(s).count() > s.slots.size());
    flag(
        "ul-unordered",
        0,
        "when the uplink slots are not signalled in the order of time",
        s -> !ascending(signalled(s).distinct()));
  }

  private void downlink() {
    add(
        "symbols",
        SETTING,
        0,
        "when the number of SS symbols in a sub-frame is {}",
        s -> s.symbols.size());
    add(
        "dl-slots",
        COUNT,
        0,
        "when the number of downlink slots is {}",
        s -> distinct(cctrchs(s), DownlinkSlot::ts));
    add(
        "dl-cctrchs",
        COUNT,
        0,
        "when the number of CCTrCHs in one downlink slot is {}",
        s -> most(s, c -> (int) cctrchs(s).filter(other -> other.ts() == c.ts()).count()));
    for (int ts : List.of(0, 2, 3, 4, 5, 6)) {
      anyWithSs("ts" + ts, ts % 6 == 0 ? 1 : 3, "with SS in TS" + ts, c -> c.ts() == ts);
    }
    flag(
        "dl-unordered",
        0,
        "when the downlink slots are not signalled in the order of time",
        s -> !ascending(withSs(s).map(DownlinkSlot::ts)));
    anyWithSs("8psk", 0, "with SS in 8PSK", c -> c.modulation() == Modulation.PSK8);
    anyWithSs("qpsk", 0, "with SS in QPSK", c -> c.modulation() == Modulation.QPSK);
    anyWithSs("sf1", 0, "with SS at SF 1", c -> c.sf() == 1);
    anyWithSs("sf16", 1, "with SS at SF 16", c -> c.sf() == 16);
    anyWithSs("sf1-all", 1, "with 16 SS symbols at SF 1", c -> c.sf() == 1 && isAll(c));
    anyWithSs("sf1-one", 1, "with one SS symbol at SF 1", c -> c.sf() == 1 && !isAll(c));
    anyWithSs("sf16-all", 1, "with 16/SF SS symbols at SF 16", c -> c.sf() == 16 && isAll(c));
    anyWithSs(
        "8psk-sf1",
        2,
        "with SS in 8PSK at SF 1",
        c -> c.sf() == 1 && c.modulation() == Modulation.PSK8);
    differ("mixed-modulation", "modulation", DownlinkSlot::modulation);
    differ("mixed-sf", "SF", DownlinkSlot::sf);
    differ("mixed-nss", "NSS", DownlinkSlot::nss);
    differ("mixed-nrm", "NRM", DownlinkSlot::nrm);
    flag(
        "no-ss",
        0,
        "when a downlink CCTrCH has no SS",
        s -> cctrchs(s).anyMatch(c -> c.ss() == SsSymbols.NONE));
  }

  private void channels() {
    // With one channel NSS has no effect, so such a CCTrCH says nothing of it.
    add("nss", COUNT, 0, "when NSS is {}", s -> most(s, c -> c.nrm() > 1 ? c.nss() : 0));
    add(
        "nrm",
        COUNT,
        1,
        "when the number of channels that rate matching leaves a CCTrCH is {}",
        s -> most(s, DownlinkSlot::nrm));
    add(
        "ss-channels",
        COUNT,
        2,
        "when the number of a CCTrCH's channels with SS is {}",
        s -> most(s, c -> (int) ssCodes(c).count()));
    anyWithSs(
        "data-channel",
        0,
        "when a CCTrCH has channels both with and without SS",
        c -> c.nrm() > c.nss() + 1);
    anyWithSs("nrm-limits", 0, "when NRM is less than NSS + 1", c -> c.nrm() <= c.nss());
    anyWithSs(
        "punctured", 1, "when rate matching removes a channel", c -> c.nrm() < c.codes().size());
    anyWithSs(
        "codes-unordered",
        0,
        "when a CCTrCH's codes are not in the order of their sequence numbers p",
        c -> !ascending(c.codes().stream()));
    anyWithSs("code-16", 2, "with SS on code 16", c -> ssCodes(c).anyMatch(code -> code == 16));
    flag(
        "codes-cross",
        2,
        "when a later downlink slot has SS on a lower code than an earlier one",
        s -> !ascending(s.symbols.stream().map(Symbol::code)));
    flag(
        "interleaved",
        2,
        "when the order of the SS codes in a slot is not that of their CCTrCHs",
        s -> neighbours(s, (a, b) -> a.ts() == b.ts() && place(s, a) > place(s, b)));
  }

  private void history() {
    all.add(
        Attribute.<ActiveConfig>of("reconfigured", COUNT, 0, "after {}", s -> s.number)
            .formatted(count -> Prose.grouped(count, "reconfiguration")));
    flag("other-k", 1, "when k differs from the call's first k", s -> s.config.k() != s.firstK);
    String after = "after a reconfiguration that ";
    for (ConfigChange made : ConfigChange.values()) {
      boolean main = ConfigChange.MAIN.contains(made);
      flag("new-" + made.id(), main ? 0 : 1, after + made.verb, s -> s.changed(made.bit(), 0));
      for (ConfigChange other : ConfigChange.values()) {
        if (!main || other == made || other.noun == null) {
          continue;
        }
        int cost = ConfigChange.MAIN.contains(other) ? 4 : 5;
        flag(
            "new-" + made.id() + "-same-" + other.id(),
            cost,
            after + made.verb + " but not " + other.noun,
            s -> s.changed(made.bit(), other.bit()));
        if (other.compareTo(made) > 0) {
          flag(
              "new-" + made.id() + "-and-" + other.id(),
              cost,
              after + "changes both " + made.noun + " and " + other.noun,
              s -> s.changed(made.bit() | other.bit(), 0));
        }
      }
    }
  }

  private void add(
      String name,
      Attribute.Kind kind,
      int cost,
      String phrase,
      ToIntFunction<ActiveConfig> value) {
    all.add(Attribute.of(name, kind, cost, phrase, active -> active.answer(value)));
  }

  private void flag(String name, int cost, String phrase, Predicate<ActiveConfig> holds) {
    add(name, FLAG, cost, phrase, active -> holds.test(active) ? 1 : ABSENT);
  }

  /** A flag that is set if any CCTrCH with SS, in any slot, passes the test. */
  private void anyWithSs(String name, int cost, String phrase, Predicate<DownlinkSlot> holds) {
    flag(name, cost, phrase, active -> withSs(active).anyMatch(holds));
  }

  private void differ(String name, String what, Function<DownlinkSlot, Object> part) {
    flag(
        name,
        2,
        "when the downlink's CCTrCHs or slots differ in " + what,
        active -> distinct(cctrchs(active), part) > 1);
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

  private static int place(ActiveConfig active, DownlinkSlot cctrch) {
    return active.config.downlink().indexOf(cctrch);
  }

  private static boolean neighbours(
      ActiveConfig active, BiPredicate<DownlinkSlot, DownlinkSlot> test) {
    for (int pos = 1; pos < active.symbols.size(); pos++) {
      if (test.test(active.symbols.get(pos - 1).slot(), active.symbols.get(pos).slot())) {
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

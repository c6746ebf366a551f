package io.ulsync.analysis.ss;

import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a reconfiguration can change. The first four are its main parts. */
enum ConfigChange {
  K("k", SsConfig::k),
  M("M", SsConfig::m),
  UPLINK("the uplink", SsConfig::uplink),
  DOWNLINK("the downlink", SsConfig::downlink),
  SLOTS("the set of uplink slots", SsConfig::uplinkSlots),
  SLOT_COUNT("the number of uplink slots", config -> config.uplinkSlots().size()),
  SYMBOL_COUNT("the number of SS symbols", config -> config.symbols().size()),
  K_UP("raises k", (old, next) -> next.k() > old.k()),
  K_DOWN("lowers k", (old, next) -> next.k() < old.k()),
  M_UP("raises M", (old, next) -> next.m() > old.m()),
  M_DOWN("lowers M", (old, next) -> next.m() < old.m()),
  SLOT_ADDED("adds an uplink slot", (old, next) -> !within(next, old)),
  SLOT_RELEASED("releases an uplink slot", (old, next) -> !within(old, next)),
  RENUMBERED(
      "gives an uplink slot another ULpos",
      (old, next) ->
          old.uplinkSlots().stream()
              .filter(next.uplinkSlots()::contains)
              .anyMatch(ts -> old.uplinkSlots().indexOf(ts) != next.uplinkSlots().indexOf(ts))),
  UPLINK_CCTRCHS(
      "changes the number of uplink CCTrCHs",
      (old, next) -> old.uplink().size() != next.uplink().size()),
  DOWNLINK_ADDED("adds a downlink slot", (old, next) -> !slots(old).containsAll(slots(next))),
  DOWNLINK_RELEASED(
      "releases a downlink slot", (old, next) -> !slots(next).containsAll(slots(old))),
  MODULATION("changes a slot's modulation", inSlot((a, b) -> a.modulation() != b.modulation())),
  SF("changes a slot's SF", inSlot((a, b) -> a.sf() != b.sf())),
  SS("changes how many SS symbols a channel has", onCodes((a, b) -> a.ss() != b.ss())),
  NSS("changes NSS", onCodes((a, b) -> a.nss() != b.nss())),
  NRM("changes what rate matching leaves", onCodes((a, b) -> a.nrm() != b.nrm())),
  CODE_ORDER("reorders a CCTrCH's codes", onCodes((a, b) -> !a.codes().equals(b.codes())));

  static final List<ConfigChange> MAIN = List.of(K, M, UPLINK, DOWNLINK);

  /** Completes "a reconfiguration that …". */
  final String verb;

  /** Completes "… but not". Null if the change is never named in such a pair. */
  final @Nullable String noun;

  @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
  private final BiPredicate<SsConfig, SsConfig> test;

  ConfigChange(String noun, Function<SsConfig, Object> part) {
    this.verb = "changes " + noun;
    this.noun = noun;
    test = (old, next) -> !part.apply(old).equals(part.apply(next));
  }

  ConfigChange(String verb, BiPredicate<SsConfig, SsConfig> test) {
    this.verb = verb;
    this.noun = null;
    this.test = test;
  }

  /** The bits of all that differs between two configurations. */
  static int between(SsConfig old, SsConfig next) {
    int bits = 0;
    for (ConfigChange one : values()) {
      bits |= one.test.test(old, next) ? one.bit() : 0;
    }
    return bits;
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  int bit() {
    return 1 << ordinal();
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static boolean within(SsConfig one, SsConfig other) {
    return other.uplinkSlots().containsAll(one.uplinkSlots());
  }

  private static List<Integer> slots(SsConfig config) {
    return config.downlink().stream().map(DownlinkSlot::ts).toList();
  }

  private static BiPredicate<SsConfig, SsConfig> inSlot(
      BiPredicate<DownlinkSlot, DownlinkSlot> differ) {
    return (old, next) ->
        old.downlink().stream()
            .anyMatch(
                a -> next.downlink().stream().anyMatch(b -> a.ts() == b.ts() && differ.test(a, b)));
  }

  private static BiPredicate<SsConfig, SsConfig> onCodes(
      BiPredicate<DownlinkSlot, DownlinkSlot> differ) {
    return inSlot((a, b) -> differ.test(a, b) && b.codes().stream().anyMatch(a.codes()::contains));
  }
}

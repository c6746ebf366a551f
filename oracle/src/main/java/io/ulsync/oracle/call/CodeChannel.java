package io.ulsync.oracle.call;

import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.text.Prose;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A downlink spreading code in a slot. It has a multiplier of its own, which sets its phase. */
public record CodeChannel(int ts, int sf, int code, Modulation modulation) {
  public static final int QUARTER_TURNS = 4;

  private static final List<Integer> QPSK_PHASES = List.of(4, 0, 8, 12);
  private static final List<Integer> PSK8_PHASES = List.of(11, 9, 5, 7, 13, 15, 3, 1);

  public static CodeChannel of(DownlinkSlot slot, int code) {
    return new CodeChannel(slot.ts(), slot.sf(), code, slot.modulation());
  }

  public static CodeChannel of(Symbol symbol) {
    return of(symbol.slot(), symbol.code());
  }

  /** The phase of each word, in units of π/8 (TS 25.223 5.2.1.1 and 5A.2.2). */
  public static List<Integer> phases(Modulation modulation) {
    return modulation == Modulation.QPSK ? QPSK_PHASES : PSK8_PHASES;
  }

  /** Whether the two have one multiplier: a change of modulation does not change it. */
  public boolean sameCode(CodeChannel other) {
    return ts == other.ts && sf == other.sf && code == other.code;
  }

  /** Which of its slot's 16 symbols after the midamble is its {@code index}-th. */
  public int position(int index) {
    return sf == 1 ? index : code - 1;
  }

  /** What a word would be if the multiplier were this many quarter turns further on. */
  public int turned(int word, int quarters) {
    List<Integer> phases = phases(modulation);
    return phases.indexOf(Math.floorMod(phases.get(word) - 4 * quarters, 16));
  }

  /** Such as {@code TS4 codes 1, 2 (QPSK at SF 16)}. */
  public static String describe(Collection<CodeChannel> channels) {
    return channels.isEmpty()
        ? "no channel"
        : bySlot(channels).stream()
            .map(CodeChannel::describeSlot)
            .collect(Collectors.joining(" and "));
  }

  private static String describeSlot(List<CodeChannel> slot) {
    CodeChannel first = slot.get(0);
    String codes =
        slot.stream()
            .map(channel -> Integer.toString(channel.code))
            .collect(Collectors.joining(", "));
    return String.format(
        Locale.ROOT,
        "TS%d %s %s (%s at SF %d)",
        first.ts,
        Prose.plural(slot.size(), "code"),
        codes,
        first.modulation,
        first.sf);
  }

  public static Collection<List<CodeChannel>> bySlot(Collection<CodeChannel> channels) {
    return channels.stream()
        .collect(Collectors.groupingBy(CodeChannel::ts, TreeMap::new, Collectors.toList()))
        .values();
  }

  @Override
  public String toString() {
    return "TS" + ts + " code " + code + (sf == 1 ? " at SF 1" : "");
  }
}

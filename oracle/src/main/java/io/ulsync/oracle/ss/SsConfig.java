package io.ulsync.oracle.ss;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.internal.ss.Association;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The call's configuration from one tick on.
 *
 * @param uplink the slots of each uplink CCTrCH
 */
public record SsConfig(
    int tick, int k, int m, List<DownlinkSlot> downlink, List<List<Integer>> uplink) {
  /** The largest step size k, and the longest period M (TS 25.221 5A.2.2.3). */
  public static final int MAX_K_AND_M = 8;

  public SsConfig {
    downlink = List.copyOf(downlink);
    uplink = uplink.stream().map(List::copyOf).toList();
    checkStep(k, m);
    checkUplink(uplink);
    checkDownlink(downlink);
    int lastUplink = uplink.stream().flatMap(List::stream).max(Integer::compare).orElseThrow();
    for (DownlinkSlot slot : downlink) {
      if (slot.ts() != 0 && slot.ts() <= lastUplink) {
        throw new InvalidPlanException(
            "TS"
                + slot.ts()
                + " is downlink and TS"
                + lastUplink
                + " is uplink, but every uplink slot comes before every downlink slot except TS0"
                + " (TS 25.221 5A.1). Move one of them.");
      }
    }
  }

  static void checkStep(int k, int m) {
    InvalidPlanException.checkRange("k", k, 1, MAX_K_AND_M);
    InvalidPlanException.checkRange("M", m, 1, MAX_K_AND_M);
  }

  static void checkUplink(List<List<Integer>> uplink) {
    if (uplink.isEmpty() || uplink.stream().anyMatch(List::isEmpty)) {
      throw new InvalidPlanException(
          "The call has no uplink slot. Name at least one before sending commands.");
    }
    for (List<Integer> slots : uplink) {
      if (slots.contains(0)) {
        throw new InvalidPlanException(
            "TS0 is always downlink (TS 25.221 5A.1). Use TS1 to TS6 for the uplink.");
      }
      slots.forEach(
          ts -> InvalidPlanException.checkRange("The number of an uplink slot", ts, 1, 6));
      if (Set.copyOf(slots).size() < slots.size()) {
        throw new InvalidPlanException(
            "One uplink CCTrCH names a slot twice. Name each slot once.");
      }
    }
  }

  static void checkDownlink(List<DownlinkSlot> downlink) {
    Set<List<Integer>> used = new HashSet<>();
    for (DownlinkSlot slot : downlink) {
      if (downlink.stream().anyMatch(other -> other.ts() == slot.ts() && other.sf() != slot.sf())) {
        throw new InvalidPlanException(
            "TS"
                + slot.ts()
                + " has SF 1 and SF 16, but the SF 1 code takes the whole code tree. Move one of"
                + " them to another slot.");
      }
      if (downlink.stream()
          .anyMatch(other -> other.ts() == slot.ts() && other.modulation() != slot.modulation())) {
        throw new InvalidPlanException(
            "TS"
                + slot.ts()
                + " has QPSK and 8PSK, but the test interface gives a slot one modulation. Move one"
                + " CCTrCH to another slot.");
      }
      for (int code : slot.codes()) {
        if (!used.add(List.of(slot.ts(), code))) {
          throw new InvalidPlanException(
              "Code %s is used twice in TS%s. Give each channel its own code."
                  .formatted(code, slot.ts()));
        }
      }
    }
    if (downlink.stream().allMatch(slot -> slot.ss() == SsSymbols.NONE)) {
      throw new InvalidPlanException(
          "The downlink has no SS symbol, but each sub-frame needs at least one (TS 25.221"
              + " 5A.2.2.3). Give a slot SS symbols.");
    }
  }

  /**
   * The SS symbols of a sub-frame, in the order of SSpos: by slot, spreading code number and time.
   */
  public List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>();
    for (DownlinkSlot slot : downlink) {
      for (int code : slot.codes()) {
        for (int index = 0; index < slot.ssSymbolsOn(code); index++) {
          symbols.add(new Symbol(slot, code, index));
        }
      }
    }
    symbols.sort(
        Comparator.comparingInt((Symbol s) -> s.slot().ts())
            .thenComparingInt(Symbol::code)
            .thenComparingInt(Symbol::index));
    return symbols;
  }

  /** The uplink slots in the order of ULpos: each once, however many CCTrCHs use it. */
  public List<Integer> uplinkSlots() {
    return uplink.stream().flatMap(List::stream).distinct().sorted().toList();
  }

  /** The uplink slot that each of the {@link #symbols()} controls in a sub-frame. */
  public List<Integer> controlledSlots(int sfn) {
    Association association = association();
    return IntStream.range(0, association.symbols())
        .mapToObj(pos -> association.slot(sfn, pos))
        .toList();
  }

  Association association() {
    return new Association(uplinkSlots(), symbols().size());
  }
}

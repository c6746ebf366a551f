package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.slots;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsMode;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Wrong numbers for the SS symbols and for the uplink slots (SS rule 3). */
public final class SsNumberingFaults {
  private static final Comparator<SsSymbol> SLOT = Comparator.comparingInt(SsSymbol::ts);
  private static final Comparator<SsSymbol> CODE = Comparator.comparingInt(SsSymbol::code);

  // The sort is stable, so what an order leaves open stays as signalled: by CCTrCH, p, then time.
  public static final List<Defect> ALL =
      List.of(
          order("order-by-p", "numbers the symbols of a slot by p, not by code", SLOT),
          order(
              "order-code-first", "numbers symbols by code before slot", CODE.thenComparing(SLOT)),
          order(
              "order-codes-descending",
              "numbers the symbols of a slot from the highest code",
              SLOT.thenComparing(CODE.reversed())),
          order(
              "order-slots-descending",
              "numbers symbols from the last slot",
              SLOT.reversed().thenComparing(CODE)),
          order(
              "order-ts0-last",
              "numbers the symbols of TS0 after those of TS6",
              Comparator.<SsSymbol>comparingInt(symbol -> (symbol.ts() + 6) % 7)
                  .thenComparing(CODE)),
          order(
              "order-code-16-first",
              "keeps the code in four bits, so that code 16 comes first",
              SLOT.thenComparingInt(symbol -> symbol.code() % 16)),
          order(
              "order-sf1-backwards",
              "numbers the 16 symbols at SF 1 from the last",
              SLOT.thenComparing(CODE).thenComparingInt(symbol -> -symbol.index())),
          eachCctrch(
              "order-as-signalled",
              "numbers symbols in the order in which their slots were signalled",
              Comparator.comparingInt(unused -> 0)),
          eachCctrch(
              "order-by-cctrch",
              "numbers the symbols of a slot one CCTrCH after another",
              Comparator.comparingInt(Cctrch::ts)),
          restart("sspos-per-slot", "starts SSpos from 0 in each slot", SsSymbol::ts),
          restart("sspos-per-cctrch", "starts SSpos from 0 in each CCTrCH", SsSymbol::cctrch),
          SsMode.defect(
              "sspos-per-channel",
              "gives all 16 symbols at SF 1 the SSpos of the first",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public int ssPos(List<SsSymbol> symbols, int index) {
                      return index - symbols.get(index).index();
                    }
                  }),
          slots(
              "ul-as-signalled",
              "numbers uplink slots in the order in which they were signalled",
              c -> c.uplink().stream().flatMap(List::stream).distinct()),
          slots(
              "ul-descending",
              "numbers uplink slots from the last",
              c -> c.slots().stream().sorted(Comparator.reverseOrder())),
          slots(
              "ul-counted-twice",
              "counts an uplink slot once for each CCTrCH in it",
              c -> c.uplink().stream().flatMap(List::stream).sorted()),
          slots(
              "ul-first-cctrch-only",
              "numbers only the slots of the first uplink CCTrCH",
              c -> c.uplink().get(0).stream().sorted()),
          slots(
              "ul-pos-as-timeslot",
              "takes ULpos 0 for TS1, 1 for TS2 and so on, whichever slots it has",
              c -> IntStream.rangeClosed(1, c.slots().size()).boxed()),
          slots(
              "ul-gaps-counted",
              "counts the unused slots between its uplink slots",
              c ->
                  IntStream.rangeClosed(Collections.min(c.slots()), Collections.max(c.slots()))
                      .boxed()),
          slots(
              "ul-four-at-most",
              "has room for only four uplink slots",
              c -> c.slots().stream().limit(4)));

  private SsNumberingFaults() {}

  private static Defect order(String name, String description, Comparator<SsSymbol> order) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public Comparator<SsSymbol> symbolOrder() {
                return order;
              }
            });
  }

  private static Defect eachCctrch(String name, String description, Comparator<Cctrch> order) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public List<SsSymbol> symbols(List<Cctrch> downlink) {
                return downlink.stream()
                    .sorted(order)
                    .flatMap(c -> super.symbols(List.of(c)).stream())
                    .toList();
              }
            });
  }

  private static Defect restart(String name, String description, Function<SsSymbol, Object> group) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public int ssPos(List<SsSymbol> symbols, int index) {
                Object own = group.apply(symbols.get(index));
                return (int) symbols.stream().limit(index).map(group).filter(own::equals).count();
              }
            });
  }
}

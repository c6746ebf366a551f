package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.slots;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Wrong numbers for the SS symbols and for the uplink slots (SS rule 3). */
final class SsNumberingFaults {
  private static final Comparator<SsSymbol> SLOT = Comparator.comparingInt(SsSymbol::ts);
  private static final Comparator<SsSymbol> CODE = Comparator.comparingInt(SsSymbol::code);

  // The sort is stable, so what an order leaves open stays as signalled: by CCTrCH, p, then time.
  static final List<Defect> ALL =
      List.of(
          defect("order-by-p", "numbers the symbols of a slot by p, not by code").by(order(SLOT)),
          defect("order-code-first", "numbers symbols by code before slot")
              .by(order(CODE.thenComparing(SLOT))),
          defect("order-codes-descending", "numbers the symbols of a slot from the highest code")
              .by(order(SLOT.thenComparing(CODE.reversed()))),
          defect("order-slots-descending", "numbers symbols from the last slot")
              .by(order(SLOT.reversed().thenComparing(CODE))),
          defect("order-ts0-last", "numbers the symbols of TS0 after those of TS6")
              .by(
                  order(
                      Comparator.<SsSymbol>comparingInt(symbol -> (symbol.ts() + 6) % 7)
                          .thenComparing(CODE))),
          defect("order-code-16-first", "keeps the code in four bits, so that code 16 comes first")
              .by(order(SLOT.thenComparingInt(symbol -> symbol.code() % 16))),
          defect("order-sf1-backwards", "numbers the 16 symbols at SF 1 from the last")
              .by(order(SLOT.thenComparing(CODE).thenComparingInt(symbol -> -symbol.index()))),
          defect(
                  "order-as-signalled",
                  "numbers symbols in the order in which their slots were signalled")
              .by(eachCctrch(Comparator.comparingInt(unused -> 0))),
          defect("order-by-cctrch", "numbers the symbols of a slot one CCTrCH after another")
              .by(eachCctrch(Comparator.comparingInt(Cctrch::ts))),
          defect("sspos-per-slot", "starts SSpos from 0 in each slot").by(restart(SsSymbol::ts)),
          defect("sspos-per-cctrch", "starts SSpos from 0 in each CCTrCH")
              .by(restart(SsSymbol::cctrch)),
          defect("sspos-per-channel", "gives all 16 symbols at SF 1 the SSpos of the first")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public int ssPos(List<SsSymbol> symbols, int index) {
                          return index - symbols.get(index).index();
                        }
                      }),
          defect(
                  "ul-as-signalled",
                  "numbers uplink slots in the order in which they were signalled")
              .by(slots(c -> c.uplink().stream().flatMap(List::stream).distinct())),
          defect("ul-descending", "numbers uplink slots from the last")
              .by(slots(c -> c.slots().stream().sorted(Comparator.reverseOrder()))),
          defect("ul-counted-twice", "counts an uplink slot once for each CCTrCH in it")
              .by(slots(c -> c.uplink().stream().flatMap(List::stream).sorted())),
          defect("ul-first-cctrch-only", "numbers only the slots of the first uplink CCTrCH")
              .by(slots(c -> c.uplink().get(0).stream().sorted())),
          defect(
                  "ul-pos-as-timeslot",
                  "takes ULpos 0 for TS1, 1 for TS2 and so on, whichever slots it has")
              .by(slots(c -> IntStream.rangeClosed(1, c.slots().size()).boxed())),
          defect("ul-gaps-counted", "counts the unused slots between its uplink slots")
              .by(slots(c -> SsFaultKinds.withGaps(c.slots()))),
          defect("ul-four-at-most", "has room for only four uplink slots")
              .by(slots(c -> c.slots().stream().limit(4))));

  private SsNumberingFaults() {}

  private static SsBehaviour.Factory order(Comparator<SsSymbol> order) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public Comparator<SsSymbol> symbolOrder() {
            return order;
          }
        };
  }

  private static SsBehaviour.Factory eachCctrch(Comparator<Cctrch> order) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public List<SsSymbol> symbols(List<Cctrch> downlink) {
            return downlink.stream()
                .sorted(order)
                .flatMap(c -> super.symbols(List.of(c)).stream())
                .toList();
          }
        };
  }

  private static SsBehaviour.Factory restart(Function<SsSymbol, Object> group) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int ssPos(List<SsSymbol> symbols, int index) {
            Object own = group.apply(symbols.get(index));
            return (int) symbols.stream().limit(index).map(group).filter(own::equals).count();
          }
        };
  }
}

package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.equation;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.misread;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.slots;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.symbols;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.votes;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/** Tables that are too short and registers that are too narrow. */
final class SsCapacityFaults {
  static final List<Defect> ALL =
      List.of(
          defect("64-symbols-at-most", "has room for only 64 SS symbols in a sub-frame")
              .by(symbols(all -> all.limit(64))),
          defect("five-dl-slots-at-most", "has room for only five downlink slots")
              .by(kept((c, all) -> slotsBefore(c, all) < 5)),
          defect("two-cctrchs-at-most", "has room for only two CCTrCHs in a downlink slot")
              .by(kept((c, all) -> inSlotOf(c, all).indexOf(c) < 2)),
          defect("nrm-16-as-0", "keeps NRM in four bits, so that 16 becomes 0")
              .by(each((c, all) -> c.withNrm(c.nrm() % 16))),
          defect("one-nrm-per-slot", "gives every CCTrCH of a slot the NRM of the first")
              .by(each((c, all) -> c.withNrm(Math.min(c.nrm(), inSlotOf(c, all).get(0).nrm())))),
          defect("one-nss-for-all", "keeps one NSS, the last signalled, for all its slots")
              .by(each((c, all) -> c.withNss(all.get(all.size() - 1).nss()))),
          defect("ul-two-cctrchs-at-most", "numbers the slots of only two uplink CCTrCHs")
              .by(slots(c -> c.withUplink(c.uplink().stream().limit(2).toList()).slots().stream())),
          defect("16-configurations-at-most", "has room for only 16 configurations in a call")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private int stored = 1;

                        @Override
                        public Signalling reconfigure(Signalling old, Signalling next) {
                          stored++;
                          return stored > 16 ? old : next;
                        }
                      }),
          defect(
                  "8psk-sf1-32-bits",
                  "holds the SS bits of a channel in 32 bits, and loses the last six 8PSK symbols"
                      + " at SF 1")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public int command(SsSymbol symbol, int word) {
                          return (symbol.index() + 1) * symbol.cctrch().bits() > 32
                              ? SsCommand.NOTHING
                              : super.command(symbol, word);
                        }
                      }),
          defect(
                  "div-by-reciprocal",
                  "divides with a 16-bit reciprocal, which is inexact for a large SFN'")
              .by(
                  equation(
                      (sfn, ss, pos, ul) -> {
                        long x = (long) sfn * ss + pos;
                        long reciprocal = ((1L << 16) + ul - 1) / ul;
                        return (int) ((x + ((x * reciprocal) >> 16)) % ul);
                      })),
          defect("votes-8-bit-signed", "adds up its commands in 8 signed bits")
              .by(
                  votes(
                      ballot ->
                          (byte) (ballot.votes(SsCommand.UP) - ballot.votes(SsCommand.DOWN)))),
          defect("votes-8-bit", "counts ups and downs in 8 bits each, so that 256 are none")
              .by(
                  votes(
                      ballot ->
                          ballot.votes(SsCommand.UP) % 256 - ballot.votes(SsCommand.DOWN) % 256)),
          defect("k-8-up-as-down", "keeps the step in 4 signed bits, so that up at k = 8 is down")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public long step(int k, int move) {
                          return super.step(k, k == 8 ? SsCommand.DOWN : move);
                        }
                      }),
          defect(
                  "8psk-sf1-last-five-lost",
                  "counts all 16 8PSK symbols at SF 1, but never acts on the last five")
              .by(
                  lost(
                      (symbol, ssPos) ->
                          symbol.cctrch().bits() == SsBehaviour.PSK8 && symbol.index() >= 11)),
          defect(
                  "symbols-from-64-lost",
                  "counts all its SS symbols, but never acts on those from number 64 on")
              .by(lost((symbol, ssPos) -> ssPos >= 64)),
          defect(
                  "sf1-one-symbol-lost",
                  "counts all 16 symbols at SF 1, but never acts on the eighth")
              .by(lost((symbol, ssPos) -> symbol.index() == 7)),
          defect("symbol-31-lost", "never acts on SS symbol 31, the sign bit of its mask")
              .by(lost((symbol, ssPos) -> ssPos == 31)));

  private SsCapacityFaults() {}

  private static long slotsBefore(Cctrch own, List<Cctrch> all) {
    return all.stream().map(Cctrch::ts).distinct().filter(ts -> ts < own.ts()).count();
  }

  private static List<Cctrch> inSlotOf(Cctrch own, List<Cctrch> all) {
    return all.stream().filter(c -> c.ts() == own.ts()).toList();
  }

  private static SsBehaviour.Factory kept(BiPredicate<Cctrch, List<Cctrch>> fits) {
    return downlink(all -> all.stream().filter(c -> fits.test(c, all)).toList());
  }

  private static SsBehaviour.Factory each(BiFunction<Cctrch, List<Cctrch>, Cctrch> read) {
    return downlink(all -> all.stream().map(c -> read.apply(c, all)).toList());
  }

  private static SsBehaviour.Factory downlink(UnaryOperator<List<Cctrch>> stored) {
    return misread(c -> c.withDownlink(stored.apply(c.downlink())));
  }

  /** Where other symbols serve the same slot, only a declared way of combining shows these. */
  private static SsBehaviour.Factory lost(BiPredicate<SsSymbol, Integer> lost) {
    return s ->
        new SsBehaviour(s) {
          private boolean deaf;

          @Override
          public int ssPos(List<SsSymbol> symbols, int index) {
            deaf = lost.test(symbols.get(index), index);
            return index;
          }

          @Override
          public int ulPos(int sfn, int symbols, int ssPos, int slots) {
            return deaf ? -1 : super.ulPos(sfn, symbols, ssPos, slots);
          }
        };
  }
}

package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.equation;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.misread;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.slots;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.symbols;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.votes;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsMode;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/** Tables that are too short and registers that are too narrow. */
public final class SsCapacityFaults {
  public static final List<Defect> ALL =
      List.of(
          symbols(
              "64-symbols-at-most",
              "has room for only 64 SS symbols in a sub-frame",
              all -> all.limit(64)),
          downlink(
              "five-dl-slots-at-most",
              "has room for only five downlink slots",
              all ->
                  all.stream()
                      .filter(
                          c ->
                              all.stream()
                                      .map(Cctrch::ts)
                                      .distinct()
                                      .filter(ts -> ts < c.ts())
                                      .count()
                                  < 5)
                      .toList()),
          downlink(
              "two-cctrchs-at-most",
              "has room for only two CCTrCHs in a downlink slot",
              all ->
                  all.stream()
                      .filter(
                          c ->
                              all.subList(0, all.indexOf(c)).stream()
                                      .filter(o -> o.ts() == c.ts())
                                      .count()
                                  < 2)
                      .toList()),
          downlink(
              "nrm-16-as-0",
              "keeps NRM in four bits, so that 16 becomes 0",
              all -> all.stream().map(c -> c.withNrm(c.nrm() % 16)).toList()),
          downlink(
              "one-nrm-per-slot",
              "gives every CCTrCH of a slot the NRM of the first",
              all ->
                  all.stream()
                      .map(
                          c ->
                              c.withNrm(
                                  Math.min(
                                      c.nrm(),
                                      all.stream()
                                          .filter(o -> o.ts() == c.ts())
                                          .findFirst()
                                          .orElse(c)
                                          .nrm())))
                      .toList()),
          downlink(
              "one-nss-for-all",
              "keeps one NSS, the last signalled, for all its slots",
              all -> all.stream().map(c -> c.withNss(all.get(all.size() - 1).nss())).toList()),
          slots(
              "ul-two-cctrchs-at-most",
              "numbers the slots of only two uplink CCTrCHs",
              c -> c.withUplink(c.uplink().stream().limit(2).toList()).slots().stream()),
          SsMode.defect(
              "16-configurations-at-most",
              "has room for only 16 configurations in a call",
              s ->
                  new SsBehaviour(s) {
                    private int stored = 1;

                    @Override
                    public Signalling reconfigure(Signalling old, Signalling next) {
                      stored++;
                      return stored > 16 ? old : next;
                    }
                  }),
          SsMode.defect(
              "8psk-sf1-32-bits",
              "holds the SS bits of a channel in 32 bits, and loses the last six 8PSK symbols at SF"
                  + " 1",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public int command(SsSymbol symbol, int word) {
                      return (symbol.index() + 1) * symbol.cctrch().bits() > 32
                          ? SsCommand.NOTHING
                          : super.command(symbol, word);
                    }
                  }),
          equation(
              "div-by-reciprocal",
              "divides with a 16-bit reciprocal, which is inexact for a large SFN'",
              (sfn, ss, pos, ul) -> {
                long x = (long) sfn * ss + pos;
                long reciprocal = ((1L << 16) + ul - 1) / ul;
                return (int) ((x + ((x * reciprocal) >> 16)) % ul);
              }),
          votes(
              "votes-8-bit-signed",
              "adds up its commands in 8 signed bits",
              ballot -> (byte) (ballot.votes(SsCommand.UP) - ballot.votes(SsCommand.DOWN))),
          votes(
              "votes-8-bit",
              "counts ups and downs in 8 bits each, so that 256 are none",
              ballot -> ballot.votes(SsCommand.UP) % 256 - ballot.votes(SsCommand.DOWN) % 256),
          SsMode.defect(
              "k-8-up-as-down",
              "keeps the step in 4 signed bits, so that up at k = 8 is down",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public long step(int k, int move) {
                      return super.step(k, k == 8 ? SsCommand.DOWN : move);
                    }
                  }),
          lost(
              "8psk-sf1-last-five-lost",
              "counts all 16 8PSK symbols at SF 1, but never acts on the last five",
              (symbol, ssPos) ->
                  symbol.cctrch().bits() == SsBehaviour.PSK8 && symbol.index() >= 11),
          lost(
              "symbols-from-64-lost",
              "counts all its SS symbols, but never acts on those from number 64 on",
              (symbol, ssPos) -> ssPos >= 64),
          lost(
              "sf1-one-symbol-lost",
              "counts all 16 symbols at SF 1, but never acts on the eighth",
              (symbol, ssPos) -> symbol.index() == 7),
          lost(
              "symbol-31-lost",
              "never acts on SS symbol 31, the sign bit of its mask",
              (symbol, ssPos) -> ssPos == 31));

  private SsCapacityFaults() {}

  private static Defect downlink(
      String name, String description, UnaryOperator<List<Cctrch>> kept) {
    return misread(name, description, c -> c.withDownlink(kept.apply(c.downlink())));
  }

  /** Where other symbols serve the same slot, only a declared way of combining shows these. */
  private static Defect lost(String name, String description, BiPredicate<SsSymbol, Integer> lost) {
    return SsMode.defect(
        name,
        description,
        s ->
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
            });
  }
}

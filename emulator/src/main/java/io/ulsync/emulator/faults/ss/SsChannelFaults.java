package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.symbols;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;

/** Looking for SS in the wrong channels, slots and symbols (SS rule 2). */
final class SsChannelFaults {
  static final List<Defect> ALL =
      List.of(
          defect("nss-ignored", "reads SS on the first channel only")
              .by(count(c -> Math.min(1, c.nrm()))),
          defect("nss-as-total", "reads SS on NSS channels, not NSS + 1")
              .by(count(c -> Math.min(Math.max(1, c.nss()), c.nrm()))),
          defect("nss-one-too-many", "reads SS on NSS + 2 channels")
              .by(count(c -> Math.min(c.nss() + 2, c.nrm()))),
          defect("nss-three-bits", "keeps NSS in three bits")
              .by(count(c -> Math.min(c.nss() % 8 + 1, c.nrm()))),
          defect("nrm-ignored", "reads SS on channels that rate matching has removed")
              .by(count(c -> c.nss() + 1)),
          defect("nrm-one-short", "reads SS on NRM - 1 channels when rate matching limits them")
              .by(
                  count(
                      c ->
                          c.nrm() <= c.nss() && c.nrm() > 1
                              ? c.nrm() - 1
                              : Math.min(c.nss() + 1, c.nrm()))),
          defect(
                  "every-channel",
                  "reads SS on every channel left by rate matching, user data included")
              .by(count(Cctrch::nrm)),
          defect("lowest-code", "picks the channels with the lowest code, not the lowest p")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public List<Integer> ssCodes(Cctrch cctrch) {
                          return cctrch.codes().stream()
                              .sorted()
                              .limit(channelCount(cctrch))
                              .toList();
                        }
                      }),
          defect("highest-p", "picks the channels with the highest p")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public List<Integer> ssCodes(Cctrch cctrch) {
                          return cctrch
                              .codes()
                              .subList(cctrch.nrm() - channelCount(cctrch), cctrch.nrm());
                        }
                      }),
          defect("data-as-ss", "reads user data as SS in slots that carry none")
              .by(perChannel(c -> c.ss() == 2 ? 16 / c.sf() : 1)),
          defect("sf1-one-symbol", "reads one symbol at SF 1 where 16 are configured")
              .by(perChannel(c -> Math.min(c.ss(), 1))),
          defect("sf1-always-16", "reads 16 symbols at SF 1 where one is configured")
              .by(perChannel(c -> c.ss() == 0 ? 0 : 16 / c.sf())),
          defect("sf1-8-symbols", "reads only 8 of the 16 symbols at SF 1")
              .by(perChannel(c -> c.ss() == 2 ? Math.min(8, 16 / c.sf()) : c.ss())),
          defect("sf16-no-symbol", "finds no symbol when 16/SF symbols are configured at SF 16")
              .by(perChannel(c -> c.ss() == 2 ? 16 / c.sf() / 2 * 2 : c.ss())),
          defect("ts0-ignored", "ignores SS in TS0").by(only((c, all) -> c.ts() != 0)),
          defect("ts6-ignored", "ignores SS in TS6").by(only((c, all) -> c.ts() != 6)),
          defect("first-dl-slot-only", "reads SS only in the first downlink slot that has any")
              .by(only((c, all) -> all.stream().noneMatch(o -> o.ss() > 0 && o.ts() < c.ts()))),
          defect("first-cctrch-only", "reads SS only on the first CCTrCH of each slot")
              .by(
                  only(
                      (c, all) ->
                          all.stream().limit(all.indexOf(c)).noneMatch(o -> o.ts() == c.ts()))),
          defect(
                  "sf1-last-symbol",
                  "takes the one SS symbol at SF 1 from the 16th place after the midamble")
              .by(symbols(all -> all.map(SsChannelFaults::lastIfAlone))),
          defect("16-symbols-at-most", "has room for only 16 SS symbols in a sub-frame")
              .by(symbols(all -> all.limit(16))));

  private SsChannelFaults() {}

  private static SsSymbol lastIfAlone(SsSymbol symbol) {
    Cctrch cctrch = symbol.cctrch();
    return cctrch.ss() == 1 ? new SsSymbol(cctrch, symbol.code(), 16 / cctrch.sf() - 1) : symbol;
  }

  private static SsBehaviour.Factory count(ToIntFunction<Cctrch> count) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int channelCount(Cctrch cctrch) {
            return count.applyAsInt(cctrch);
          }
        };
  }

  private static SsBehaviour.Factory perChannel(ToIntFunction<Cctrch> count) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int symbolsPerChannel(Cctrch cctrch) {
            return count.applyAsInt(cctrch);
          }
        };
  }

  private static SsBehaviour.Factory only(BiPredicate<Cctrch, List<Cctrch>> read) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public List<SsSymbol> symbols(List<Cctrch> downlink) {
            return super.symbols(downlink.stream().filter(c -> read.test(c, downlink)).toList());
          }
        };
  }
}

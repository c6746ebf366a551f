package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.symbols;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsMode;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;

/** Looking for SS in the wrong channels, slots and symbols (SS rule 2). */
public final class SsChannelFaults {
  public static final List<Defect> ALL =
      List.of(
          count("nss-ignored", "reads SS on the first channel only", c -> Math.min(1, c.nrm())),
          count(
              "nss-as-total",
              "reads SS on NSS channels, not NSS + 1",
              c -> Math.min(Math.max(1, c.nss()), c.nrm())),
          count(
              "nss-one-too-many",
              "reads SS on NSS + 2 channels",
              c -> Math.min(c.nss() + 2, c.nrm())),
          count(
              "nss-three-bits", "keeps NSS in three bits", c -> Math.min(c.nss() % 8 + 1, c.nrm())),
          count(
              "nrm-ignored",
              "reads SS on channels that rate matching has removed",
              c -> c.nss() + 1),
          count(
              "nrm-one-short",
              "reads SS on NRM - 1 channels when rate matching limits them",
              c ->
                  c.nrm() <= c.nss() && c.nrm() > 1 ? c.nrm() - 1 : Math.min(c.nss() + 1, c.nrm())),
          count(
              "every-channel",
              "reads SS on every channel left by rate matching, user data included",
              Cctrch::nrm),
          SsMode.defect(
              "lowest-code",
              "picks the channels with the lowest code, not the lowest p",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public List<Integer> ssCodes(Cctrch cctrch) {
                      return cctrch.codes().stream().sorted().limit(channelCount(cctrch)).toList();
                    }
                  }),
          SsMode.defect(
              "highest-p",
              "picks the channels with the highest p",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public List<Integer> ssCodes(Cctrch cctrch) {
                      return cctrch
                          .codes()
                          .subList(cctrch.nrm() - channelCount(cctrch), cctrch.nrm());
                    }
                  }),
          perChannel(
              "data-as-ss",
              "reads user data as SS in slots that carry none",
              c -> c.ss() == 2 ? 16 / c.sf() : 1),
          perChannel(
              "sf1-one-symbol",
              "reads one symbol at SF 1 where 16 are configured",
              c -> Math.min(c.ss(), 1)),
          perChannel(
              "sf1-always-16",
              "reads 16 symbols at SF 1 where one is configured",
              c -> c.ss() == 0 ? 0 : 16 / c.sf()),
          perChannel(
              "sf1-8-symbols",
              "reads only 8 of the 16 symbols at SF 1",
              c -> c.ss() == 2 ? Math.min(8, 16 / c.sf()) : c.ss()),
          perChannel(
              "sf16-no-symbol",
              "finds no symbol when 16/SF symbols are configured at SF 16",
              c -> c.ss() == 2 ? 16 / c.sf() / 2 * 2 : c.ss()),
          only("ts0-ignored", "ignores SS in TS0", (c, all) -> c.ts() != 0),
          only("ts6-ignored", "ignores SS in TS6", (c, all) -> c.ts() != 6),
          only(
              "first-dl-slot-only",
              "reads SS only in the first downlink slot that has any",
              (c, all) -> all.stream().noneMatch(o -> o.ss() > 0 && o.ts() < c.ts())),
          only(
              "first-cctrch-only",
              "reads SS only on the first CCTrCH of each slot",
              (c, all) -> all.stream().limit(all.indexOf(c)).noneMatch(o -> o.ts() == c.ts())),
          symbols(
              "sf1-last-symbol",
              "takes the one SS symbol at SF 1 from the 16th place after the midamble",
              all -> all.map(SsChannelFaults::lastIfAlone)),
          symbols(
              "16-symbols-at-most",
              "has room for only 16 SS symbols in a sub-frame",
              all -> all.limit(16)));

  private SsChannelFaults() {}

  private static SsSymbol lastIfAlone(SsSymbol symbol) {
    Cctrch cctrch = symbol.cctrch();
    return cctrch.ss() == 1 ? new SsSymbol(cctrch, symbol.code(), 16 / cctrch.sf() - 1) : symbol;
  }

  private static Defect count(String name, String description, ToIntFunction<Cctrch> count) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public int channelCount(Cctrch cctrch) {
                return count.applyAsInt(cctrch);
              }
            });
  }

  private static Defect perChannel(String name, String description, ToIntFunction<Cctrch> count) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public int symbolsPerChannel(Cctrch cctrch) {
                return count.applyAsInt(cctrch);
              }
            });
  }

  private static Defect only(
      String name, String description, BiPredicate<Cctrch, List<Cctrch>> read) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public List<SsSymbol> symbols(List<Cctrch> downlink) {
                return super.symbols(
                    downlink.stream().filter(c -> read.test(c, downlink)).toList());
              }
            });
  }
}

package io.ulsync.emulator;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** Tables that are too short and registers that are too narrow. */
final class SsCapacityFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.ss(
              "64-symbols-at-most",
              "has room for only 64 SS symbols in a sub-frame",
              s ->
                  new SsRules(s) {
                    @Override
                    List<SsSymbol> symbols(List<Cctrch> downlink) {
                      return super.symbols(downlink).stream().limit(64).toList();
                    }
                  }),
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
          Fault.ss(
              "ul-two-cctrchs-at-most",
              "numbers the slots of only two uplink CCTrCHs",
              s ->
                  new SsRules(s) {
                    @Override
                    List<Integer> numberedSlots(SsConfig config) {
                      return config.withUplink(config.uplink().stream().limit(2).toList()).slots();
                    }
                  }),
          Fault.ss(
              "16-configurations-at-most",
              "has room for only 16 configurations in a call",
              s ->
                  new SsRules(s) {
                    private int stored = 1;

                    @Override
                    SsConfig reconfigure(SsConfig old, SsConfig next) {
                      stored++;
                      return stored > 16 ? old : next;
                    }
                  }),
          Fault.ss(
              "8psk-sf1-32-bits",
              "holds the SS bits of a channel in 32 bits, and loses the last six 8PSK symbols at SF"
                  + " 1",
              s ->
                  new SsRules(s) {
                    @Override
                    int command(SsSymbol symbol, int word) {
                      return (symbol.index() + 1) * symbol.cctrch().bits() > 32
                          ? SsCommand.NOTHING
                          : super.command(symbol, word);
                    }
                  }),
          Fault.ss(
              "div-by-reciprocal",
              "divides with a 16-bit reciprocal, which is inexact for a large SFN'",
              s ->
                  new SsRules(s) {
                    @Override
                    int ulPos(int sfn, int symbols, int ssPos, int slots) {
                      long x = (long) sfn * symbols + ssPos;
                      long reciprocal = ((1L << 16) + slots - 1) / slots;
                      return (int) ((x + ((x * reciprocal) >> 16)) % slots);
                    }
                  }),
          votes(
              "votes-8-bit-signed",
              "adds up its commands in 8 signed bits",
              ballot -> (byte) (ballot.votes(SsCommand.UP) - ballot.votes(SsCommand.DOWN))),
          votes(
              "votes-8-bit",
              "counts ups and downs in 8 bits each, so that 256 are none",
              ballot -> ballot.votes(SsCommand.UP) % 256 - ballot.votes(SsCommand.DOWN) % 256),
          Fault.ss(
              "k-8-up-as-down",
              "keeps the step in 4 signed bits, so that up at k = 8 is down",
              s ->
                  new SsRules(s) {
                    @Override
                    long step(int k, int move) {
                      return super.step(k, k == 8 ? SsCommand.DOWN : move);
                    }
                  }),
          range(
              "advance-stops-at-0",
              "cannot make its advance negative",
              advance -> Math.max(advance, 0)),
          range(
              "advance-stops-at-128",
              "cannot take its advance beyond 128 chips",
              advance -> Math.min(advance, 128 * Chips.ONE)));

  private SsCapacityFaults() {}

  private static Fault downlink(String name, String description, UnaryOperator<List<Cctrch>> kept) {
    return Fault.ss(
        name,
        description,
        s ->
            new SsRules(s) {
              @Override
              SsConfig understand(SsConfig signalled) {
                return signalled.withDownlink(kept.apply(signalled.downlink()));
              }
            });
  }

  private static Fault votes(String name, String description, ToIntFunction<Ballot> lead) {
    return Fault.ss(
        name,
        description,
        s ->
            new SsRules(s) {
              @Override
              int combine(int ts, Ballot ballot) {
                return Integer.signum(lead.applyAsInt(ballot));
              }
            });
  }

  private static Fault range(String name, String description, LongUnaryOperator limited) {
    return Fault.ss(
        name,
        description,
        s ->
            new SsRules(s) {
              @Override
              Advances move(Advances advances, int ts, long step) {
                return advances.with(ts, limited.applyAsLong(advances.of(ts) + step));
              }
            });
  }
}

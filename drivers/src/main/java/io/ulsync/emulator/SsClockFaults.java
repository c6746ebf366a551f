package io.ulsync.emulator;

import java.util.List;

/** Faults where the wrap of SFN', an activation time, an update or a downlink slot coincide. */
final class SsClockFaults {
  private static final int FRAME = 2;
  private static final int NOTICE = 4 * FRAME;

  private interface Delay {
    int of(SsCallRules call, int signalledTick);
  }

  static final List<Fault> ALL =
      List.of(
          activation(
              "activation-at-sfn-0-late",
              "applies a reconfiguration for SFN' 0 one radio frame late",
              (call, tick) -> call.sfnAt(tick) == 0 ? FRAME : 0),
          activation(
              "activation-across-wrap-early",
              "gets a reconfiguration 4 frames ahead, and applies it at once if the wrap lies"
                  + " between",
              (call, tick) -> call.sfnAt(tick) < NOTICE ? -NOTICE : 0),
          activation(
              "back-to-back-late",
              "needs two radio frames from one reconfiguration to the next",
              (call, tick) ->
                  call.config().tick() > 0 && tick - call.config().tick() == FRAME ? FRAME : 0),
          Fault.ss(
              "wrap-missed-after-reconfiguration",
              "counts SFN' on from its last reconfiguration without wrapping it",
              s ->
                  new SsRules(s) {
                    @Override
                    int sfn(int start, int tick, SsConfig config) {
                      int base = config.tick() == 0 ? tick : config.tick();
                      return super.sfn(start, base, config) + tick - base;
                    }
                  }),
          Fault.ss(
              "wrap-first-cctrch-only",
              "wraps SFN' only for the first CCTrCH of each downlink slot",
              s ->
                  new SsCallRules(s) {
                    @Override
                    int ssPos(List<SsSymbol> symbols, int index) {
                      Cctrch own = symbols.get(index).cctrch();
                      boolean first =
                          config().downlink().stream()
                              .takeWhile(c -> !c.equals(own))
                              .noneMatch(c -> c.ts() == own.ts());
                      int missed = sfnAt(0) + tick() - sfnAt(tick());
                      return first ? index : index + missed * symbols.size();
                    }
                  }),
          Fault.ss(
              "wrap-restores-k",
              "goes back to the previous k at the wrap of SFN'",
              s ->
                  new SsCallRules(s) {
                    @Override
                    int stepK(SsConfig config, Ballot ballot, int move) {
                      return sfnAt(tick()) < sfnAt(config.tick())
                          ? previous().k()
                          : super.stepK(config, ballot, move);
                    }
                  }),
          Fault.ss(
              "both-updates-made",
              "steps twice when the old M and a new M both have an update due",
              s ->
                  new SsCallRules(s.with("pending-commands", "keep")) {
                    @Override
                    long step(int k, int move) {
                      boolean both =
                          tick() == config().tick()
                              && previous().m() != config().m()
                              && updateDue(sfnAt(0), tick(), previous());
                      return (both ? 2 : 1) * super.step(k, move);
                    }
                  }),
          Fault.ss(
              "ts0-cleared-by-update",
              "loses the TS0 commands of the sub-frame of an update when M is above 1",
              s ->
                  new SsCallRules(s) {
                    @Override
                    int command(SsSymbol symbol, int word) {
                      boolean cleared =
                          symbol.ts() == 0
                              && config().m() > 1
                              && updateDue(sfnAt(0), tick(), config());
                      return cleared ? SsCommand.NOTHING : super.command(symbol, word);
                    }
                  }),
          Fault.ss(
              "8psk-ts6-late",
              "needs one sub-frame more for 8PSK commands in TS6",
              s ->
                  new SsCallRules(s) {
                    @Override
                    int position(int tick, int ts) {
                      boolean slow =
                          ts == 6
                              && config().downlink().stream()
                                  .anyMatch(c -> c.ts() == ts && c.bits() == PSK8);
                      return super.position(slow ? tick + 1 : tick, ts);
                    }
                  }),
          Fault.ss(
              "idle-loses-step",
              "loses the first step after a second without one",
              s ->
                  new SsCallRules(s) {
                    private int lastStep;

                    @Override
                    long step(int k, int move) {
                      boolean asleep = tick() - lastStep > 200;
                      lastStep = tick();
                      return asleep ? 0 : super.step(k, move);
                    }
                  }));

  private SsClockFaults() {}

  private static Fault activation(String name, String description, Delay delay) {
    return Fault.ss(
        name,
        description,
        s ->
            new SsCallRules(s) {
              private boolean started;

              @Override
              int activationTick(SsConfig config) {
                int tick = config.tick() + (started ? delay.of(this, config.tick()) : 0);
                started = true;
                return tick;
              }
            });
  }
}

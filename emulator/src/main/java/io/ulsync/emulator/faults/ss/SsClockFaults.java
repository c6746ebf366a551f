package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.List;

/** Faults where the wrap of SFN', an activation time, an update or a downlink slot coincide. */
final class SsClockFaults {
  private static final int FRAME = 2;
  private static final int NOTICE = 4 * FRAME;

  private interface Delay {
    int of(CallMemory call, int signalledTick);
  }

  static final List<Defect> ALL =
      List.of(
          defect(
                  "activation-at-sfn-0-late",
                  "applies a reconfiguration for SFN' 0 one radio frame late")
              .by(activation((call, tick) -> call.sfnAt(tick) == 0 ? FRAME : 0)),
          defect(
                  "activation-across-wrap-early",
                  "gets a reconfiguration 4 frames ahead, and applies it at once if the wrap lies"
                      + " between")
              .by(activation((call, tick) -> call.sfnAt(tick) < NOTICE ? -NOTICE : 0)),
          defect("back-to-back-late", "needs two radio frames from one reconfiguration to the next")
              .by(
                  activation(
                      (call, tick) ->
                          call.config().tick() > 0 && tick - call.config().tick() == FRAME
                              ? FRAME
                              : 0)),
          defect(
                  "wrap-missed-after-reconfiguration",
                  "counts SFN' on from its last reconfiguration without wrapping it")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public int sfn(int start, int tick, Signalling config) {
                          int base = config.tick() == 0 ? tick : config.tick();
                          return super.sfn(start, base, config) + tick - base;
                        }
                      }),
          defect(
                  "wrap-first-cctrch-only",
                  "wraps SFN' only for the first CCTrCH of each downlink slot")
              .by(
                  s ->
                      new CallMemory(s) {
                        @Override
                        public int ssPos(List<SsSymbol> symbols, int index) {
                          Cctrch own = symbols.get(index).cctrch();
                          boolean first =
                              config().downlink().stream()
                                  .takeWhile(c -> !c.equals(own))
                                  .noneMatch(c -> c.ts() == own.ts());
                          int missed = sfnAt(0) + tick() - sfnAt(tick());
                          return first ? index : index + missed * symbols.size();
                        }
                      }),
          defect("wrap-restores-k", "goes back to the previous k at the wrap of SFN'")
              .by(
                  s ->
                      new CallMemory(s) {
                        @Override
                        public int stepK(Signalling config, Ballot ballot, int move) {
                          return sfnAt(tick()) < sfnAt(config.tick())
                              ? previous().k()
                              : super.stepK(config, ballot, move);
                        }
                      }),
          defect(
                  "both-updates-made",
                  "steps twice when the old M and a new M both have an update due")
              .by(
                  s ->
                      new CallMemory(s.with(Key.PENDING_COMMANDS, "keep")) {
                        @Override
                        public long step(int k, int move) {
                          boolean both =
                              tick() == config().tick()
                                  && previous().m() != config().m()
                                  && updateDue(sfnAt(0), tick(), previous());
                          return (both ? 2 : 1) * super.step(k, move);
                        }
                      }),
          defect(
                  "ts0-cleared-by-update",
                  "loses the TS0 commands of the sub-frame of an update when M is above 1")
              .by(
                  s ->
                      new CallMemory(s) {
                        @Override
                        public int command(SsSymbol symbol, int word) {
                          boolean cleared =
                              symbol.ts() == 0
                                  && config().m() > 1
                                  && updateDue(sfnAt(0), tick(), config());
                          return cleared ? SsCommand.NOTHING : super.command(symbol, word);
                        }
                      }),
          defect("8psk-ts6-late", "needs one sub-frame more for 8PSK commands in TS6")
              .by(
                  s ->
                      new CallMemory(s) {
                        @Override
                        public int position(int tick, int ts) {
                          boolean slow =
                              ts == 6
                                  && config().downlink().stream()
                                      .anyMatch(c -> c.ts() == ts && c.bits() == PSK8);
                          return super.position(slow ? tick + 1 : tick, ts);
                        }
                      }),
          defect("idle-loses-step", "loses the first step after a second without one")
              .by(
                  s ->
                      new CallMemory(s) {
                        private int lastStep;

                        @Override
                        public long step(int k, int move) {
                          boolean asleep = tick() - lastStep > 200;
                          lastStep = tick();
                          return asleep ? 0 : super.step(k, move);
                        }
                      }));

  private SsClockFaults() {}

  private static SsBehaviour.Factory activation(Delay delay) {
    return s ->
        new CallMemory(s) {
          private boolean started;

          @Override
          public int activationTick(Signalling config) {
            int tick = config.tick() + (started ? delay.of(this, config.tick()) : 0);
            started = true;
            return tick;
          }
        };
  }
}

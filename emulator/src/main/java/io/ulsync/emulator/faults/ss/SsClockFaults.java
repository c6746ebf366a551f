package io.ulsync.emulator.faults.ss;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsMode;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.List;

/** Faults where the wrap of SFN', an activation time, an update or a downlink slot coincide. */
public final class SsClockFaults {
  private static final int FRAME = 2;
  private static final int NOTICE = 4 * FRAME;

  private interface Delay {
    int of(CallMemory call, int signalledTick);
  }

  public static final List<Defect> ALL =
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
          SsMode.defect(
              "wrap-missed-after-reconfiguration",
              "counts SFN' on from its last reconfiguration without wrapping it",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public int sfn(int start, int tick, Signalling config) {
                      int base = config.tick() == 0 ? tick : config.tick();
                      return super.sfn(start, base, config) + tick - base;
                    }
                  }),
          SsMode.defect(
              "wrap-first-cctrch-only",
              "wraps SFN' only for the first CCTrCH of each downlink slot",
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
          SsMode.defect(
              "wrap-restores-k",
              "goes back to the previous k at the wrap of SFN'",
              s ->
                  new CallMemory(s) {
                    @Override
                    public int stepK(Signalling config, Ballot ballot, int move) {
                      return sfnAt(tick()) < sfnAt(config.tick())
                          ? previous().k()
                          : super.stepK(config, ballot, move);
                    }
                  }),
          SsMode.defect(
              "both-updates-made",
              "steps twice when the old M and a new M both have an update due",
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
          SsMode.defect(
              "ts0-cleared-by-update",
              "loses the TS0 commands of the sub-frame of an update when M is above 1",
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
          SsMode.defect(
              "8psk-ts6-late",
              "needs one sub-frame more for 8PSK commands in TS6",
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
          SsMode.defect(
              "idle-loses-step",
              "loses the first step after a second without one",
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

  private static Defect activation(String name, String description, Delay delay) {
    return SsMode.defect(
        name,
        description,
        s ->
            new CallMemory(s) {
              private boolean started;

              @Override
              public int activationTick(Signalling config) {
                int tick = config.tick() + (started ? delay.of(this, config.tick()) : 0);
                started = true;
                return tick;
              }
            });
  }
}

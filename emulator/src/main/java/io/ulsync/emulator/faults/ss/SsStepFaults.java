package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.misread;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.sent;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Steps of the wrong size, and timing that changes between updates (SS rules 7 and 12). */
final class SsStepFaults {
  private static final long TEN_THOUSANDTH = UeTime.ONE / 10_000;

  private interface Size {
    long of(int k, int move);
  }

  static final List<Defect> ALL =
      List.of(
          defect("step-double", "steps by k/4 chip").by(size((k, move) -> k * UeTime.ONE / 4)),
          defect("step-half", "steps by k/16 chip").by(size((k, move) -> k * UeTime.ONE / 16)),
          defect("step-long", "steps by 0.145k chip, a little above k/7")
              .by(size((k, move) -> k * 145L * UeTime.THOUSANDTH)),
          defect("step-short", "steps by 0.109k chip, a little below k/9")
              .by(size((k, move) -> k * 109L * UeTime.THOUSANDTH)),
          defect(
                  "step-barely-long",
                  "steps by 0.0001 chip more than k/7, which shows only over many steps")
              .by(size((k, move) -> k * UeTime.ONE / 7 + TEN_THOUSANDTH)),
          defect(
                  "step-barely-short",
                  "steps by 0.0001 chip less than k/9, which shows only over many steps")
              .by(size((k, move) -> k * UeTime.ONE / 9 - TEN_THOUSANDTH)),
          defect("step-down-short", "steps up by k/8 chip but down by k/10")
              .by(size((k, move) -> k * UeTime.ONE / (move > 0 ? 8 : 10))),
          defect("step-up-long", "steps down by k/8 chip but up by k/6")
              .by(size((k, move) -> k * UeTime.ONE / (move > 0 ? 6 : 8))),
          defect("step-quarter-grid", "rounds each step up to a quarter of a chip")
              .by(size((k, move) -> (k + 1) / 2 * UeTime.ONE / 4)),
          defect("k-ignored", "steps by 1/8 chip whatever k is").by(k(k -> 1)),
          defect("k-plus-one", "takes the signalled k to count from 0, and adds 1")
              .by(k(k -> k + 1)),
          defect("k-8-as-0", "keeps k in three bits, so that 8 becomes 0").by(k(k -> k % 8)),
          defect("k-capped", "limits k to 4").by(k(k -> Math.min(k, 4))),
          defect("step-times-m", "makes M steps at each update")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public int stepK(Signalling config, Ballot ballot, int move) {
                          return super.stepK(config, ballot, move) * config.m();
                        }
                      }),
          defect("step-per-command", "makes one step for each command, not one for each update")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public int stepK(Signalling config, Ballot ballot, int move) {
                          return super.stepK(config, ballot, move)
                              * Math.max(1, ballot.votes(move));
                        }
                      }),
          defect("step-accelerates", "doubles its step after 16 in the same direction")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private int run;

                        @Override
                        public long step(int k, int move) {
                          run = run * move > 0 ? run + move : move;
                          return super.step(k, move) * (Math.abs(run) > 16 ? 2 : 1);
                        }
                      }),
          defect("backlash", "loses the first step after each change of direction")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private final long[] last = new long[7];

                        @Override
                        public Advances move(Advances advances, int ts, long step) {
                          boolean reversed = Long.signum(last[ts]) * step < 0;
                          last[ts] = step;
                          return reversed ? advances : super.move(advances, ts, step);
                        }
                      }),
          defect("step-slews", "makes half of each step one sub-frame late")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private @Nullable Advances last;

                        @Override
                        public Advances transmit(int tick, Advances advances) {
                          Advances from = last == null ? advances : last;
                          last = advances;
                          return advances.map(ts -> (from.of(ts) + advances.of(ts)) / 2);
                        }
                      }),
          defect("advance-wraps", "keeps the advance in a register that wraps every 32 chips")
              .by(sent(a -> a.map(ts -> Math.floorMod(a.of(ts), 32 * UeTime.ONE)))),
          defect("drift", "drifts earlier by 0.002 chip in each sub-frame")
              .by(drift(20 * TEN_THOUSANDTH)),
          defect("drift-slow", "drifts later by 0.0001 chip in each sub-frame")
              .by(drift(-TEN_THOUSANDTH)));

  private SsStepFaults() {}

  private static SsBehaviour.Factory size(Size size) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public long step(int k, int move) {
            return move * size.of(k, move);
          }
        };
  }

  private static SsBehaviour.Factory k(IntUnaryOperator wrong) {
    return misread(c -> c.withK(wrong.applyAsInt(c.k())));
  }

  private static SsBehaviour.Factory drift(long perTick) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public Advances transmit(int tick, Advances advances) {
            return advances.map(ts -> advances.of(ts) + tick * perTick);
          }
        };
  }
}

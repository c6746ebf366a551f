package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.misread;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.sent;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsMode;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Steps of the wrong size, and timing that changes between updates (SS rules 7 and 12). */
public final class SsStepFaults {
  private static final long TEN_THOUSANDTH = UeTime.ONE / 10_000;

  private interface Size {
    long of(int k, int move);
  }

  public static final List<Defect> ALL =
      List.of(
          size("step-double", "steps by k/4 chip", (k, move) -> k * UeTime.ONE / 4),
          size("step-half", "steps by k/16 chip", (k, move) -> k * UeTime.ONE / 16),
          size(
              "step-long",
              "steps by 0.145k chip, a little above k/7",
              (k, move) -> k * 145L * UeTime.THOUSANDTH),
          size(
              "step-short",
              "steps by 0.109k chip, a little below k/9",
              (k, move) -> k * 109L * UeTime.THOUSANDTH),
          size(
              "step-barely-long",
              "steps by 0.0001 chip more than k/7, which shows only over many steps",
              (k, move) -> k * UeTime.ONE / 7 + TEN_THOUSANDTH),
          size(
              "step-barely-short",
              "steps by 0.0001 chip less than k/9, which shows only over many steps",
              (k, move) -> k * UeTime.ONE / 9 - TEN_THOUSANDTH),
          size(
              "step-down-short",
              "steps up by k/8 chip but down by k/10",
              (k, move) -> k * UeTime.ONE / (move > 0 ? 8 : 10)),
          size(
              "step-up-long",
              "steps down by k/8 chip but up by k/6",
              (k, move) -> k * UeTime.ONE / (move > 0 ? 6 : 8)),
          size(
              "step-quarter-grid",
              "rounds each step up to a quarter of a chip",
              (k, move) -> (k + 1) / 2 * UeTime.ONE / 4),
          k("k-ignored", "steps by 1/8 chip whatever k is", k -> 1),
          k("k-plus-one", "takes the signalled k to count from 0, and adds 1", k -> k + 1),
          k("k-8-as-0", "keeps k in three bits, so that 8 becomes 0", k -> k % 8),
          k("k-capped", "limits k to 4", k -> Math.min(k, 4)),
          SsMode.defect(
              "step-times-m",
              "makes M steps at each update",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public int stepK(Signalling config, Ballot ballot, int move) {
                      return super.stepK(config, ballot, move) * config.m();
                    }
                  }),
          SsMode.defect(
              "step-per-command",
              "makes one step for each command, not one for each update",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public int stepK(Signalling config, Ballot ballot, int move) {
                      return super.stepK(config, ballot, move) * Math.max(1, ballot.votes(move));
                    }
                  }),
          SsMode.defect(
              "step-accelerates",
              "doubles its step after 16 in the same direction",
              s ->
                  new SsBehaviour(s) {
                    private int run;

                    @Override
                    public long step(int k, int move) {
                      run = run * move > 0 ? run + move : move;
                      return super.step(k, move) * (Math.abs(run) > 16 ? 2 : 1);
                    }
                  }),
          SsMode.defect(
              "backlash",
              "loses the first step after each change of direction",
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
          SsMode.defect(
              "step-slews",
              "makes half of each step one sub-frame late",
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
          sent(
              "advance-wraps",
              "keeps the advance in a register that wraps every 32 chips",
              a -> a.map(ts -> Math.floorMod(a.of(ts), 32 * UeTime.ONE))),
          drift("drift", "drifts earlier by 0.002 chip in each sub-frame", 20 * TEN_THOUSANDTH),
          drift("drift-slow", "drifts later by 0.0001 chip in each sub-frame", -TEN_THOUSANDTH));

  private SsStepFaults() {}

  private static Defect size(String name, String description, Size size) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public long step(int k, int move) {
                return move * size.of(k, move);
              }
            });
  }

  private static Defect k(String name, String description, IntUnaryOperator wrong) {
    return misread(name, description, c -> c.withK(wrong.applyAsInt(c.k())));
  }

  private static Defect drift(String name, String description, long perTick) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public Advances transmit(int tick, Advances advances) {
                return advances.map(ts -> advances.of(ts) + tick * perTick);
              }
            });
  }
}

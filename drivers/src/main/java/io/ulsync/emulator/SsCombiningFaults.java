package io.ulsync.emulator;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Moves that the commands of an update do not permit (SS rules 10 and 11). */
final class SsCombiningFaults {
  static final List<Fault> ALL =
      List.of(
          span(
              "span-last-subframe",
              "forgets all commands but those of the last sub-frame before an update",
              m -> 7),
          span(
              "span-short",
              "combines the commands of M - 1 sub-frames",
              m -> 7 * Math.max(1, m - 1)),
          span("span-long", "combines the commands of M + 1 sub-frames", m -> 7 * (m + 1)),
          Fault.ss(
              "votes-never-cleared",
              "carries the sum of its commands over from update to update",
              s ->
                  new SsRules(s) {
                    private final int[] sum = new int[7];

                    @Override
                    int combine(int ts, Ballot ballot) {
                      sum[ts] += ballot.votes(SsCommand.UP) - ballot.votes(SsCommand.DOWN);
                      return Integer.signum(sum[ts]);
                    }
                  }),
          Fault.ss(
              "needs-two-commands",
              "moves only on two or more commands that agree",
              s ->
                  new SsRules(s) {
                    @Override
                    int combine(int ts, Ballot ballot) {
                      int move = super.combine(ts, ballot);
                      return ballot.votes(move) < 2 ? SsCommand.NOTHING : move;
                    }
                  }),
          Fault.ss(
              "zero-sum-is-up",
              "goes up when its commands add up to zero, even if all say 'do nothing'",
              s ->
                  new SsRules(s) {
                    @Override
                    int combine(int ts, Ballot ballot) {
                      return ballot.votes(SsCommand.UP) >= ballot.votes(SsCommand.DOWN)
                          ? SsCommand.UP
                          : SsCommand.DOWN;
                    }
                  }),
          Fault.ss(
              "no-command-repeats",
              "repeats a slot's last move when an update has no command for it",
              s ->
                  new SsRules(s) {
                    private final int[] last = new int[7];

                    @Override
                    int combine(int ts, Ballot ballot) {
                      last[ts] =
                          ballot.permitted().isEmpty() ? last[ts] : super.combine(ts, ballot);
                      return last[ts];
                    }
                  }),
          Fault.ss(
              "first-step-lost",
              "loses the first step of a call",
              s ->
                  new SsRules(s) {
                    private boolean begun;

                    @Override
                    Advances move(Advances advances, int ts, long step) {
                      Advances moved = begun ? super.move(advances, ts, step) : advances;
                      begun = true;
                      return moved;
                    }
                  }),
          Fault.ss(
              "every-50th-step-lost",
              "loses one step in 50",
              s ->
                  new SsRules(s) {
                    private int steps;

                    @Override
                    Advances move(Advances advances, int ts, long step) {
                      return ++steps % 50 == 0 ? advances : super.move(advances, ts, step);
                    }
                  }));

  private SsCombiningFaults() {}

  private static Fault span(String name, String description, IntUnaryOperator length) {
    return Fault.ss(
        name,
        description,
        s ->
            new SsRules(s.with("span", "last-m")) {
              @Override
              int spanLength(int m) {
                return length.applyAsInt(m);
              }
            });
  }
}

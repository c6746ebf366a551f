package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.votes;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Moves that the commands of an update do not permit (SS rules 10 and 11). */
final class SsCombiningFaults {
  static final List<Defect> ALL =
      List.of(
          defect(
                  "span-last-subframe",
                  "forgets all commands but those of the last sub-frame before an update")
              .by(span(m -> 7)),
          defect("span-short", "combines the commands of M - 1 sub-frames")
              .by(span(m -> 7 * Math.max(1, m - 1))),
          defect("span-long", "combines the commands of M + 1 sub-frames")
              .by(span(m -> 7 * (m + 1))),
          defect(
                  "votes-never-cleared",
                  "carries the sum of its commands over from update to update")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private final int[] sum = new int[7];

                        @Override
                        public int combine(int ts, Ballot ballot) {
                          sum[ts] += ballot.votes(SsCommand.UP) - ballot.votes(SsCommand.DOWN);
                          return Integer.signum(sum[ts]);
                        }
                      }),
          defect("needs-two-commands", "moves only on two or more commands that agree")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public int combine(int ts, Ballot ballot) {
                          int move = super.combine(ts, ballot);
                          return ballot.votes(move) < 2 ? SsCommand.NOTHING : move;
                        }
                      }),
          defect(
                  "zero-sum-is-up",
                  "goes up when its commands add up to zero, even if all say 'do nothing'")
              .by(
                  votes(
                      ballot ->
                          ballot.votes(SsCommand.UP) >= ballot.votes(SsCommand.DOWN) ? 1 : -1)),
          defect(
                  "no-command-repeats",
                  "repeats a slot's last move when an update has no command for it")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private final int[] last = new int[7];

                        @Override
                        public int combine(int ts, Ballot ballot) {
                          last[ts] =
                              ballot.permitted().isEmpty() ? last[ts] : super.combine(ts, ballot);
                          return last[ts];
                        }
                      }),
          defect("first-step-lost", "loses the first step of a call")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private boolean begun;

                        @Override
                        public Advances move(Advances advances, int ts, long step) {
                          Advances moved = begun ? super.move(advances, ts, step) : advances;
                          begun = true;
                          return moved;
                        }
                      }),
          defect("every-50th-step-lost", "loses one step in 50")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private int steps;

                        @Override
                        public Advances move(Advances advances, int ts, long step) {
                          return ++steps % 50 == 0 ? advances : super.move(advances, ts, step);
                        }
                      }));

  private SsCombiningFaults() {}

  private static SsBehaviour.Factory span(IntUnaryOperator length) {
    return s ->
        new SsBehaviour(s.with(Key.SPAN, "last-m")) {
          @Override
          public int spanLength(int m) {
            return length.applyAsInt(m);
          }
        };
  }
}

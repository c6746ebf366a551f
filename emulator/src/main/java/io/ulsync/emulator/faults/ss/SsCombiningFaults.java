package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.votes;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsMode;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Moves that the commands of an update do not permit (SS rules 10 and 11). */
public final class SsCombiningFaults {
  public static final List<Defect> ALL =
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
          SsMode.defect(
              "votes-never-cleared",
              "carries the sum of its commands over from update to update",
              s ->
                  new SsBehaviour(s) {
                    private final int[] sum = new int[7];

                    @Override
                    public int combine(int ts, Ballot ballot) {
                      sum[ts] += ballot.votes(SsCommand.UP) - ballot.votes(SsCommand.DOWN);
                      return Integer.signum(sum[ts]);
                    }
                  }),
          SsMode.defect(
              "needs-two-commands",
              "moves only on two or more commands that agree",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public int combine(int ts, Ballot ballot) {
                      int move = super.combine(ts, ballot);
                      return ballot.votes(move) < 2 ? SsCommand.NOTHING : move;
                    }
                  }),
          votes(
              "zero-sum-is-up",
              "goes up when its commands add up to zero, even if all say 'do nothing'",
              ballot -> ballot.votes(SsCommand.UP) >= ballot.votes(SsCommand.DOWN) ? 1 : -1),
          SsMode.defect(
              "no-command-repeats",
              "repeats a slot's last move when an update has no command for it",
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
          SsMode.defect(
              "first-step-lost",
              "loses the first step of a call",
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
          SsMode.defect(
              "every-50th-step-lost",
              "loses one step in 50",
              s ->
                  new SsBehaviour(s) {
                    private int steps;

                    @Override
                    public Advances move(Advances advances, int ts, long step) {
                      return ++steps % 50 == 0 ? advances : super.move(advances, ts, step);
                    }
                  }));

  private SsCombiningFaults() {}

  private static Defect span(String name, String description, IntUnaryOperator length) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s.with(Key.SPAN, "last-m")) {
              @Override
              public int spanLength(int m) {
                return length.applyAsInt(m);
              }
            });
  }
}

package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.misread;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Updates in the wrong sub-frames, and the wrong latency (SS rules 7 to 9). */
final class SsUpdateFaults {
  private interface Due {
    /** The count is SFN' but for its wrap. */
    boolean at(int count, int m);
  }

  static final List<Defect> ALL =
      List.of(
          defect("m-ignored", "updates in every sub-frame whatever M is").by(m(m -> 1)),
          defect("m-in-frames", "updates every M radio frames").by(m(m -> 2 * m)),
          defect("m-plus-one", "takes the signalled M to count from 0, and adds 1")
              .by(m(m -> m + 1)),
          defect("m-8-as-1", "keeps M in three bits, and takes 8 for 1").by(m(m -> m == 8 ? 1 : m)),
          defect("m-1-as-2", "updates at most once in a radio frame when M is 1")
              .by(m(m -> Math.max(m, 2))),
          defect("m-as-mask", "computes SFN' mod M with a bit mask, which suits only powers of two")
              .by(due((count, m) -> (count & (m - 1)) == 0)),
          defect("phase-from-sfn", "updates in both sub-frames of each frame with SFN mod M = 0")
              .by(due((count, m) -> count % SsBehaviour.SFN_PERIOD / 2 % m == 0)),
          defect("phase-misses-wrap", "goes on counting M through the wrap of SFN'")
              .by(due((count, m) -> count % m == 0)),
          defect("phase-late", "updates one sub-frame after each update is due").by(phase(-1)),
          defect("phase-early", "updates one sub-frame before each update is due").by(phase(1)),
          defect(
                  "phase-origin",
                  "counts M from the activation when it declares SFN', and the reverse")
              .by(
                  s ->
                      new SsBehaviour(
                          s.with(
                              Key.UPDATE_PHASE,
                              s.text(Key.UPDATE_PHASE).equals("sfn") ? "activation" : "sfn"))),
          defect("wrap-update-lost", "misses the update at SFN' 0 after a wrap")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public boolean updateDue(int start, int tick, Signalling config) {
                          return super.updateDue(start, tick, config)
                              && (tick == 0 || (start + tick) % SFN_PERIOD != 0);
                        }
                      }),
          defect("subframe-late", "acts one sub-frame later than it declares")
              .by(latency(latency -> latency + 7)),
          defect("subframe-early", "acts one sub-frame sooner than it declares")
              .by(latency(latency -> latency - 7)),
          // TS1 carries no command, so a limit that moves across TS1 alone would break no rule.
          defect(
                  "last-slot-late",
                  "is too slow for the last slot that its latency covers (TS6 by default)")
              .by(latency(latency -> latency + (latency % 7 == 6 ? 2 : 1))),
          defect(
                  "next-slot-early",
                  "acts on one slot more than its latency covers (TS0 by default)")
              .by(latency(latency -> latency - (latency % 7 == 0 ? 2 : 1))),
          defect("ts0-late", "handles TS0 with the next sub-frame")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public int position(int tick, int ts) {
                          return super.position(ts == 0 ? tick + 1 : tick, ts);
                        }
                      }));

  private SsUpdateFaults() {}

  private static SsBehaviour.Factory m(IntUnaryOperator wrong) {
    return misread(c -> c.withM(wrong.applyAsInt(c.m())));
  }

  private static SsBehaviour.Factory due(Due due) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public boolean updateDue(int start, int tick, Signalling config) {
            return due.at(start + tick, config.m());
          }
        };
  }

  private static SsBehaviour.Factory phase(int ahead) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public boolean updateDue(int start, int tick, Signalling config) {
            return super.updateDue(start, tick + ahead, config);
          }
        };
  }

  private static SsBehaviour.Factory latency(IntUnaryOperator wrong) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int latency() {
            return wrong.applyAsInt(super.latency());
          }
        };
  }
}

package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.misread;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsMode;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Updates in the wrong sub-frames, and the wrong latency (SS rules 7 to 9). */
public final class SsUpdateFaults {
  private interface Due {
    /** The count is SFN' but for its wrap. */
    boolean at(int count, int m);
  }

  public static final List<Defect> ALL =
      List.of(
          m("m-ignored", "updates in every sub-frame whatever M is", m -> 1),
          m("m-in-frames", "updates every M radio frames", m -> 2 * m),
          m("m-plus-one", "takes the signalled M to count from 0, and adds 1", m -> m + 1),
          m("m-8-as-1", "keeps M in three bits, and takes 8 for 1", m -> m == 8 ? 1 : m),
          m("m-1-as-2", "updates at most once in a radio frame when M is 1", m -> Math.max(m, 2)),
          due(
              "m-as-mask",
              "computes SFN' mod M with a bit mask, which suits only powers of two",
              (count, m) -> (count & (m - 1)) == 0),
          due(
              "phase-from-sfn",
              "updates in both sub-frames of each frame with SFN mod M = 0",
              (count, m) -> count % SsBehaviour.SFN_PERIOD / 2 % m == 0),
          due(
              "phase-misses-wrap",
              "goes on counting M through the wrap of SFN'",
              (count, m) -> count % m == 0),
          phase("phase-late", "updates one sub-frame after each update is due", -1),
          phase("phase-early", "updates one sub-frame before each update is due", 1),
          SsMode.defect(
              "phase-origin",
              "counts M from the activation when it declares SFN', and the reverse",
              s ->
                  new SsBehaviour(
                      s.with(
                          Key.UPDATE_PHASE,
                          s.text(Key.UPDATE_PHASE).equals("sfn") ? "activation" : "sfn"))),
          SsMode.defect(
              "wrap-update-lost",
              "misses the update at SFN' 0 after a wrap",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public boolean updateDue(int start, int tick, Signalling config) {
                      return super.updateDue(start, tick, config)
                          && (tick == 0 || (start + tick) % SFN_PERIOD != 0);
                    }
                  }),
          latency(
              "subframe-late", "acts one sub-frame later than it declares", latency -> latency + 7),
          latency(
              "subframe-early",
              "acts one sub-frame sooner than it declares",
              latency -> latency - 7),
          // TS1 carries no command, so a limit that moves across TS1 alone would break no rule.
          latency(
              "last-slot-late",
              "is too slow for the last slot that its latency covers (TS6 by default)",
              latency -> latency + (latency % 7 == 6 ? 2 : 1)),
          latency(
              "next-slot-early",
              "acts on one slot more than its latency covers (TS0 by default)",
              latency -> latency - (latency % 7 == 0 ? 2 : 1)),
          SsMode.defect(
              "ts0-late",
              "handles TS0 with the next sub-frame",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public int position(int tick, int ts) {
                      return super.position(ts == 0 ? tick + 1 : tick, ts);
                    }
                  }));

  private SsUpdateFaults() {}

  private static Defect m(String name, String description, IntUnaryOperator wrong) {
    return misread(name, description, c -> c.withM(wrong.applyAsInt(c.m())));
  }

  private static Defect due(String name, String description, Due due) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public boolean updateDue(int start, int tick, Signalling config) {
                return due.at(start + tick, config.m());
              }
            });
  }

  private static Defect phase(String name, String description, int ahead) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public boolean updateDue(int start, int tick, Signalling config) {
                return super.updateDue(start, tick + ahead, config);
              }
            });
  }

  private static Defect latency(String name, String description, IntUnaryOperator wrong) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public int latency() {
                return wrong.applyAsInt(super.latency());
              }
            });
  }
}

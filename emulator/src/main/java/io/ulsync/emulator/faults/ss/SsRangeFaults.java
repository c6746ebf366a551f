package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.SsBehaviour;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** Advances that end too soon, and ends that misbehave (SS rule 15). */
final class SsRangeFaults {
  private static final long GUARD = 96 * UeTime.ONE;

  static final List<Defect> ALL =
      List.of(
          defect(
                  "advance-stops-at-0",
                  "cannot make its advance negative, although it declares that it can")
              .by(kept(advance -> Math.max(advance, 0))),
          defect(
                  "advance-stops-at-128",
                  "cannot take its advance beyond 128 chips, although it declares that it can")
              .by(kept(advance -> Math.min(advance, 128 * UeTime.ONE))),
          defect("advance-stops-at-64", "cannot take its advance beyond 64 chips")
              .by(kept(advance -> Math.min(advance, 64 * UeTime.ONE))),
          defect(
                  "advance-stops-at-95",
                  "cannot take its advance into the last chip of the guard period")
              .by(kept(advance -> Math.min(advance, 95 * UeTime.ONE))),
          defect("advance-stops-at-1", "cannot take its advance below 1 chip")
              .by(kept(advance -> Math.max(advance, UeTime.ONE))),
          defect(
                  "advance-wraps-at-64",
                  "keeps its advance from going negative, in a register that wraps at 64 chips")
              .by(kept(advance -> Math.max(advance, 0) % (64 * UeTime.ONE))),
          defect("advance-underflows", "goes from an advance of 0 to one of 256 chips")
              .by(kept(advance -> advance < 0 ? advance + 256 * UeTime.ONE : advance)),
          defect(
                  "advance-resets-at-end",
                  "goes back to the middle of the guard period when its advance passes 96 chips")
              .by(kept(advance -> advance > GUARD ? GUARD / 2 : advance)),
          defect("end-winds-up", "stops at 0 and 96 chips, but counts on, and is late to come back")
              .by(
                  s ->
                      new SsBehaviour(s.with(Key.ADVANCE_RANGE, "none")) {
                        @Override
                        public Advances transmit(int tick, Advances advances) {
                          return advances.map(ts -> Math.max(0, Math.min(GUARD, advances.of(ts))));
                        }
                      }),
          defect("end-gives-way", "stops at 96 chips, but makes every eighth step beyond that")
              .by(
                  s ->
                      new SsBehaviour(s.with(Key.ADVANCE_RANGE, "none")) {
                        private int refused;

                        @Override
                        public Advances move(Advances advances, int ts, long step) {
                          boolean beyond = step > 0 && advances.of(ts) + step > GUARD;
                          refused += beyond ? 1 : 0;
                          return beyond && refused % 8 != 0
                              ? advances
                              : super.move(advances, ts, step);
                        }
                      }));

  private SsRangeFaults() {}

  private static SsBehaviour.Factory kept(LongUnaryOperator kept) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public Advances move(Advances advances, int ts, long step) {
            return advances.with(ts, kept.applyAsLong(advances.of(ts) + step));
          }
        };
  }
}

package io.ulsync.emulator.faults.usts;

import static io.ulsync.emulator.usts.UstsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.usts.UstsBehaviour;
import java.util.List;

/** USTS faults that depend on what else happens in a frame, or on what went before. */
public final class UstsSequenceFaults {
  public static final List<Defect> ALL =
      List.of(
          defect("fach-drops-tab", "loses the TAB of the frame that brings a FACH message")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private boolean message;

                        @Override
                        public long afterFach(long advance, int eighths) {
                          message = true;
                          return super.afterFach(advance, eighths);
                        }

                        @Override
                        public long afterTab(int sfn, long advance, long step) {
                          long made = message ? 0 : step;
                          message = false;
                          return advance + made;
                        }
                      }),
          defect("second-fach-ignored", "acts only on the first FACH message of a call")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private boolean done;

                        @Override
                        public long afterFach(long advance, int eighths) {
                          long next = done ? advance : super.afterFach(advance, eighths);
                          done = true;
                          return next;
                        }
                      }),
          defect("fach-undoes-tracking", "forgets its TAB steps so far on a FACH message")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private long tracked;

                        @Override
                        public long afterFach(long advance, int eighths) {
                          long untracked = advance - tracked;
                          tracked = 0;
                          return super.afterFach(untracked, eighths);
                        }

                        @Override
                        public long afterTab(int sfn, long advance, long step) {
                          tracked += step;
                          return advance + step;
                        }
                      }),
          defect("fach-lost-at-wrap", "misses a FACH message in the frame with SFN 4095")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private int lastSfn;

                        @Override
                        public long afterFach(long advance, int eighths) {
                          return lastSfn == SFN_PERIOD - 1
                              ? advance
                              : super.afterFach(advance, eighths);
                        }

                        @Override
                        public long afterTab(int sfn, long advance, long step) {
                          lastSfn = sfn;
                          return advance + step;
                        }
                      }),
          defect("tab-repeats-in-gap", "repeats its last TAB step while no TPC bits come")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private long last;

                        @Override
                        public long afterTab(int sfn, long advance, long step) {
                          last = step == 0 ? last : step;
                          return sfn % 2 == 0 ? advance + last : advance;
                        }
                      }),
          defect(
                  "tab-parity-from-bits",
                  "counts the frames that carry TPC bits, so that an odd gap moves the TAB")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private int frame = -1;

                        @Override
                        public boolean isTab(int sfn, int tick, int index) {
                          if (index == 0) {
                            frame = frame < 0 ? sfn : frame + 1;
                          }
                          return super.isTab(frame, tick, index);
                        }
                      }),
          defect("tracking-saturates", "cannot track further than 16 chips either way")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private long tracked;

                        @Override
                        public long afterTab(int sfn, long advance, long step) {
                          long made = Math.abs(tracked + step) > 16 * UeTime.ONE ? 0 : step;
                          tracked += made;
                          return advance + made;
                        }
                      }));

  private UstsSequenceFaults() {}
}

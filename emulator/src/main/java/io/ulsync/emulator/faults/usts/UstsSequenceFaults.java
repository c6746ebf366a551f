package io.ulsync.emulator.faults.usts;

import static io.ulsync.emulator.usts.UstsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.usts.TpcFrame;
import io.ulsync.emulator.usts.UplinkCodes;
import io.ulsync.emulator.usts.UstsBehaviour;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** USTS faults that depend on what else happens in a frame, or on what went before. */
public final class UstsSequenceFaults {
  public static final List<Defect> ALL =
      List.of(
          defect("fach-drops-tab", "loses a TAB's step in the frame in which a FACH message acts")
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
                        @Override
                        public boolean hearsFach(int sfn) {
                          return sfn != SFN_PERIOD - 1;
                        }
                      }),
          defect("tab-repeats-in-gap", "repeats its last TAB step while no TPC bits come")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private long last;
                        private int quiet;

                        @Override
                        public long afterTab(int sfn, long advance, long step) {
                          quiet = step == 0 ? quiet + 1 : 0;
                          last = step == 0 ? last : step;
                          return quiet % 2 == 0 ? advance + last : advance;
                        }
                      }),
          defect(
                  "tab-parity-from-bits",
                  "counts the frames that carry TPC bits, so that an odd gap moves the TAB")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private int frames;

                        @Override
                        public boolean hasTab(TpcFrame frame) {
                          return super.hasTab(frame.plus(frame.sinceBits() - frames++));
                        }
                      }),
          defect("tab-delay-varies", "acts on every seventh TAB a frame later than on the others")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private int tabs;

                        @Override
                        public List<Integer> tabDelays() {
                          int late = ++tabs % 7 == 0 ? 1 : 0;
                          return super.tabDelays().stream().map(frames -> frames + late).toList();
                        }
                      }),
          defect(
                  "second-codes-ignored",
                  "keeps its first codes when it is given others in mid-call")
              .by(newCodes((given, before) -> before)),
          defect("scrambling-code-stays", "keeps its first scrambling code in mid-call")
              .by(
                  newCodes(
                      (given, before) ->
                          new UplinkCodes(
                              before.scrambling(), given.dpcch(), given.sf(), given.dpdch()))),
          defect(
                  "codes-need-new-dpdch",
                  "takes new codes in mid-call only if the DPDCH's number changes")
              .by(newCodes((given, before) -> given.dpdch() == before.dpdch() ? before : given)),
          defect(
                  "codes-need-new-sf",
                  "takes a new DPDCH code in mid-call only with a new spreading factor")
              .by(
                  newCodes(
                      (given, before) ->
                          given.sf() == before.sf()
                              ? new UplinkCodes(
                                  given.scrambling(), given.dpcch(), given.sf(), before.dpdch())
                              : given)),
          defect(
                  "new-codes-undo-tracking",
                  "forgets its TAB steps so far when it is given other codes")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        private long tracked;
                        private boolean forget;

                        @Override
                        public UplinkCodes codes(UplinkCodes given, @Nullable UplinkCodes before) {
                          forget = before != null;
                          return given;
                        }

                        @Override
                        public long afterTab(int sfn, long advance, long step) {
                          long made = forget ? step - tracked : step;
                          forget = false;
                          tracked += made;
                          return advance + made;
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

  private static UstsBehaviour.Factory newCodes(BinaryOperator<UplinkCodes> wrong) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public UplinkCodes codes(UplinkCodes given, @Nullable UplinkCodes before) {
            return before == null ? given : wrong.apply(given, before);
          }
        };
  }
}

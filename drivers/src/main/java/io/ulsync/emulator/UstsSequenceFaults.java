package io.ulsync.emulator;

import java.util.List;

/** USTS faults that depend on what else happens in a frame, or on what went before. */
final class UstsSequenceFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.usts(
              "fach-drops-tab",
              "loses the TAB of the frame that brings a FACH message",
              s ->
                  new UstsRules(s) {
                    private boolean message;

                    @Override
                    long afterFach(long advance, int eighths) {
                      message = true;
                      return super.afterFach(advance, eighths);
                    }

                    @Override
                    long afterTab(int sfn, long advance, long step) {
                      long made = message ? 0 : step;
                      message = false;
                      return advance + made;
                    }
                  }),
          Fault.usts(
              "second-fach-ignored",
              "acts only on the first FACH message of a call",
              s ->
                  new UstsRules(s) {
                    private boolean done;

                    @Override
                    long afterFach(long advance, int eighths) {
                      long next = done ? advance : super.afterFach(advance, eighths);
                      done = true;
                      return next;
                    }
                  }),
          Fault.usts(
              "fach-undoes-tracking",
              "forgets its TAB steps so far on a FACH message",
              s ->
                  new UstsRules(s) {
                    private long tracked;

                    @Override
                    long afterFach(long advance, int eighths) {
                      long untracked = advance - tracked;
                      tracked = 0;
                      return super.afterFach(untracked, eighths);
                    }

                    @Override
                    long afterTab(int sfn, long advance, long step) {
                      tracked += step;
                      return advance + step;
                    }
                  }),
          Fault.usts(
              "fach-lost-at-wrap",
              "misses a FACH message in the frame with SFN 4095",
              s ->
                  new UstsRules(s) {
                    private int lastSfn;

                    @Override
                    long afterFach(long advance, int eighths) {
                      return lastSfn == SFN_PERIOD - 1
                          ? advance
                          : super.afterFach(advance, eighths);
                    }

                    @Override
                    long afterTab(int sfn, long advance, long step) {
                      lastSfn = sfn;
                      return advance + step;
                    }
                  }),
          Fault.usts(
              "tab-repeats-in-gap",
              "repeats its last TAB step while no TPC bits come",
              s ->
                  new UstsRules(s) {
                    private long last;

                    @Override
                    long afterTab(int sfn, long advance, long step) {
                      last = step == 0 ? last : step;
                      return sfn % 2 == 0 ? advance + last : advance;
                    }
                  }),
          Fault.usts(
              "tab-parity-from-bits",
              "counts the frames that carry TPC bits, so that an odd gap moves the TAB",
              s ->
                  new UstsRules(s) {
                    private int frame = -1;

                    @Override
                    boolean isTab(int sfn, int tick, int index) {
                      if (index == 0) {
                        frame = frame < 0 ? sfn : frame + 1;
                      }
                      return super.isTab(frame, tick, index);
                    }
                  }),
          Fault.usts(
              "tracking-saturates",
              "cannot track further than 16 chips either way",
              s ->
                  new UstsRules(s) {
                    private long tracked;

                    @Override
                    long afterTab(int sfn, long advance, long step) {
                      long made = Math.abs(tracked + step) > 16 * Chips.ONE ? 0 : step;
                      tracked += made;
                      return advance + made;
                    }
                  }));

  private UstsSequenceFaults() {}
}

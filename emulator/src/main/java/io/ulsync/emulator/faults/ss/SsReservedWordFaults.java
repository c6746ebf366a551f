package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import java.util.List;
import java.util.stream.IntStream;

/** A reserved word may be taken as any command (rule 5), but must not harm the others. */
final class SsReservedWordFaults {
  static final List<Defect> ALL =
      List.of(
          defect(
                  "reserved-word-ends-subframe",
                  "drops the rest of a sub-frame's SS symbols after a reserved word")
              .by(
                  s ->
                      new CallMemory(s) {
                        private int spoilt = -1;

                        @Override
                        public int decode(int bits, int word) {
                          spoilt = isReserved(bits, word) ? tick() : spoilt;
                          return spoilt == tick() ? SsCommand.NOTHING : super.decode(bits, word);
                        }
                      }),
          defect("reserved-word-eats-next", "also drops the symbol after a reserved 8PSK word")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private boolean spoilt;

                        @Override
                        public int decode(int bits, int word) {
                          int move = spoilt ? SsCommand.NOTHING : super.decode(bits, word);
                          spoilt = bits == PSK8 && isReserved(bits, word);
                          return move;
                        }
                      }),
          defect(
                  "reserved-words-mute",
                  "ignores SS until the next reconfiguration after three reserved words in a row")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private int run;

                        @Override
                        public int decode(int bits, int word) {
                          if (run == 3) {
                            return SsCommand.NOTHING;
                          }
                          run = isReserved(bits, word) ? run + 1 : 0;
                          return super.decode(bits, word);
                        }

                        @Override
                        public Signalling reconfigure(Signalling old, Signalling next) {
                          run = 0;
                          return next;
                        }
                      }));

  private SsReservedWordFaults() {}

  private static boolean isReserved(int bits, int word) {
    return IntStream.of(SsCommand.UP, SsCommand.DOWN, SsCommand.NOTHING)
        .noneMatch(move -> word == SsBehaviour.word(bits, move));
  }
}

package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Wrong readings of tables 8D and 8E (SS rules 5 and 6). */
final class SsCodingFaults {
  static final List<Defect> ALL =
      List.of(
          defect("qpsk-swapped", "takes QPSK 00 for up and 11 for down")
              .by(table(SsBehaviour.QPSK, "+00-")),
          defect("qpsk-first-bit", "decides on the first QPSK bit, so that 01 is down")
              .by(table(SsBehaviour.QPSK, "--++")),
          defect("qpsk-second-bit", "decides on the second QPSK bit, so that 01 is up")
              .by(table(SsBehaviour.QPSK, "-+-+")),
          defect("qpsk-up-is-10", "expects 10 for up in QPSK, and ignores 11")
              .by(table(SsBehaviour.QPSK, "-0+0")),
          defect("8psk-swapped", "takes 8PSK 000 for up and 110 for down")
              .by(table(SsBehaviour.PSK8, "+00000-0")),
          defect("8psk-bits-reversed", "reads the bits of an 8PSK word backwards")
              .by(table(SsBehaviour.PSK8, "-00+0000")),
          defect("8psk-as-qpsk", "looks up the last two bits of an 8PSK word in the QPSK table")
              .by(table(SsBehaviour.PSK8, "-00+-00+")),
          defect("8psk-up-is-111", "expects 111 for up in 8PSK, and ignores 110")
              .by(table(SsBehaviour.PSK8, "-000000+")),
          defect("8psk-first-bit", "decides on the first 8PSK bit, so that 011 is down")
              .by(table(SsBehaviour.PSK8, "----++++")),
          defect("8psk-ignored", "ignores SS on 8PSK channels")
              .by(table(SsBehaviour.PSK8, "00000000")),
          defect("inverted", "decreases the advance on up and increases it on down")
              .by(meaning(move -> -move)),
          defect("up-ignored", "never goes up")
              .by(meaning(move -> Math.min(move, SsCommand.NOTHING))),
          defect("down-ignored", "never goes down")
              .by(meaning(move -> Math.max(move, SsCommand.NOTHING))),
          defect("ss-ignored", "ignores every SS command").by(meaning(move -> SsCommand.NOTHING)),
          defect("nothing-repeats", "takes 'do nothing' for 'the same again'")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private int last;

                        @Override
                        public int decode(int bits, int word) {
                          int move = super.decode(bits, word);
                          last = move == SsCommand.NOTHING ? last : move;
                          return last;
                        }
                      }));

  private SsCodingFaults() {}

  /** The table has a character for each word in turn: - for down, 0 for nothing and + for up. */
  private static SsBehaviour.Factory table(int modulation, String table) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int decode(int bits, int word) {
            return bits == modulation
                ? "-0+".indexOf(table.charAt(word)) - 1
                : super.decode(bits, word);
          }
        };
  }

  private static SsBehaviour.Factory meaning(IntUnaryOperator meaning) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int decode(int bits, int word) {
            return meaning.applyAsInt(super.decode(bits, word));
          }
        };
  }
}

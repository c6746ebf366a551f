package io.ulsync.emulator.faults.ss;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsMode;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Wrong readings of tables 8D and 8E (SS rules 5 and 6). */
public final class SsCodingFaults {
  public static final List<Defect> ALL =
      List.of(
          table("qpsk-swapped", "takes QPSK 00 for up and 11 for down", SsBehaviour.QPSK, "+00-"),
          table(
              "qpsk-first-bit",
              "decides on the first QPSK bit, so that 01 is down",
              SsBehaviour.QPSK,
              "--++"),
          table(
              "qpsk-second-bit",
              "decides on the second QPSK bit, so that 01 is up",
              SsBehaviour.QPSK,
              "-+-+"),
          table(
              "qpsk-up-is-10",
              "expects 10 for up in QPSK, and ignores 11",
              SsBehaviour.QPSK,
              "-0+0"),
          table(
              "8psk-swapped",
              "takes 8PSK 000 for up and 110 for down",
              SsBehaviour.PSK8,
              "+00000-0"),
          table(
              "8psk-bits-reversed",
              "reads the bits of an 8PSK word backwards",
              SsBehaviour.PSK8,
              "-00+0000"),
          table(
              "8psk-as-qpsk",
              "looks up the last two bits of an 8PSK word in the QPSK table",
              SsBehaviour.PSK8,
              "-00+-00+"),
          table(
              "8psk-up-is-111",
              "expects 111 for up in 8PSK, and ignores 110",
              SsBehaviour.PSK8,
              "-000000+"),
          table(
              "8psk-first-bit",
              "decides on the first 8PSK bit, so that 011 is down",
              SsBehaviour.PSK8,
              "----++++"),
          table("8psk-ignored", "ignores SS on 8PSK channels", SsBehaviour.PSK8, "00000000"),
          meaning(
              "inverted", "decreases the advance on up and increases it on down", move -> -move),
          meaning("up-ignored", "never goes up", move -> Math.min(move, SsCommand.NOTHING)),
          meaning("down-ignored", "never goes down", move -> Math.max(move, SsCommand.NOTHING)),
          meaning("ss-ignored", "ignores every SS command", move -> SsCommand.NOTHING),
          SsMode.defect(
              "nothing-repeats",
              "takes 'do nothing' for 'the same again'",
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
  private static Defect table(String name, String description, int modulation, String table) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public int decode(int bits, int word) {
                return bits == modulation
                    ? "-0+".indexOf(table.charAt(word)) - 1
                    : super.decode(bits, word);
              }
            });
  }

  private static Defect meaning(String name, String description, IntUnaryOperator meaning) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public int decode(int bits, int word) {
                return meaning.applyAsInt(super.decode(bits, word));
              }
            });
  }
}

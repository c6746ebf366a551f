package io.ulsync.emulator;

import java.util.List;
import java.util.stream.IntStream;

/** A reserved word may be taken as any command (rule 5), but must not harm the others. */
final class SsReservedWordFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.ss(
              "reserved-word-ends-subframe",
              "drops the rest of a sub-frame's SS symbols after a reserved word",
              s ->
                  new SsCallRules(s) {
                    private int spoilt = -1;

                    @Override
                    int decode(int bits, int word) {
                      spoilt = isReserved(bits, word) ? tick() : spoilt;
                      return spoilt == tick() ? SsCommand.NOTHING : super.decode(bits, word);
                    }
                  }),
          Fault.ss(
              "reserved-word-eats-next",
              "also drops the symbol after a reserved 8PSK word",
              s ->
                  new SsRules(s) {
                    private boolean spoilt;

                    @Override
                    int decode(int bits, int word) {
                      int move = spoilt ? SsCommand.NOTHING : super.decode(bits, word);
                      spoilt = bits == PSK8 && isReserved(bits, word);
                      return move;
                    }
                  }),
          Fault.ss(
              "reserved-words-mute",
              "ignores SS until the next reconfiguration after three reserved words in a row",
              s ->
                  new SsRules(s) {
                    private int run;

                    @Override
                    int decode(int bits, int word) {
                      if (run == 3) {
                        return SsCommand.NOTHING;
                      }
                      run = isReserved(bits, word) ? run + 1 : 0;
                      return super.decode(bits, word);
                    }

                    @Override
                    SsConfig reconfigure(SsConfig old, SsConfig next) {
                      run = 0;
                      return next;
                    }
                  }));

  private SsReservedWordFaults() {}

  private static boolean isReserved(int bits, int word) {
    return IntStream.of(SsCommand.UP, SsCommand.DOWN, SsCommand.NOTHING)
        .noneMatch(move -> word == SsRules.word(bits, move));
  }
}

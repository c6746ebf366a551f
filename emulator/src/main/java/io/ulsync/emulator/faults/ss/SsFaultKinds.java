package io.ulsync.emulator.faults.ss;

import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsSymbol;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shapes that SS faults of several themes share, so that each of them takes one entry. */
final class SsFaultKinds {
  /** ULpos from SFN', N_SSsymbols, SSpos and N_ULslot. A result out of range loses the command. */
  interface Equation {
    int ulPos(int sfn, int ss, int pos, int ul);
  }

  private SsFaultKinds() {}

  /** Every slot from the first of these to the last. */
  static Stream<Integer> withGaps(List<Integer> slots) {
    return IntStream.rangeClosed(Collections.min(slots), Collections.max(slots)).boxed();
  }

  static SsBehaviour.Factory misread(UnaryOperator<Signalling> wrong) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public Signalling understand(Signalling signalled) {
            return wrong.apply(signalled);
          }
        };
  }

  /** Takes the old configuration and the next. */
  static SsBehaviour.Factory stale(BinaryOperator<Signalling> adopted) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public Signalling reconfigure(Signalling old, Signalling next) {
            return adopted.apply(old, next);
          }
        };
  }

  static SsBehaviour.Factory symbols(UnaryOperator<Stream<SsSymbol>> wrong) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public List<SsSymbol> symbols(List<Cctrch> downlink) {
            return wrong.apply(super.symbols(downlink).stream()).toList();
          }
        };
  }

  static SsBehaviour.Factory slots(Function<Signalling, Stream<Integer>> numbered) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public List<Integer> numberedSlots(Signalling config) {
            return numbered.apply(config).toList();
          }
        };
  }

  static SsBehaviour.Factory equation(Equation equation) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int ulPos(int sfn, int symbols, int ssPos, int slots) {
            return equation.ulPos(sfn, symbols, ssPos, slots);
          }
        };
  }

  /** The slot goes up for a positive number, and down for a negative one. */
  static SsBehaviour.Factory votes(ToIntFunction<Ballot> lead) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int combine(int ts, Ballot ballot) {
            return Integer.signum(lead.applyAsInt(ballot));
          }
        };
  }

  static SsBehaviour.Factory sent(UnaryOperator<Advances> sent) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public Advances transmit(int tick, Advances advances) {
            return sent.apply(advances);
          }
        };
  }

  /** Takes the advances before a reconfiguration, and those that a conformant UE has after it. */
  static SsBehaviour.Factory reallocated(BinaryOperator<Advances> wrong) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public Advances reallocate(Advances old, List<Integer> slots) {
            return wrong.apply(old, super.reallocate(old, slots));
          }
        };
  }
}

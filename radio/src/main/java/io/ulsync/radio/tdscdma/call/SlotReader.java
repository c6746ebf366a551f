package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.reception.ActiveCodeDetector;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.DownlinkChips;
import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads the 16 symbols after the midamble of one downlink slot: its codes at SF 16, or its chips.
 */
final class SlotReader {
  static final int POSITIONS = Slots.SS_CHIPS;

  /** Stands for a word that may have been any. */
  static final int UNREAD = -1;

  /** Stands for a word whose channel was not sent. */
  static final int SILENT = -2;

  /** Noise puts a symbol this far from its word once in 10^11. */
  private static final double GARBLED = 25;

  /** The share of its usual amplitude that power control may take a channel down to. */
  private static final double WEAKEST = 0.3;

  /** With this many idle codes, they alone show what else is on the cable. */
  private static final int IDLE_ENOUGH = 4;

  private final int ts;
  private final ActiveCodeDetector.Channels usage;
  private final boolean reversed;
  private final double[] amplitudes;
  private final double sure;

  /**
   * @param powers the mean power of each code at SF 16
   * @param sure the log-odds against the next word that a reading needs
   */
  SlotReader(
      int ts, ActiveCodeDetector.Channels usage, boolean reversed, double[] powers, double sure) {
    this.ts = ts;
    this.usage = usage;
    this.reversed = reversed;
    this.sure = sure;
    amplitudes = new double[POSITIONS];
    Arrays.setAll(
        amplitudes,
        at ->
            usage.sf() == 1
                ? 1
                : usage.codes().contains(at + 1) ? Math.sqrt(Math.max(powers[at], 0)) : 0);
  }

  List<CodeChannel> channels() {
    return usage.codes().stream()
        .map(code -> new CodeChannel(ts, usage.sf(), code, usage.modulation()))
        .toList();
  }

  /** The words by {@link CodeChannel#position}, under the recalled multipliers. */
  int[] words(Subframe frame) {
    int[] words = new int[POSITIONS];
    Arrays.fill(words, SILENT);
    DownlinkChips chips = frame.burst(ts).map(Burst::chips).orElse(null);
    if (chips != null) {
      List<SoftSymbol> symbols =
          IntStream.range(0, POSITIONS)
              .mapToObj(
                  at ->
                      usage.sf() == 1
                          ? chips.symbol(1, 1, at, reversed)
                          : chips.symbol(usage.sf(), at + 1, 0, reversed))
              .toList();
      double excess = Math.max(1, disturbance(symbols));
      Arrays.setAll(words, at -> word(symbols.get(at), amplitudes[at], excess));
    }
    return words;
  }

  /** The noise on these chips against the midamble's, which a click on the cable does not reach. */
  private double disturbance(List<SoftSymbol> symbols) {
    boolean idle =
        Arrays.stream(amplitudes).filter(amplitude -> amplitude == 0).count() >= IDLE_ENOUGH;
    Modulation modulation = usage.modulation();
    return IntStream.range(0, POSITIONS)
        .filter(at -> !idle || amplitudes[at] == 0)
        .mapToDouble(
            at -> {
              SoftSymbol symbol = symbols.get(at);
              // The misfit leaves out the half of the noise that lies along the word.
              return amplitudes[at] == 0
                  ? Iq.power(symbol.value()) / symbol.noisePower()
                  : 2
                      * symbol.normalisedDistance(
                          modulation, symbol.decide(modulation, 1).word(), 0);
            })
        .average()
        .orElseThrow();
  }

  private int word(SoftSymbol seen, double amplitude, double excess) {
    if (amplitude == 0 || seen.value().abs() < WEAKEST * amplitude) {
      return SILENT;
    }
    SoftSymbol symbol = new SoftSymbol(seen.value(), excess * seen.noisePower());
    SoftSymbol.Decision decision = symbol.decide(usage.modulation(), amplitude);
    boolean plain =
        decision.logLikelihoodRatio() > sure
            && symbol.normalisedDistance(usage.modulation(), decision.word(), 0) < GARBLED;
    return plain ? decision.word() : UNREAD;
  }
}

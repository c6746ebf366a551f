package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.call.CodeChannel;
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
 * Decides the 16 symbols after a downlink slot's midamble: one for each code at SF 16, or one for
 * each chip at SF 1.
 */
final class SlotReader {
  static final int POSITIONS = Slots.SS_CHIPS;

  /** Stands for a word that is too noisy to decide. */
  static final int UNREAD = -1;

  /** Stands for a word whose channel was not sent. */
  static final int SILENT = -2;

  /** Noise puts a symbol this far from its word with a chance of e^−25, or about 10^−11. */
  private static final double MAX_DISTANCE = 25;

  /** Power control may take a channel 10 dB under its mean. Lower, it is silent. Tuned. */
  private static final double MIN_AMPLITUDE_RATIO = 0.3;

  /** With this many unused codes, the noise is measured on them alone. Tuned. */
  private static final int MIN_IDLE_CODES = 4;

  private final int ts;
  private final ActiveCodeDetector.Channels found;
  private final boolean reversed;
  private final double[] amplitudes;
  private final double minLlr;

  /**
   * @param powers the mean power of each code at SF 16
   * @param minLlr the log-likelihood ratio against the next best word that a decision needs
   */
  SlotReader(
      int ts, ActiveCodeDetector.Channels found, boolean reversed, double[] powers, double minLlr) {
    this.ts = ts;
    this.found = found;
    this.reversed = reversed;
    this.minLlr = minLlr;
    amplitudes = new double[POSITIONS];
    for (int code : found.codes()) {
      amplitudes[code - 1] = Math.sqrt(Math.max(powers[code - 1], 0));
    }
    if (found.sf() == 1) {
      Arrays.fill(amplitudes, 1);
    }
  }

  List<CodeChannel> channels() {
    return found.codes().stream()
        .map(code -> new CodeChannel(ts, found.sf(), code, found.modulation()))
        .toList();
  }

  /** The words by {@link CodeChannel#position}, with their phase ambiguity not resolved. */
  int[] words(Subframe frame) {
    int[] words = new int[POSITIONS];
    Arrays.fill(words, SILENT);
    DownlinkChips chips = frame.burst(ts).map(Burst::chips).orElse(null);
    if (chips != null) {
      boolean spread = found.sf() > 1;
      List<SoftSymbol> symbols =
          IntStream.range(0, POSITIONS)
              .mapToObj(
                  at -> chips.symbol(found.sf(), spread ? at + 1 : 1, spread ? 0 : at, reversed))
              .toList();
      double noiseRise = Math.max(1, noiseRise(symbols));
      Arrays.setAll(words, at -> word(symbols.get(at), amplitudes[at], noiseRise));
    }
    return words;
  }

  /** The noise on these symbols over that on the midamble. A short click may hit only these. */
  private double noiseRise(List<SoftSymbol> symbols) {
    boolean idle =
        Arrays.stream(amplitudes).filter(amplitude -> amplitude == 0).count() >= MIN_IDLE_CODES;
    return IntStream.range(0, POSITIONS)
        .filter(at -> !idle || amplitudes[at] == 0)
        .mapToDouble(at -> noiseRise(symbols.get(at), amplitudes[at]))
        .average()
        .orElseThrow();
  }

  private double noiseRise(SoftSymbol symbol, double amplitude) {
    if (amplitude == 0) {
      return Iq.power(symbol.value()) / symbol.noisePower();
    }
    // The distance leaves out the half of the noise that lies along the word.
    int word = symbol.decide(found.modulation(), 1).word();
    return 2 * symbol.normalisedDistance(found.modulation(), word, 0);
  }

  private int word(SoftSymbol seen, double amplitude, double noiseRise) {
    if (amplitude == 0 || seen.value().abs() < MIN_AMPLITUDE_RATIO * amplitude) {
      return SILENT;
    }
    SoftSymbol symbol = new SoftSymbol(seen.value(), noiseRise * seen.noisePower());
    SoftSymbol.Decision decision = symbol.decide(found.modulation(), amplitude);
    boolean reliable =
        decision.logLikelihoodRatio() > minLlr
            && symbol.normalisedDistance(found.modulation(), decision.word(), 0) < MAX_DISTANCE;
    return reliable ? decision.word() : UNREAD;
  }
}

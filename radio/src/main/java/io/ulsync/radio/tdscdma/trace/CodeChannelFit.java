package io.ulsync.radio.tdscdma.trace;

import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.trace.Alignment.Mismatch;
import io.ulsync.radio.tdscdma.trace.PlannedWords.Place;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compares one code channel's symbols with the plan's words, for one phase of its multiplier. A
 * distance is a {@link SoftSymbol#normalisedDistance}, which is a negative log-likelihood.
 */
final class CodeChannelFit {
  /** A channel may be 14 dB under an equal share of its slot's power. Tuned. */
  static final double MIN_AMPLITUDE_RATIO = 0.2;

  /** Noise reaches this distance with a chance of e^−25, or about 10^−11. */
  private static final double WRONG_WORD_DISTANCE = 25;

  private int words;
  private int wrongWords;
  private double distanceSum;
  private double receivedAmplitude;
  private double expectedAmplitude;
  private double receivedVariance;
  private double maxDistance = -1;
  private @Nullable Mismatch worstWord;

  /** {@code seen} is empty if the slot was silent. */
  void add(int tick, Place place, int word, Optional<SoftSymbol> seen) {
    double distance = WRONG_WORD_DISTANCE;
    if (seen.isPresent()) {
      SoftSymbol symbol = seen.get();
      double exact =
          symbol.normalisedDistance(
              place.modulation(), word, MIN_AMPLITUDE_RATIO * place.amplitude());
      distance = exact < WRONG_WORD_DISTANCE ? exact : WRONG_WORD_DISTANCE;
      receivedAmplitude += symbol.projection(place.modulation(), word);
      receivedVariance += symbol.noisePower() / 2;
    }
    words++;
    expectedAmplitude += place.amplitude();
    distanceSum += distance;
    wrongWords += distance == WRONG_WORD_DISTANCE ? 1 : 0;
    if (distance > maxDistance) {
      maxDistance = distance;
      worstWord = new Mismatch(tick, place, word, seen);
    }
  }

  double distanceSum() {
    return distanceSum;
  }

  int wrongWords() {
    return wrongWords;
  }

  /**
   * The first wrong word. If no single word is wrong, but the sums show that the channel is absent
   * or carries other words, it is the word that fits worst.
   */
  Optional<Mismatch> mismatch() {
    // The amplitude is under the least, and also 4σ under half of what is expected.
    boolean absent =
        receivedAmplitude < MIN_AMPLITUDE_RATIO * expectedAmplitude
            && receivedAmplitude + 4 * Math.sqrt(receivedVariance) < expectedAmplitude / 2;
    // A distance has a mean and a σ of at most 1. This allows 5σ, and one outlier.
    boolean unlike = distanceSum > words + 5 * Math.sqrt(words) + WRONG_WORD_DISTANCE;
    return wrongWords > 0 || absent || unlike ? Optional.ofNullable(worstWord) : Optional.empty();
  }
}

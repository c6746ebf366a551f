package io.ulsync.radio.tdscdma.trace;

import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.trace.Alignment.Mismatch;
import io.ulsync.radio.tdscdma.trace.PlannedWords.Place;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How well one code's symbols have matched the plan's, with one guess at its multiplier. */
final class CodeChannelFit {
  /** A channel may be this much weaker than an equal share of its slot. */
  static final double WEAKEST = 0.2;

  /** A word that fits worse than this was not sent: noise does it once in 10^11. */
  private static final double WRONG = 25;

  private int words;
  private int wrong;
  private double misfit;
  private double received;
  private double expected;
  private double variance;
  private double worst = -1;
  private @Nullable Mismatch worstWord;

  /** {@code seen} is empty if the slot was silent. */
  void weigh(int tick, Place place, int word, Optional<SoftSymbol> seen) {
    double own = WRONG;
    if (seen.isPresent()) {
      SoftSymbol symbol = seen.get();
      double exact =
          symbol.normalisedDistance(place.modulation(), word, WEAKEST * place.amplitude());
      own = exact < WRONG ? exact : WRONG;
      received += symbol.projection(place.modulation(), word);
      variance += symbol.noisePower() / 2;
    }
    words++;
    expected += place.amplitude();
    misfit += own;
    wrong += own == WRONG ? 1 : 0;
    if (own > worst) {
      worst = own;
      worstWord = new Mismatch(tick, place, word, seen);
    }
  }

  double misfit() {
    return misfit;
  }

  int wrongWords() {
    return wrong;
  }

  /**
   * The first wrong word. Where noise leaves each word possible, they may still be wrong together,
   * or the code not there at all: then it is the worst.
   */
  Optional<Mismatch> mismatch() {
    boolean absent =
        received < WEAKEST * expected && received + 4 * Math.sqrt(variance) < expected / 2;
    boolean unlike = misfit > words + 5 * Math.sqrt(words) + WRONG;
    return wrong > 0 || absent || unlike ? Optional.ofNullable(worstWord) : Optional.empty();
  }
}

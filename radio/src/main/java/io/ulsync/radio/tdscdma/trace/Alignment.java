package io.ulsync.radio.tdscdma.trace;

import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.trace.PlannedWords.Place;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The hypothesis that a certain sub-frame is tick 0, and how well the downlink fits it. */
final class Alignment {
  /** One hypothesis must be e^14, or about a million, times as likely as each other. */
  static final double MARGIN_LLR = 14;

  /** A hypothesis is dropped when more words than this are wrong. Tuned. */
  private static final int MAX_WRONG_WORDS = 3;

  /** Over the margin, so that SFN' decides between two starts whose words fit equally. */
  private static final double WRONG_SFN_LLR = MARGIN_LLR + 4;

  /** A symbol is taken for a word within this distance. Noise exceeds it once in 400 (e^−6). */
  private static final double SAME_WORD_DISTANCE = 6;

  /** A symbol under this SNR may be noise alone, which exceeds it once in 150 (e^−5). */
  private static final double SILENT_SNR = 5;

  private static final int QUARTER_TURNS = 4;

  private final PlannedWords words;
  private final long first;
  private final boolean reversed;

  /** For each channel and each quarter turn of its multiplier. */
  private final CodeChannelFit[] fits;

  private int ticks;
  private int sfnVotes;
  private int sfnLead;

  /** A word that is not the plan's. {@code seen} is empty if its slot was silent. */
  record Mismatch(int tick, Place place, int planned, Optional<SoftSymbol> seen) {
    /** The word that the symbol clearly is, at half of its expected amplitude or more. */
    OptionalInt wordSent() {
      return IntStream.range(0, 1 << place.modulation().bits())
          .filter(word -> seen.isPresent() && isNear(seen.get(), word))
          .findFirst();
    }

    private boolean isNear(SoftSymbol symbol, int word) {
      double least = 0.5 * place.amplitude();
      return symbol.normalisedDistance(place.modulation(), word, least) < SAME_WORD_DISTANCE;
    }

    boolean silent() {
      double least = Math.pow(CodeChannelFit.MIN_AMPLITUDE_RATIO * place.amplitude(), 2);
      return seen.isEmpty()
          || Iq.power(seen.get().value()) < Math.max(SILENT_SNR * seen.get().noisePower(), least);
    }
  }

  Alignment(PlannedWords words, long first, boolean reversed) {
    this.words = words;
    this.first = first;
    this.reversed = reversed;
    fits = new CodeChannelFit[QUARTER_TURNS * words.channels().size()];
    Arrays.setAll(fits, unused -> new CodeChannelFit());
  }

  /** Adds a sub-frame's words, and says whether the hypothesis is still possible. */
  boolean add(Subframe frame) {
    int tick = (int) (frame.number() - first);
    ticks++;
    if (frame.sfnMod4() >= 0) {
      sfnLead = (frame.sfnMod4() - words.plan().counterAt(tick)) & 3;
      sfnVotes += sfnLead == 0 ? 1 : -1;
    }
    words.at(tick, (place, word) -> add(tick, place, word, place.in(frame, reversed)));
    return nearlyRight();
  }

  private void add(int tick, Place place, int word, Optional<SoftSymbol> seen) {
    for (int turn = 0; turn < QUARTER_TURNS; turn++) {
      int quarters = turn;
      fit(place.channel(), turn).add(tick, place, word, seen.map(one -> one.derotated(quarters)));
    }
  }

  private CodeChannelFit fit(int channel, int turn) {
    return fits[QUARTER_TURNS * channel + turn];
  }

  /**
   * The quarter turns of a channel's multiplier that fit best. 0 is kept unless it clearly loses.
   */
  int turn(int channel) {
    int best = 0;
    for (int turn = 1; turn < QUARTER_TURNS; turn++) {
      double toBeat = fit(channel, best).distanceSum() - (best == 0 ? MARGIN_LLR / 2 : 0);
      best = fit(channel, turn).distanceSum() < toBeat ? turn : best;
    }
    return best;
  }

  private Stream<CodeChannelFit> bestFits() {
    return IntStream.range(0, words.channels().size()).mapToObj(at -> fit(at, turn(at)));
  }

  /** The sub-frame that is tick 0. */
  long first() {
    return first;
  }

  boolean reversed() {
    return reversed;
  }

  /** The ticks that it has been followed for. */
  int ticks() {
    return ticks;
  }

  int wrongWords() {
    int count = 0;
    for (int channel = 0; channel < words.channels().size(); channel++) {
      count += fit(channel, turn(channel)).wrongWords();
    }
    return count;
  }

  /** Whether so few words are wrong that this must be the test. */
  boolean nearlyRight() {
    return wrongWords() <= MAX_WRONG_WORDS;
  }

  /** How far the cell's SFN' is ahead of the plan's, modulo 4; 0 if that cannot be seen. */
  int sfnLead() {
    return sfnVotes < 0 ? sfnLead : 0;
  }

  double negativeLogLikelihood() {
    double sfnPenalty = sfnLead() == 0 ? 0 : WRONG_SFN_LLR;
    return bestFits().mapToDouble(CodeChannelFit::distanceSum).sum() + sfnPenalty;
  }

  boolean fits() {
    return firstMismatch().isEmpty();
  }

  Optional<Mismatch> firstMismatch() {
    return bestFits()
        .flatMap(fit -> fit.mismatch().stream())
        .min(Comparator.comparingInt(Mismatch::tick));
  }
}

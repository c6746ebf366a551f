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

/** One guess at which sub-frame is tick 0, and how well the downlink has borne it out so far. */
final class Alignment {
  /** The log-odds by which one guess must beat every other. */
  static final double MARGIN = 14;

  /** A guess is given up after this many wrong words. */
  private static final int TOLERATED = 3;

  private static final int TURNS = 4;

  private final PlannedWords words;
  private final long first;
  private final boolean reversed;

  /** For each channel and each quarter turn of its multiplier. */
  private final CodeChannelFit[] fits;

  private int ticks;
  private int sfnAgrees;
  private int sfnLead;

  /** A word that is not the plan's. {@code seen} is empty if its slot was silent. */
  record Mismatch(int tick, Place place, int planned, Optional<SoftSymbol> seen) {
    /** The word that was sent instead, if it is plain. */
    OptionalInt instead() {
      return seen.stream()
          .flatMapToInt(
              symbol ->
                  IntStream.range(0, 1 << place.modulation().bits())
                      .filter(
                          word ->
                              symbol.normalisedDistance(
                                      place.modulation(), word, 0.5 * place.amplitude())
                                  < 6))
          .findFirst();
    }

    boolean silent() {
      return seen.map(
              symbol ->
                  Iq.power(symbol.value())
                      < Math.max(
                          5 * symbol.noisePower(),
                          Math.pow(CodeChannelFit.WEAKEST * place.amplitude(), 2)))
          .orElse(true);
    }
  }

  Alignment(PlannedWords words, long first, boolean reversed) {
    this.words = words;
    this.first = first;
    this.reversed = reversed;
    fits = new CodeChannelFit[TURNS * words.channels().size()];
    Arrays.setAll(fits, unused -> new CodeChannelFit());
  }

  /** Weighs the sub-frame's words, and says whether the guess is still worth following. */
  boolean take(Subframe frame) {
    int tick = (int) (frame.number() - first);
    ticks++;
    if (frame.sfnMod4() >= 0) {
      sfnLead = (frame.sfnMod4() - words.plan().counterAt(tick)) & 3;
      sfnAgrees += sfnLead == 0 ? 1 : -1;
    }
    words.at(tick, (place, word) -> weigh(tick, place, word, place.in(frame, reversed)));
    return wrongWords() <= TOLERATED;
  }

  private void weigh(int tick, Place place, int word, Optional<SoftSymbol> seen) {
    for (int turn = 0; turn < TURNS; turn++) {
      int quarters = turn;
      fits[TURNS * place.channel() + turn].weigh(
          tick, place, word, seen.map(symbol -> symbol.derotated(quarters)));
    }
  }

  /**
   * The quarter turns of a channel's multiplier that fit best. The recalled one wins a near thing.
   */
  int turn(int channel) {
    int best = 0;
    for (int turn = 1; turn < TURNS; turn++) {
      best =
          fits[TURNS * channel + turn].misfit()
                  < fits[TURNS * channel + best].misfit() - (best == 0 ? MARGIN / 2 : 0)
              ? turn
              : best;
    }
    return best;
  }

  private IntStream chosen() {
    return IntStream.range(0, words.channels().size())
        .map(channel -> TURNS * channel + turn(channel));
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
      count += fits[TURNS * channel + turn(channel)].wrongWords();
    }
    return count;
  }

  /** Whether so few words are wrong that this must be the test. */
  boolean nearlyRight() {
    return wrongWords() <= TOLERATED;
  }

  /** How far the cell's SFN' is ahead of the plan's, modulo 4; 0 if that cannot be seen. */
  int sfnLead() {
    return sfnAgrees < 0 ? sfnLead : 0;
  }

  /** The log-odds against it. */
  double cost() {
    return chosen().mapToDouble(at -> fits[at].misfit()).sum() + (sfnLead() == 0 ? 0 : MARGIN + 4);
  }

  boolean fits() {
    return firstMismatch().isEmpty();
  }

  Optional<Mismatch> firstMismatch() {
    return chosen()
        .boxed()
        .flatMap(at -> fits[at].mismatch().stream())
        .min(Comparator.comparingInt(Mismatch::tick));
  }
}

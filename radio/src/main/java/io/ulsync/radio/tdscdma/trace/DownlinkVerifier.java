package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.evidence.SignalFacts;
import io.ulsync.oracle.ss.Command;
import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.trace.PlannedWords.Place;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Says how well the recorded downlink proves that the plan's words were the ones sent. */
record DownlinkVerifier(Reception reception, PlannedWords words, Alignment found) {
  /** A word is proved if it is e^7, or about 1,100, times as likely as each other command. */
  private static final double PROOF_LLR = 7;

  /** The codes whose words came with a constant turn of their phase. */
  List<SignalFacts.Turn> turns() {
    return IntStream.range(0, words.channels().size())
        .filter(channel -> found.turn(channel) != 0)
        .mapToObj(
            channel -> new SignalFacts.Turn(words.channels().get(channel), found.turn(channel)))
        .toList();
  }

  /** The ticks with an SS word that might have been another command. */
  BitSet faintTicks() {
    BitSet faint = new BitSet();
    reception.replay(
        found.first(),
        words.plan().ticks(),
        (frame, tick) ->
            words.at(
                tick,
                (place, word) -> {
                  if (place.ss()
                      && place
                          .in(frame, found.reversed())
                          .filter(seen -> proves(seen, place, word))
                          .isEmpty()) {
                    faint.set(tick);
                  }
                }));
    return faint;
  }

  private boolean proves(SoftSymbol seen, Place place, int word) {
    SoftSymbol symbol = seen.derotated(found.turn(place.channel()));
    return Arrays.stream(Command.values())
        .mapToInt(place.modulation()::word)
        .allMatch(
            other ->
                other == word
                    || symbol.logLikelihoodRatio(place.modulation(), word, other, place.amplitude())
                        > PROOF_LLR);
  }
}

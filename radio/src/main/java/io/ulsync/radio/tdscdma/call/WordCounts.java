package io.ulsync.radio.tdscdma.call;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How often each word was read with confidence in some place after the midamble. */
final class WordCounts {
  private static final int TURNS = 4;

  /** Random data misses one of QPSK's words in this many symbols once in 400,000. */
  private static final int TELLING = 50;

  /**
   * Among commands, a network may send reserved words this rarely. In data it is 1 in 4 or more.
   */
  private static final int RARELY = 20;

  private final Lane lane;
  private final long[] counts;

  WordCounts(Lane lane) {
    this.lane = lane;
    counts = new long[1 << lane.modulation().bits()];
  }

  /** Counts a word, unless it is negative. */
  void add(int word) {
    if (word >= 0) {
      counts[word]++;
    }
  }

  void addAll(WordCounts other) {
    Arrays.setAll(counts, word -> counts[word] + other.counts[word]);
  }

  long total() {
    return Arrays.stream(counts).sum();
  }

  /** How many would be reserved words under a turn of the multiplier. */
  long reserved(int quarters) {
    return IntStream.range(0, counts.length)
        .filter(word -> lane.modulation().command(lane.turned(word, quarters)).isEmpty())
        .mapToLong(word -> counts[word])
        .sum();
  }

  /** The turns that leave at most this many reserved words. */
  List<Integer> turnsWithin(long reserved) {
    return IntStream.range(0, TURNS).filter(turn -> reserved(turn) <= reserved).boxed().toList();
  }

  /** Whether no turn makes commands of nearly all of them. */
  boolean likeData() {
    return turnsWithin(total() / RARELY).isEmpty();
  }

  /** Whether they change, and yet keep to the commands. */
  boolean likeCommands() {
    return !likeData() && Arrays.stream(counts).filter(count -> count > 0).count() > 1;
  }

  /** The same, with so many words that it is no chance. */
  boolean surelyCommands() {
    return likeCommands() && total() >= TELLING && !turnsWithin(0).isEmpty();
  }
}

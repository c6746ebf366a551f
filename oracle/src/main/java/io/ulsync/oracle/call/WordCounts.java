package io.ulsync.oracle.call;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How often each word was read with confidence in some place after the midamble. */
public final class WordCounts {

  /** Random data lacks one of the 4 QPSK words in 50 symbols once in 400,000: 4 × 0.75^50. */
  private static final int TELLING = 50;

  /** Tuned: commands may have one reserved word in 20. User data has one in 4 or more. */
  private static final int RARELY = 20;

  private final CodeChannel channel;
  private final long[] counts;

  public WordCounts(CodeChannel channel) {
    this.channel = channel;
    counts = new long[1 << channel.modulation().bits()];
  }

  /** Counts a word, unless it is negative. */
  public void add(int word) {
    if (word >= 0) {
      counts[word]++;
    }
  }

  public long total() {
    return Arrays.stream(counts).sum();
  }

  /** How many would be reserved words under a turn of the multiplier. */
  long reserved(int quarters) {
    return IntStream.range(0, counts.length)
        .filter(word -> channel.modulation().command(channel.turned(word, quarters)).isEmpty())
        .mapToLong(word -> counts[word])
        .sum();
  }

  /** The turns that leave at most this many reserved words. */
  List<Integer> turnsWithin(long reserved) {
    return IntStream.range(0, CodeChannel.QUARTER_TURNS)
        .filter(turn -> reserved(turn) <= reserved)
        .boxed()
        .toList();
  }

  /** Whether many of the words are reserved, however the multiplier is turned. */
  public boolean likeData() {
    return turnsWithin(total() / RARELY).isEmpty();
  }

  /** Whether the words vary, and nearly all are commands. */
  public boolean likeCommands() {
    return !likeData() && Arrays.stream(counts).filter(count -> count > 0).count() > 1;
  }

  /** As {@link #likeCommands}, with so many words that user data cannot look like it. */
  public boolean surelyCommands() {
    return likeCommands() && total() >= TELLING && !turnsWithin(0).isEmpty();
  }
}

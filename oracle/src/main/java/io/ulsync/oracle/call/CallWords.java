package io.ulsync.oracle.call;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.Symbol;
import java.util.Arrays;
import java.util.List;

/**
 * Collects the SS words that were seen of a call. One that is never set may have been any command.
 */
public final class CallWords {
  /** The longest call, since its readings are held in memory while its start is searched for. */
  public static final int MAX_TICKS = 1_000_000;

  private static final int MAX_WORDS = 8_000_000;

  private final SsConfig config;
  private final List<Symbol> symbols;
  private final int maxTicks;

  /** One more than each word, and 0 where there is none. */
  private byte[] words = new byte[0];

  private int ticks;

  public CallWords(SsConfig config) {
    this.config = config;
    symbols = config.symbols();
    int width =
        config.downlink().stream().mapToInt(slot -> slot.width() * slot.codes().size()).sum();
    maxTicks = Math.min(MAX_TICKS, MAX_WORDS / width);
  }

  /** The SS symbols of a sub-frame, by SSpos. */
  public List<Symbol> symbols() {
    return symbols;
  }

  public int ticks() {
    return ticks;
  }

  /**
   * Makes the call last at least until this tick.
   *
   * @throws InvalidPlanException if that is too long
   */
  public void reach(long tick) {
    if (tick >= maxTicks) {
      throw new InvalidPlanException(
          "The call is longer than the limit of " + maxTicks + " sub-frames. Judge it in parts.");
    }
    ticks = Math.max(ticks, (int) tick + 1);
    if (words.length < ticks * symbols.size()) {
      words = Arrays.copyOf(words, 2 * ticks * symbols.size());
    }
  }

  /** Sets a symbol's bits, read as a number. */
  public void set(int tick, int ssPos, int word) {
    reach(tick);
    words[tick * symbols.size() + ssPos] = (byte) (word + 1);
  }

  /** The word, or -1 if none was seen. */
  public int get(int tick, int ssPos) {
    return tick < ticks ? words[tick * symbols.size() + ssPos] - 1 : -1;
  }

  public HeardWords heard() {
    StringBuilder digits = new StringBuilder();
    for (int at = 0; at < ticks * symbols.size(); at++) {
      digits.append(words[at] == 0 ? HeardWords.UNREAD : HeardWords.digit(words[at] - 1));
    }
    return new HeardWords(config, digits.toString());
  }
}

package io.ulsync.oracle.internal.ss;

/**
 * Remembers the commands at the latest positions. A command in slot ts of tick t is at position 7t
 * + ts (rule 9).
 *
 * <p>A set of commands is an int, so that judging allocates nothing. Each of the six uplink slots
 * has three {@link MoveBits}. Above them is one bit for each k under which a command was sent.
 */
public final class RecentCommands {
  /** How many positions are remembered: more than 7M + L + 7 at the largest M and latency L. */
  public static final int POSITIONS = 128;

  private static final int BITS_PER_SLOT = 3;
  private static final int K_SHIFT = 6 * BITS_PER_SLOT;

  /** The set that holds every command for every slot. */
  public static final int ANYTHING = (1 << K_SHIFT) - 1;

  private final int[] ring = new int[POSITIONS];
  private final int beforeTickZero;

  /** In mid-call, any commands may have come before tick 0. Otherwise none has. */
  public RecentCommands(boolean midCall) {
    beforeTickZero = midCall ? ANYTHING : 0;
  }

  public void clear(int position) {
    ring[position % POSITIONS] = 0;
  }

  /** Adds a symbol that commands uplink slot {@code ts} to make one of {@code moves}. */
  public void add(int position, int ts, int moves, int k) {
    ring[position % POSITIONS] |= (1 << (K_SHIFT + k)) | (moves << (BITS_PER_SLOT * (ts - 1)));
  }

  /** The set of the commands after position {@code from}, up to and including {@code to}. */
  public int between(int from, int to) {
    int commands = from + 1 < 0 && from < to ? beforeTickZero : 0;
    for (int position = Math.max(from + 1, 0); position <= to; position++) {
      commands |= ring[position % POSITIONS];
    }
    return commands;
  }

  /** The moves that a set of commands asks of one slot. */
  public static int movesOf(int commands, int ts) {
    return (commands >> (BITS_PER_SLOT * (ts - 1))) & MoveBits.ANY;
  }

  /** Bit k is set for each k under which a command of the set was sent. */
  public static int stepSizesOf(int commands) {
    return commands >>> K_SHIFT;
  }
}

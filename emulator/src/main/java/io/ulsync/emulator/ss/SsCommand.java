package io.ulsync.emulator.ss;

/**
 * A decoded SS symbol.
 *
 * @param tick the sub-frame in which it was sent
 * @param position 7 * tick + slot (rule 9)
 * @param move {@link #UP}, {@link #DOWN} or {@link #NOTHING}
 * @param k the k in force when it was sent
 */
public record SsCommand(int tick, int position, int move, int k) {
  public static final int UP = 1;
  public static final int NOTHING = 0;
  public static final int DOWN = -1;
}

package io.ulsync.emulator;

/**
 * A decoded SS symbol.
 *
 * @param tick the sub-frame in which it was sent
 * @param position 7 * tick + slot (rule 9)
 * @param move {@link #UP}, {@link #DOWN} or {@link #NOTHING}
 * @param k the k in force when it was sent
 */
record SsCommand(int tick, int position, int move, int k) {
  static final int UP = 1;
  static final int NOTHING = 0;
  static final int DOWN = -1;
}

package io.ulsync.oracle.internal;

import io.ulsync.oracle.Range;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The moves permitted in one tick, as intervals in units. Reused from tick to tick, so judging
 * allocates nothing.
 */
public final class Moves {
  // Each way: a step for each of the eight k, and a short one. Staying still. Two realignments.
  private static final int MOST = 2 * (8 + 1) + 1 + 2;

  private final long[] lows = new long[MOST];
  private final long[] highs = new long[MOST];
  private final boolean[] atEnd = new boolean[MOST];
  private int count;

  public void clear() {
    count = 0;
  }

  public void add(long low, long high) {
    lows[count] = low;
    highs[count] = high;
    atEnd[count++] = false;
  }

  /**
   * Permits any part of a step of up to {@code reach}, which is negative for down.
   *
   * @param onlyAtEnd whether a UE that needs this thereby shows an end of its advance
   */
  public void addPart(long reach, boolean onlyAtEnd) {
    add(Math.min(reach, 0), Math.max(reach, 0));
    atEnd[count - 1] = onlyAtEnd;
  }

  boolean onlyAtEnd(int index) {
    return atEnd[index];
  }

  int count() {
    return count;
  }

  long low(int index) {
    return lows[index];
  }

  long high(int index) {
    return highs[index];
  }

  /** Whether a move that is known to within {@code slack} can be one of these. */
  public boolean admits(long move, long slack) {
    return IntStream.range(0, count)
        .anyMatch(i -> move + slack >= lows[i] && move - slack <= highs[i]);
  }

  @Override
  public String toString() {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                lows[i] == 0 && highs[i] == 0
                    ? "no move"
                    : Range.ofUnits(lows[i], highs[i]).toString())
        .collect(Collectors.joining(" or "));
  }
}

package io.ulsync.emulator.settings;

import java.util.SplittableRandom;

/** The ways to size a step within the tolerance of k/9 to k/7 chip (SS rule 12). */
public enum StepSize {
  EXACT,
  SHORTEST,
  LONGEST,
  /** The multiple of 1/7 chip nearest to k/8. */
  GRID_7,
  /** The multiple of 1/9 chip nearest to k/8. */
  GRID_9,
  /** The longest step up and the shortest step down. */
  LOPSIDED,
  VARYING;

  /** The signed step for a move of +1 or -1. */
  public long step(int k, int move, SplittableRandom random) {
    long shortest = k * UeTime.ONE / 9;
    long longest = k * UeTime.ONE / 7;
    long size =
        switch (this) {
          case EXACT -> k * UeTime.EIGHTH;
          case SHORTEST -> shortest;
          case LONGEST -> longest;
          case GRID_7 -> onGrid(k, 7);
          case GRID_9 -> onGrid(k, 9);
          case LOPSIDED -> move > 0 ? longest : shortest;
          case VARYING -> random.nextLong(shortest, longest + 1);
        };
    return move * size;
  }

  private static long onGrid(int k, int pointsPerChip) {
    return (k * pointsPerChip + 4) / 8 * UeTime.ONE / pointsPerChip;
  }
}

package io.ulsync.emulator;

import java.util.SplittableRandom;

/** Turns an exact time into a reading in thousandths of a chip. Nothing else rounds. */
final class Meter {
  private final long noise;
  private final long seed;

  Meter(UeSettings settings, int start) {
    noise = settings.chips(Key.NOISE);
    seed = new SplittableRandom(settings.number(Key.SEED) * 8192L + start).nextLong();
  }

  /** The noise depends on the row and column alone, so that a row reads the same every time. */
  long read(long time, int row, int column) {
    long lowest = -Math.floorDiv(noise - time, Chips.THOUSANDTH);
    long highest = Math.floorDiv(time + noise, Chips.THOUSANDTH);
    if (lowest >= highest) {
      return Math.floorDiv(time + Chips.THOUSANDTH / 2, Chips.THOUSANDTH);
    }
    return new SplittableRandom(seed + row * 32L + column).nextLong(lowest, highest + 1);
  }
}

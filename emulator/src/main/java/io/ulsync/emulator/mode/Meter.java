package io.ulsync.emulator.mode;

import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.UeTime;
import java.util.SplittableRandom;

/** Turns an exact time into a reading in thousandths of a chip. Nothing else rounds. */
public final class Meter {
  private final long noise;
  private final long seed;

  public Meter(Choices settings, int start) {
    noise = settings.chips(Key.NOISE);
    seed = new SplittableRandom(settings.number(Key.SEED) * 8192L + start).nextLong();
  }

  /** The noise depends on the row and column alone, so that a row reads the same every time. */
  public long read(long time, int row, int column) {
    long lowest = -Math.floorDiv(noise - time, UeTime.THOUSANDTH);
    long highest = Math.floorDiv(time + noise, UeTime.THOUSANDTH);
    if (lowest >= highest) {
      return Math.floorDiv(time + UeTime.THOUSANDTH / 2, UeTime.THOUSANDTH);
    }
    return new SplittableRandom(seed + row * 32L + column).nextLong(lowest, highest + 1);
  }
}

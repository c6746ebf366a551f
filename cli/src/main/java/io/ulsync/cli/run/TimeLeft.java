package io.ulsync.cli.run;

import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Estimates how long a run has to go. A scenario takes a fixed time to set up, and a multiple of
 * its air time to run and read back. Both are fitted to the scenarios so far.
 */
final class TimeLeft {
  /** Until air times differ by about this many milliseconds, the multiple is taken to be 1. */
  private static final double SPREAD = 500;

  private final List<Long> airMillis;
  private final LongSupplier clock;
  private long airLeft;
  private int done;
  private long lastDone;
  private int samples;
  private double meanAir;
  private double meanTime;
  private double airVariation;
  private double covariation;

  /** {@code clock} counts milliseconds. */
  TimeLeft(List<Long> airMillis, LongSupplier clock) {
    this.airMillis = airMillis;
    this.clock = clock;
    airLeft = airMillis.stream().mapToLong(Long::longValue).sum();
    lastDone = clock.getAsLong();
  }

  /**
   * The next scenario is done. One that was refused, or ended in time-outs, is not {@code typical}.
   */
  synchronized void done(long millis, boolean typical) {
    long air = airMillis.get(done++);
    airLeft -= air;
    lastDone = clock.getAsLong();
    if (typical) {
      double step = (double) air - meanAir;
      samples++;
      meanAir += step / samples;
      meanTime += ((double) millis - meanTime) / samples;
      airVariation += step * ((double) air - meanAir);
      covariation += step * ((double) millis - meanTime);
    }
  }

  synchronized Duration left() {
    if (done == airMillis.size()) {
      return Duration.ZERO;
    }
    double multiple =
        Math.max(0, (covariation + SPREAD * SPREAD) / (airVariation + SPREAD * SPREAD));
    if (multiple * meanAir > meanTime) {
      // A simulator can be faster than the air.
      multiple = meanTime / meanAir;
    }
    double fixed = meanTime - multiple * meanAir;
    double current = fixed + multiple * (double) airMillis.get(done);
    double spent = Math.min(current, (double) (clock.getAsLong() - lastDone));
    return Duration.ofMillis(
        Math.round(fixed * (airMillis.size() - done) + multiple * (double) airLeft - spent));
  }
}

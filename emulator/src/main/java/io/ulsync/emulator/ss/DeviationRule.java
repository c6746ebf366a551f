package io.ulsync.emulator.ss;

import io.ulsync.emulator.settings.SsChoices;
import io.ulsync.emulator.settings.UeTime;

/** Decides which steps one reading of the note on a 3-chip deviation skips (SS rule 14). */
public record DeviationRule(SsChoices.Deviation reading) {
  public static final long LIMIT = 3 * UeTime.ONE;

  public boolean skips(Advances before, int ts, long step, int k) {
    if (reading == SsChoices.Deviation.OFF) {
      return false;
    }
    // Everything is multiplied by the number of slots, which keeps the average exact.
    int n = before.slots().size();
    for (int other : before.slots()) {
      boolean own = other == ts;
      long deviation = n * before.of(other) - before.sum();
      long change = own ? (n - 1) * step : -step;
      if (Long.signum(deviation) * change > 0
          && Math.abs(deviation) + reach(own, n, Math.abs(step), k) > n * LIMIT
          && (own || watchesOthers())) {
        return true;
      }
    }
    return false;
  }

  private boolean watchesOthers() {
    return reading == SsChoices.Deviation.ANY_SLOT || reading == SsChoices.Deviation.EARLIEST;
  }

  /** How far beyond the present deviation this reading looks, times n. */
  private long reach(boolean own, int n, long size, int k) {
    return switch (reading) {
      case OFF, ONCE_BEYOND -> 0;
      case OWN_SLOT, ANY_SLOT -> own ? (n - 1) * size : size;
      case FIXED_AVERAGE -> n * size;
      case EARLIEST -> 2 * UeTime.ONE * n * k / 7;
    };
  }
}

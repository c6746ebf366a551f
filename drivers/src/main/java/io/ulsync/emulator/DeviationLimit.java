package io.ulsync.emulator;

/** The readings of the note on a deviation of more than 3 chips from the average (SS rule 14). */
enum DeviationLimit {
  OFF,
  /** The slot would end more than 3 chips from the new average. */
  OWN_SLOT,
  /** The slot would end more than 3 chips from the average before the step. */
  FIXED_AVERAGE,
  /** Any slot would end more than 3 chips from the new average. */
  ANY_SLOT,
  /** The slot is more than 3 chips from the average already. */
  ONCE_BEYOND,
  /** Every step that the margin of rule 14 allows to be skipped. */
  EARLIEST;

  static final long LIMIT = 3 * Chips.ONE;

  boolean skips(Advances before, int ts, long step, int k) {
    if (this == OFF) {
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
    return this == ANY_SLOT || this == EARLIEST;
  }

  /** How far beyond the present deviation this reading looks, times n. */
  private long reach(boolean own, int n, long size, int k) {
    return switch (this) {
      case OFF, ONCE_BEYOND -> 0;
      case OWN_SLOT, ANY_SLOT -> own ? (n - 1) * size : size;
      case FIXED_AVERAGE -> n * size;
      case EARLIEST -> 2 * Chips.ONE * n * k / 7;
    };
  }
}

package io.ulsync.drivers.numbers;

import java.util.Locale;

/** What a larger reading means. It is public for ulsync's own packages only. */
public enum Sign {
  /** An earlier transmission. */
  ADVANCE,
  /** A later transmission. */
  DELAY;

  public long toAdvance(long reading) {
    return this == DELAY ? -reading : reading;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

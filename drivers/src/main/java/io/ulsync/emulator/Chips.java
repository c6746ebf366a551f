package io.ulsync.emulator;

import java.math.BigDecimal;

/**
 * Exact time: a count of units so fine that k/7, k/8, k/9 and four decimals of a chip are whole.
 */
final class Chips {
  static final long ONE = 5_040_000;
  static final long EIGHTH = ONE / 8;
  static final long THOUSANDTH = ONE / 1000;

  private Chips() {}

  static long of(BigDecimal chips) {
    return chips.multiply(BigDecimal.valueOf(ONE)).longValueExact();
  }
}

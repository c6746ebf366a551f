package io.ulsync.emulator.settings;

import java.math.BigDecimal;

/**
 * Exact time: a count of units so fine that k/7, k/8, k/9 and four decimals of a chip are whole.
 */
public final class UeTime {
  public static final long ONE = 5_040_000;
  public static final long EIGHTH = ONE / 8;
  public static final long THOUSANDTH = ONE / 1000;

  private UeTime() {}

  public static long of(BigDecimal chips) {
    return chips.multiply(BigDecimal.valueOf(ONE)).longValueExact();
  }
}

package io.ulsync.drivers.numbers;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Procedure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Map;

/** Works out, from the digits that some times have, how far they may have been rounded. */
public final class Rounding {
  private int decimals = Integer.MIN_VALUE;
  private int wholeDigits = Integer.MIN_VALUE;
  private int precision;
  private boolean onEighths = true;
  private boolean onChips = true;

  /** Takes one time: its text, the number in that, and what it comes to in {@link Chips#units}. */
  public void see(String text, BigDecimal number, long units) {
    if (!Numeral.hasExponent(text)) {
      // Trailing zeros are often left out, so the longest number shows the format.
      decimals = Math.max(decimals, number.scale());
    } else if (number.signum() != 0) {
      wholeDigits = Math.max(wholeDigits, number.precision() - number.scale());
      precision = Math.max(precision, number.precision());
    }
    onEighths &= units % Chips.UNITS_PER_EIGHTH == 0;
    onChips &= units % Chips.UNITS_PER_CHIP == 0;
  }

  /** The worst of the times in each unit, by {@link #worst(Unit, Procedure, boolean)}. */
  public static Chips worst(Map<Unit, Rounding> byUnit, Procedure procedure, boolean bare) {
    return byUnit.entrySet().stream()
        .map(each -> each.getValue().worst(each.getKey(), procedure, bare))
        .max(Comparator.naturalOrder())
        .orElse(Chips.ZERO);
  }

  /**
   * Half the last digit's worth. Chips that all fall on eighths were written exactly; whole chips
   * are taken so only under a {@code bare} header, as a run writes it.
   */
  private Chips worst(Unit unit, Procedure procedure, boolean bare) {
    if ((decimals == Integer.MIN_VALUE && precision == 0)
        || (unit == Unit.CHIPS && onEighths && (bare || !onChips))) {
      return Chips.ZERO;
    }
    int place =
        Math.max(
            precision == 0 ? Integer.MIN_VALUE : wholeDigits - precision,
            decimals == Integer.MIN_VALUE ? Integer.MIN_VALUE : -decimals);
    return new Chips(
        BigDecimal.valueOf(5 * unit.size(procedure))
            .scaleByPowerOfTen(place - 1)
            .setScale(0, RoundingMode.CEILING)
            .longValue());
  }
}

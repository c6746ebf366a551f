package io.ulsync.oracle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An exact time in chips. The unit divides a millionth, a seventh and a ninth of a chip, so the
 * step limits k/9 and k/7 and every reading are whole numbers.
 */
public record Chips(long units) implements Comparable<Chips> {
  public static final long UNITS_PER_CHIP = 63_000_000L;
  public static final long UNITS_PER_EIGHTH = UNITS_PER_CHIP / 8;
  public static final long UNITS_PER_THOUSANDTH = UNITS_PER_CHIP / 1000;

  /** The largest magnitude of any time, in chips. It keeps the oracle's sums far from overflow. */
  public static final long LIMIT = 1_000_000_000L;

  public static final Chips ZERO = new Chips(0);

  private static final BigDecimal PER_CHIP = BigDecimal.valueOf(UNITS_PER_CHIP);
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?(?:\\d{1,12}(?:\\.\\d{0,18})?|\\.\\d{1,18})(?:[eE][+-]?\\d{1,2})?)(?:/([1-9]\\d{0,8}))?");

  public static Chips whole(long chips) {
    return new Chips(chips * UNITS_PER_CHIP);
  }

  /** The nearest time to a decimal number of chips. */
  public static Chips of(BigDecimal chips) {
    return divide(chips, BigDecimal.ONE, RoundingMode.HALF_EVEN);
  }

  /** Reads a decimal ({@code 0.125}) or a fraction ({@code 1/8}). */
  public static Chips parse(String text) {
    long millionths = millionths(text);
    return millionths < 0
        ? parse(text, RoundingMode.HALF_EVEN)
        : new Chips(millionths * (UNITS_PER_CHIP / 1_000_000));
  }

  /**
   * The quick way for what most readings are: a few digits, with up to six decimals. Otherwise -1.
   */
  private static long millionths(String text) {
    int point = text.indexOf('.');
    int whole = point < 0 ? text.length() : point;
    if (whole < 1 || whole > 6 || text.length() > whole + 7) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < whole + 7; i++) {
      int digit = i < text.length() ? text.charAt(i) - '0' : 0;
      if (i != whole && (digit < 0 || digit > 9)) {
        return -1;
      }
      value = i == whole ? value : 10 * value + digit;
    }
    return value;
  }

  static Chips parse(String text, RoundingMode rounding) {
    Matcher number = NUMBER.matcher(text.strip());
    if (!number.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a number of chips. Write it as 0.125 or 1/8.");
    }
    BigDecimal divisor = number.group(2) == null ? BigDecimal.ONE : new BigDecimal(number.group(2));
    return divide(new BigDecimal(number.group(1)), divisor, rounding);
  }

  private static Chips divide(BigDecimal chips, BigDecimal divisor, RoundingMode rounding) {
    if (chips.abs().compareTo(BigDecimal.valueOf(LIMIT)) > 0) {
      throw new IllegalArgumentException(
          chips + " chips is past the limit of " + LIMIT + ". Check the unit.");
    }
    return new Chips(chips.multiply(PER_CHIP).divide(divisor, 0, rounding).longValueExact());
  }

  /** The shortest decimal that {@link #parse(String)} reads back as exactly this time. */
  public String exact() {
    BigDecimal chips =
        units % UNITS_PER_THOUSANDTH == 0
            ? BigDecimal.valueOf(units / UNITS_PER_THOUSANDTH, 3)
            : rounded(9);
    return chips.stripTrailingZeros().toPlainString();
  }

  public BigDecimal rounded(int decimals) {
    return BigDecimal.valueOf(units).divide(PER_CHIP, decimals, RoundingMode.HALF_UP);
  }

  /** Three decimals and a sign, as moves are shown: {@code +0.125}. */
  public String signed() {
    BigDecimal chips = rounded(3);
    return (chips.signum() > 0 ? "+" : "") + chips.toPlainString();
  }

  @Override
  public int compareTo(Chips other) {
    return Long.compare(units, other.units);
  }

  @Override
  public String toString() {
    return rounded(3).toPlainString();
  }
}

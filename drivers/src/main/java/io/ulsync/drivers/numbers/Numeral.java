package io.ulsync.drivers.numbers;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A number as an instrument or a log writes it, or its way of saying that it has none. It is public
 * for ulsync's own packages only.
 */
public final class Numeral {
  private static final Set<String> NO_RESULT =
      Set.of(
          "nan", "+nan", "-nan", "inv", "ncap", "nav", "ofl", "ufl", "inf", "+inf", "-inf", "ninf",
          "n/a", "#n/a", "na", "null", "none", "-", "--", "---", "----");
  // SCPI has 9.91E+37 for not a number and 9.9E+37 for infinity; a float holds them only roughly.
  private static final BigDecimal SCPI_LOW = new BigDecimal("9.89E37");
  private static final BigDecimal SCPI_HIGH = new BigDecimal("9.92E37");
  private static final int MAX_LENGTH = 64;
  private static final int MAX_SCALE = 100;
  private static final int WHOLE_DIGITS = 15;

  private Numeral() {}

  /**
   * The number, or null for no result.
   *
   * @throws NumberFormatException if it is neither
   */
  public static @Nullable BigDecimal parse(String text) {
    if (text.isEmpty()) {
      return null;
    }
    char last = text.charAt(text.length() - 1);
    if ((last < '0' || last > '9') && noResult(text)) {
      return null;
    }
    BigDecimal number = decimal(text);
    if (number == null || number.scale() > MAX_SCALE || number.scale() < -MAX_SCALE) {
      throw new NumberFormatException(
          "is not a number. Write a plain number such as 20.125, or leave it empty.");
    }
    boolean marker =
        digits(number) > WHOLE_DIGITS
            && number.abs().compareTo(SCPI_LOW) > 0
            && number.abs().compareTo(SCPI_HIGH) < 0;
    return marker ? null : number;
  }

  public static boolean hasExponent(String text) {
    return text.indexOf('E') >= 0 || text.indexOf('e') >= 0;
  }

  public static boolean noResult(String word) {
    return NO_RESULT.contains(word.toLowerCase(Locale.ROOT));
  }

  private static @Nullable BigDecimal decimal(String text) {
    try {
      return text.length() > MAX_LENGTH ? null : new BigDecimal(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /**
   * A count, which may be written as 12, 12.0 or 1.2E+01.
   *
   * @throws NumberFormatException if it has a fraction or is huge
   */
  public static long whole(BigDecimal number) {
    if (digits(number) > WHOLE_DIGITS
        || (number.scale() > 0 && number.stripTrailingZeros().scale() > 0)) {
      throw new NumberFormatException(
          "is not a whole number of at most " + WHOLE_DIGITS + " digits. Check the column.");
    }
    return number.longValue();
  }

  private static int digits(BigDecimal number) {
    return number.precision() - number.scale();
  }
}

package io.ulsync.oracle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The text of one declaration, read as each of the kinds of value that there are. */
record DeclaredValue(String name, String text) {
  static final String NONE = "none";

  Chips chips() {
    Chips value = parse(text, RoundingMode.CEILING);
    if (value.units() < 0 || value.compareTo(Chips.whole(1000)) > 0) {
      throw wrong("from 0 to 1000 chips");
    }
    return value;
  }

  BigDecimal ppm() {
    if (!text.matches("\\d{1,3}(\\.\\d{1,9})?|\\.\\d{1,9}")) {
      throw wrong("a number of ppm from 0 to 999, with no sign");
    }
    return new BigDecimal(text);
  }

  int slots() {
    if (!text.matches("[0-9]|1[0-4]")) {
      throw wrong("a whole number of slots from 0 to 14");
    }
    return Integer.parseInt(text);
  }

  /** The place of the text among these words. */
  int oneOf(List<String> words) {
    if (!words.contains(text)) {
      int last = words.size() - 1;
      throw wrong(String.join(", ", words.subList(0, last)) + " or " + words.get(last));
    }
    return words.indexOf(text);
  }

  <E extends Enum<E>> E oneOf(E[] choices) {
    return choices[oneOf(Stream.of(choices).map(DeclaredValue::spelling).toList())];
  }

  private static String spelling(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Range stepTolerance() {
    // Rounded outwards, so that the unit never fails a UE that is on a limit.
    return limits(RoundingMode.FLOOR, RoundingMode.CEILING)
        .filter(range -> range.low().units() > 0 && range.high().units() <= Chips.UNITS_PER_CHIP)
        .filter(range -> range.admits(Chips.UNITS_PER_EIGHTH, 0))
        .orElseThrow(
            () -> wrong("two limits in chips, above 0, up to 1 and around 1/8, such as 1/9..1/7"));
  }

  Optional<Range> ends() {
    if (text.equals(NONE)) {
      return Optional.empty();
    }
    // Rounded inwards, for the same reason.
    return Optional.of(
        limits(RoundingMode.CEILING, RoundingMode.FLOOR)
            .filter(range -> !range.low().equals(range.high()))
            .orElseThrow(
                () -> wrong("a lower and a higher advance in chips, such as 0..96, or none")));
  }

  private Optional<Range> limits(RoundingMode lowWay, RoundingMode highWay) {
    String[] limits = text.split("\\.\\.", -1);
    if (limits.length != 2) {
      return Optional.empty();
    }
    Chips low = parse(limits[0], lowWay);
    Chips high = parse(limits[1], highWay);
    return low.compareTo(high) > 0 ? Optional.empty() : Optional.of(new Range(low, high));
  }

  private Chips parse(String number, RoundingMode rounding) {
    try {
      return Chips.parse(number, rounding);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private IllegalArgumentException wrong(String wanted) {
    return new IllegalArgumentException(
        name + " is \"" + text + "\", but it must be " + wanted + ".");
  }
}

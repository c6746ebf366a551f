package io.ulsync.emulator.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The values that a setting can take.
 *
 * @param text how the values are described to a user
 * @param parser gives the standard spelling of a value, or nothing if it is not in the domain
 */
public record Domain(String text, Function<String, Optional<String>> parser) {
  static Domain choice(Class<? extends Enum<?>> type) {
    List<String> names = Stream.of(type.getEnumConstants()).map(Domain::spelling).toList();
    return new Domain(
        String.join(", ", names),
        value -> Optional.of(value.toLowerCase(Locale.ROOT)).filter(names::contains));
  }

  static Domain whole(int min, int max) {
    return number(
        min + " to " + max, "[+-]?\\d{1,10}", BigDecimal.valueOf(min), BigDecimal.valueOf(max));
  }

  /** One whole number, or two limits. */
  static Domain wholeRange(int min, int max) {
    Domain limit = whole(min, max);
    return new Domain(
        limit.text() + ", or LOW..HIGH",
        value -> limit.parser().apply(value).or(() -> limits(limit, value)));
  }

  static Domain chips(String min, String max) {
    return number(
        min + " to " + max + " chips, with up to 4 decimals",
        "[+-]?(\\d{1,10}|\\d{0,10}\\.\\d{1,4}0{0,10})",
        new BigDecimal(min),
        new BigDecimal(max));
  }

  /** Two limits, or none. */
  static Domain chipRange() {
    Domain limit = chips("-1000", "1000");
    return new Domain(
        "none, or LOW..HIGH, each " + limit.text(),
        value -> value.equalsIgnoreCase("none") ? Optional.of("none") : limits(limit, value));
  }

  private static Optional<String> limits(Domain limit, String value) {
    String[] ends = value.split("\\.\\.", -1);
    List<String> read = Stream.of(ends).flatMap(end -> limit.parser().apply(end).stream()).toList();
    return ends.length == 2
            && read.size() == 2
            && new BigDecimal(read.get(0)).compareTo(new BigDecimal(read.get(1))) < 0
        ? Optional.of(String.join("..", read))
        : Optional.empty();
  }

  static Domain subset(List<String> names) {
    return new Domain(
        "any of " + String.join(" ", names) + ", separated by spaces or commas",
        value -> {
          List<String> given =
              Pattern.compile("[ ,]+")
                  .splitAsStream(value.toUpperCase(Locale.ROOT))
                  .filter(name -> !name.isEmpty())
                  .toList();
          return names.containsAll(given)
              ? Optional.of(String.join(" ", names.stream().filter(given::contains).toList()))
              : Optional.empty();
        });
  }

  static Domain matching(String text, String pattern) {
    return new Domain(text, value -> Optional.of(value).filter(v -> v.matches(pattern)));
  }

  private static Domain number(String text, String pattern, BigDecimal min, BigDecimal max) {
    return new Domain(
        text,
        value ->
            Optional.of(value)
                .filter(v -> v.matches(pattern))
                .map(BigDecimal::new)
                .filter(v -> v.compareTo(min) >= 0 && v.compareTo(max) <= 0)
                .map(v -> v.stripTrailingZeros().toPlainString()));
  }

  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.drivers.text.Characters;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Settles the unit and the sign of a column from the options, its header and the file's title. */
final class Conventions {
  private static final Pattern TITLE_UNIT =
      Pattern.compile(
          "(?iu)(?<![\\p{L}\\d])(ns|[µμ]s|(nano|micro)seconds|eighths|thousandths|1/8"
              + " chips?)(?![\\p{L}\\d])|(\\(|\\[|\\bin |units?\\W{1,3})us\\b");
  private static final Pattern TITLE_SIGN = Pattern.compile("(?i)\\bdelays?\\b");

  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
  private static final Pattern TITLE_DEFAULTS =
      Pattern.compile("(?i)ulsync trace format|\\badvance\\b.{0,40}\\bchips\\b|^\\W*sep=");

  private final @Nullable Unit unit;
  private final @Nullable Sign sign;
  private final CsvLines lines;
  private @Nullable String titleUnit;
  private @Nullable String titleSign;
  private @Nullable String title;
  private boolean defaultsStated;
  private boolean defaulted;

  Conventions(@Nullable Unit unit, @Nullable Sign sign, CsvLines lines) {
    this.unit = unit;
    this.sign = sign;
    this.lines = lines;
  }

  /** Takes a line above the header. It never sets a unit, but it may cast doubt on the default. */
  void title(String text) {
    titleUnit = TITLE_UNIT.matcher(text).find() ? text : titleUnit;
    titleSign = TITLE_SIGN.matcher(text).find() ? text : titleSign;
    boolean known = TITLE_DEFAULTS.matcher(text).find();
    defaultsStated |= known && !text.contains("sep=");
    if (!known && WORD.matcher(text).find() && (title == null || Characters.isAscii(title))) {
      title = text.strip();
    }
  }

  /** A title that may give the unit or sign in other words, if a column took the default. */
  Optional<String> unreadTitle() {
    return Optional.ofNullable(title).filter(text -> defaulted && !defaultsStated);
  }

  Unit unit(Heading heading, List<Heading> all) {
    String doubt = first(all, other -> other.unit() != null).orElse(titleUnit);
    return settle("unit", unit, heading.unit(), Unit.CHIPS, heading, doubt);
  }

  Sign sign(Heading heading, List<Heading> all) {
    if (heading.vague() && heading.sign() == null && sign == null) {
      throw lines.error(
          "The column "
              + Prose.quote(heading.text())
              + " does not say whether a larger value is earlier or later. Give --sign advance or"
              + " --sign delay, or put that word in its header.");
    }
    String doubt = first(all, other -> other.sign() == Sign.DELAY).orElse(titleSign);
    return settle("sign", sign, heading.sign(), Sign.ADVANCE, heading, doubt);
  }

  private static Optional<String> first(List<Heading> all, Predicate<Heading> wanted) {
    return all.stream().filter(wanted).map(Heading::text).findFirst();
  }

  private <T> T settle(
      String what,
      @Nullable T option,
      @Nullable T stated,
      T usual,
      Heading heading,
      @Nullable String doubt) {
    String column = "The column " + Prose.quote(heading.text());
    if (option != null && stated != null && !option.equals(stated)) {
      throw lines.error(
          "%s says %s, but --%s says %s. Leave the option out, or correct the header."
              .formatted(column, stated, what, option));
    }
    if (option == null && stated == null && doubt != null) {
      throw lines.error(
          String.format(
              "%s gives no %s, and %s casts doubt on the default, %s. Give --%s, or put it in the"
                  + " header.",
              column, what, Prose.quote(doubt), usual, what));
    }
    defaulted |= option == null && stated == null;
    return option != null ? option : Objects.requireNonNullElse(stated, usual);
  }
}

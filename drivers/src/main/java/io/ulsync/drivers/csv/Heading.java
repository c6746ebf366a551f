package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.drivers.text.Characters;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one cell of a header says its column is.
 *
 * @param slot the timeslot that it names, or 0
 * @param vague whether it names a time in words that leave the sign open, such as "offset"
 */
record Heading(
    String text, Kind kind, int slot, @Nullable Unit unit, @Nullable Sign sign, boolean vague) {
  private static final int MAX_LENGTH = 100;
  private static final Pattern SLOT = Pattern.compile("\\b(?:ts|(?:time ?)?slot) ?0?([1-6])\\b");
  private static final int MAX_TRIED = 50;
  private static final Pattern CELL_BREAK = Pattern.compile("[,;\\t|\\r\\n]");
  private static final Set<String> FILLERS =
      Set.of("ul", "uplink", "in", "of", "a", "measured", "burst");
  private static final Set<String> VAGUE = Set.of("timing", "offset", "error", "deviation");
  private static final Set<String> GENERAL = Set.of("time", "value");

  enum Kind {
    TICK,
    /** SFN'. */
    SUB_FRAME_COUNTER,
    SFN,
    SUB_FRAME,
    SLOT,
    POWER,
    UNIT,
    RELIABILITY,
    NAME,
    /** A time of which nothing more is said. Beside a tick it may be a time stamp. */
    VALUE,
    TIMING,
    OTHER
  }

  static Heading of(String text) {
    if (text.length() > MAX_LENGTH) {
      return new Heading(text, Kind.OTHER, 0, null, null, false);
    }
    String words =
        Normalizer.normalize(
                text.replaceAll("[’‘′´`ʹʼ]", "'").replace("⅛", " 1/8 "), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("(?<!\\d)1/8(?!\\d)", " eighths ")
            .replaceAll("(?<!\\d)1/1000(?!\\d)", " thousandths ")
            .replaceAll("[\\s\\p{Cf}_()\\[\\]{}<>/,:.#\"-]+", " ")
            .strip();
    Kind kind = named(words.replace(" ", ""));
    return kind == Kind.OTHER
        ? reading(text, words)
        : new Heading(text, kind, 0, null, null, false);
  }

  /** How many cells beyond ASCII at the top of a text are headings, to confirm its encoding. */
  static int knownWords(String text) {
    return (int)
        CELL_BREAK
            .splitAsStream(text)
            .filter(cell -> !Characters.isAscii(cell))
            .limit(MAX_TRIED)
            .filter(
                cell -> of(cell).kind() != Kind.OTHER || of("value " + cell).kind() != Kind.OTHER)
            .count();
  }

  private static Kind named(String word) {
    return switch (word) {
      case "tick", "ticks" -> Kind.TICK;
      case "sfn'", "sfnprime" -> Kind.SUB_FRAME_COUNTER;
      case "sfn" -> Kind.SFN;
      case "subframe", "subframenumber" -> Kind.SUB_FRAME;
      case "slot", "ts", "timeslot" -> Kind.SLOT;
      case "power", "powersteps" -> Kind.POWER;
      case "unit", "units" -> Kind.UNIT;
      case "reliability" -> Kind.RELIABILITY;
      case "name", "event" -> Kind.NAME;
      default -> Kind.OTHER;
    };
  }

  /** One word that is not understood, such as another unit, makes it another column. */
  private static Heading reading(String text, String words) {
    Matcher named = SLOT.matcher(words);
    int slot = named.find() ? Integer.parseInt(named.group(1)) : 0;
    Set<Unit> units = EnumSet.noneOf(Unit.class);
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    boolean vague = false;
    boolean general = false;
    boolean foreign = false;
    for (String word : named.replaceFirst(" ").split(" +", -1)) {
      Optional<Unit> unit = Unit.named(word);
      Optional<Sign> sign = sign(word);
      unit.ifPresent(units::add);
      sign.ifPresent(signs::add);
      vague |= VAGUE.contains(word);
      general |= GENERAL.contains(word);
      boolean known = VAGUE.contains(word) || GENERAL.contains(word) || FILLERS.contains(word);
      foreign |= !word.isEmpty() && unit.isEmpty() && sign.isEmpty() && !known;
    }
    if (units.contains(Unit.EIGHTHS) || units.contains(Unit.THOUSANDTHS)) {
      units.remove(Unit.CHIPS);
    }
    Kind kind = slot > 0 || vague || !signs.isEmpty() ? Kind.TIMING : Kind.VALUE;
    if (foreign || units.size() > 1 || signs.size() > 1 || (kind == Kind.VALUE && !general)) {
      kind = Kind.OTHER;
    }
    Unit unit = units.stream().findFirst().orElse(null);
    Sign sign = signs.stream().findFirst().orElse(null);
    return new Heading(text, kind, slot, unit, sign, vague || general);
  }

  private static Optional<Sign> sign(String word) {
    return switch (word) {
      case "advance", "adv", "ta" -> Optional.of(Sign.ADVANCE);
      case "delay" -> Optional.of(Sign.DELAY);
      default -> Optional.empty();
    };
  }
}

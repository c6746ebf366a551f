package io.ulsync.drivers.toml;

import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.text.Prose;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A table of a TOML file, whose errors give the line. Keys match whatever their letter case,
 * hyphens and underscores. It is public for ulsync's own packages only.
 */
public final class Section {
  private static final int FORMAT = 1;

  private final Path file;
  private final String path;
  private final int line;
  private final TomlTable table;
  private final Map<String, String> homes;
  private final Map<String, String> spellings = new HashMap<>();

  private Section(Path file, String path, int line, TomlTable table, Map<String, String> homes) {
    this.file = file;
    this.path = path;
    this.line = line;
    this.table = table;
    this.homes = homes;
    for (String key : keys()) {
      String other = spellings.put(plain(key), key);
      if (other != null) {
        throw error(
            key, Prose.quote(key) + " repeats " + Prose.quote(other) + ". Keep one of them.");
      }
    }
  }

  /**
   * The top of a file, unless its format is newer than this release.
   *
   * @param homes where a key belongs, for the error when it is found elsewhere
   */
  public static Section read(Path file, long maxBytes, Map<String, String> homes) {
    Section top = new Section(file, "", 0, TomlFile.parse(file, maxBytes), homes);
    int format = top.whole("format", FORMAT, 1, Integer.MAX_VALUE);
    if (format > FORMAT) {
      throw top.error(
          "format",
          "The file has format %s, and this ulsync reads format %s. Use a newer ulsync."
              .formatted(format, FORMAT));
    }
    return top;
  }

  /** What two spellings of one key have in common. */
  public static String plain(String key) {
    return key.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").strip();
  }

  /** The one of {@code known} that is most like {@code word}. */
  public static String nearest(String word, Collection<String> known) {
    String plain = plain(word.substring(0, Math.min(word.length(), 100)));
    Function<String, Integer> distance =
        other ->
            Math.min(
                2 * LevenshteinDistance.getDefaultInstance().apply(plain, plain(other)),
                // Between one slip and two, so that "baudrate" finds "baud".
                plain.contains(plain(other)) || plain(other).startsWith(plain)
                    ? 3
                    : Integer.MAX_VALUE);
    return known.stream().min(Comparator.comparing(distance)).orElseThrow();
  }

  /** The keys as they were written, in the order of the file. */
  public List<String> keys() {
    return List.copyOf(table.keySet());
  }

  /** This section, if it has no key but these. */
  public Section allow(Collection<String> known) {
    for (String key : keys()) {
      if (known.stream().noneMatch(name -> plain(name).equals(plain(key)))) {
        String advice =
            homes.entrySet().stream()
                .filter(home -> plain(home.getKey()).equals(plain(key)))
                .map(home -> "It belongs " + home.getValue() + ".")
                .findFirst()
                .orElseGet(() -> "The nearest is \"" + nearest(key, known) + "\".");
        String kind = value(key) instanceof TomlTable ? "table" : "key";
        String place = path.isEmpty() ? "" : " in [" + path + "]";
        throw error(
            key, "There is no %s %s%s. %s".formatted(kind, Prose.quote(key), place, advice));
      }
    }
    return this;
  }

  public boolean has(String key) {
    return value(key) != null;
  }

  /** A table, which is empty if it is absent. */
  public Section table(String key) {
    Object value = value(key);
    if (value != null && !(value instanceof TomlTable)) {
      throw error(key, name(key) + " must be a table. Begin it with a line [" + name(key) + "].");
    }
    return new Section(
        file, name(key), lineOf(key), value == null ? Toml.parse("") : (TomlTable) value, homes);
  }

  /** A string, or a number or Boolean as text. */
  public String text(String key, String fallback) {
    Object value = value(key);
    return value == null ? fallback : scalar(key, value);
  }

  /** The text without the spaces around it; empty if the key is missing or blank. */
  public Optional<String> text(String key) {
    return Optional.ofNullable(value(key))
        .map(value -> scalar(key, value).strip())
        .filter(text -> !text.isEmpty());
  }

  /** An array, or one value as an array of one. */
  public List<String> texts(String key) {
    Object value = value(key);
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(item -> scalar(key, item)).toList();
    }
    return value == null ? List.of() : List.of(scalar(key, value));
  }

  /** Like {@link #texts}, for what will be sent to a device as one line each. */
  public List<String> commands(String key) {
    List<String> commands = texts(key);
    for (String command : commands) {
      if (command.isBlank() || command.chars().anyMatch(c -> c < ' ' || c > '~')) {
        throw error(
            key,
            String.format(
                "%s has %s, but a command is one line of printable ASCII. Use straight quotes,"
                    + " leave out the line end, and give several commands as an array.",
                name(key), Prose.quote(command)));
      }
    }
    return commands;
  }

  public int whole(String key, int fallback, int least, int most) {
    String text = text(key, Integer.toString(fallback)).strip();
    if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
      throw wrong(key, "a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(text);
  }

  /** A time in seconds. */
  public Duration seconds(String key, Duration fallback, Duration least, Duration most) {
    String text = text(key, inSeconds(fallback)).strip();
    if (text.matches("\\d{1,9}(\\.\\d{1,20})?")) {
      Duration time = Duration.ofMillis(new BigDecimal(text).movePointRight(3).longValue());
      if (time.compareTo(least) >= 0 && time.compareTo(most) <= 0) {
        return time;
      }
    }
    throw wrong(key, "a number of seconds from " + inSeconds(least) + " to " + inSeconds(most));
  }

  /** The inverse of {@link #seconds}. */
  public static String inSeconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
  }

  public boolean flag(String key, boolean fallback) {
    return switch (plain(text(key, Boolean.toString(fallback)))) {
      case "true" -> true;
      case "false" -> false;
      default -> throw wrong(key, "true or false");
    };
  }

  /** The constant of the fallback's enum that the value names. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    List<E> all = List.of(fallback.getDeclaringClass().getEnumConstants());
    String given = plain(text(key, fallback.name()));
    String names = all.toString().replaceAll("[\\[\\]]", "").toLowerCase(Locale.ROOT);
    return all.stream()
        .filter(one -> plain(one.name()).equals(given))
        .findFirst()
        .orElseThrow(() -> wrong(key, "one of " + names));
  }

  /** Every value in and under this table, by its dotted name. */
  public Map<String, String> flat() {
    Map<String, String> flat = new LinkedHashMap<>();
    for (String key : keys()) {
      String lower = key.toLowerCase(Locale.ROOT);
      if (value(key) instanceof TomlTable) {
        flat.putAll(table(lower).flat());
      } else {
        flat.put(name(lower), String.join(" | ", texts(key)));
      }
    }
    return flat;
  }

  public InputException wrong(String key, String wanted) {
    return error(
        key, name(key) + " is " + Prose.quote(text(key, "")) + ". It must be " + wanted + ".");
  }

  /** An error at the key's line, or at the table's if the key is absent. */
  public InputException error(String key, String problem) {
    return new InputException(file, lineOf(key), problem);
  }

  /** The dotted name of one of its keys. */
  public String name(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private String scalar(String key, Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    if (value instanceof TomlTable || value instanceof TomlArray) {
      throw error(
          key,
          "%s is a table or an array. Give it a single value; a key with a dot in it needs quotes."
              .formatted(name(key)));
    }
    return value.toString();
  }

  private @Nullable Object value(String key) {
    return table.get(List.of(spellings.getOrDefault(plain(key), key)));
  }

  private int lineOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(spellings.getOrDefault(plain(key), key)));
    return position == null ? line : position.line();
  }
}

package io.ulsync.steps.glue.ss;

import static io.ulsync.steps.glue.phrase.ParameterTypes.number;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the words that steps and table cells share. Letter case does not matter. */
final class SsWords {
  static final String SLOT = "(?i:TS) ?\\d{1,3}";
  static final String AND = "(?:,? and |, ?)";
  private static final Pattern RANGE = Pattern.compile("(\\d{1,3})(?: ?(?:-|to) ?(\\d{1,3}))?");

  private SsWords() {}

  static int slot(String text) {
    if (!text.strip().matches(SLOT)) {
      throw new InvalidPlanException("\"" + text + "\" is not a slot. Write TS0 to TS6.");
    }
    return number(text.strip().substring(2));
  }

  static Stream<String> items(String list) {
    return Arrays.stream(list.strip().split(AND, -1)).map(String::strip);
  }

  static List<Integer> slots(String list) {
    return items(list).map(SsWords::slot).toList();
  }

  /** Codes such as {@code 3, 1, 2}, {@code 1-16} or {@code 16-1}, in that order. */
  static List<Integer> codes(String list) {
    return items(list).flatMap(SsWords::range).toList();
  }

  private static Stream<Integer> range(String item) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      throw new InvalidPlanException(
          "\"" + item + "\" is not a code. Write codes as 3, 1, 2 or as 1-16.");
    }
    int first = number(range.group(1));
    int last = range.group(2) == null ? first : number(range.group(2));
    return Stream.iterate(first, code -> code + Integer.signum(last - first))
        .limit(Math.abs(last - first) + 1L);
  }

  static Command command(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "up" -> Command.UP;
      case "down" -> Command.DOWN;
      case "nothing", "" -> Command.NOTHING;
      default ->
          throw new InvalidPlanException(
              "\"" + text + "\" is not a command. Write up, down or nothing.");
    };
  }

  static Modulation modulation(String text) {
    return Arrays.stream(Modulation.values())
        .filter(modulation -> modulation.toString().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidPlanException(
                    "\"" + text + "\" is not a modulation with an SS coding. Write QPSK or 8PSK."));
  }

  static List<String> bits(String text) {
    return List.of(text.strip().split("[ ,]+", -1));
  }
}

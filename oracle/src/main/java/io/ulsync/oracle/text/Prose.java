package io.ulsync.oracle.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts, lists and quotes as a sentence has them. */
public final class Prose {
  /** A longer quote would bury the rest of its message. */
  private static final int MAX_QUOTED = 120;

  private Prose() {}

  /** The noun for this many: "slot" or "slots". */
  public static String plural(long count, String noun) {
    return count == 1 ? noun : noun + "s";
  }

  /** Such as "1 update" and "1200 updates". */
  public static String count(long count, String noun) {
    return count + " " + plural(count, noun);
  }

  /** Such as "1,200". */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Such as "1 update" and "1,200 updates". */
  public static String grouped(long count, String noun) {
    return grouped(count) + " " + plural(count, noun);
  }

  /** Such as "3, 5 or 7". */
  public static String series(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** Time slots by their numbers, such as "TS1, TS2". */
  public static String slots(List<Integer> numbers) {
    return numbers.isEmpty()
        ? "no slot"
        : numbers.stream().map(ts -> "TS" + ts).collect(Collectors.joining(", "));
  }

  /**
   * Text from a file or a device in quotes, shortened and {@link #printable}. They are single
   * quotes if the text has only double ones, as in '-113,"Undefined header"'.
   */
  public static String quote(String text) {
    String shown =
        printable(text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text);
    char mark = text.contains("\"") && !text.contains("'") ? '\'' : '"';
    return mark + shown + mark;
  }

  /** The text with "?" for each control character, so that no terminal obeys it. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }
}

package io.ulsync.reports.text;

import io.ulsync.oracle.Finding;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Wording shared by all outputs, and the escapes that keep foreign text visible and harmless. */
public final class Text {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private Text() {}

  /** The text on one line, with each control character written as its escape. */
  public static String line(String text) {
    return visible(text, false);
  }

  /** As {@link #line}, but line breaks and tabs stay. */
  public static String block(String text) {
    return visible(text.replace("\r\n", "\n"), true);
  }

  private static String visible(String text, boolean layout) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if ((c >= ' ' && c <= '~') || (layout && (c == '\n' || c == '\t')) || printable(c)) {
        shown.appendCodePoint(c);
      } else {
        shown.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
      }
    }
    return shown.toString();
  }

  /** Leaves out what XML forbids, what a terminal obeys, and what reverses the text after it. */
  private static boolean printable(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && !(c >= 0x2028 && c <= 0x202E)
        && !(c >= 0x2066 && c <= 0x2069)
        && c != 0xFFFE
        && c != 0xFFFF;
  }

  /** A constant's name in lower case. */
  public static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** An estimate, no finer than it can be: "about 40 s", "about 3 min", "about 2 h 10 min". */
  public static String about(Duration time) {
    long seconds = time.toSeconds();
    long minutes = (seconds + 30) / 60;
    if (seconds < 90) {
      return seconds < 8 ? "a few seconds" : "about " + (seconds + 2) / 5 * 5 + " s";
    }
    return "about " + (minutes < 60 ? "" : minutes / 60 + " h ") + minutes % 60 + " min";
  }

  /** The day in UTC, as in 2026-12-20. */
  public static String day(Instant instant) {
    return instant.atOffset(ZoneOffset.UTC).toLocalDate().toString();
  }

  /** What names have in common, such as those of an outline's rows, with … where they differ. */
  public static String common(List<String> names) {
    List<String[]> split = names.stream().map(name -> name.split(" ", -1)).toList();
    String[] first = split.get(0);
    boolean aligned = split.stream().allMatch(words -> words.length == first.length);
    List<String> shared = new ArrayList<>();
    for (int i = 0; i < first.length; i++) {
      int at = i;
      if (split.stream().allMatch(words -> at < words.length && words[at].equals(first[at]))) {
        shared.add(first[i]);
      } else if (aligned) {
        shared.add("…");
      } else {
        break;
      }
    }
    return (String.join(" ", shared) + (aligned ? "" : " …")).replaceAll("…( …)+", "…").strip();
  }

  public static String date(Instant instant) {
    return DATE.format(instant);
  }

  /** The text with a capital and a full stop. */
  public static String sentence(String text) {
    String stop = text.endsWith(".") ? "" : ".";
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1) + stop;
  }

  /** A finding without its citation and commands. */
  public static String brief(Finding finding) {
    String place = (finding.subject() + " " + finding.where()).strip();
    return place + " " + finding.measured() + "; permitted: " + finding.permitted() + ".";
  }

  public static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}

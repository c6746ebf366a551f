package io.ulsync.drivers.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Characters that East Asian keyboards and word processors put for ASCII ones, and how wide a text
 * is. It is public for ulsync's own packages only.
 */
public final class Characters {
  private static final int WIDE_OFFSET = '！' - '!';
  private static final int MAX_NAMED = 3;

  private Characters() {}

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return false;
      }
    }
    return true;
  }

  /** The text with full-width letters, digits, punctuation and every kind of space as ASCII. */
  public static String narrow(String text) {
    if (isAscii(text)) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = narrow(chars[i]);
    }
    return new String(chars);
  }

  private static char narrow(char c) {
    if (c >= '！' && c <= '～') {
      return (char) (c - WIDE_OFFSET);
    }
    return Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c;
  }

  /**
   * A sentence, with a space before it, that names the characters of a line which the eye takes for
   * ASCII or does not see; empty if there are none.
   */
  public static String lookAlikes(String line) {
    boolean latin = line.chars().filter(c -> c > 0x7f && Character.isLetter(c)).count() <= 2;
    String names =
        line.codePoints()
            .filter(c -> c > '~' && (deceives(c) || (latin && isGreekOrCyrillic(c))))
            .distinct()
            .limit(MAX_NAMED)
            .mapToObj(Characters::name)
            .collect(Collectors.joining(", "));
    return names.isEmpty()
        ? ""
        : " The line has " + names + "; type ASCII if it is not part of a name.";
  }

  private static boolean deceives(int c) {
    return (c >= '！' && c <= '～') || !(Character.isLetter(c) || isMark(c));
  }

  private static boolean isGreekOrCyrillic(int c) {
    return c >= 'Α' && c <= 'ӿ' && c != 'μ';
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  private static String name(int c) {
    return String.format(
        Locale.ROOT,
        "U+%04X (%s)",
        c,
        Objects.requireNonNullElse(Character.getName(c), "unassigned").toLowerCase(Locale.ROOT));
  }

  /** The columns that a text takes in a terminal, by Unicode's annex 11. */
  public static int columns(String text) {
    return isAscii(text) ? text.length() : text.codePoints().map(Characters::columns).sum();
  }

  private static int columns(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    int width = UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
    return width == UCharacter.EastAsianWidth.WIDE || width == UCharacter.EastAsianWidth.FULLWIDTH
        ? 2
        : 1;
  }

  /** The start of a text that fits into so many columns of a terminal. */
  public static String fit(String text, int columns) {
    int end = 0;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      int c = text.codePointAt(end);
      used += c > 0x7f ? columns(c) : 1;
      if (used > columns) {
        break;
      }
    }
    return text.substring(0, end);
  }
}

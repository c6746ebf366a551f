package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Numeral;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file's numbers with either decimal mark. In {@code 1,234} or {@code 1.234} the mark may
 * separate thousands instead: such a time is read as a decimal, and {@link #finish} refuses the
 * file unless something has proved that right.
 */
final class Decimals {
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\2\\d{3}){0,5})(?:(?!\\2)([.,])(\\d{1,30}))?");
  private static final int MAX_LENGTH = 80;

  private final CsvLines lines;
  private final char delimiter;
  private char mark;
  private @Nullable InputException unproved;
  private @Nullable InputException split;

  Decimals(CsvLines lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  /** The decimal mark, or 0 if there was none. */
  char mark() {
    return mark;
  }

  /** {@code coarse}: whole numbers of this unit would measure nothing, so a mark is decimal. */
  @Nullable BigDecimal time(String cell, boolean coarse) {
    String text = tidy(cell);
    int at = loneMark(text);
    if (at == -2) {
      return grouped(cell, text);
    }
    if (at < 0) {
      return parse(cell, text);
    }
    char used = text.charAt(at);
    BigDecimal number = parse(cell, text.replace(',', '.'));
    boolean proves = coarse || (used == '.' && delimiter == ',') || !mayGroup(text, at);
    if (!proves && mark == 0) {
      unproved = ambiguous(cell);
    }
    adopt(used, proves, cell);
    return number;
  }

  private void adopt(char used, boolean proves, String cell) {
    if (mark != 0 && mark != used) {
      throw unproved != null
          ? unproved
          : lines.error(
              String.format(
                  "%s has \"%s\" where earlier numbers have \"%s\" as their decimal mark. Use one"
                      + " mark throughout, and no thousands separator.",
                  Prose.quote(cell), used, mark));
    }
    mark = used;
    unproved = proves ? null : unproved;
  }

  private @Nullable BigDecimal grouped(String cell, String text) {
    Matcher parts = GROUPED.matcher(text);
    if (!parts.matches()) {
      return parse(cell, text);
    }
    String separator = parts.group(2);
    if (parts.group(3) != null) {
      adopt(parts.group(3).charAt(0), true, cell);
    } else if (".,".contains(separator)) {
      adopt(separator.equals(".") ? ',' : '.', true, cell);
    }
    String fraction = parts.group(4) == null ? "" : "." + parts.group(4);
    return parse(cell, parts.group(1).replace(separator, "") + fraction);
  }

  /** Reads one column of whole numbers. {@code large}: they may have a thousands separator. */
  Counts counts(boolean large) {
    return new Counts(large);
  }

  /** How a column writes small numbers shows what it means by {@code 1.000}. */
  final class Counts {
    private final boolean large;
    private boolean bare;
    private boolean marked;

    private Counts(boolean large) {
      this.large = large;
    }

    /** The number, or {@link Trace#MISSING}. */
    long read(String cell) {
      String text = tidy(cell);
      int at = loneMark(text);
      boolean doubtful = large && at >= 0 && mayGroup(text, at);
      boolean groups = doubtful && !marked && (bare || !text.endsWith("000"));
      if (doubtful && !groups && !marked && (text.charAt(at) == ',' || delimiter != ',')) {
        throw ambiguous(cell);
      }
      bare |= at == -1 || groups;
      marked |= at >= 0 && !groups;
      BigDecimal number =
          at == -2
              ? grouped(cell, text)
              : parse(cell, groups ? text.replaceAll("[.,]", "") : text.replace(',', '.'));
      try {
        return number == null ? Trace.MISSING : Numeral.whole(number);
      } catch (NumberFormatException e) {
        throw wrong(cell, e);
      }
    }
  }

  /** Notes a row whose cells may be the halves of numbers with decimal commas. */
  void maybeSplit(Supplier<InputException> error) {
    split = split == null ? error.get() : split;
  }

  void finish() {
    if (split != null && mark != '.') {
      throw split;
    }
    if (unproved != null) {
      throw unproved;
    }
  }

  InputException wrong(String cell, NumberFormatException cause) {
    return lines.error(Prose.quote(cell) + " " + cause.getMessage());
  }

  private InputException ambiguous(String cell) {
    return lines.error(
        Prose.quote(cell)
            + " may have three decimals or a thousands separator, and the file does not show which."
            + " Save it without thousands separators, or with four decimals.");
  }

  private @Nullable BigDecimal parse(String cell, String text) {
    try {
      return Numeral.parse(text);
    } catch (NumberFormatException e) {
      throw wrong(cell, e);
    }
  }

  private static boolean mayGroup(String text, int at) {
    int first = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
    return text.length() - at == 4
        && at > first
        && at - first <= 3
        && text.charAt(first) != '0'
        && !Numeral.hasExponent(text);
  }

  /** Where the only point or comma is; -1 for none, and -2 for several separators. */
  private static int loneMark(String text) {
    int at = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' || c == '\'' || ((c == '.' || c == ',') && at >= 0)) {
        return -2;
      }
      at = c == '.' || c == ',' ? i : at;
    }
    return at;
  }

  /** Without typographic forms, and without a spreadsheet's ways of marking text. */
  String tidy(String cell) {
    boolean plain = true;
    for (int i = 0; i < cell.length(); i++) {
      plain &= cell.charAt(i) > '\'' && cell.charAt(i) <= '~';
    }
    if (plain || cell.length() > MAX_LENGTH) {
      return cell;
    }
    if (delimiter == ',' && cell.indexOf('，') >= 0) {
      throw lines.error(
          Prose.quote(cell) + " may be one number or two cells. Use a point or a comma.");
    }
    // A superscript or a fraction is not a digit, so only spaces and full-width forms are folded.
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean folded = c >= 0xFF00 || Character.isSpaceChar(c);
      text.append(folded ? Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC) : c);
    }
    return text.toString()
        .replaceAll("[−–—‐‑]", "-")
        .replace('’', '\'')
        .replaceAll("^'|^=\"|\"$", "");
  }
}

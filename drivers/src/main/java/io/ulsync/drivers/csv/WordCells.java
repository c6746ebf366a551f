package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Numeral;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads cells that hold SS words: as bits, as names, or as -1, 0 and 1. A spreadsheet turns the
 * bits 00 and 01 into 0 and 1, so those two wait until another cell shows which the file means.
 */
final class WordCells {
  /** Stands for a word that the log marks as not read. */
  static final int UNREAD = -1;

  /** With 0 or 1 added, stands for that bare digit. */
  private static final int BARE = 8;

  private static final Pattern BREAK = Pattern.compile("[\\s,;/|]+");
  private static final Map<String, Command> NAMES =
      Map.ofEntries(
          Map.entry("up", Command.UP),
          Map.entry("+", Command.UP),
          Map.entry("down", Command.DOWN),
          Map.entry("nothing", Command.NOTHING),
          Map.entry("none", Command.NOTHING),
          Map.entry("hold", Command.NOTHING),
          Map.entry("nop", Command.NOTHING));

  private final CsvLines lines;
  private boolean bits;
  private boolean signs;
  private long firstBare;

  /** {@code bits}: whether the heading says that the cells are bits. */
  WordCells(CsvLines lines, boolean bits) {
    this.lines = lines;
    this.bits = bits;
  }

  /**
   * The words of a cell for these symbols, or none if it is empty.
   *
   * @param width how many words the cell may have, if user data follows the symbols' own
   */
  int[] read(String cell, List<Symbol> symbols, int width) {
    String text =
        cell.toLowerCase(Locale.ROOT)
            .replace('\u2212', '-')
            .replaceAll("do[ _-]?nothing|no[ _-]?change", "nothing")
            .replaceAll("^=?['\"]|['\"]$", "");
    if (text.isEmpty() || (!NAMES.containsKey(text) && Numeral.noResult(text))) {
      return new int[0];
    }
    List<String> parts = List.of(BREAK.split(text));
    if (parts.size() == 1 && width > 1) {
      parts = cut(text, symbols, width);
    }
    if (parts.size() != symbols.size() && parts.size() != width) {
      throw lines.error(
          Prose.quote(cell)
              + " is not "
              + (symbols.size() == 1 ? "one SS word" : symbols.size() + " SS words")
              + ", as the scenario has here. Give each in the order of SSpos, with spaces between"
              + " them, or correct the scenario's downlink.");
    }
    int[] words = new int[symbols.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = word(parts.get(i), symbols.get(i).slot().modulation());
    }
    return words;
  }

  /** Cuts one string of bits into words, if it has the right length. */
  private static List<String> cut(String text, List<Symbol> symbols, int width) {
    String all = text.replaceFirst("^0b", "");
    List<String> parts = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < width && at < all.length(); i++) {
      int size = symbols.get(Math.min(i, symbols.size() - 1)).slot().modulation().bits();
      parts.add(all.substring(at, Math.min(all.length(), at + size)));
      at += size;
    }
    return at == all.length() && all.matches("[01?]+") ? parts : List.of(text);
  }

  private int word(String text, Modulation modulation) {
    Command named = NAMES.get(text);
    if (named != null) {
      return modulation.word(named);
    }
    if (text.contains("?") || text.equals("unknown") || text.equals("reserved")) {
      return UNREAD;
    }
    String number = text.replaceFirst("[.,]0+$", "");
    if (number.equals("+1") || number.equals("-1")) {
      signs = true;
      return checked(modulation.word(number.equals("+1") ? Command.UP : Command.DOWN), text);
    }
    if (number.equals("0") || number.equals("1")) {
      firstBare = firstBare == 0 ? lines.line() : firstBare;
      return BARE + Integer.parseInt(number);
    }
    String digits = number.replaceFirst("^0b", "");
    // Only a spreadsheet's number, which begins with 1, may have lost leading zeros.
    boolean whole =
        digits.length() == modulation.bits()
            || (number.startsWith("1") && digits.length() < modulation.bits());
    if (!whole || !digits.matches("[01]+")) {
      throw lines.error(
          String.format(
              "%s is no SS word of %s. Write up, down, nothing, or its %s bits, and ? for one that"
                  + " was not read.",
              Prose.quote(text), modulation, modulation.bits()));
    }
    bits = true;
    return checked(Integer.parseInt(digits, 2), text);
  }

  private int checked(int word, String text) {
    if (bits && signs) {
      throw lines.error(
          Prose.quote(text)
              + " mixes bits with -1 and +1 in one column. Write all commands in one way.");
    }
    return word;
  }

  /** Once the file has been read: the word that {@link #read} gave, with a bare digit settled. */
  int settle(int word, Modulation modulation) {
    if (word < BARE) {
      return word;
    }
    if (!bits && !signs) {
      throw lines.error(
          firstBare,
          "The commands are only 0 and 1, which may be 'nothing' and 'up', or the bits 00 and 01"
              + " without their leading zero. Write up, down and nothing, or head the column"
              + " bits.");
    }
    return bits ? word - BARE : modulation.word(word == BARE ? Command.NOTHING : Command.UP);
  }
}

package io.ulsync.drivers.csv;

import io.ulsync.drivers.text.Characters;
import io.ulsync.drivers.text.InputException;
import io.ulsync.drivers.text.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The lines and cells of a CSV file, in bounded memory. */
final class CsvLines implements AutoCloseable {
  /** The most characters in a row, quoted line ends included. */
  static final int MAX_ROW = 65_536;

  static final long MAX_BYTES = 4L << 30;

  private final Path file;
  private final Reader in;
  private final char[] buffer = new char[2 * MAX_ROW];
  private final List<String> cells = new ArrayList<>();
  private final Feed feed = new Feed();
  private @Nullable Iterator<CSVRecord> quoted;
  private int position;
  private int limit;
  private long read;
  private long line;
  private boolean ended = true;
  private boolean wideDelimiters;
  private String latest = "";

  CsvLines(Path file) {
    this.file = file;
    in = TextFile.open(file, MAX_BYTES, Heading::knownWords);
  }

  /** An error in the row that was read last. */
  InputException error(String problem) {
    return error(line, problem);
  }

  InputException error(long at, String problem) {
    return new InputException(
        file, at, problem + (at == line ? Characters.lookAlikes(latest) : ""));
  }

  long line() {
    return line;
  }

  /** Whether the latest line had a line end. */
  boolean ended() {
    return ended;
  }

  @Nullable String next() throws IOException {
    line = read + 1;
    String text = physical();
    latest = text == null ? "" : text;
    return text != null && wideDelimiters ? Characters.narrow(text) : text;
  }

  /** From here on, full-width commas, semicolons and bars part cells as ASCII ones do. */
  void takeWideDelimiters() {
    wideDelimiters = true;
  }

  private @Nullable String physical() throws IOException {
    int end = position;
    while (true) {
      while (end < limit && buffer[end] != '\n') {
        end++;
      }
      if (end - position > MAX_ROW) {
        throw error(
            "The line is longer than the limit of "
                + MAX_ROW
                + " characters. Check that this is a CSV file with a row on each line.");
      }
      if (end < limit) {
        return take(end, true);
      }
      end -= position;
      System.arraycopy(buffer, position, buffer, 0, end);
      position = 0;
      int count = in.read(buffer, end, buffer.length - end);
      limit = end + Math.max(0, count);
      if (count < 0) {
        return end == 0 ? null : take(end, false);
      }
    }
  }

  private String take(int end, boolean whole) {
    String text = new String(buffer, position, end - position);
    position = whole ? end + 1 : end;
    ended = whole;
    read++;
    return text;
  }

  /**
   * The cells of the row that begins with this line, until the next call. The delimiter is the same
   * in every call. Only a row with a quote needs the CSV library, which is slow for a day's trace.
   */
  List<String> cells(String text, char delimiter) throws IOException {
    cells.clear();
    if (text.indexOf('"') >= 0) {
      parse(text, delimiter).forEach(cell -> cells.add(trim(cell)));
      return cells;
    }
    for (int from = 0; from <= text.length(); ) {
      int to = text.indexOf(delimiter, from);
      to = to < 0 ? text.length() : to;
      cells.add(trim(text.substring(from, to)));
      from = to + 1;
    }
    return cells;
  }

  private CSVRecord parse(String text, char delimiter) throws IOException {
    feed.begin(text);
    if (quoted == null) {
      quoted = CSVParser.parse(feed, format(delimiter)).iterator();
    }
    try {
      return quoted.next();
    } catch (UncheckedIOException e) {
      throw error(
          "A quote in this row is not closed within "
              + MAX_ROW
              + " characters, or text follows its closing quote. Remove the stray quote.");
    }
  }

  /** The cells of a line that may be anything, such as a title. */
  static List<String> trial(String text, char delimiter) {
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      return parser.stream().findFirst().stream()
          .flatMap(CSVRecord::stream)
          .map(CsvLines::trim)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    String trimmed = cell.substring(from, to);
    // Only the file's delimiter tells what a full-width comma in a number is.
    return trimmed.indexOf('，') < 0 ? Characters.narrow(trimmed) : trimmed;
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Gives the library one line, and the next only if it asks, as it does inside quotes. */
  private final class Feed extends Reader {
    private String text = "";
    private int given;
    private int total;

    void begin(String first) {
      text = first + "\n";
      given = 0;
      total = first.length();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (given == text.length()) {
        String more = total > MAX_ROW ? null : physical();
        if (more == null) {
          return -1;
        }
        text = more + "\n";
        given = 0;
        total += text.length();
      }
      int count = Math.min(length, text.length() - given);
      text.getChars(given, given + count, into, offset);
      given += count;
      return count;
    }

    @Override
    public void close() {
      text = "";
    }
  }
}

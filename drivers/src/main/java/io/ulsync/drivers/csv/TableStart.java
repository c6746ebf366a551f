package io.ulsync.drivers.csv;

import io.ulsync.drivers.export.PlanExport;
import io.ulsync.drivers.text.Characters;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of a file's first table, and the delimiter that it shows. */
record TableStart(Header header, char delimiter) {
  private static final int MAX_TITLE_LINES = 1000;
  private static final int MAX_TITLE_CHARS = 200_000;
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern DECLARED = Pattern.compile("(?i)\\s*+\"?sep=(.)\"?[\\s,;]*+");
  private static final Pattern FORMAT = Pattern.compile("(?i)ulsync trace format (\\d{1,9})");

  /**
   * Passes over the title, up to a header that is {@code wanted}.
   *
   * @param content what such a header names, for the message if there is none
   */
  static TableStart find(
      CsvLines lines,
      Conventions conventions,
      Predicate<Header> wanted,
      String content,
      String example)
      throws IOException {
    String delimiters = DELIMITERS;
    int length = 0;
    for (String text = lines.next();
        text != null && lines.line() <= MAX_TITLE_LINES && length < MAX_TITLE_CHARS;
        text = lines.next()) {
      Matcher declared = DECLARED.matcher(text);
      delimiters =
          declared.matches() && DELIMITERS.contains(declared.group(1))
              ? declared.group(1) + DELIMITERS
              : delimiters;
      // A header that is typed with full-width delimiters may have ASCII ones as well.
      String narrow = Characters.narrow(text);
      for (int i = 0; i < delimiters.length(); i++) {
        char delimiter = delimiters.charAt(i);
        Header header = header(text, delimiter);
        Header wide = narrow.equals(text) ? header : header(narrow, delimiter);
        if (wide.understood() > header.understood() && wanted.test(wide)) {
          lines.takeWideDelimiters();
          header = wide;
        }
        if (wanted.test(header)) {
          return new TableStart(header, delimiter);
        }
      }
      Matcher format = FORMAT.matcher(text);
      if (format.find() && Integer.parseInt(format.group(1)) > PlanExport.FORMAT) {
        throw lines.error(
            "The trace has format %s, and this ulsync reads format %s. Use a newer ulsync."
                .formatted(format.group(1), PlanExport.FORMAT));
      }
      conventions.title(text);
      length += text.length();
    }
    String problem =
        length == 0
            ? "The file is empty"
            : "No header is found at the top of the file that names both the frame or tick and the "
                + content;
    throw lines.error(
        0,
        problem
            + ". Begin the table with a line such as "
            + example
            + ", with commas, semicolons or tabs between the columns.");
  }

  private static Header header(String text, char delimiter) {
    return Header.of(text.indexOf(delimiter) < 0 ? List.of() : CsvLines.trial(text, delimiter));
  }
}

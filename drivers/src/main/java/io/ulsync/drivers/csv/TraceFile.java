package io.ulsync.drivers.csv;

import io.ulsync.drivers.export.PlanExport;
import io.ulsync.drivers.text.Characters;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks one file: its title, its table by tick, and its table of values, in either order. */
final class TraceFile {
  private static final int MAX_TITLE_LINES = 1000;
  private static final int MAX_TITLE_CHARS = 200_000;

  /** How much text may follow a row without bringing a new tick or value. */
  private static final int MAX_IDLE_CHARS = 1_000_000;

  private static final String DELIMITERS = ",;\t|";
  private static final Pattern DECLARED = Pattern.compile("(?i)\\s*+\"?sep=(.)\"?[\\s,;]*+");
  private static final Pattern FORMAT = Pattern.compile("(?i)ulsync trace format (\\d{1,9})");

  private final ImportedFile source;
  private final Consumer<long[]> out;
  private final Map<String, Long> values;
  private @Nullable RowTable rows;
  private @Nullable ValueTable named;
  private boolean inRows;
  private long skipped;
  private long firstSkipped;

  private TraceFile(ImportedFile source, Consumer<long[]> out, Map<String, Long> values) {
    this.source = source;
    this.out = out;
    this.values = values;
  }

  /** Passes over the title, and returns the file at its first row. */
  static TraceFile open(
      Plan plan,
      CsvLines lines,
      Conventions conventions,
      List<String> notes,
      Consumer<long[]> out,
      Map<String, Long> values)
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
        if (wide.understood() > header.understood() && wide.ofTable(plan)) {
          lines.takeWideDelimiters();
          header = wide;
        }
        if (header.ofTable(plan)) {
          TraceFile file =
              new TraceFile(
                  new ImportedFile(plan, lines, conventions, delimiter, notes), out, values);
          file.begin(header);
          return file;
        }
      }
      Matcher format = FORMAT.matcher(text);
      if (format.find() && Integer.parseInt(format.group(1)) > PlanExport.FORMAT) {
        throw lines.error(
            "The trace has format "
                + format.group(1)
                + ", and this ulsync reads format "
                + PlanExport.FORMAT
                + ". Use a newer ulsync.");
      }
      conventions.title(text);
      length += text.length();
    }
    throw lines.error(
        0,
        (length == 0
                ? "The file is empty"
                : "No header is found at the top of the file that names both the frame or tick and"
                    + " the readings")
            + ". Begin the table with a line such as "
            + example(plan)
            + ", with commas, semicolons or tabs between the columns.");
  }

  private static Header header(String text, char delimiter) {
    return Header.of(text.indexOf(delimiter) < 0 ? List.of() : CsvLines.trial(text, delimiter));
  }

  private static String example(Plan plan) {
    return switch (plan.procedure()) {
      case SS -> "\"tick,TS1,TS2\" or \"SFN',slot,delay (ns)\"";
      case USTS -> "\"SFN,advance,power\"";
      case FDD -> "\"name,time (chips)\"";
    };
  }

  private void begin(Header header) {
    inRows =
        !header.ofValues(source.plan)
            || (header.ofRows(source.plan) && !source.plan.columns().isEmpty());
    if (!inRows) {
      named =
          named == null || !named.header().equals(header)
              ? new ValueTable(source, header, values)
              : named;
    } else if (rows == null) {
      rows = new RowTable(source, header, out);
    } else if (!rows.header().equals(header)) {
      throw source.lines.error(
          "A second table begins here, with other columns. Put all readings in one table.");
    }
  }

  void read() throws IOException {
    int idle = 0;
    for (String text = source.lines.next(); text != null; text = source.lines.next()) {
      idle = take(source.lines.cells(text, source.delimiter)) ? 0 : idle + text.length() + 1;
      if (idle > MAX_IDLE_CHARS) {
        throw source.lines.error(
            "Over "
                + MAX_IDLE_CHARS
                + " characters have brought no new tick or value, which is the limit. Remove what"
                + " is not part of the trace.");
      }
    }
    source.decimals.finish();
    if (rows != null) {
      rows.finish();
    }
    if (source.decimals.mark() == ',') {
      source.notes.add("The decimal mark is a comma.");
    }
    if (skipped > 0) {
      source.notes.add(
          "Rows skipped as remarks or as not read by the scenario: "
              + skipped
              + ", the first at line "
              + firstSkipped
              + ".");
    }
  }

  private boolean take(List<String> cells) {
    if (inRows && rows != null && rows.keyed(cells)) {
      return rows.take(cells);
    }
    if (cells.stream().allMatch(String::isEmpty)) {
      return false;
    }
    if (!inRows && named != null && named.take(cells)) {
      return true;
    }
    Header header = Header.of(cells);
    if (header.ofTable(source.plan)) {
      begin(header);
      return false;
    }
    if (inRows && rows != null) {
      rows.skip(cells);
    }
    firstSkipped = skipped++ == 0 ? source.lines.line() : firstSkipped;
    return false;
  }

  boolean hasRows() {
    return rows != null;
  }

  boolean hasValues() {
    return named != null;
  }

  Chips resolution() {
    return source.resolution();
  }
}

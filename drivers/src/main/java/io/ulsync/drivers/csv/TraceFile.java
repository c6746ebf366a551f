package io.ulsync.drivers.csv;

import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks one file: its title, its table by tick, and its table of values, in either order. */
final class TraceFile {
  /** How much text may follow a row without bringing a new tick or value. */
  static final int MAX_IDLE_CHARS = 1_000_000;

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
      TickOrigin origin,
      CsvLines lines,
      Conventions conventions,
      List<String> notes,
      Consumer<long[]> out,
      Map<String, Long> values)
      throws IOException {
    TableStart start =
        TableStart.find(
            lines,
            conventions,
            header -> header.ofTable(plan),
            "readings",
            Procedures.of(plan).exampleHeader());
    TraceFile file =
        new TraceFile(
            new ImportedFile(plan, origin, lines, conventions, start.delimiter(), notes),
            out,
            values);
    file.begin(start.header());
    return file;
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

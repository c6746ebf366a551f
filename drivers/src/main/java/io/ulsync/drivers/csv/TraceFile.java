package io.ulsync.drivers.csv;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks one file: its title, its table by tick, and its table of values, in either order. */
final class TraceFile {

  private final ImportedFile source;
  private final Consumer<long[]> out;
  private final Map<String, Long> values;
  private @Nullable RowTable rows;
  private @Nullable ValueTable named;
  private boolean inRows;
  private long skipped;
  private long firstSkipped;

  /** Takes a file at its first row, which follows this header. */
  TraceFile(ImportedFile source, Header header, Consumer<long[]> out, Map<String, Long> values) {
    this.source = source;
    this.out = out;
    this.values = values;
    begin(header);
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
    source.forEachRow("new tick or value", "trace", this::take);
    source.decimals.finish();
    if (rows != null) {
      rows.finish();
    }
    if (source.decimals.mark() == ',') {
      source.notes.add("The decimal mark is a comma.");
    }
    if (skipped > 0) {
      source.notes.add(
          "Rows skipped as remarks or as not read by the scenario: %s, the first at line %s."
              .formatted(skipped, firstSkipped));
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
}

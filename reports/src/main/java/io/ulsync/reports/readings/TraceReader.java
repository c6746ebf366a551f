package io.ulsync.reports.readings;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.reports.disk.ReportException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads what {@link TraceWriter} wrote. Every trace from a file is judged through it, so it works
 * on bytes and makes no object for a row.
 */
final class TraceReader {
  private static final int BUFFER = 32768;
  private static final int CACHE_BITS = 8;

  /** The tick and the counter, which follow from the row's place. */
  private static final int LEADING_CELLS = 2;

  private final Path file;
  private final List<String> header;
  private final Quantity[] columns;
  private final long[] row;
  private final byte[] buffer = new byte[BUFFER];

  /**
   * For each column, the texts that were parsed lately, each packed into a long, and their values.
   */
  private final long[][] texts;

  private final long[][] readings;
  private long lineNumber;

  TraceReader(Path file, Plan plan) {
    this.file = file;
    header = TraceWriter.header(plan);
    columns = plan.columns().toArray(new Quantity[0]);
    row = new long[columns.length];
    texts = new long[columns.length][1 << CACHE_BITS];
    readings = new long[columns.length][1 << CACHE_BITS];
  }

  void read(Consumer<long[]> rows) {
    try (InputStream in = Files.newInputStream(file)) {
      int kept = 0;
      for (int read = in.read(buffer); read > 0; read = in.read(buffer, kept, BUFFER - kept)) {
        int start = 0;
        for (int at = kept; at < kept + read; at++) {
          if (buffer[at] == '\n') {
            line(start, at, rows);
            start = at + 1;
          }
        }
        kept += read - start;
        System.arraycopy(buffer, start, buffer, 0, kept);
      }
      if (kept == BUFFER) {
        throw StoredReadings.wrongColumns(file, lineNumber + 1, header);
      }
      if (kept > 0) {
        line(0, kept, rows);
      }
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    }
  }

  private void line(int from, int to, Consumer<long[]> rows) {
    int end = to > from && buffer[to - 1] == '\r' ? to - 1 : to;
    boolean first = ++lineNumber == 1;
    if (first ? !text(from, end).equals(String.join(",", header)) : !fillRow(from, end)) {
      throw StoredReadings.wrongColumns(file, lineNumber, header);
    }
    if (!first) {
      rows.accept(row);
    }
  }

  /** Returns whether the line has the right number of cells. */
  private boolean fillRow(int from, int end) {
    int column = -LEADING_CELLS;
    int start = from;
    for (int at = from; at <= end; at++) {
      if (at == end || buffer[at] == ',') {
        if (column >= 0 && column < row.length) {
          row[column] = reading(column, start, at);
        }
        column++;
        start = at + 1;
      }
    }
    return column == row.length;
  }

  private long reading(int column, int from, int to) {
    if (to - from >= Long.BYTES) {
      return StoredReadings.parse(file, columns[column], text(from, to));
    }
    // The leading 1 keeps an empty cell apart from an unused place in the cache.
    long packed = 1;
    for (int at = from; at < to; at++) {
      packed = (packed << Byte.SIZE) | Byte.toUnsignedInt(buffer[at]);
    }
    int slot = TraceWriter.hash(packed, CACHE_BITS);
    if (texts[column][slot] != packed) {
      readings[column][slot] = StoredReadings.parse(file, columns[column], text(from, to));
      texts[column][slot] = packed;
    }
    return readings[column][slot];
  }

  private String text(int from, int to) {
    return new String(buffer, from, to - from, StandardCharsets.UTF_8);
  }
}

package io.ulsync.reports.readings;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Sha256;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes trace.csv row by row. Its cells are numbers, which need no quoting. */
final class TraceWriter implements AutoCloseable {
  private static final int BUFFER = 32768;
  private static final int LONGEST_CELL = 32;
  private static final int CACHE_BITS = 10;

  private final Path file;
  private final Plan plan;
  private final List<Quantity> columns;
  private final OutputStream out;
  private final Sha256 digest = new Sha256();
  private final byte[] buffer = new byte[BUFFER];
  private final Cell[] cache = new Cell[1 << CACHE_BITS];
  private int used;
  private int rows;

  /** A UE returns to the same few readings, and formatting one is the costliest part of a row. */
  private static final class Cell {
    final Quantity column;
    final long reading;
    final byte[] text;

    Cell(Quantity column, long reading) {
      this.column = column;
      this.reading = reading;
      text = Text.utf8(column.format(reading));
    }
  }

  TraceWriter(Path file, Plan plan) {
    this.file = file;
    this.plan = plan;
    columns = plan.columns();
    try {
      out = Files.newOutputStream(file);
    } catch (IOException e) {
      throw ReportException.unwritable(file, e);
    }
    put(Text.utf8(String.join(",", header(plan)) + "\n"));
  }

  static List<String> header(Plan plan) {
    return Stream.concat(
            Stream.of("tick", plan.procedure().counter()),
            plan.columns().stream().map(Quantity::name))
        .toList();
  }

  void row(long[] readings) {
    if (readings.length != columns.size()) {
      throw new IllegalArgumentException(
          "A row has %s readings, but the plan has %s columns"
              .formatted(readings.length, columns.size()));
    }
    if (used > BUFFER - LONGEST_CELL * (readings.length + 2)) {
      flush();
    }
    put(rows);
    buffer[used++] = ',';
    put(plan.counterAt(rows));
    for (int i = 0; i < readings.length; i++) {
      buffer[used++] = ',';
      if (readings[i] != Trace.MISSING) {
        put(text(columns.get(i), readings[i]));
      }
    }
    buffer[used++] = '\n';
    rows++;
  }

  /** Fibonacci hashing: the top bits of the product with 2^64 over the golden ratio. */
  static int hash(long key, int bits) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
  }

  private byte[] text(Quantity column, long reading) {
    int slot = hash(reading, CACHE_BITS);
    Cell cell = cache[slot];
    if (cell == null || cell.reading != reading || cell.column.time() != column.time()) {
      cell = new Cell(column, reading);
      cache[slot] = cell;
    }
    return cell.text;
  }

  private void put(int number) {
    if (number >= 10) {
      put(number / 10);
    }
    buffer[used++] = (byte) ('0' + number % 10);
  }

  private void put(byte[] text) {
    System.arraycopy(text, 0, buffer, used, text.length);
    used += text.length;
  }

  private void flush() {
    digest.add(ByteBuffer.wrap(buffer, 0, used));
    try {
      out.write(buffer, 0, used);
    } catch (IOException e) {
      throw ReportException.unwritable(file, e);
    }
    used = 0;
  }

  int rows() {
    return rows;
  }

  /** Writes the rest, and returns the file's SHA-256. */
  String finish() {
    flush();
    return digest.hex();
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw ReportException.unwritable(file, e);
    }
  }
}

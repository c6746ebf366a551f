package io.ulsync.reports.store;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Streams a scenario's readings back from its CSV files. Their checksums were checked before. */
public record StoredReadings(Path file, Plan plan) implements Readings {
  public static final String TRACE = "trace.csv";
  public static final String VALUES = "values.csv";

  /** The content of values.csv. Its cells need no quoting. */
  public static byte[] format(Plan plan, Map<String, Long> values) {
    StringBuilder text = new StringBuilder("name,value\n");
    for (Quantity value : plan.values()) {
      text.append(value.name())
          .append(',')
          .append(value.format(values.getOrDefault(value.name(), Trace.MISSING)))
          .append('\n');
    }
    return Text.utf8(text.toString());
  }

  @Override
  public Map<String, Long> feed(Consumer<long[]> rows) {
    rows(file, plan, rows);
    Map<String, Long> values = new HashMap<>();
    if (!plan.values().isEmpty()) {
      read(
          file.resolveSibling(VALUES),
          List.of("name", "value"),
          cells -> {
            for (Quantity value : plan.values()) {
              if (value.name().equals(cells[0]) && !cells[1].isEmpty()) {
                values.put(value.name(), parse(file, value, cells[1]));
              }
            }
          });
    }
    return values;
  }

  static void rows(Path file, Plan plan, Consumer<long[]> rows) {
    Quantity[] columns = plan.columns().toArray(new Quantity[0]);
    long[] row = new long[columns.length];
    read(
        file,
        TraceWriter.header(plan),
        cells -> {
          for (int i = 0; i < row.length; i++) {
            row[i] = parse(file, columns[i], cells[i + 2]);
          }
          rows.accept(row);
        });
  }

  private static long parse(Path file, Quantity quantity, String cell) {
    try {
      return quantity.parse(cell);
    } catch (IllegalArgumentException e) {
      throw ReportException.damaged(
          file, Prose.quote(cell) + " is no reading of " + quantity.name());
    }
  }

  private static void read(Path file, List<String> header, Consumer<String[]> lines) {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      long number = 1;
      for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
        String[] cells = line.split(",", -1);
        if (number == 1 ? !List.of(cells).equals(header) : cells.length != header.size()) {
          throw ReportException.damaged(
              file, "line " + number + " does not have the columns " + header);
        }
        if (number > 1) {
          lines.accept(cells);
        }
      }
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    }
  }
}

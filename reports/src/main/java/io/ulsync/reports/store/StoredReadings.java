package io.ulsync.reports.store;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Streams a scenario's trace.csv and values.csv back. Their checksums were checked before. */
public record StoredReadings(Path folder, Plan plan) implements Readings {
  public static final String TRACE = "trace.csv";
  public static final String VALUES = "values.csv";
  private static final int CACHED = 4096;

  /** The content of values.csv. */
  public static byte[] format(Plan plan, Map<String, Long> values) {
    StringBuilder text = new StringBuilder("name,value\n");
    for (Quantity value : plan.values()) {
      text.append(
              CSVFormat.DEFAULT.format(
                  value.name(), value.format(values.getOrDefault(value.name(), Trace.MISSING))))
          .append('\n');
    }
    return Text.utf8(text.toString());
  }

  @Override
  public Map<String, Long> feed(Consumer<long[]> rows) {
    List<Quantity> columns = plan.columns();
    List<Map<String, Long>> parsed =
        columns.stream().<Map<String, Long>>map(column -> new HashMap<>()).toList();
    long[] row = new long[columns.size()];
    Path file = folder.resolve(TRACE);
    read(
        file,
        TraceWriter.header(plan),
        line -> {
          for (int i = 0; i < row.length; i++) {
            Map<String, Long> seen = parsed.get(i);
            Long reading = seen.get(line.get(i + 2));
            if (reading == null) {
              if (seen.size() == CACHED) {
                seen.clear();
              }
              reading = parse(file, line, i + 2, columns.get(i));
              seen.put(line.get(i + 2), reading);
            }
            row[i] = reading;
          }
          rows.accept(row);
        });
    return plan.values().isEmpty() ? Map.of() : values();
  }

  private Map<String, Long> values() {
    Map<String, Long> values = new HashMap<>();
    Path file = folder.resolve(VALUES);
    read(
        file,
        List.of("name", "value"),
        line -> {
          for (Quantity value : plan.values()) {
            if (value.name().equals(line.get(0)) && !line.get(1).isEmpty()) {
              values.put(value.name(), parse(file, line, 1, value));
            }
          }
        });
    return values;
  }

  private static long parse(Path file, CSVRecord line, int cell, Quantity quantity) {
    try {
      return quantity.parse(line.get(cell));
    } catch (IllegalArgumentException e) {
      throw ReportException.damaged(
          file, "line " + line.getRecordNumber() + " has no reading of " + quantity.name());
    }
  }

  private static void read(Path file, List<String> header, Consumer<CSVRecord> lines) {
    try (CSVParser parser = CSVFormat.DEFAULT.parse(Files.newBufferedReader(file))) {
      for (CSVRecord line : parser) {
        boolean first = line.getRecordNumber() == 1;
        if (first ? !line.toList().equals(header) : line.size() != header.size()) {
          throw ReportException.damaged(
              file, "line " + line.getRecordNumber() + " does not have the columns " + header);
        }
        if (!first) {
          lines.accept(line);
        }
      }
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw ReportException.damaged(file, "not CSV");
    }
  }
}

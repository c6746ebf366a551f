package io.ulsync.reports.readings;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Text;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Streams a scenario's readings back from its CSV files. Their checksums were checked before. */
public record StoredReadings(Path file, Plan plan) implements Readings {
  public static final String TRACE = "trace.csv";
  public static final String VALUES = "values.csv";

  /** The content of values.csv. Its cells need no quoting. */
  public static byte[] format(Plan plan, Map<String, Long> values) {
    StringBuilder text = new StringBuilder("name,value\n");
    Map<String, Long> others = new TreeMap<>(values);
    for (Quantity value : plan.values()) {
      long reading = Objects.requireNonNullElse(others.remove(value.name()), Trace.MISSING);
      text.append(value.name()).append(',').append(value.format(reading)).append('\n');
    }
    // A plan does not read its parameters, but the UE may have refused some.
    others.forEach(
        (name, reading) -> {
          if (reading == Trace.REFUSED) {
            text.append(name).append(',').append(Quantity.REFUSED).append('\n');
          }
        });
    return Text.utf8(text.toString());
  }

  @Override
  public Map<String, Long> feed(Consumer<long[]> rows) {
    new TraceReader(file, plan).read(rows);
    return plan.values().isEmpty() ? Map.of() : values(file.resolveSibling(VALUES));
  }

  private Map<String, Long> values(Path csv) {
    List<String> header = List.of("name", "value");
    List<String> lines = new String(Disk.read(csv), StandardCharsets.UTF_8).lines().toList();
    Map<String, Quantity> wanted = new HashMap<>();
    plan.values().forEach(value -> wanted.put(value.name(), value));
    Map<String, Long> values = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = List.of(lines.get(i).split(",", -1));
      if (i == 0 ? !cells.equals(header) : cells.size() != header.size()) {
        throw wrongColumns(csv, i + 1L, header);
      }
      Quantity value = wanted.get(cells.get(0));
      if (cells.get(1).equals(Quantity.REFUSED)) {
        values.put(cells.get(0), Trace.REFUSED);
      } else if (value != null && !cells.get(1).isEmpty()) {
        values.put(value.name(), parse(csv, value, cells.get(1)));
      }
    }
    return values;
  }

  static long parse(Path file, Quantity quantity, String cell) {
    try {
      return quantity.parse(cell);
    } catch (IllegalArgumentException e) {
      throw ReportException.damaged(
          file, Prose.quote(cell) + " is no reading of " + quantity.name());
    }
  }

  static ReportException wrongColumns(Path file, long line, List<String> header) {
    return ReportException.damaged(file, "line " + line + " does not have the columns " + header);
  }
}

package io.ulsync.drivers.csv;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The result of an import as text: the first two columns of each tick, then the values. */
record Imported(String readings, List<String> notes, Chips resolution) {
  static Imported of(Path file, Plan plan, String unit, String sign) throws IOException {
    TraceImport trace = new TraceImport(file, plan, new TraceImport.Options(unit, sign));
    List<String> parts = new ArrayList<>();
    Map<String, Long> values =
        trace.feed(
            row -> {
              if (row.length > 0) {
                parts.add(
                    plan.columns().get(0).format(row[0])
                        + "/"
                        + plan.columns().get(1).format(row[1]));
              }
            });
    plan.values()
        .forEach(
            value ->
                parts.add(
                    value.name()
                        + "="
                        + value.format(values.getOrDefault(value.name(), Trace.MISSING))));
    return new Imported(String.join(" ", parts), trace.notes(), trace.resolution());
  }
}

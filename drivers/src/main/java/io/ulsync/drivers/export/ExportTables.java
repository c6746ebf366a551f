package io.ulsync.drivers.export;

import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.setup.ExportedTable;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;

/** The contents of the exported files. */
final class ExportTables {
  private ExportTables() {}

  /** By file name. */
  static Map<String, ExportedTable> of(Plan plan) {
    Map<String, ExportedTable> tables = new LinkedHashMap<>();
    tables.put("test.csv", out -> test(plan, out));
    Procedures.of(plan).export(plan).forEach(table -> tables.put(table.getKey(), table.getValue()));
    tables.put("trace-template.csv", out -> template(plan, out));
    return tables;
  }

  private static void test(Plan plan, CSVPrinter out) throws IOException {
    out.printRecord("name", "value");
    out.printRecord("format", PlanExport.FORMAT);
    out.printRecord("procedure", plan.procedure());
    out.printRecord("start", plan.start());
    out.printRecord("ticks", plan.ticks());
    out.printRecord("tick-ms", plan.procedure().tickMillis());
    out.printRecord("chip-rate", plan.procedure().chipRate());
  }

  private static void template(Plan plan, CSVPrinter out) throws IOException {
    out.printRecord("ulsync trace format " + PlanExport.FORMAT);
    if (!plan.columns().isEmpty()) {
      List<Object> row = new ArrayList<>(List.of("tick", plan.procedure().counter()));
      for (Quantity column : plan.columns()) {
        row.add(Procedures.of(plan).heading(column) + (column.time() ? " (chips)" : ""));
      }
      out.printRecord(row);
      Collections.fill(row, "");
      for (int tick = 0; tick < plan.ticks(); tick++) {
        row.set(0, tick);
        row.set(1, plan.counterAt(tick));
        ExportedTable.row(out, row.toArray());
      }
    }
    if (!plan.values().isEmpty()) {
      out.printRecord("name", plan.values().get(0).time() ? "time (chips)" : "value");
      for (Quantity value : plan.values()) {
        out.printRecord(value.name(), "");
      }
    }
  }
}

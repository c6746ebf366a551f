package io.ulsync.steps.glue.phrase;

import io.cucumber.datatable.DataTable;
import io.ulsync.oracle.InvalidPlanException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** One row of a step's table, by the column's name in lower case. */
public record TableRow(Map<String, String> cells) {
  /** The rows under the header, which may name only the given columns. */
  public static List<TableRow> of(DataTable table, String... columns) {
    List<List<String>> lines =
        table.cells().stream()
            .map(line -> line.stream().map(cell -> Objects.toString(cell, "")).toList())
            .toList();
    List<String> header = lines.get(0);
    for (String name : header) {
      if (Arrays.stream(columns).noneMatch(name::equalsIgnoreCase)
          || header.stream().filter(name::equalsIgnoreCase).count() > 1) {
        throw new InvalidPlanException(
            "The table cannot have this column \"%s\". Its columns are, each at most once: %s."
                .formatted(name, String.join(", ", columns)));
      }
    }
    List<TableRow> rows = new ArrayList<>();
    for (List<String> line : lines.subList(1, lines.size())) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int i = 0; i < header.size(); i++) {
        cells.put(header.get(i).toLowerCase(Locale.ROOT), line.get(i));
      }
      rows.add(new TableRow(cells));
    }
    if (rows.isEmpty()) {
      throw new InvalidPlanException("The table has only its header. Add a row.");
    }
    return rows;
  }

  public String get(String column, String otherwise) {
    String cell = cells.getOrDefault(column.toLowerCase(Locale.ROOT), "");
    return cell.isEmpty() ? otherwise : cell;
  }

  public String get(String column) {
    String cell = get(column, "");
    if (cell.isEmpty()) {
      throw new InvalidPlanException(
          "Each row of the table needs a value in the column \"" + column + "\".");
    }
    return cell;
  }
}

package io.ulsync.drivers.export;

import io.ulsync.drivers.setup.ExportedTable;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Plan;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a plan as CSV files, for a signal generator or an L1 simulator. */
public final class PlanExport {
  /** The version of the exported files and of the trace template. */
  public static final int FORMAT = 1;

  private PlanExport() {}

  /**
   * Writes the files in constant memory, all or none, and returns them. The folder is made if need
   * be.
   *
   * @throws IllegalArgumentException for a closed-loop plan
   * @throws InputException if one of the files exists already, or the folder cannot be written
   */
  public static List<Path> write(Plan plan, Path dir) throws IOException {
    if (plan.closedLoop().isPresent()) {
      throw new IllegalArgumentException(
          "The scenario is a closed loop: its commands follow from the UE's timing as it runs, so"
              + " they cannot be written beforehand. Run it on a live link.");
    }
    Map<String, ExportedTable> tables = ExportTables.of(plan);
    for (String name : tables.keySet()) {
      if (Files.exists(dir.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            dir.resolve(name),
            "The file exists already, and an export overwrites nothing. Choose another folder.");
      }
    }
    List<Path> written = new ArrayList<>();
    try {
      Files.createDirectories(dir);
      for (Map.Entry<String, ExportedTable> table : tables.entrySet()) {
        Path file = dir.resolve(table.getKey());
        try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW)) {
          written.add(file);
          table.getValue().print(new CSVPrinter(out, CSVFormat.RFC4180));
        }
      }
    } catch (IOException e) {
      // Half a stimulus would fail a good UE.
      for (Path file : written) {
        Files.deleteIfExists(file);
      }
      throw new InputException(
          dir,
          "The export cannot be written here ("
              + e.getMessage()
              + "). Choose a folder that you may write to, on a disk with room.");
    }
    return List.copyOf(written);
  }
}

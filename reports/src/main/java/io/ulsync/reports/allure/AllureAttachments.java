package io.ulsync.reports.allure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.text.Sha256;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.plot.PowerPlot;
import io.ulsync.reports.results.ResultsCsv;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.store.StoredReadings;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.ScenarioView;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** The attachments in allure-results. All go into one page, so long ones are cut. */
final class AllureAttachments {
  private static final int BUDGET = 8 << 20;
  private static final int LEAST = 8 << 10;
  private static final int MOST = 128 << 10;

  private final Path folder;
  private final int limit;
  private final Set<String> written = ConcurrentHashMap.newKeySet();

  AllureAttachments(Path folder, int scenarios) {
    this.folder = folder;
    limit = Math.max(LEAST, Math.min(MOST, BUDGET / Math.max(1, scenarios)));
  }

  void table(List<List<String>> table, ArrayNode list) {
    if (!table.isEmpty()) {
      String csv =
          table.stream()
              .map(
                  cells ->
                      CSVFormat.DEFAULT.format(
                              cells.stream().map(AllureAttachments::cell).toArray())
                          + "\n")
              .collect(Collectors.joining());
      add(list, "Table", "text/csv", ".csv", Text.utf8(csv));
    }
  }

  /** A signed number is no formula, and reads better as it was written. */
  private static Object cell(String text) {
    return text.matches("[-+]?[0-9.]*") ? text : ResultsCsv.cell(text);
  }

  void evidence(ScenarioView row, ArrayNode list) {
    if (row.hasPlot()) {
      add(
          list,
          "Plot: measured and permitted timing",
          "image/svg+xml",
          ".svg",
          Disk.read(row.folder().file(ScenarioFolder.PLOT)));
    }
    row.air().ifPresent(air -> signal(air, list));
    Plan plan = row.testCase().plan();
    if (row.has(StoredReadings.TRACE) && plan != null && !plan.columns().isEmpty()) {
      csv(row, "Trace", StoredReadings.TRACE, list);
    }
    if (row.has(StoredReadings.VALUES)) {
      csv(row, "Values read once", StoredReadings.VALUES, list);
    }
    for (int i = 0; i < row.attempts().size(); i++) {
      transcript(row, i, list);
    }
  }

  private void signal(AirEvidence air, ArrayNode list) {
    if (!air.picture().power().isEmpty()) {
      add(
          list,
          "Power over one sub-frame",
          "image/svg+xml",
          ".svg",
          PowerPlot.draw(air.source(), air.picture()));
    }
    add(
        list,
        "Found in the signal",
        "text/plain",
        ".txt",
        Text.utf8(Text.block(String.join("\n", air.found()))));
  }

  private void csv(ScenarioView row, String name, String file, ArrayNode list) {
    Disk.Excerpt head = Disk.head(row.folder().file(file), limit);
    add(
        list,
        name + (head.cut() ? " (cut; " + whole(row, file) + ")" : ""),
        "text/csv",
        ".csv",
        Text.utf8(head.text()));
  }

  /** The end is kept too, since that is where a link fault shows. */
  private void transcript(ScenarioView row, int attempt, ArrayNode list) {
    String file = ScenarioFolder.transcript(attempt);
    Path path = row.folder().file(file);
    Disk.Excerpt head = Disk.head(path, limit);
    String text =
        head.cut()
            ? Disk.head(path, limit / 2).text()
                + "\n[cut; "
                + whole(row, file)
                + "]\n\n"
                + Disk.tail(path, limit / 2)
            : head.text();
    String problem = row.attempts().get(attempt);
    String name =
        "AT transcript"
            + (row.attempts().size() > 1 ? ", attempt " + (attempt + 1) : "")
            + (problem.isEmpty() ? "" : ": " + Text.shortened(problem, 160));
    add(list, name, "text/plain", ".txt", Text.utf8(Text.block(text)));
  }

  private static String whole(ScenarioView row, String file) {
    return "the whole file is " + row.folder().link(file);
  }

  /** Named by content, so that the tables which scenarios share are stored once. */
  private void add(ArrayNode list, String name, String type, String extension, byte[] content) {
    String source =
        new Sha256().add(Text.utf8(name)).add(content).hex().substring(0, 32)
            + "-attachment"
            + extension;
    if (written.add(source)) {
      Disk.write(folder.resolve(source), content);
    }
    list.addObject().put("name", Text.line(name)).put("type", type).put("source", source);
  }
}

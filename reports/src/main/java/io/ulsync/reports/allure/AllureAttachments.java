package io.ulsync.reports.allure;

import io.qameta.allure.Allure;
import io.qameta.allure.AllureLifecycle;
import io.ulsync.oracle.Plan;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.plot.PowerPlot;
import io.ulsync.reports.readings.StoredReadings;
import io.ulsync.reports.results.ResultsCsv;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.ScenarioView;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** A scenario's attachments. All of a run's go into one page, so long ones are cut. */
public final class AllureAttachments {
  private static final int BUDGET = 8 << 20;
  private static final int LEAST = 8 << 10;
  private static final int MOST = 128 << 10;

  private final int limit;
  private final Sink sink;

  /** Has the signature of {@link AllureLifecycle#addAttachment}. */
  interface Sink {
    void add(String name, String type, String extension, byte[] content);
  }

  AllureAttachments(int scenarios, Sink sink) {
    this.sink = sink;
    limit = Math.max(LEAST, Math.min(MOST, BUDGET / Math.max(1, scenarios)));
  }

  /** If an Allure adapter is reporting a test on this thread, adds a stored scenario's evidence. */
  public static void addToRunningTest(RunFolder run, Selection.Entry scenario) {
    AllureLifecycle allure = Allure.getLifecycle();
    if (allure.getCurrentTestCase().isPresent()) {
      new AllureAttachments(1, allure::addAttachment).evidence(ScenarioView.of(run, scenario));
    }
  }

  void table(List<List<String>> table) {
    if (!table.isEmpty()) {
      String csv = table.stream().map(AllureAttachments::line).collect(Collectors.joining());
      sink.add("Table", "text/csv", ".csv", Text.utf8(csv));
    }
  }

  private static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.stream().map(AllureAttachments::cell).toArray()) + "\n";
  }

  /** A signed number is no formula, and reads better as it was written. */
  private static Object cell(String text) {
    return text.matches("[-+]?[0-9.]*") ? text : ResultsCsv.cell(text);
  }

  void evidence(ScenarioView row) {
    if (row.hasPlot()) {
      picture(
          "Plot: measured and permitted timing", Disk.read(row.folder().file(ScenarioFolder.PLOT)));
    }
    row.air().ifPresent(this::signal);
    Plan plan = row.testCase().plan();
    if (row.has(StoredReadings.TRACE) && plan != null && !plan.columns().isEmpty()) {
      csv(row, "Trace", StoredReadings.TRACE);
    }
    if (row.has(StoredReadings.VALUES)) {
      csv(row, "Values read once", StoredReadings.VALUES);
    }
    for (int i = 0; i < row.attempts().size(); i++) {
      transcript(row, i);
    }
  }

  private void signal(AirEvidence air) {
    if (!air.picture().power().isEmpty()) {
      picture("Power over one sub-frame", PowerPlot.draw(air.source(), air.picture()));
    }
    text("Found in the signal", String.join("\n", air.found()));
  }

  private void picture(String name, byte[] svg) {
    sink.add(name, "image/svg+xml", ".svg", svg);
  }

  private void text(String name, String text) {
    sink.add(Text.line(name), "text/plain", ".txt", Text.utf8(Text.block(text)));
  }

  private void csv(ScenarioView row, String name, String file) {
    Disk.Excerpt head = Disk.head(row.folder().file(file), limit);
    String remark = head.cut() ? " (cut; " + whole(row, file) + ")" : "";
    sink.add(name + remark, "text/csv", ".csv", Text.utf8(head.text()));
  }

  /** The end is kept too, since that is where a link fault shows. */
  private void transcript(ScenarioView row, int attempt) {
    String file = ScenarioFolder.transcript(attempt);
    Path path = row.folder().file(file);
    Disk.Excerpt head = Disk.head(path, limit);
    String text = head.text();
    if (head.cut()) {
      String gap = "\n[cut; " + whole(row, file) + "]\n\n";
      text = Disk.head(path, limit / 2).text() + gap + Disk.tail(path, limit / 2);
    }
    String problem = row.attempts().get(attempt);
    String name =
        "AT transcript"
            + (row.attempts().size() > 1 ? ", attempt " + (attempt + 1) : "")
            + (problem.isEmpty() ? "" : ": " + Text.shortened(problem, 160));
    text(name, text);
  }

  private static String whole(ScenarioView row, String file) {
    return "the whole file is " + row.folder().link(file);
  }
}

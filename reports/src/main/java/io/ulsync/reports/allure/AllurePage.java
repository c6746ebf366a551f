package io.ulsync.reports.allure;

import static j2html.TagCreator.each;
import static j2html.TagCreator.link;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.title;

import io.qameta.allure.DefaultLaunchResults;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.entity.Time;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * allure.html: Allure's application and the run's data in one file. Allure's own single page loads
 * a tag manager and is built in memory; this one is streamed, and its policy forbids outside
 * requests.
 */
public final class AllurePage implements ReportStorage {
  /**
   * There is no object-src or default-src: Allure first draws a plot as an object with no address.
   */
  private static final String POLICY =
      "script-src data: 'unsafe-inline' 'unsafe-eval'; style-src data: 'unsafe-inline'; connect-src"
          + " data:; img-src data: blob:; font-src data:; frame-src data:; media-src data:";

  private final Path file;
  private final OutputStream out;

  private final byte[] csv;

  private AllurePage(Path file, OutputStream out, byte[] csv) {
    this.file = file;
    this.out = out;

    this.csv = csv;
  }

  public static void write(RunView run, Path results, byte[] csv, Path file) {
    AllureData data = new AllureData(AllureContext.title(run));
    LaunchResults launch = data.read(results, AllureContext.environment(run));
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(Disk.draft(file)), 1 << 16)) {
      AllurePage page = new AllurePage(file, out, csv);
      page.begin(data.getReportName());
      data.aggregate(launch, page);
      page.end();
    } catch (IOException e) {
      throw ReportException.unwritable(file, e);
    }
    Disk.move(Disk.draft(file), file);
  }

  /** Takes one blank result through Allure's plugins, and drops what they make. */
  public static void preload() {
    // The writer has a copy of Jackson of its own, which takes long to load.
    new FileSystemResultsWriter(Path.of(""));
    AllureData data = new AllureData("");

    TestResult blank =
        new TestResult()
            .setUid("0")
            .setName("")
            .setHistoryId("0")
            .setStatus(Status.FAILED)
            .setTime(new Time());
    data.aggregate(
        new DefaultLaunchResults(Set.of(blank), Map.of(), Map.of()),
        new AllurePage(Path.of(""), OutputStream.nullOutputStream(), new byte[0]));
  }

  private void begin(String title) {
    put("<!DOCTYPE html>\n<html dir=\"ltr\" lang=\"en\">\n<head>");
    put(
        Html.render(
            each(
                meta().withCharset("utf-8"),
                meta().attr("http-equiv", "Content-Security-Policy").withContent(POLICY),
                title(title),
                link().withRel("icon").withHref("data:,"))));
    for (String sheet : List.of("/styles.css", "allure.css")) {
      byte[] css = Html.resource(AllurePage.class, sheet);
      embed("<link rel=\"stylesheet\" href=\"data:text/css;base64,", css, "\">");
    }
    put(
        """
        </head>
        <body><div id="alert"></div><div id="content"></div><div id="popup"></div>
        <script>window.reportData = {
        """);
  }

  private void end() {
    put("};</script>\n");
    for (String script : List.of("/app.js", "allure-requirements.js")) {
      byte[] code = Html.resource(AllurePage.class, script);
      embed("<script src=\"data:text/javascript;base64,", code, "\"></script>\n");
    }
    put("</body>\n</html>\n");
  }

  @Override
  public void addDataJson(String name, Object value) {
    addDataBinary(name, AllureData.json(value));
  }

  @Override
  public void addDataFile(String name, Path source) {
    addDataBinary(name, Disk.read(source));
  }

  /** Names are Allure's own or hashes, and need no escaping. */
  @Override
  public synchronized void addDataBinary(String name, byte[] content) {
    // Allure's export would hand a name that is a formula to a spreadsheet as it is.
    embed("\"" + name + "\":\"", name.equals("data/suites.csv") ? csv : content, "\",\n");
  }

  private void embed(String before, byte[] content, String after) {
    put(before);
    put(Base64.getEncoder().encode(content));
    put(after);
  }

  private void put(String text) {
    put(Text.utf8(text));
  }

  private void put(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw ReportException.unwritable(file, e);
    }
  }
}

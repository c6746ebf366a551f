package io.ulsync.reports.allure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.store.Checksums;
import io.ulsync.reports.store.Json;
import io.ulsync.reports.store.StoredReadings;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.TagCreator;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes a result for each scenario into allure-results, in the format that any Allure 2 reads. */
public final class AllureResults {
  private final RunView run;
  private final Path folder;
  private final AllureAttachments attachments;
  private final Map<String, String> statements = new HashMap<>();

  private AllureResults(RunView run, Path folder) {
    this.run = run;
    this.folder = folder;
    attachments = new AllureAttachments(folder, run.rows().size());
    run.info()
        .requirements()
        .forEach(one -> statements.put(one.id(), one.id() + " " + one.statement()));
  }

  public static void write(RunView run, Path folder) {
    Disk.delete(folder);
    Disk.makeFolder(folder);
    AllureResults results = new AllureResults(run, folder);
    run.rows().parallelStream().forEach(results::write);
    AllureContext.write(run, folder);
  }

  /** Allure leaves "unknown" out of its pass rate, so INCONCLUSIVE is "broken" like ERROR. */
  static String status(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "passed";
      case FAIL -> "failed";
      case ERROR, INCONCLUSIVE -> "broken";
      case NOT_APPLICABLE -> "skipped";
    };
  }

  /** It comes from the id alone, so it stays the same when a scenario moves or is renamed. */
  static String historyId(String id) {
    return Checksums.of(Text.utf8(id)).substring(0, 32);
  }

  private void write(ScenarioView row) {
    String uuid = UUID.nameUUIDFromBytes(Text.utf8(run.info().id() + "\n" + row.id())).toString();
    long start =
        (row.receipt() == null ? run.info().started() : row.receipt().result().started())
            .toEpochMilli();
    ObjectNode result =
        Json.object()
            .put("uuid", uuid)
            .put("historyId", historyId(row.id()))
            .put("testCaseId", historyId(row.id()))
            .put("fullName", Text.line(row.id()))
            .put("name", Text.line(row.id() + " " + row.name()))
            .put("status", status(row.verdict()))
            .put("stage", "finished")
            .put("start", start)
            .put("stop", start + row.millis());
    if (!row.testCase().description().isBlank()) {
      result.put("descriptionHtml", Html.render(TagCreator.p(row.testCase().description())));
    }
    details(row, result.putObject("statusDetails"));
    labels(row, result.putArray("labels"));
    steps(row, start, result.putArray("steps"));
    attachments.evidence(row, result.putArray("attachments"));
    Disk.write(folder.resolve(uuid + "-result.json"), Json.bytes(result));
  }

  private void details(ScenarioView row, ObjectNode details) {
    Judgement judgement = row.judgement();
    String known = row.known() == null ? "" : " Known failure: " + row.known();
    details
        .put("known", row.known() != null)
        .put(
            "message",
            AllureText.message(
                row.verdict().label()
                    + (judgement.marginal() ? " (marginal): " : ": ")
                    + judgement.reason()
                    + known
                    + (run.waivers().isEmpty()
                        ? ""
                        : " The run has a waiver: " + run.waiverText() + ".")));
    if (row.verdict() != Verdict.PASS) {
      String findings =
          judgement.findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
      details.put("trace", AllureContext.category(row) + "\n" + AllureText.message(findings));
    }
  }

  private void labels(ScenarioView row, ArrayNode labels) {
    label(labels, "framework", "ulsync");
    label(labels, "host", run.info().bench());
    label(labels, "thread", row.procedure());
    label(labels, "parentSuite", row.procedure());
    label(labels, "suite", row.testCase().feature());
    label(labels, "epic", row.procedure());
    List<String> requirements = row.testCase().requirements();
    for (String id : requirements.isEmpty() ? List.of("No requirement") : requirements) {
      label(labels, "feature", statements.getOrDefault(id, id));
    }
    row.testCase()
        .tags()
        .forEach(tag -> label(labels, "tag", tag.startsWith("@") ? tag.substring(1) : tag));
    if (!run.waivers().isEmpty()) {
      label(labels, "tag", "waiver");
    }
    if (row.judgement().marginal()) {
      label(labels, "tag", "marginal");
    }
  }

  private static void label(ArrayNode labels, String name, String value) {
    labels.addObject().put("name", name).put("value", Text.line(value));
  }

  /** As in Cucumber, the steps after the one that bears the verdict are skipped. */
  private void steps(ScenarioView row, long start, ArrayNode steps) {
    List<TestCase.Step> written = row.testCase().steps();
    boolean judged = row.has(StoredReadings.TRACE) || row.verdict() == Verdict.PASS;
    int deciding = row.testCase().decidingStep(row.judgement(), run.info().inForce());
    for (int i = 0; i < written.size(); i++) {
      boolean last = i == deciding;
      String status = last ? status(row.verdict()) : judged && i < deciding ? "passed" : "skipped";
      ObjectNode step =
          steps
              .addObject()
              .put("name", Text.line(written.get(i).text()))
              .put("status", status)
              .put("stage", "finished");
      step.put("start", start).put("stop", last ? start + row.millis() : start);
      attachments.table(written.get(i).table(), step.putArray("attachments"));
    }
  }
}

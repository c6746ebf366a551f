package io.ulsync.reports.allure;

import io.qameta.allure.AllureResultsWriteException;
import io.qameta.allure.AllureResultsWriter;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import io.qameta.allure.model.WithAttachments;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.readings.StoredReadings;
import io.ulsync.reports.store.Checksums;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.TagCreator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Writes a result for each scenario into allure-results, with Allure's own model and writer. */
public final class AllureResults {
  private final RunView run;
  private final Declarations declarations;
  private final AllureResultsWriter writer;
  private final Map<String, String> statements = new HashMap<>();
  private final Set<String> attached = ConcurrentHashMap.newKeySet();

  private AllureResults(RunView run, Path folder) {
    this.run = run;
    declarations = run.info().inForce();
    writer = new FileSystemResultsWriter(folder);
    run.info()
        .requirements()
        .forEach(one -> statements.put(one.id(), one.id() + " " + one.statement()));
  }

  public static void write(RunView run, Path folder) {
    Disk.delete(folder);
    Disk.makeFolder(folder);
    try {
      run.rows().parallelStream().forEach(new AllureResults(run, folder)::write);
    } catch (AllureResultsWriteException e) {
      throw e.getCause() instanceof IOException cause
          ? ReportException.unwritable(folder, cause)
          : e;
    }
    AllureContext.write(run, folder);
  }

  /** Allure leaves "unknown" out of its pass rate, so INCONCLUSIVE is "broken" like ERROR. */
  static Status status(Verdict verdict) {
    return switch (verdict) {
      case PASS -> Status.PASSED;
      case FAIL -> Status.FAILED;
      case ERROR, INCONCLUSIVE -> Status.BROKEN;
      case NOT_APPLICABLE -> Status.SKIPPED;
    };
  }

  /** It comes from the id alone, so it stays the same when a scenario moves or is renamed. */
  static String historyId(String id) {
    return Checksums.of(Text.utf8(id)).substring(0, 32);
  }

  private void write(ScenarioView row) {
    long start =
        (row.receipt() == null ? run.info().started() : row.receipt().result().started())
            .toEpochMilli();
    TestResult result =
        new TestResult()
            .setUuid(
                UUID.nameUUIDFromBytes(Text.utf8(run.info().id() + "\n" + row.id())).toString())
            .setHistoryId(historyId(row.id()))
            .setTestCaseId(historyId(row.id()))
            .setFullName(Text.line(row.id()))
            .setName(Text.line(row.id() + " " + row.name()))
            .setStatus(status(row.verdict()))
            .setStatusDetails(details(row))
            .setStage(Stage.FINISHED)
            .setStart(start)
            .setStop(start + row.millis())
            .setLabels(labels(row))
            .setSteps(steps(row, start));
    if (!row.testCase().description().isBlank()) {
      result.setDescriptionHtml(Html.render(TagCreator.p(row.testCase().description())));
    }
    attachmentsOf(result).evidence(row);
    writer.write(result);
  }

  private StatusDetails details(ScenarioView row) {
    String message =
        row.verdict().label()
            + (row.judgement().marginal() ? " (marginal): " : ": ")
            + row.explanation()
            + (run.waivers().isEmpty() ? "" : " The run has a waiver: " + run.waiverText() + ".");
    StatusDetails details =
        new StatusDetails().setKnown(row.known() != null).setMessage(AllureText.message(message));
    String findings = AllureText.message(row.findings());
    AllureContext.category(row).ifPresent(category -> details.setTrace(category + "\n" + findings));
    return details;
  }

  private List<Label> labels(ScenarioView row) {
    List<Label> labels = new ArrayList<>();
    BiConsumer<String, String> label =
        (name, value) -> labels.add(new Label().setName(name).setValue(Text.line(value)));
    label.accept("framework", "ulsync");
    label.accept("host", run.info().bench());
    label.accept("thread", row.procedure());
    label.accept("parentSuite", row.procedure());
    label.accept("suite", row.testCase().feature());
    label.accept("epic", row.procedure());
    List<String> requirements = row.testCase().requirements();
    for (String id : requirements.isEmpty() ? List.of("No requirement") : requirements) {
      label.accept("feature", statements.getOrDefault(id, id));
    }
    for (String tag : row.testCase().tags()) {
      label.accept("tag", tag.startsWith("@") ? tag.substring(1) : tag);
    }
    if (!run.waivers().isEmpty()) {
      label.accept("tag", "waiver");
    }
    if (row.judgement().marginal()) {
      label.accept("tag", "marginal");
    }
    return labels;
  }

  /** As in Cucumber, the steps after the one that bears the verdict are skipped. */
  private List<StepResult> steps(ScenarioView row, long start) {
    TestCase testCase = row.testCase();
    boolean judged = row.has(StoredReadings.TRACE) || row.verdict() == Verdict.PASS;
    int deciding = testCase.decidingStep(row.judgement(), declarations);
    List<StepResult> steps = new ArrayList<>();
    for (TestCase.Step written : testCase.steps()) {
      StepResult step =
          new StepResult()
              .setName(Text.line(written.text()))
              .setStatus(judged && steps.size() < deciding ? Status.PASSED : Status.SKIPPED)
              .setStage(Stage.FINISHED)
              .setStart(start)
              .setStop(start);
      if (steps.size() == deciding) {
        step.setStatus(status(row.verdict())).setStop(start + row.millis());
        row.judgement().findings().stream()
            .filter(finding -> testCase.stepOf(finding, declarations) == deciding)
            .findFirst()
            .map(finding -> new StatusDetails().setMessage(AllureText.message(finding.message())))
            .ifPresent(step::setStatusDetails);
      }
      attachmentsOf(step).table(written.table());
      steps.add(step);
    }
    return steps;
  }

  /** Files are named by their content, so that the tables which scenarios share are stored once. */
  private AllureAttachments attachmentsOf(WithAttachments owner) {
    return new AllureAttachments(
        run.rows().size(),
        (name, type, extension, content) -> {
          // A name-based UUID takes far less time than a SHA-256 in a JVM that has just started.
          String source = UUID.nameUUIDFromBytes(content) + "-attachment" + extension;
          if (attached.add(source)) {
            writer.write(source, new ByteArrayInputStream(content));
          }
          Attachment attachment = new Attachment().setName(name).setType(type).setSource(source);
          owner.getAttachments().add(attachment);
        });
  }
}

package io.ulsync.reports.view;

import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.readings.StoredReadings;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.store.Selection;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One expected scenario, as the reports see it.
 *
 * @param testCase without steps or plan if it was not run
 * @param receipt null if it was not run
 * @param known why it is a known failure; null if it is none
 */
public record ScenarioView(
    TestCase testCase, ScenarioFolder folder, @Nullable Receipt receipt, @Nullable String known) {
  private static final Judgement NOT_RUN = Judgement.of(ReasonCode.NOT_RUN);

  /** The shortest first, since that is the easiest to read. */
  public static final Comparator<ScenarioView> SHORTEST =
      Comparator.comparingLong(ScenarioView::airMillis)
          .thenComparingInt(row -> row.testCase().steps().size());

  public static ScenarioView of(RunFolder run, Selection.Entry entry) {
    ScenarioFolder folder = run.scenario(entry.id());
    Receipt receipt = folder.receipt().orElse(null);
    if (receipt == null) {
      return notRun(run, entry);
    }
    boolean failed = receipt.result().verdict() == Verdict.FAIL;
    String known = failed ? run.info().knownFailures().get(entry.id()) : null;
    return new ScenarioView(folder.testCase(receipt), folder, receipt, known);
  }

  public static ScenarioView notRun(RunFolder run, Selection.Entry entry) {
    TestCase named =
        new TestCase(
            entry.id(), entry.name(), "", entry.feature(), "", entry.tags(), List.of(), null);
    return new ScenarioView(named, run.scenario(entry.id()), null, null);
  }

  /** How many of the rows are known failures. */
  public static long countKnown(List<ScenarioView> rows) {
    return rows.stream().filter(row -> row.known() != null).count();
  }

  public String id() {
    return testCase.id();
  }

  public String name() {
    return testCase.name();
  }

  public boolean ran() {
    return receipt != null;
  }

  public Judgement judgement() {
    return receipt == null ? NOT_RUN : receipt.result().judgement();
  }

  public Verdict verdict() {
    return judgement().verdict();
  }

  public long millis() {
    return receipt == null ? 0 : receipt.result().millis();
  }

  private long airMillis() {
    return testCase.plan() == null ? 0 : testCase.plan().airMillis();
  }

  /** The id of the outline that it is a row of; for any other scenario, its own. */
  public String outline() {
    return Selection.outlineOf(id());
  }

  /** Whether it is a FAIL that rests only on assumptions of ours, and not on the text. */
  public boolean restsOnAssumption() {
    return !judgement().passesWith().isEmpty();
  }

  /** The problem of each attempt. */
  public List<String> attempts() {
    return receipt == null ? List.of() : receipt.attempts();
  }

  public boolean has(String file) {
    return receipt != null && receipt.files().containsKey(file);
  }

  public Optional<AirEvidence> air() {
    return receipt == null ? Optional.empty() : folder.air(receipt);
  }

  public boolean hasPlot() {
    return has(StoredReadings.TRACE) && Files.exists(folder.file(ScenarioFolder.PLOT));
  }

  /** The name of its plan's procedure, or without a plan the one that it is tagged with. */
  public String procedure() {
    if (testCase.plan() != null) {
      return testCase.plan().procedure().name();
    }
    return Procedure.taggedIn(testCase.tags()).map(Procedure::name).orElse("Other");
  }

  /** The rule that it broke first. */
  public Optional<Rule> broken() {
    return judgement().findings().stream().findFirst().map(Finding::rule);
  }

  /** The reason for its verdict, and why it is a known failure if it is one. */
  public String explanation() {
    return judgement().reason() + (known == null ? "" : " Known failure: " + known);
  }

  /** The message of each finding, on a line of its own. */
  public String findings() {
    return judgement().findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
  }
}

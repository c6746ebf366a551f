package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.catalogue.FaultMatch;
import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.procedures.Analyses;
import io.ulsync.emulator.Fault;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.Diagnosis.Explanation;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.view.ScenarioView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/**
 * Says what the failures of a whole run have in common, and which declaration or known fault would
 * explain them. It never changes a verdict.
 */
public final class Diagnoser {
  /** If more known faults than this fit, the run is too small to tell them apart. */
  private static final int FAULTS_NAMED = 2;

  private Diagnoser() {}

  /** {@code ULSYNC_CATALOGUE=off} in the environment leaves the known faults out. */
  public static List<Explanation> diagnose(RunFolder run, List<ScenarioView> rows) {
    List<Fault> catalogue =
        "off".equalsIgnoreCase(System.getenv("ULSYNC_CATALOGUE")) ? List.of() : Fault.all();
    Declarations declarations = run.declarations();
    List<Explanation> explanations = new ArrayList<>();
    for (List<Sample> samples : StoredSamples.byProcedure(run.info(), rows).values()) {
      List<Sample> failures = samples.stream().filter(Sample::failed).toList();
      if (run.info().imported() && failures.size() == 1) {
        OtherSteps.thatPass(failures.get(0), declarations).ifPresent(explanations::add);
      }
      if (!failures.isEmpty()) {
        explanations.addAll(explain(samples, declarations, catalogue));
        leftOut(samples.get(0).plan().procedure(), run.info(), rows).ifPresent(explanations::add);
      }
    }
    return explanations;
  }

  /** A remark, if some of the procedure's scenarios did not run. A trace is always of only one. */
  private static Optional<Explanation> leftOut(
      Procedure procedure, RunInfo run, List<ScenarioView> rows) {
    int all = run.selection().procedureSizes().getOrDefault(procedure, 0);
    long ran =
        rows.stream().filter(row -> row.ran() && row.procedure().equals(procedure.name())).count();
    if (ran >= all || run.imported()) {
      return Optional.empty();
    }
    String text =
        "This rests on %s of the %s, so different causes can look alike. A run of the whole suite is surer."
            .formatted(ran, Prose.grouped(all, procedure + " scenario"));
    return Optional.of(new Explanation(procedure, "", text));
  }

  /** The samples are of one procedure, and at least one failed. */
  static List<Explanation> explain(
      List<Sample> samples, Declarations declarations, List<Fault> catalogue) {
    CompletableFuture<List<Explanation>> known =
        CompletableFuture.supplyAsync(() -> knownFaults(samples, declarations, catalogue));
    List<Explanation> explanations =
        new ArrayList<>(OtherDeclarations.thatPass(samples, declarations));
    explanations.addAll(conditions(samples, declarations));
    explanations.addAll(known.join());
    return explanations;
  }

  static List<Explanation> conditions(List<Sample> samples, Declarations declarations) {
    Procedure procedure = samples.get(0).plan().procedure();
    Optional<FailurePattern> pattern = Analyses.of(procedure).failurePattern(samples, declarations);
    List<String> texts = new ArrayList<>(pattern.map(DiagnosisText::of).stream().toList());
    Set<Integer> explained = pattern.map(FailurePattern::scenarios).orElse(Set.of());
    List<Sample> rest =
        IntStream.range(0, samples.size())
            .filter(place -> samples.get(place).failed() && !explained.contains(place))
            .mapToObj(samples::get)
            .toList();
    if (!rest.isEmpty()) {
      texts.add((texts.isEmpty() ? "" : "also ") + DiagnosisText.ofFindings(rest, samples.size()));
    }
    return texts.stream()
        .map(text -> new Explanation(procedure, Explanation.CONDITION, text))
        .toList();
  }

  private static List<Explanation> knownFaults(
      List<Sample> samples, Declarations declarations, List<Fault> catalogue) {
    Procedure procedure = samples.get(0).plan().procedure();
    // A replay cannot begin in mid-call.
    List<Fault> faults =
        samples.stream().anyMatch(Sample::recorded)
            ? List.of()
            : new FaultMatch(samples, declarations).among(catalogue);
    if (faults.size() > FAULTS_NAMED) {
      String text = " known faults fit. A run of more scenarios tells them apart.";
      return List.of(new Explanation(procedure, "", faults.size() + text));
    }
    return faults.stream()
        .map(
            fault ->
                new Explanation(
                    procedure, fault.name(), "behaves like a UE that " + fault.description()))
        .toList();
  }
}

package io.ulsync.cli.diagnose;

import io.ulsync.cli.diagnose.catalogue.FaultMatch;
import io.ulsync.cli.diagnose.checks.Inquiry;
import io.ulsync.cli.diagnose.checks.Sample;
import io.ulsync.emulator.Fault;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.run.RunInfos;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says what the failures of a whole run have in common, and which declaration or known fault would
 * explain them. It never changes a verdict.
 */
public final class Diagnoser {
  /** Longer traces are left out, since each is judged and replayed many times. */
  static final int MAX_TICKS = 100_000;

  /** The most ticks of one procedure that are held in memory. */
  private static final int MAX_TOTAL_TICKS = 150_000;

  private static final int READ_AT_ONCE = 64;

  /** Where more known faults fit, the run is too small to name any. */
  private static final int FAULTS_NAMED = 2;

  private Diagnoser() {}

  /** {@code ULSYNC_CATALOGUE=off} in the environment leaves the known faults out. */
  public static List<Diagnosis.Explanation> diagnose(RunFolder run, List<ScenarioResult> results) {
    List<Fault> catalogue =
        "off".equalsIgnoreCase(System.getenv("ULSYNC_CATALOGUE")) ? List.of() : Fault.all();
    Declarations declarations = run.info().inForce();
    List<Diagnosis.Explanation> explanations = new ArrayList<>();
    for (List<Sample> samples : evidence(run, results).values()) {
      List<Sample> failures = samples.stream().filter(Sample::failed).toList();
      if (RunInfos.isImported(run.info()) && failures.size() == 1) {
        OtherSteps.thatPass(failures.get(0), declarations).ifPresent(explanations::add);
      }
      if (!failures.isEmpty()) {
        explanations.addAll(explain(samples, declarations, catalogue));
      }
    }
    Selection selection = run.info().selection();
    if (!explanations.isEmpty()
        && !selection.tags().isEmpty()
        && 2 * results.size() < selection.suiteSize()) {
      explanations.add(
          new Diagnosis.Explanation(
              explanations.get(0).procedure(),
              "",
              "This rests on "
                  + Prose.grouped(results.size(), "scenario")
                  + ", in which unlike causes can go together. A run of the whole suite is"
                  + " surer."));
    }
    return explanations;
  }

  private static Map<Procedure, List<Sample>> evidence(
      RunFolder run, List<ScenarioResult> results) {
    List<Stored> chosen = new ArrayList<>();
    Map<Procedure, Integer> ticks = new TreeMap<>();
    for (int from = 0; from < results.size(); from += READ_AT_ONCE) {
      for (Stored one :
          results.subList(from, Math.min(results.size(), from + READ_AT_ONCE)).parallelStream()
              .filter(
                  result -> result.verdict() == Verdict.FAIL || result.verdict() == Verdict.PASS)
              .flatMap(result -> Stored.read(run.scenario(result.id())).stream())
              .toList()) {
        Plan plan = one.plan();
        // Passes may take only half of the room, so that late failures still find some.
        int room = MAX_TOTAL_TICKS / (one.receipt().result().verdict() == Verdict.FAIL ? 1 : 2);
        if (plan.ticks() <= MAX_TICKS && ticks.getOrDefault(plan.procedure(), 0) < room) {
          ticks.merge(plan.procedure(), plan.ticks(), Integer::sum);
          chosen.add(one);
        }
      }
    }
    return chosen.parallelStream()
        .map(Stored::sample)
        .collect(
            Collectors.groupingBy(
                sample -> sample.plan().procedure(), TreeMap::new, Collectors.toList()));
  }

  /** A scenario that has readings to its end. */
  private record Stored(ScenarioFolder folder, Receipt receipt, Plan plan) {
    static Optional<Stored> read(ScenarioFolder folder) {
      return folder
          .receipt()
          .filter(Receipt::hasReadings)
          .flatMap(
              receipt ->
                  Optional.ofNullable(folder.testCase(receipt).plan())
                      .filter(plan -> plan.ticks() == receipt.ticks())
                      .map(plan -> new Stored(folder, receipt, plan)));
    }

    Sample sample() {
      UnaryOperator<Declarations> accuracy =
          folder
              .air(receipt)
              .<UnaryOperator<Declarations>>map(air -> air.accuracy()::applyTo)
              .orElse(UnaryOperator.identity());
      return new Sample(plan, folder.trace(receipt, plan), receipt.result().judgement(), accuracy);
    }
  }

  /** The samples are of one procedure, and at least one failed. */
  static List<Diagnosis.Explanation> explain(
      List<Sample> samples, Declarations declarations, List<Fault> catalogue) {
    CompletableFuture<List<Diagnosis.Explanation>> known =
        CompletableFuture.supplyAsync(() -> knownFaults(samples, declarations, catalogue));
    List<Diagnosis.Explanation> explanations =
        new ArrayList<>(OtherDeclarations.thatPass(samples, declarations));
    explanations.addAll(conditions(samples, declarations));
    explanations.addAll(known.join());
    return explanations;
  }

  static List<Diagnosis.Explanation> conditions(List<Sample> samples, Declarations declarations) {
    Optional<Inquiry> inquiry = Inquiry.into(samples, declarations);
    List<String> texts = new ArrayList<>(inquiry.map(Statement::of).stream().toList());
    Set<Integer> explained = inquiry.map(Inquiry::scenarios).orElse(Set.of());
    List<Sample> rest =
        IntStream.range(0, samples.size())
            .filter(place -> samples.get(place).failed() && !explained.contains(place))
            .mapToObj(samples::get)
            .toList();
    if (!rest.isEmpty()) {
      texts.add((texts.isEmpty() ? "" : "also ") + Statement.ofFindings(rest, samples.size()));
    }
    Procedure procedure = samples.get(0).plan().procedure();
    return texts.stream()
        .map(text -> new Diagnosis.Explanation(procedure, Diagnosis.Explanation.CONDITION, text))
        .toList();
  }

  private static List<Diagnosis.Explanation> knownFaults(
      List<Sample> samples, Declarations declarations, List<Fault> catalogue) {
    Procedure procedure = samples.get(0).plan().procedure();
    // A replay cannot begin in mid-call.
    List<Fault> faults =
        samples.stream().anyMatch(Sample::recorded)
            ? List.of()
            : new FaultMatch(samples, declarations).among(catalogue);
    if (faults.size() > FAULTS_NAMED) {
      String text = " known faults fit. A run of more scenarios tells them apart.";
      return List.of(new Diagnosis.Explanation(procedure, "", faults.size() + text));
    }
    return faults.stream()
        .map(
            fault ->
                new Diagnosis.Explanation(
                    procedure, fault.name(), "behaves like a UE that " + fault.description()))
        .toList();
  }
}

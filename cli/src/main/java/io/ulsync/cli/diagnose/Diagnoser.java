package io.ulsync.cli.diagnose;

import io.ulsync.emulator.Fault;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Looks for other declarations, and for known faults, that explain the readings of a whole run. It
 * never changes a verdict.
 */
public final class Diagnoser {
  /** Longer traces are left out, since each is replayed many times. */
  static final int MAX_TICKS = 100_000;

  private static final int FAULTS_SHOWN = 3;

  /** A scenario's evidence. */
  record Sample(Plan plan, Trace trace, boolean failed) {}

  private Diagnoser() {}

  public static List<Diagnosis.Explanation> diagnose(RunFolder run, List<ScenarioResult> results) {
    Map<Procedure, List<Sample>> samples = new EnumMap<>(Procedure.class);
    for (ScenarioResult result : results) {
      boolean failed = result.verdict() == Verdict.FAIL;
      Plan plan =
          failed || result.verdict() == Verdict.PASS ? run.testCase(result.id()).plan() : null;
      if (plan != null && plan.ticks() <= MAX_TICKS) {
        run.trace(result.id())
            .filter(trace -> trace.to() == plan.ticks())
            .ifPresent(
                trace ->
                    samples
                        .computeIfAbsent(plan.procedure(), key -> new ArrayList<>())
                        .add(new Sample(plan, trace, failed)));
      }
    }
    Declarations declarations = run.info().inForce();
    return samples.values().stream()
        .filter(list -> list.stream().anyMatch(Sample::failed))
        .flatMap(list -> explain(list, declarations).stream())
        .toList();
  }

  /** The samples are of one procedure. */
  static List<Diagnosis.Explanation> explain(List<Sample> evidence, Declarations declarations) {
    // Short failures rule most candidates out soonest.
    List<Sample> samples =
        evidence.stream()
            .sorted(
                Comparator.comparing((Sample sample) -> !sample.failed())
                    .thenComparingInt(sample -> sample.plan().ticks()))
            .toList();
    Procedure procedure = samples.get(0).plan().procedure();
    List<Diagnosis.Explanation> explanations =
        new ArrayList<>(OtherDeclarations.thatPass(procedure, samples, declarations));
    List<FaultMatch> matches =
        Fault.all().parallelStream()
            .filter(fault -> fault.mode().equals(procedure.name()))
            .flatMap(fault -> FaultMatch.of(fault, samples, declarations).stream())
            .sorted(Comparator.comparingDouble(FaultMatch::distance))
            .toList();
    matches.stream()
        .limit(FAULTS_SHOWN)
        .forEach(
            match ->
                explanations.add(
                    new Diagnosis.Explanation(
                        procedure,
                        match.fault().name(),
                        "behaves like a UE that " + match.fault().description())));
    if (matches.size() > FAULTS_SHOWN) {
      explanations.add(
          new Diagnosis.Explanation(
              procedure,
              "",
              "Further known faults fit too ("
                  + (matches.size() - FAULTS_SHOWN)
                  + "). A run of more scenarios tells them apart."));
    }
    if (explanations.isEmpty()) {
      explanations.add(
          new Diagnosis.Explanation(
              procedure,
              "",
              "No known fault, and no other declaration, explains all of the readings. Start from"
                  + " the first finding."));
    }
    return explanations;
  }
}

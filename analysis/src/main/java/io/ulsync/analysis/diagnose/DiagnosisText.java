package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.condition.Condition;
import io.ulsync.analysis.diagnose.condition.ConditionSet;
import io.ulsync.analysis.diagnose.condition.Counts;
import io.ulsync.analysis.diagnose.condition.Term;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a pattern of failures into words, with its counts. */
final class DiagnosisText {
  /** With fewer failing scenarios than this, a condition may exist and still not be found. */
  private static final int FEW = 4;

  private DiagnosisText() {}

  static String of(FailurePattern pattern) {
    ConditionSet<?> when = pattern.when();
    String text = when.conditions().isEmpty() ? unconditional(pattern) : conditional(pattern);
    return text + ". The UE " + pattern.instead() + "." + doubts(when);
  }

  /** For failures that are no single move or event, such as a wrong code. */
  static String ofFindings(List<Sample> failures, int scenarios) {
    List<String> symptoms =
        failures.stream()
            .flatMap(sample -> sample.judgement().findings().stream().limit(1))
            .map(finding -> finding.rule().symptom())
            .distinct()
            .toList();
    return "fails in "
        + Prose.grouped(failures.size())
        + " of "
        + Prose.grouped(scenarios, "scenario")
        + " with no single timing step at fault. The UE "
        + String.join("; ", symptoms)
        + ".";
  }

  private static String conditional(FailurePattern pattern) {
    List<? extends Condition<?>> conditions = pattern.when().conditions();
    Counts outside = pattern.when().outside();
    String others =
        Prose.grouped(outside.failed())
            + " of "
            + Prose.grouped(outside.observations(), "other")
            + ", in "
            + Prose.grouped(outside.scenarios(), "scenario");
    return (outside.failed() == 0 ? "fails only " : "fails almost only ")
        + conditions.stream()
            .map(one -> terms(one) + " (" + counts(one.counts(), "such " + pattern.noun()))
            .collect(Collectors.joining("), or "))
        + "; "
        + others
        + ")";
  }

  private static String terms(Condition<?> condition) {
    return condition.terms().stream()
        .map(stated -> stated.term().phrase())
        .collect(Collectors.joining(", and "));
  }

  private static String unconditional(FailurePattern pattern) {
    Counts all = pattern.when().all();
    String counts = " (" + counts(all, pattern.noun()) + " that could show it)";
    if (pattern.cumulative()) {
      return "fails by small errors that show only as they add up, so no condition is sought"
          + counts;
    }
    if (!all.mostlyPasses()) {
      return (all.scenarios() < FEW && 2 * all.failed() < all.observations()
              ? "fails now and then, and the run is too small to show a pattern"
              : "fails throughout")
          + counts;
    }
    return (all.failedScenarios() < FEW
            ? "fails too seldom for a condition to be told"
            : "fails under no one condition that diagnosis knows")
        + counts;
  }

  private static String counts(Counts counts, String noun) {
    return Prose.grouped(counts.failed())
        + " of "
        + Prose.grouped(counts.observations(), noun)
        + ", in "
        + Prose.grouped(counts.failedScenarios())
        + " of "
        + Prose.grouped(counts.scenarios(), "scenario");
  }

  private static String doubts(ConditionSet<?> when) {
    List<String> leads = when.leads().stream().map(Term::phrase).toList();
    return when.conditions().stream().flatMap(DiagnosisText::doubts).collect(Collectors.joining())
        + (leads.isEmpty()
            ? ""
            : " Leads, true of every failure but perhaps by chance: "
                + String.join("; ", leads)
                + ".");
  }

  private static Stream<String> doubts(Condition<?> condition) {
    return condition.terms().stream()
        .filter(stated -> !stated.rivals().isEmpty())
        .map(
            stated ->
                " This run cannot tell "
                    + Prose.quote(stated.term().phrase())
                    + " from "
                    + Prose.series(
                        stated.rivals().stream().map(Term::phrase).map(Prose::quote).toList(), "or")
                    + ".");
  }
}

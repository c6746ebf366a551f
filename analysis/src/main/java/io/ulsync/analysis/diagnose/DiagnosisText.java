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
    return "fails in %s with no single timing step at fault. The UE %s."
        .formatted(share(failures.size(), scenarios, "scenario"), String.join("; ", symptoms));
  }

  private static String conditional(FailurePattern pattern) {
    Counts outside = pattern.when().outside();
    String conditions =
        pattern.when().conditions().stream()
            .map(one -> terms(one) + " (" + counts(one.counts(), "such " + pattern.noun()))
            .collect(Collectors.joining("), or "));
    String only = outside.failed() == 0 ? "only" : "almost only";
    String others = share(outside.failed(), outside.observations(), "other");
    return "fails %s %s; %s, in %s)"
        .formatted(only, conditions, others, Prose.grouped(outside.scenarios(), "scenario"));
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
    String scenarios = share(counts.failedScenarios(), counts.scenarios(), "scenario");
    return share(counts.failed(), counts.observations(), noun) + ", in " + scenarios;
  }

  /** Such as "3 of 1,200 updates". */
  private static String share(int some, int all, String noun) {
    return Prose.grouped(some) + " of " + Prose.grouped(all, noun);
  }

  private static String doubts(ConditionSet<?> when) {
    String rivals =
        when.conditions().stream()
            .flatMap(condition -> condition.terms().stream())
            .filter(stated -> !stated.rivals().isEmpty())
            .map(DiagnosisText::rivals)
            .collect(Collectors.joining());
    String leads = when.leads().stream().map(Term::phrase).collect(Collectors.joining("; "));
    return when.leads().isEmpty()
        ? rivals
        : rivals + " Leads, true of every failure but perhaps by chance: " + leads + ".";
  }

  private static String rivals(Condition.StatedTerm<?> stated) {
    List<String> rivals = stated.rivals().stream().map(Term::phrase).map(Prose::quote).toList();
    return " This run cannot tell %s from %s."
        .formatted(Prose.quote(stated.term().phrase()), Prose.series(rivals, "or"));
  }
}

package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.checks.Inquiry;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.condition.Condition;
import io.ulsync.analysis.diagnose.condition.Counts;
import io.ulsync.analysis.diagnose.condition.Separation;
import io.ulsync.analysis.diagnose.condition.Term;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts what an inquiry found into plain words, with its counts. */
final class Statement {
  /** With fewer failing scenarios, finding no condition does not suggest that there is none. */
  private static final int FEW = 4;

  private Statement() {}

  static String of(Inquiry inquiry) {
    Separation<?> separation = inquiry.separation();
    String when = separation.conditions().isEmpty() ? unconditional(inquiry) : conditional(inquiry);
    return when + ". The UE " + inquiry.instead() + "." + doubts(separation);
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

  private static String conditional(Inquiry inquiry) {
    List<? extends Condition<?>> conditions = inquiry.separation().conditions();
    Counts outside = inquiry.separation().outside();
    String others =
        Prose.grouped(outside.failed())
            + " of "
            + Prose.grouped(outside.observations(), "other")
            + ", in "
            + Prose.grouped(outside.scenarios(), "scenario");
    return (outside.failed() == 0 ? "fails only " : "fails almost only ")
        + conditions.stream()
            .map(one -> terms(one) + " (" + counts(one.counts(), "such " + inquiry.noun()))
            .collect(Collectors.joining("), or "))
        + "; "
        + others
        + ")";
  }

  private static String terms(Condition<?> condition) {
    return condition.clauses().stream()
        .map(clause -> clause.term().phrase())
        .collect(Collectors.joining(", and "));
  }

  private static String unconditional(Inquiry inquiry) {
    Counts all = inquiry.separation().all();
    String counts = " (" + counts(all, inquiry.noun()) + " that could show it)";
    if (inquiry.cumulative()) {
      return "fails by small errors that show only as they add up, so no condition is sought"
          + counts;
    }
    if (!all.weak()) {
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

  private static String doubts(Separation<?> separation) {
    List<String> leads = separation.leads().stream().map(Term::phrase).toList();
    return separation.conditions().stream().flatMap(Statement::doubts).collect(Collectors.joining())
        + (leads.isEmpty()
            ? ""
            : " Leads, true of every failure but perhaps by chance: "
                + String.join("; ", leads)
                + ".");
  }

  private static Stream<String> doubts(Condition<?> condition) {
    return condition.clauses().stream()
        .filter(clause -> !clause.rivals().isEmpty())
        .map(
            clause ->
                " This run cannot tell "
                    + Prose.quote(clause.term().phrase())
                    + " from "
                    + Prose.series(
                        clause.rivals().stream().map(Term::phrase).map(Prose::quote).toList(), "or")
                    + ".");
  }
}

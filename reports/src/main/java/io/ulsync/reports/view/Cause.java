package io.ulsync.reports.view;

import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.Diagnosis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Scenarios that did not pass for what is likely one reason.
 *
 * @param owner who has to act
 * @param hints the diagnosis, best first
 */
public record Cause(
    Verdict verdict,
    String owner,
    String title,
    List<Diagnosis.Explanation> hints,
    List<Symptom> symptoms) {
  /** The shortest scenario is the best example, but a known failure is no news. */
  private static final Comparator<ScenarioView> EXAMPLE =
      Comparator.comparing((ScenarioView row) -> row.known() != null)
          .thenComparing(ScenarioView.SHORTEST);

  /** The scenarios of a cause that look alike, the best example first. */
  public record Symptom(String text, List<ScenarioView> rows) {}

  /** The failures by procedure, those against the text apart, and then the bench's faults. */
  public static List<Cause> of(RunView run) {
    List<Cause> causes = new ArrayList<>();
    for (Symptom procedure : groups(run.with(Verdict.FAIL), ScenarioView::procedure)) {
      List<Diagnosis.Explanation> hints =
          run.diagnosis().explanations().stream()
              .filter(hint -> hint.procedure().name().equals(procedure.text()))
              .toList();
      List<ScenarioView> assumed =
          procedure.rows().stream().filter(ScenarioView::restsOnAssumption).toList();
      List<ScenarioView> proven =
          procedure.rows().stream().filter(row -> !row.restsOnAssumption()).toList();
      causes.add(failures(procedure.text(), proven, hints, false));
      causes.add(failures(procedure.text(), assumed, proven.isEmpty() ? hints : List.of(), true));
    }
    causes.add(bench(run, Verdict.ERROR, "could not be carried out; this is no verdict on the UE"));
    causes.add(bench(run, Verdict.INCONCLUSIVE, "gave readings that cannot decide"));
    causes.removeIf(cause -> cause.symptoms().isEmpty());
    return causes;
  }

  private static Cause failures(
      String procedure,
      List<ScenarioView> rows,
      List<Diagnosis.Explanation> hints,
      boolean assumed) {
    boolean declaration = assumed || (!hints.isEmpty() && hints.get(0).aboutTheBench());
    long known = ScenarioView.countKnown(rows);
    String topic =
        Arrays.stream(Procedure.values())
            .filter(one -> one.name().equals(procedure))
            .map(Procedure::title)
            .findFirst()
            .orElse(procedure);
    String owner = declaration ? "the lab, with the UE's maker" : "the UE's maker";
    String remarks =
        (assumed ? " against our assumptions only" : "")
            + (known == 0 ? "" : " (" + known + " known)");
    String title = topic + ": " + Prose.count(rows.size(), "failure") + remarks;
    return new Cause(Verdict.FAIL, owner, title, hints, symptoms(rows));
  }

  private static Cause bench(RunView run, Verdict verdict, String what) {
    List<ScenarioView> rows = run.with(verdict);
    String title = Prose.count(rows.size(), "scenario") + " " + what;
    return new Cause(verdict, "the lab", title, List.of(), symptoms(rows));
  }

  private static List<Symptom> symptoms(List<ScenarioView> rows) {
    return groups(rows.stream().sorted(EXAMPLE).toList(), row -> symptomKey(row.judgement()))
        .stream()
        .map(group -> new Symptom(symptom(group.rows().get(0).judgement()), group.rows()))
        .toList();
  }

  /** What went wrong, in a sentence: the first rule that was broken, or else the reason. */
  public static String symptom(Judgement judgement) {
    return broken(judgement)
        .map(rule -> "The device " + rule.symptom() + " (" + rule.clause() + ").")
        .map(sentence -> sentence + assumption(judgement))
        .orElse(judgement.reason());
  }

  /** A value that fits one scenario need not fit the run, so only the declaration is named. */
  private static String assumption(Judgement judgement) {
    Set<String> names = judgement.passesWith().keySet();
    return names.isEmpty() ? "" : " This rests on the assumed " + String.join(" and ", names) + ".";
  }

  /** Equal for results with one symptom. Reasons that differ only in their figures are one. */
  public static String symptomKey(Judgement judgement) {
    return judgement.verdict()
        + (broken(judgement).isPresent()
            ? symptom(judgement)
            : judgement.reason().replaceAll("\\d+", ""));
  }

  private static Optional<Rule> broken(Judgement judgement) {
    return judgement.verdict() == Verdict.FAIL
        ? judgement.findings().stream().findFirst().map(Finding::rule)
        : Optional.empty();
  }

  /** All its scenarios, the best example first. */
  public List<ScenarioView> rows() {
    return symptoms.stream().flatMap(symptom -> symptom.rows().stream()).sorted(EXAMPLE).toList();
  }

  /** The rows by key, the largest group first. */
  public static List<Symptom> groups(List<ScenarioView> rows, Function<ScenarioView, String> key) {
    return Groups.by(rows, key).entrySet().stream()
        .map(group -> new Symptom(group.getKey(), group.getValue()))
        .sorted(Comparator.comparingInt(symptom -> -symptom.rows().size()))
        .toList();
  }
}

package io.ulsync.cli.run;

import io.ulsync.cli.console.Terminal;
import io.ulsync.drivers.text.Characters;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.view.Cause;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.util.ArrayList;
import java.util.List;

/** What did not pass, for the terminal: each symptom once, with its count and one example. */
final class Symptoms {
  private static final int WIDTH = 100;
  private static final int SHOWN = 8;

  private Symptoms() {}

  /**
   * A long text in lines that fit, if a person is reading. A log keeps it on one, to be searched.
   */
  static void print(String text, Terminal terminal) {
    (terminal.interactive() ? wrapped(text, "", "  ") : List.of(text)).forEach(terminal::line);
  }

  static List<String> lines(RunView run) {
    List<String> lines = new ArrayList<>();
    for (Cause cause : Cause.of(run)) {
      List<Cause.Symptom> symptoms = cause.symptoms();
      for (Cause.Symptom symptom : symptoms.stream().limit(SHOWN).toList()) {
        lines.add("");
        lines.addAll(describe(cause.verdict(), symptom));
      }
      int rest = symptoms.stream().skip(SHOWN).mapToInt(symptom -> symptom.rows().size()).sum();
      if (rest > 0) {
        lines.add(
            "%s more %s, with other symptoms, are in the summary."
                .formatted(rest, cause.verdict().label()));
      }
    }
    return lines;
  }

  private static List<String> describe(Verdict verdict, Cause.Symptom symptom) {
    ScenarioView example = symptom.rows().get(0);
    int count = symptom.rows().size();
    long known = ScenarioView.countKnown(symptom.rows());
    String tally = count + " " + verdict.label() + (known == 0 ? "" : " (" + known + " known)");
    String text = symptom.text().equals(example.judgement().reason()) ? "" : " " + symptom.text();
    String heading = tally + ":" + text + (count == 1 ? "" : " For example:");
    List<String> lines = new ArrayList<>(wrapped(heading, "", "  "));
    lines.addAll(wrapped(example.judgement().line(example.id()), "  ", "    "));
    return lines;
  }

  /** Breaks at spaces only, so that a path or an id can still be copied. */
  private static List<String> wrapped(String text, String firstIndent, String indent) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(firstIndent);
    boolean empty = true;
    for (String word : text.split(" ", -1)) {
      if (!empty && Characters.columns(line + " " + word) > WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder(indent);
        empty = true;
      }
      line.append(empty ? "" : " ").append(word);
      empty = false;
    }
    lines.add(line.toString());
    return lines;
  }
}

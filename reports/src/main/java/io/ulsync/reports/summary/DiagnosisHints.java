package io.ulsync.reports.summary;

import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A cause's diagnosis: the likeliest explanation, when the failures show, and what else fits. */
final class DiagnosisHints {

  private DiagnosisHints() {}

  static List<DomContent> of(List<Diagnosis.Explanation> hints) {
    List<String> causes =
        texts(hints, name -> !name.isEmpty() && !name.equals(Diagnosis.Explanation.CONDITION));
    List<DomContent> parts = new ArrayList<>();
    if (!causes.isEmpty()) {
      parts.add(p(strong("Likely cause: "), text(causes.get(0))));
    }
    texts(hints, Diagnosis.Explanation.CONDITION::equals)
        .forEach(condition -> parts.add(p(strong("Pattern: "), text(condition))));
    List<String> notes = new ArrayList<>();
    if (causes.size() > 1) {
      notes.add(Text.sentence("Also fits: " + String.join("; ", causes.subList(1, causes.size()))));
    }
    texts(hints, String::isEmpty).forEach(remark -> notes.add(Text.sentence(remark)));
    if (!notes.isEmpty()) {
      parts.add(Html.note(String.join(" ", notes)));
    }
    return parts;
  }

  private static List<String> texts(List<Diagnosis.Explanation> hints, Predicate<String> name) {
    return hints.stream()
        .filter(hint -> name.test(hint.name()))
        .map(Diagnosis.Explanation::text)
        .toList();
  }
}

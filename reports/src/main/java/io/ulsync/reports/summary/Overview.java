package io.ulsync.reports.summary;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.header;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.compare.Comparison;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.Cause;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The summary's first screen: all that a reader with one minute needs. */
final class Overview {
  private static final int MEASURED_SHOWN = 3;
  private static final int SYMPTOMS_SHOWN = 3;
  private static final int IDS_SHOWN = 3;

  private Overview() {}

  static DomContent of(RunView run, List<Cause> causes) {
    List<DomContent> parts = new ArrayList<>();
    if (run.emulator()) {
      String warning = "No real device was tested. This run is no evidence for certification.";
      parts.add(Html.banner("Emulator", warning));
    }
    if (run.partial() && run.running().isEmpty()) {
      parts.add(Html.banner("Partial run", Headline.coverage(run)));
    }
    String meaning = ". A pass here does not show that the device meets that figure.";
    run.waivers().forEach(waiver -> parts.add(Html.banner("Waiver", waiver.text() + meaning)));
    DomContent badge =
        run.running().isPresent()
            ? span("RUNNING").withClass("badge running")
            : Html.badge(run.verdict());
    parts.add(
        div(badge, h1(Headline.of(run)))
            .withClass(run.waivers().isEmpty() ? "verdict" : "verdict waived"));
    run.running().ifPresent(running -> parts.add(progress(run, running)));
    parts.add(facts(run));
    if (!run.info().origin().isEmpty()) {
      parts.add(Html.note(Text.shortened(run.info().origin(), 300)));
    }
    parts.add(counts(run));
    parts.add(
        run.comparison()
            .map(comparison -> change(run, comparison))
            .orElse(Html.note("No baseline was given, so changes are not shown.")));
    if (!causes.isEmpty()) {
      parts.add(h2("What is wrong, and who acts"));
      causes.forEach(cause -> parts.add(cause(cause)));
    }
    run.untested()
        .forEach(
            sentence -> parts.add(p(strong("Not tested: "), text(sentence)).withClass("note")));
    if (!run.lacking().isEmpty()) {
      String lacks = Prose.series(run.lacking(), "and") + ". Each is optional, and was not tested.";
      parts.add(p(strong("The UE lacks: "), text(lacks)).withClass("note"));
    }
    return header().with(parts);
  }

  /** summary.js reloads a page that has this, and shows the warning once the page has grown old. */
  private static DomContent progress(RunView run, RunView.Running running) {
    int all = run.rows().size();
    String left =
        Text.sentence(Text.about(running.left()) + " left, as of " + Text.date(running.now()));
    String stale =
        "This page is no longer being updated. If the run was cut short, ulsync run --resume"
            + " finishes it.";
    return div(
            TagCreator.progress().attr("max", all).attr("value", all - run.notRun().size()),
            Html.note(left + " This page reloads itself until the run ends."),
            div(Html.banner("No news", stale)).withId("stale").isHidden())
        .withId("running")
        .withData("written", Long.toString(running.now().toEpochMilli()));
  }

  private static DomContent facts(RunView run) {
    Map<String, String> facts = run.facts();
    if (!run.info().selection().features().isEmpty()) {
      facts.put("Suite", "named features");
    }
    List<String> measured = run.measured();
    if (measured.size() > MEASURED_SHOWN) {
      // The table of declarations has them all.
      facts.put(
          "Measured",
          String.join(", ", measured.subList(0, MEASURED_SHOWN))
              + " and "
              + (measured.size() - MEASURED_SHOWN)
              + " more");
    }
    Stream<DomContent> shown =
        Stream.of("Device", "Firmware", "Serial number", "Bench", "Started", "Measured", "Suite")
            .filter(facts::containsKey)
            .map(name -> div(dt(name), dd(Text.shortened(facts.getOrDefault(name, ""), 80))));
    return dl(each(shown)).withClass("facts");
  }

  private static DomContent counts(RunView run) {
    String marginal = remark(run, row -> row.judgement().marginal(), "marginal");
    String known = remark(run, row -> row.known() != null, "known");
    String assumed = remark(run, ScenarioView::restsOnAssumption, "on assumptions");
    DomContent missing =
        run.running().isPresent()
            ? count(Verdict.NOT_APPLICABLE, run.notRun(), "to come")
            : count(Verdict.ERROR, run.notRun(), "not run");
    return div(
            count(Verdict.PASS, run.with(Verdict.PASS), "passed" + marginal),
            count(Verdict.FAIL, run.with(Verdict.FAIL), "failed" + known + assumed),
            count(Verdict.INCONCLUSIVE, run.with(Verdict.INCONCLUSIVE), "inconclusive"),
            count(Verdict.ERROR, run.with(Verdict.ERROR), "in error"),
            count(Verdict.NOT_APPLICABLE, run.with(Verdict.NOT_APPLICABLE), "not applicable"),
            iff(!run.complete(), missing))
        .withClass("counts");
  }

  private static String remark(RunView run, Predicate<ScenarioView> test, String word) {
    long count = run.rows().stream().filter(test).count();
    return count == 0 ? "" : " (" + count + " " + word + ")";
  }

  private static DomContent count(Verdict verdict, List<ScenarioView> rows, String label) {
    return div(b(Integer.toString(rows.size())), text(" " + label))
        .withClass(rows.isEmpty() ? "zero" : verdict.name());
  }

  private static DomContent change(RunView run, Comparison comparison) {
    boolean listed = !comparison.sections().isEmpty() && !run.rows().isEmpty();
    return p(
            text("Since " + comparison.baseline() + ": "),
            strong(comparison.summary()).withCondClass(comparison.regressed(), "worse"),
            text(" "),
            iff(listed, a("See the changes").withHref("#changes")))
        .withClass("since");
  }

  private static DomContent cause(Cause cause) {
    List<DomContent> lines = new ArrayList<>();
    for (Cause.Symptom symptom : cause.symptoms().stream().limit(SYMPTOMS_SHOWN).toList()) {
      DomContent ids = ScenarioLinks.outlines(symptom.rows(), IDS_SHOWN);
      lines.add(li(text(Text.shortened(symptom.text(), 220) + " "), ids));
    }
    List<ScenarioView> rest =
        cause.symptoms().stream()
            .skip(SYMPTOMS_SHOWN)
            .flatMap(symptom -> symptom.rows().stream())
            .toList();
    if (!rest.isEmpty()) {
      lines.add(li(text("In other ways: "), ScenarioLinks.outlines(rest, IDS_SHOWN)));
    }
    DomContent owner = span("For " + cause.owner()).withClass("owner");
    return div(div(h3(cause.title()), owner).withClass("top"))
        .with(DiagnosisHints.of(cause.hints()))
        .with(ul().with(lines))
        .withClass("cause " + cause.verdict().name());
  }
}

package io.ulsync.reports.summary;

import static j2html.TagCreator.a;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.li;
import static j2html.TagCreator.ol;
import static j2html.TagCreator.p;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.Cause;
import io.ulsync.reports.view.Groups;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.tags.DomContent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The summary's entries for scenarios that need a look. Each opens to its plot and evidence. */
public final class ScenarioEntries {
  /** More would make the page too large to mail; the rest link to their plots. */
  public static final int PLOTS = 30;

  private static final int OPEN = 6;
  private static final int FINDINGS_SHOWN = 4;
  private static final int TRANSCRIPT_BYTES = 600;

  private final List<Cause> causes;
  private final Set<String> embedded;
  private final Set<String> open;

  ScenarioEntries(List<Cause> causes) {
    this.causes = causes;
    List<Cause.Symptom> symptoms =
        causes.stream().flatMap(cause -> cause.symptoms().stream()).toList();
    List<ScenarioView> examples =
        causes.stream().map(cause -> cause.rows().get(0)).limit(OPEN).toList();
    open = examples.stream().map(ScenarioView::id).collect(Collectors.toSet());
    // Round by round, so that every symptom has a plot before any has two.
    Stream<ScenarioView> others =
        IntStream.range(0, PLOTS)
            .boxed()
            .flatMap(
                round ->
                    symptoms.stream().flatMap(one -> one.rows().stream().skip(round).limit(1)));
    embedded =
        Stream.concat(examples.stream(), others)
            .filter(ScenarioView::hasPlot)
            .map(ScenarioView::id)
            .distinct()
            .limit(PLOTS)
            .collect(Collectors.toSet());
  }

  static boolean listed(ScenarioView row) {
    return row.ran() && (row.verdict().compareTo(Verdict.PASS) > 0 || noteworthy(row));
  }

  private static boolean noteworthy(ScenarioView row) {
    return row.verdict() == Verdict.PASS
        && (row.judgement().marginal() || row.attempts().size() > 1);
  }

  DomContent render(RunView run) {
    List<DomContent> parts = new ArrayList<>();
    for (Cause cause : causes) {
      parts.add(h3(cause.title()));
      parts.addAll(entries(run, cause.rows()));
    }
    List<ScenarioView> notable = run.rows().stream().filter(ScenarioEntries::noteworthy).toList();
    if (!notable.isEmpty()) {
      parts.add(h3("Passed, but near a limit or after a link fault"));
      parts.addAll(entries(run, notable));
    }
    List<ScenarioView> inapplicable = run.with(Verdict.NOT_APPLICABLE);
    untested(parts, "Not applicable", Cause.groups(inapplicable, row -> row.judgement().reason()));
    if (run.running().isEmpty()) {
      untested(
          parts, "Not run", Cause.groups(run.notRun(), row -> "The run has no result for these."));
    }
    return parts.isEmpty()
        ? text("")
        : Html.part("scenarios", "Scenarios that need a look", each(parts.stream()));
  }

  private static void untested(List<DomContent> parts, String title, List<Cause.Symptom> groups) {
    if (!groups.isEmpty()) {
      parts.add(h3(title));
      parts.add(
          ul(each(groups, one -> li(text(one.text() + " "), ScenarioLinks.ids(one.rows(), 12)))));
    }
  }

  private List<DomContent> entries(RunView run, List<ScenarioView> rows) {
    return Groups.by(rows, ScenarioView::outline).values().stream()
        .map(own -> own.size() == 1 ? entry(run, own.get(0)) : outline(run, own))
        .toList();
  }

  private DomContent outline(RunView run, List<ScenarioView> rows) {
    ScenarioView first = rows.get(0);
    long all = run.rows().stream().filter(row -> row.outline().equals(first.outline())).count();
    long known = ScenarioView.countKnown(rows);
    String share = (rows.size() == all ? "all " : rows.size() + " of ") + all + " rows";
    DomContent count =
        span("(" + share + (known == 0 ? "" : ", " + known + " known") + ")").withClass("note");
    String name = Text.common(rows.stream().map(ScenarioView::name).toList());
    DomContent title = title(first.verdict(), first.outline(), name + " ");
    return details(summary(title, count), div(each(rows, row -> entry(run, row))))
        .withId(ScenarioLinks.anchor(first.id()) + "-rows")
        .withClass("outline")
        .condAttr(open.contains(first.id()), "open", null);
  }

  private static DomContent title(Verdict verdict, String id, String name) {
    return each(Html.badge(verdict), text(" "), Html.id(id), text(" " + name));
  }

  private DomContent entry(RunView run, ScenarioView row) {
    List<DomContent> body = new ArrayList<>();
    body.add(p(row.judgement().reason()).withClass("reason"));
    if (row.known() != null) {
      body.add(p(strong("Known failure: "), text(row.known())));
    }
    row.broken()
        .filter(rule -> !rule.assumption().isEmpty())
        .ifPresent(rule -> body.add(Html.note("Assumed in this rule: " + rule.assumption())));
    if (embedded.contains(row.id())) {
      byte[] plot = Disk.read(row.folder().file(ScenarioFolder.PLOT));
      body.add(Html.picture(plot, "Measured and permitted timing of " + row.id()));
    }
    List<Finding> next = row.judgement().findings().stream().skip(1).limit(FINDINGS_SHOWN).toList();
    if (!next.isEmpty()) {
      DomContent items = each(next, one -> li(Text.brief(one) + " Rule " + one.rule().id() + "."));
      body.add(each(h4("The next violations"), ul(items).withClass("note")));
    }
    body.add(attempts(row));
    if (!row.testCase().steps().isEmpty()) {
      body.add(each(h4("Steps, from " + row.testCase().location()), StepList.of(run, row)));
    }
    body.add(evidence(row));
    String flags =
        (row.known() == null ? "" : " (known)")
            + (row.judgement().marginal() ? " (marginal)" : "")
            + (row.attempts().size() > 1 ? " (" + row.attempts().size() + " attempts)" : "");
    return details(summary(title(row.verdict(), row.id(), row.name() + flags)), div().with(body))
        .withId(ScenarioLinks.anchor(row.id()))
        .withClass("scenario")
        .condAttr(open.contains(row.id()), "open", null);
  }

  private static DomContent attempts(ScenarioView row) {
    List<DomContent> parts = new ArrayList<>();
    List<String> problems = row.attempts();
    if (problems.stream().anyMatch(problem -> !problem.isEmpty())) {
      DomContent items = each(problems, one -> li(one.isEmpty() ? "Ran through." : one));
      parts.add(each(h4("Attempts"), ol(items)));
    }
    if (row.verdict() == Verdict.ERROR && !problems.isEmpty()) {
      Path last = row.folder().file(ScenarioFolder.transcript(problems.size() - 1));
      parts.add(each(h4("The end of the last transcript"), pre(Disk.tail(last, TRANSCRIPT_BYTES))));
    }
    return each(parts.stream());
  }

  private static DomContent evidence(ScenarioView row) {
    List<String> files = new ArrayList<>(row.hasPlot() ? List.of(ScenarioFolder.PLOT) : List.of());
    files.addAll(Objects.requireNonNull(row.receipt()).files().keySet());
    files.add(ScenarioFolder.RESULT);
    return p(
            text("Evidence in " + row.folder().link("") + ": "),
            each(files, file -> each(a(file).withHref(row.folder().link(file)), text(" "))))
        .withClass("evidence");
  }
}

package io.ulsync.reports.summary;

import static j2html.TagCreator.a;
import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Rule;
import io.ulsync.reports.store.Checksums;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the verdicts rest on: declarations, rules, and the record of the run. */
final class VerdictBasis {
  private static final Map<String, String> DEFAULTS = Declarations.defaults().asMap();

  private VerdictBasis() {}

  static DomContent declarations(RunView run) {
    List<DomContent> rows = new ArrayList<>();
    run.info().declarations().forEach((name, value) -> rows.add(declaration(run, name, value)));
    return Html.part(
        "declarations",
        "Declarations in force",
        Html.note(
            "The UE's maker or the lab states these, where the specifications leave a choice."),
        Html.grid("plain", List.of("Name", "Value", "Source", "Meaning"), rows));
  }

  private static DomContent declaration(RunView run, String name, String value) {
    Declarations.Source source = run.info().terms().source(name);
    boolean usual = source == Declarations.Source.DEFAULT || value.equals(DEFAULTS.get(name));
    boolean waived = run.waivers().stream().anyMatch(waiver -> waiver.name().equals(name));
    return tr(
        td(name),
        usual ? td(value) : td(strong(value), text(" (default " + DEFAULTS.get(name) + ")")),
        td(text(Text.lower(source)), iff(waived, strong(", a waiver"))),
        td(Declaration.named(name).map(Declaration::meaning).orElse("")));
  }

  static DomContent rules(RunView run) {
    List<Rule> rules = run.rules();
    if (rules.isEmpty()) {
      return text("");
    }
    List<Rule> assumed =
        rules.stream()
            .filter(rule -> !rule.assumption().isEmpty() || rule.basis().contains("assumed"))
            .toList();
    List<Rule> rest = rules.stream().filter(rule -> !assumed.contains(rule)).toList();
    String note =
        assumed.isEmpty()
            ? "No rule of this run is assumed."
            : "The specifications have no text for these points. Check one before disputing a"
                + " failure that cites it.";
    DomContent others =
        details(summary("The other rules in force (" + rest.size() + ")"), grid(rest));
    return Html.part(
        "rules",
        "Rules that are assumptions",
        Html.note(note),
        iff(!assumed.isEmpty(), grid(assumed)),
        iff(!rest.isEmpty(), others));
  }

  private static DomContent grid(List<Rule> rules) {
    List<String> headings = List.of("Rule", "Clause", "Basis", "Assumption");
    return Html.grid("rules", headings, rules.stream().map(VerdictBasis::row).toList());
  }

  private static DomContent row(Rule rule) {
    DomContent name = td(Html.id(rule.id()), text(" " + rule.title()));
    return tr(name, td(rule.clause()), td(rule.basis()), td(rule.assumption()));
  }

  static DomContent provenance(RunView run) {
    Map<String, String> settings = run.info().settings();
    List<String> files =
        List.of("allure.html", "results.csv", "results.json", "junit.xml", Checksums.FILE);
    DomContent links = each(files, file -> each(a(file).withHref(file), text(" ")));
    return Html.part(
        "record",
        "Record of the run",
        Html.pairs(run.facts()),
        iff(!settings.isEmpty(), each(h3("Bench settings"), Html.pairs(settings))),
        iff(run.running().isEmpty(), p(text("Beside this page: "), links).withClass("evidence")));
  }
}

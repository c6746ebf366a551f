package io.ulsync.reports.summary;

import static j2html.TagCreator.a;
import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Waiver;
import io.ulsync.reports.store.Checksums;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the verdicts rest on: declarations, rules, and the record of the run. */
final class VerdictBasis {
  private VerdictBasis() {}

  static DomContent declarations(RunView run) {
    Map<String, String> defaults = Declarations.defaults().asMap();
    List<DomContent> rows = new ArrayList<>();
    Set<String> waived = run.waivers().stream().map(Waiver::name).collect(Collectors.toSet());
    run.info()
        .declarations()
        .forEach(
            (name, value) -> {
              Declarations.Source source = run.info().terms().source(name);
              boolean usual =
                  source == Declarations.Source.DEFAULT || value.equals(defaults.get(name));
              rows.add(
                  tr(
                      td(name),
                      usual
                          ? td(value)
                          : td(strong(value), text(" (default " + defaults.get(name) + ")")),
                      td(
                          text(Text.lower(source)),
                          waived.contains(name) ? strong(", a waiver") : text("")),
                      td(Declaration.named(name).map(Declaration::meaning).orElse(""))));
            });
    return section(
            h2("Declarations in force"),
            Html.note(
                "The UE's maker or the lab states these, where the specifications leave a choice."),
            Html.grid("plain", List.of("Name", "Value", "Source", "Meaning"), rows))
        .withId("declarations");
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
    return section(
            h2("Rules that are assumptions"),
            Html.note(
                assumed.isEmpty()
                    ? "No rule of this run is assumed."
                    : "The specifications have no text for these points. Check one before disputing"
                        + " a failure that cites it."),
            rules(assumed),
            rest.isEmpty()
                ? text("")
                : details(summary("The other rules in force (" + rest.size() + ")"), rules(rest)))
        .withId("rules");
  }

  private static DomContent rules(List<Rule> rules) {
    if (rules.isEmpty()) {
      return text("");
    }
    return Html.grid(
        "rules",
        List.of("Rule", "Clause", "Basis", "Assumption"),
        rules.stream()
            .<DomContent>map(
                rule ->
                    tr(
                        td(span(rule.id()).withClass("id"), text(" " + rule.title())),
                        td(rule.clause()),
                        td(rule.basis()),
                        td(rule.assumption())))
            .toList());
  }

  static DomContent provenance(RunView run) {
    Map<String, String> settings = run.info().settings();
    return section(
            h2("Record of the run"),
            Html.pairs(run.facts()),
            settings.isEmpty() ? text("") : each(h3("Bench settings"), Html.pairs(settings)),
            run.running().isPresent()
                ? text("")
                : p(
                        text("Beside this page: "),
                        each(
                            List.of(
                                "allure.html",
                                "results.csv",
                                "results.json",
                                "junit.xml",
                                Checksums.FILE),
                            file -> each(a(file).withHref(file), text(" "))))
                    .withClass("evidence"))
        .withId("record");
  }
}

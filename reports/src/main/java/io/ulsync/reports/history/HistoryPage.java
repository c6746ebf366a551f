package io.ulsync.reports.history;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.header;
import static j2html.TagCreator.li;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.style;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;

import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.summary.Pages;
import io.ulsync.reports.text.Html;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The history as one page in the summary's style, with the answer for each model first. */
final class HistoryPage {
  /** Marks a file as a history, which the next one may replace. */
  static final String GENERATOR = "ulsync history";

  private HistoryPage() {}

  static byte[] of(List<ModelHistory> models, List<RunFinder.Unplaced> unplaced, RunLinks links) {
    List<DomContent> parts =
        new ArrayList<>(List.of(p("Uplink timing conformance: history").withClass("kicker")));
    if (!unplaced.isEmpty()) {
      String runs = Prose.count(unplaced.size(), "run");
      DomContent link = a(runs + " could not be read, or reached no device.").withHref("#unplaced");
      parts.add(p(link, text(" This page may be missing failures.")).withClass("banner"));
    }
    if (models.size() > 1) {
      List<DomContent> rows = new ArrayList<>();
      for (ModelHistory model : models) {
        DomContent link = a(model.name()).withHref("#model-" + rows.size());
        rows.add(tr(td(link), td(BuildTables.badge(model.newest())), td(Trend.of(model))));
      }
      parts.add(Html.grid("models", List.of("Device", "Newest build", "In short"), rows));
    }
    for (int i = 0; i < models.size(); i++) {
      parts.add(
          section().with(model(models.get(i), links)).withId("model-" + i).withClass("model"));
    }
    if (!unplaced.isEmpty()) {
      Function<RunFinder.Unplaced, DomContent> item =
          one ->
              li(a(one.path().toString()).withHref(links.href(one.path())), Html.note(one.why()));
      parts.add(Html.part("unplaced", "Runs that are in no history", ul(each(unplaced, item))));
    }
    return Pages.document(
        "History of uplink timing",
        each(
            meta().withName("generator").withContent(GENERATOR),
            style(Html.asset(HistoryPage.class, "history.css"))),
        each(parts.stream()));
  }

  private static List<DomContent> model(ModelHistory model, RunLinks links) {
    FailureTables failures = new FailureTables(model, links);
    BuildTables builds = new BuildTables(model, links);
    return List.of(
        answer(model, links),
        failures.open(),
        builds.verdicts(),
        failures.unsteady(),
        failures.ended(),
        new RequirementGrid(model, links).render(),
        new MarginChart(model, links).render(),
        builds.waivers(),
        builds.damaged());
  }

  private static DomContent answer(ModelHistory model, RunLinks links) {
    List<PastRun> runs = model.runs();
    PastRun latest = runs.get(runs.size() - 1);
    FirmwareBuild newest = model.newest();

    List<DomContent> parts = new ArrayList<>(List.of(h2(model.name())));
    if (model.emulator()) {
      parts.add(Html.banner("Emulator", "These runs are no evidence about a device."));
    }
    newest.runs().stream()
        .flatMap(run -> run.waivers().stream())
        .distinct()
        .forEach(waiver -> parts.add(Html.banner("Waiver", waiver.text() + ".")));
    parts.add(div(BuildTables.badge(newest), h1(Trend.of(model))).withClass("verdict"));
    parts.add(Html.note(extent(model)));
    if (!latest.firmware().equals(newest.firmware())) {
      String build = FirmwareBuild.label(latest.firmware());
      parts.add(
          p(
              text("The most recent run is of an earlier build, " + build + ": "),
              links.chip(latest)));
    }
    long unsteady =
        model.failures().unsteady().stream()
            .filter(one -> one.sightings().get(0).run().firmware().equals(newest.firmware()))
            .map(one -> one.entry().id())
            .distinct()
            .count();
    parts.add(
        div(
                count(newest.open(), Prose.plural(newest.open(), "open failure"), "FAIL"),
                count(newest.fresh(), "new in this build", "FAIL"),
                count(model.emulator() ? 0 : newest.fixed(), "fixed in this build", "PASS"),
                count(unsteady, unsteady == 1 ? "comes and goes" : "come and go", "INCONCLUSIVE"))
            .withClass("counts"));
    return header().with(parts);
  }

  private static String extent(ModelHistory model) {
    List<PastRun> runs = model.runs();
    String builds = Prose.count(model.builds().size(), "build");
    String extent =
        Prose.count(runs.size(), "run") + " of " + builds + ", from " + model.period() + ".";
    long doubtful = runs.stream().filter(run -> !run.whole()).count();
    String subject = doubtful == 1 ? " 1 run is" : " " + doubtful + " runs are";
    return doubtful == 0
        ? extent
        : extent + subject + " partial or damaged: a failure there counts, but a pass does not.";
  }

  private static DomContent count(long number, String label, String tone) {
    return div(b(Long.toString(number)), text(" " + label)).withClass(number == 0 ? "zero" : tone);
  }
}

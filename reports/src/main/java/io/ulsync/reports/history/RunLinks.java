package io.ulsync.reports.history;

import static j2html.TagCreator.a;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;

import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.OutputFiles;
import io.ulsync.reports.summary.ScenarioLinks;
import io.ulsync.reports.text.Text;
import j2html.tags.DomContent;
import j2html.tags.specialized.ATag;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Links from the history to the runs' own pages. They are relative, so both can be moved together.
 */
final class RunLinks {
  private static final int IDS_SHOWN = 3;

  private final Path from;
  private final Map<Path, String> pages = new HashMap<>();

  /** {@code from} is the real path of the history's folder. */
  RunLinks(Path from) {
    this.from = from;
  }

  /** The run's summary, or its folder if it has none. */
  String href(Path run) {
    return pages.computeIfAbsent(run, this::address);
  }

  String href(Path run, String anchor) {
    return href(run) + "#" + anchor;
  }

  private String address(Path run) {
    Path page =
        Files.exists(run.resolve(OutputFiles.SUMMARY)) ? run.resolve(OutputFiles.SUMMARY) : run;
    if (!Objects.equals(page.getRoot(), from.getRoot())) {
      return page.toUri().toASCIIString();
    }
    StringJoiner address = new StringJoiner("/").add(".");
    for (Path name : from.relativize(page)) {
      address.add(URLEncoder.encode(name.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
    }
    return address.toString();
  }

  /** The run's firmware, with its day. */
  DomContent build(PastRun run) {
    return each(
        a(FirmwareBuild.label(run.firmware())).withHref(href(run.path())),
        text(" "),
        span(Text.day(run.started())).withClass("note day"));
  }

  /** A small mark of how something stands, linked to the run that shows it. */
  ATag mark(Standing standing, PastRun run, String anchor) {
    return a(standing.symbol())
        .withHref(href(run.path(), anchor))
        .withClass("mark " + standing.name());
  }

  /** How one scenario came out in a run. */
  DomContent mark(ScenarioOnBuild.Sighting sighting) {
    PastRun run = sighting.run();
    Standing standing = Standing.of(sighting.failed() ? Verdict.FAIL : Verdict.PASS, run);
    return a(standing.symbol())
        .withHref(href(run.path()))
        .withClass("mark " + standing.name())
        .withTitle(describe(run));
  }

  /** A run's verdict and day, with what has to be known beside them. */
  DomContent chip(PastRun run) {
    Standing standing = Standing.of(run.verdict(), run);
    List<String> marks = run.marks();
    String day = Text.day(run.started()).substring("2026-".length());
    String remarks = marks.isEmpty() ? "" : " " + String.join(", ", marks);
    return a(standing.symbol() + " " + day + remarks)
        .withHref(href(run.path()))
        .withClass("mark chip " + standing.name() + (run.evidence() ? "" : " doubtful"))
        .withTitle(describe(run));
  }

  static String describe(PastRun run) {
    List<String> notes = new ArrayList<>(run.marks());
    if (run.failed() > 0) {
      notes.add(0, run.failed() + " failed");
    }
    String which =
        "Firmware " + FirmwareBuild.label(run.firmware()) + ", " + Text.date(run.started());
    String remarks = notes.isEmpty() ? "" : " (" + String.join(", ", notes) + ")";
    return which + ": " + run.verdict().label() + remarks;
  }

  /** Scenarios by id, each linked to its entry in a run. All but the first few are folded away. */
  DomContent scenarios(Map<String, PastRun> runs) {
    List<DomContent> links = new ArrayList<>();
    runs.forEach((id, run) -> links.add(each(scenario(id, run), text(" "))));
    int shown = Math.min(links.size(), IDS_SHOWN);
    List<DomContent> rest = links.subList(shown, links.size());
    return div()
        .with(links.subList(0, shown))
        .condWith(!rest.isEmpty(), details(summary(rest.size() + " more")).with(rest))
        .withClass("ids");
  }

  private DomContent scenario(String id, PastRun run) {
    return a(id).withHref(href(run.path(), ScenarioLinks.anchor(id))).withClass("id");
  }
}

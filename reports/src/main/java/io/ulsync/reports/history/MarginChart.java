package io.ulsync.reports.history;

import static j2html.TagCreator.a;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.section;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;

import io.ulsync.oracle.Measurement;
import io.ulsync.reports.plot.Axis;
import io.ulsync.reports.plot.Svg;
import io.ulsync.reports.text.Html;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The least margin of each kind of step, run by run. */
record MarginChart(ModelHistory model, RunLinks links) {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 40;

  /** How far below the limit a chart reaches, as a part of the greatest possible margin. */
  private static final double BELOW = 0.3;

  DomContent render() {
    List<PastRun> runs = model.runs();
    Set<String> steps = new TreeSet<>();
    runs.forEach(run -> steps.addAll(run.margins().keySet()));
    if (steps.isEmpty()) {
      return text("");
    }
    return section(
        h3("Step margins over time"),
        Html.note(
            "How far the worst measured step of each run is from its limit, in chips. Higher is"
                + " better. The dashed line is the limit, and a red dot is outside it. A hollow dot"
                + " is a partial, damaged or emulator run."),
        Html.grid(
            "margins",
            List.of("Step", "Each run, " + model.period(), "First", "Latest"),
            steps.stream().map(step -> line(step, runs)).toList()));
  }

  private DomContent line(String step, List<PastRun> runs) {
    List<PastRun> measured = runs.stream().filter(run -> run.margins().containsKey(step)).toList();
    // A partial run may have left out the scenario with the least margin.
    List<PastRun> whole = measured.stream().filter(PastRun::whole).toList();
    List<PastRun> quoted = whole.isEmpty() ? measured : whole;
    return tr(
        td(step),
        td(chart(step, runs)),
        figure(step, quoted.get(0)),
        figure(step, quoted.get(quoted.size() - 1)));
  }

  private DomContent figure(String step, PastRun run) {
    Measurement measured = Objects.requireNonNull(run.margins().get(step));
    return td(
            text(measured.margin().rounded(4).toString()),
            run.whole() ? text("") : Html.note(run.marks().get(0)))
        .withCondClass(outside(measured), "worse");
  }

  private DomContent chart(String step, List<PastRun> runs) {
    double room =
        runs.stream()
            .flatMap(run -> Stream.ofNullable(run.margins().get(step)))
            .map(Measurement::limits)
            .mapToDouble(limits -> (limits.high().units() - limits.low().units()) / 2.0)
            .max()
            .orElse(1);
    Axis time = new Axis(0, Math.max(1, runs.size() - 1), 5, WIDTH - 5);
    Axis height = new Axis(-BELOW, 1, HEIGHT - 4, 4);
    List<DomContent> dots = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < runs.size(); i++) {
      PastRun run = runs.get(i);
      Measurement measured = run.margins().get(step);
      if (measured != null) {

        String x = Svg.number(time.pixel(i));
        double share = (double) measured.margin().units() / Math.max(1, room);
        String y = Svg.number(height.pixel(Math.max(-BELOW, share)));
        if (run.whole()) {
          line.append(x).append(',').append(y).append(' ');
        }
        String style =
            (outside(measured) ? "outside" : "inside") + (run.evidence() ? "" : " hollow");
        dots.add(
            a(tag("circle")
                    .attr("cx", x)
                    .attr("cy", y)
                    .attr("r", runs.size() > 80 ? "1.5" : "3")
                    .withClass(style)
                    .with(title(measured.margin().rounded(4) + " chip. " + RunLinks.describe(run))))
                .withHref(links.href(run.path(), "steps")));
      }
    }
    return tag("svg")
        .attr("viewBox", "0 0 " + WIDTH + " " + HEIGHT)
        .with(
            tag("path").attr("d", Svg.across(0, WIDTH, height.pixel(0))),
            tag("polyline").attr("points", line.toString().strip()))
        .with(dots);
  }

  /** As for the judge, a step is outside only by more than its uncertainty. */
  private static boolean outside(Measurement step) {
    return !step.limits().admits(step.value().units(), step.uncertainty().units());
  }
}

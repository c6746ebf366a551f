package io.ulsync.reports.summary;

import static j2html.TagCreator.div;
import static j2html.TagCreator.i;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import io.ulsync.oracle.Measurement;
import io.ulsync.reports.plot.Axis;
import io.ulsync.reports.plot.Svg;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The measured step of each size against its limits, from the scenario with the least margin. */
final class StepTable {
  private StepTable() {}

  private record Sample(ScenarioView row, Measurement step) {}

  static DomContent of(RunView run) {
    Map<String, List<Sample>> sizes = new TreeMap<>();
    for (ScenarioView row : run.rows()) {
      for (Measurement step : row.judgement().measurements()) {
        if (step.kind() == Measurement.Kind.STEP) {
          sizes
              .computeIfAbsent(row.procedure() + ", " + step.name(), key -> new ArrayList<>())
              .add(new Sample(row, step));
        }
      }
    }
    if (sizes.isEmpty()) {
      return text("");
    }
    String note =
        "In chips. Each line has the mean step of the scenario with the least margin. The margin is"
            + " the distance to the nearer limit; a step is marginal when that is within its"
            + " uncertainty.";
    List<String> headings =
        List.of("Step", "Permitted", "Measured", "Margin", "Position", "Scenario");
    List<DomContent> rows = new ArrayList<>();
    sizes.forEach((name, samples) -> rows.add(line(name, samples)));
    return Html.part(
        "steps", "Measured steps", Html.note(note), Html.grid("steps", headings, rows));
  }

  private static DomContent line(String name, List<Sample> samples) {
    Sample worst =
        Collections.min(
            samples,
            Comparator.comparing((Sample sample) -> sample.step().margin())
                .thenComparing(sample -> -sample.step().uncertainty().units()));
    Measurement step = worst.step();
    boolean outside = !step.limits().admits(step.value().units(), step.uncertainty().units());
    String state = outside ? " outside" : step.marginal() ? " marginal" : "";
    // Rounded up, so that an uncertainty never reads as none.
    BigDecimal uncertainty = step.uncertainty().rounded(9).setScale(4, RoundingMode.UP);
    return tr(
        td(name),
        td(step.limits().low().rounded(4) + " to " + step.limits().high().rounded(4)),
        td(step.value().rounded(4) + " ± " + uncertainty),
        td(text(step.margin().rounded(4).toString()), strong(state))
            .withCondClass(outside, "worse"),
        td(gauge(step)),
        td(
            ScenarioLinks.id(worst.row()),
            span(" (" + samples.size() + " measured)").withClass("note")));
  }

  /** The limits span the middle half. */
  private static DomContent gauge(Measurement step) {
    long low = step.limits().low().units();
    long high = Math.max(step.limits().high().units(), low + 1);
    Axis percent = new Axis((double) low, (double) high, 25, 75);
    double at = Math.max(0, Math.min(100, percent.pixel((double) step.value().units())));
    return div(i().withStyle("left:" + Svg.number(at) + "%")).withClass("gauge");
  }
}

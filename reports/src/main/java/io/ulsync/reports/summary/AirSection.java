package io.ulsync.reports.summary;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.li;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import io.ulsync.reports.plot.PowerPlot;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.text.Html;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;

/** What was on the air, where the readings were measured from a radio signal. */
final class AirSection {
  private static final int SHOWN = 3;

  private AirSection() {}

  static DomContent of(RunView run) {
    List<ScenarioView> measured =
        run.rows().stream()
            .filter(row -> row.has(AirEvidence.FILE))
            .sorted(Comparator.comparing(ScenarioView::verdict).reversed())
            .toList();
    if (measured.isEmpty()) {
      return text("");
    }
    String more =
        " These are %s of %s scenarios; allure.html has every picture."
            .formatted(SHOWN, measured.size());
    String note =
        "The signal's definition has not been checked against a real transmitter, and its code"
            + " tree, multipliers and definition of the advance are recalled, not read from the"
            + " specifications.";
    return Html.part(
        "air",
        "Measured from the radio signal",
        Html.note(measured.size() > SHOWN ? note + more : note),
        each(measured.stream().limit(SHOWN).map(AirSection::entry)));
  }

  private static DomContent entry(ScenarioView row) {
    AirEvidence air = row.air().orElseThrow();
    return each(
        h3(row.id() + ", from " + air.source()),
        air.picture().power().isEmpty()
            ? text("")
            : Html.picture(
                PowerPlot.draw(air.source(), air.picture()),
                "Power over one sub-frame of " + air.source()),
        ul(each(air.found(), sentence -> li(sentence))),
        air.sha256() == null ? text("") : Html.note("SHA-256: " + air.sha256()));
  }
}

package io.ulsync.reports.compare;

import io.ulsync.oracle.Verdict;
import io.ulsync.reports.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A comparison as lines for a terminal. */
final class ComparisonText {
  private static final int LINES_SHOWN = 20;

  private ComparisonText() {}

  static List<String> lines(Comparison comparison, boolean reasons) {
    List<String> lines = new ArrayList<>();
    lines.add("Since " + comparison.baseline() + ": " + comparison.summary());
    lines.addAll(comparison.waivers());
    for (Map.Entry<String, List<Comparison.Change>> section : comparison.sections().entrySet()) {
      List<Comparison.Change> changes = section.getValue();
      lines.add(section.getKey() + " (" + changes.size() + "):");
      boolean regressions = changes.equals(comparison.regressions());
      int room = LINES_SHOWN;
      for (Comparison.Change change : changes) {
        // A run that stopped early has hundreds that were only not run.
        if ((regressions && change.now() != null) || room-- > 0) {
          lines.add("  " + change.id() + "  " + change.verdicts("->") + "  " + change.name());
          if (reasons || change.now() == Verdict.PASS) {
            change.note().ifPresent(note -> lines.add("      " + note));
          }
        }
      }
      if (room < 0) {
        lines.add("  and " + -room + " more" + (regressions ? " that were not run" : ""));
      }
    }
    return lines.stream().map(Text::line).toList();
  }
}

package io.ulsync.reports.compare;

import io.ulsync.oracle.Verdict;
import io.ulsync.reports.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A comparison as lines for a terminal. */
final class ComparisonText {
  private static final int LINES_SHOWN = 20;

  private ComparisonText() {}

  static List<String> lines(Comparison comparison, boolean reasons) {
    List<String> lines = new ArrayList<>();
    lines.add("Since " + comparison.baseline() + ": " + comparison.summary());
    lines.addAll(comparison.waivers());
    comparison
        .sections()
        .forEach(
            (title, changes) -> {
              lines.add(title + " (" + changes.size() + "):");
              boolean regressions = changes.equals(comparison.regressions());
              int room = LINES_SHOWN;
              int left = 0;
              for (Comparison.Change change : changes) {
                // A run that stopped early has hundreds that were only not run.
                if ((regressions && change.now() != null) || room-- > 0) {
                  lines.add(
                      "  " + change.id() + "  " + change.verdicts("->") + "  " + change.name());
                  if (!change.note().isEmpty() && (reasons || change.now() == Verdict.PASS)) {
                    lines.add("      " + change.note());
                  }
                } else {
                  left++;
                }
              }
              if (left > 0) {
                lines.add("  and " + left + " more" + (regressions ? " that were not run" : ""));
              }
            });
    return lines.stream().map(Text::line).toList();
  }
}

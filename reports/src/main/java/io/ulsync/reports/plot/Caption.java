package io.ulsync.reports.plot;

import io.ulsync.oracle.Finding;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The lines above a plot: the verdict and name, then the first violation. SVG wraps no text. */
record Caption(List<String> title, List<String> finding) {
  // In Latin letters of each style, across the drawing.
  private static final int TITLE_WIDTH = 108;
  private static final int FINDING_WIDTH = 125;
  private static final int MAX_TITLE = 300;

  /** From here on most letters are East Asian, and as wide as two Latin ones. */
  private static final int FIRST_WIDE = 0x2e80;

  static Caption of(ScenarioResult result) {
    String title = result.verdict().label() + " · " + result.id() + " · " + result.name();
    List<Finding> findings = result.judgement().findings();
    return new Caption(
        of(title).title(),
        findings.isEmpty() ? List.of() : wrapped(Text.brief(findings.get(0)), FINDING_WIDTH));
  }

  static Caption of(String title) {
    String shown = Text.shortened(Text.line(title), MAX_TITLE);
    return new Caption(wrapped(shown, TITLE_WIDTH), List.of());
  }

  List<String> lines() {
    return Stream.concat(title.stream(), finding.stream()).toList();
  }

  /** At spaces, or anywhere in a text that has none, as Chinese has not. */
  static List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    for (int end = fitting(rest, width); end < rest.length(); end = fitting(rest, width)) {
      int space = rest.lastIndexOf(' ', end);
      int cut = space > end / 2 ? space : end;
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  private static int fitting(String text, int width) {
    int end = 0;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += text.codePointAt(end) < FIRST_WIDE ? 1 : 2;
      if (used > width) {
        break;
      }
    }
    return end;
  }
}

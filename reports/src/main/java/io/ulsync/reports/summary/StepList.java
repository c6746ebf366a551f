package io.ulsync.reports.summary;

import static j2html.TagCreator.pre;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import j2html.tags.DomContent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A scenario's steps as they were written. For a FAIL, the step that failed is marked. */
final class StepList {
  private static final int MOST_CHARACTERS = 4000;

  private StepList() {}

  static DomContent of(RunView run, ScenarioView row) {
    List<TestCase.Step> steps = row.testCase().steps();
    if (row.verdict() != Verdict.FAIL) {
      return pre(written(steps));
    }
    int failed = row.testCase().decidingStep(row.judgement(), run.info().inForce());
    TestCase.Step step = steps.get(failed);
    TestCase.Step marked = new TestCase.Step(step.text() + "  ← FAIL", step.table());
    return pre(
        text(written(steps.subList(0, failed))),
        strong(written(List.of(marked))).withClass("worse"),
        span(written(steps.subList(failed + 1, steps.size()))).withClass("skipped"));
  }

  private static String written(List<TestCase.Step> steps) {
    StringBuilder text = new StringBuilder();
    for (TestCase.Step step : steps) {
      text.append(step.text()).append('\n');
      Map<Integer, Integer> widths = new HashMap<>();
      for (List<String> cells : step.table()) {
        IntStream.range(0, cells.size())
            .forEach(i -> widths.merge(i, cells.get(i).length(), Math::max));
      }
      for (List<String> cells : step.table()) {
        text.append("  |");
        for (int i = 0; i < cells.size(); i++) {
          int padding = widths.getOrDefault(i, 0) - cells.get(i).length();
          text.append(' ').append(cells.get(i)).append(" ".repeat(padding)).append(" |");
        }
        text.append('\n');
      }
    }
    return Text.shortened(text.toString(), MOST_CHARACTERS).stripTrailing()
        + (steps.isEmpty() ? "" : "\n");
  }
}

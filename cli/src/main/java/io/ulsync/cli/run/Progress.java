package io.ulsync.cli.run;

import io.ulsync.cli.console.Terminal;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.run.Runner;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shows a run as it goes: what did not pass, and a line for each feature. */
public final class Progress implements Runner.Listener {
  /** How many reasons are shown for each verdict; the report has the rest. */
  private static final int REASONS_SHOWN = 8;

  private final Terminal terminal;
  private final List<TestCase> cases;
  private final Map<Verdict, Integer> seen = new EnumMap<>(Verdict.class);
  private final Map<Verdict, Integer> inFeature = new EnumMap<>(Verdict.class);
  private int done;

  public Progress(Terminal terminal, List<TestCase> cases) {
    this.terminal = terminal;
    this.cases = cases;
  }

  @Override
  public void recorded(ScenarioResult result, boolean skipped) {
    Verdict verdict = result.verdict();
    int count = seen.merge(verdict, 1, Integer::sum);
    inFeature.merge(verdict, 1, Integer::sum);
    if (verdict != Verdict.PASS && verdict != Verdict.NOT_APPLICABLE && !skipped) {
      if (count <= REASONS_SHOWN) {
        terminal.line(describe(result));
      } else if (count == REASONS_SHOWN + 1) {
        terminal.line("The reason for each further " + verdict.label() + " is in the report.");
      }
    }
    String feature = cases.get(done++).feature();
    String counter = "[" + done + "/" + cases.size() + "] ";
    if (done < cases.size() && cases.get(done).feature().equals(feature)) {
      terminal.status(counter + result.id());
    } else {
      terminal.line(
          counter
              + feature
              + ": "
              + inFeature.entrySet().stream()
                  .map(entry -> entry.getValue() + " " + entry.getKey().label())
                  .collect(Collectors.joining(", ")));
      inFeature.clear();
    }
  }

  public static String describe(ScenarioResult result) {
    return result.judgement().line(result.id());
  }
}

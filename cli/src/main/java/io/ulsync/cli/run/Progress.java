package io.ulsync.cli.run;

import io.ulsync.cli.console.Terminal;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.Cause;
import io.ulsync.steps.run.Runner;
import io.ulsync.steps.suite.Suite;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Shows a run as it goes: each symptom when it first appears, and a line for each feature. */
public final class Progress implements Runner.Listener {
  private static final int LINE = 100;

  private final Terminal terminal;
  private final List<TestCase> cases;
  private final Supplier<Optional<Duration>> left;
  private final Set<String> symptoms = new HashSet<>();
  private final Map<Verdict, Integer> inFeature = new EnumMap<>(Verdict.class);
  private int done;

  public Progress(Terminal terminal, List<TestCase> cases) {
    this(terminal, cases, Optional::empty);
  }

  /** {@code left} gives the time left, where a run is slow enough to want it. */
  Progress(Terminal terminal, List<TestCase> cases, Supplier<Optional<Duration>> left) {
    this.terminal = terminal;
    this.cases = cases;
    this.left = left;
  }

  @Override
  public synchronized void recorded(ScenarioResult result, boolean skipped) {
    Verdict verdict = result.verdict();
    inFeature.merge(verdict, 1, Integer::sum);
    if (verdict.compareTo(Verdict.PASS) > 0
        && !skipped
        && symptoms.add(Cause.symptomKey(result.judgement()))) {
      // The whole reason comes at the end, with its count.
      String symptom = Cause.symptom(result.judgement());
      terminal.line(Text.shortened(verdict.label() + " " + result.id() + "  " + symptom, LINE));
    }
    String feature = cases.get(done++).feature();
    if (done == cases.size() || !cases.get(done).feature().equals(feature)) {
      String counts =
          inFeature.entrySet().stream()
              .map(entry -> entry.getValue() + " " + entry.getKey().label())
              .collect(Collectors.joining(", "));
      terminal.line(counter() + feature + ": " + counts + timeLeft());
      inFeature.clear();
    }
    showStatus();
  }

  /** Shows the scenario in hand, and the time left, in a line that the next one replaces. */
  synchronized void showStatus() {
    if (done < cases.size()) {
      terminal.status(counter() + Text.shortened(cases.get(done).id(), 40) + timeLeft());
    }
  }

  private String counter() {
    return "[" + done + "/" + cases.size() + "] ";
  }

  private String timeLeft() {
    return done == cases.size()
        ? ""
        : left.get().map(time -> " (" + Text.about(time) + " left)").orElse("");
  }

  /** Such as "3 scenarios, 1.5 s of air time". */
  public static String extent(List<TestCase> cases) {
    String air = Terminal.seconds(cases.stream().mapToLong(Suite::airMillis).sum());
    return Prose.count(cases.size(), "scenario") + ", " + air + " of air time";
  }
}

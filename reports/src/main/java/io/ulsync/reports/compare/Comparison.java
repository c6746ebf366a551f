package io.ulsync.reports.compare;

import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.Waiver;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.BaselineRuns;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.store.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What changed from one run to another.
 *
 * <p>A regression is a FAIL that was not one before, in a new scenario too, unless it is a known
 * failure; or a PASS that is now anything else, or was selected and not run. A scenario that the
 * new run did not select is gone, which is no regression.
 */
public final class Comparison {

  /**
   * One scenario in both runs.
   *
   * @param before null if the old run has no result for it
   * @param now null if the new run has none
   * @param note the new verdict's reason, why the failure is known, or how a margin shrank
   */
  public record Change(
      String id,
      String name,
      @Nullable Verdict before,
      @Nullable Verdict now,
      Optional<String> note) {
    public String verdicts(String arrow) {
      String from = before == null ? "new" : before.label();
      return from + " " + arrow + " " + (now == null ? "not run" : now.label());
    }
  }

  private final String baseline;

  /** Whether a filter or a shard left scenarios out, so that their absence is no news. */
  private final boolean filtered;

  private final List<Change> regressions = new ArrayList<>();
  private final List<Change> fixes = new ArrayList<>();
  private final List<Change> remaining = new ArrayList<>();
  private final List<Change> added = new ArrayList<>();
  private final List<Change> gone = new ArrayList<>();
  private final List<Change> shrunken = new ArrayList<>();

  private final List<String> waivers = new ArrayList<>();
  private final List<Waiver> newWaivers = new ArrayList<>();

  /** While the new run is {@code running}, a scenario that has no result yet is no change. */
  public Comparison(
      BaselineRuns.Snapshot old, RunInfo info, List<ScenarioResult> results, boolean running) {
    baseline = old.label();
    filtered = info.selection().expected().size() < info.selection().suiteSize();
    compareWaivers(old, info.terms().waivers());
    Map<String, BaselineRuns.Outcome> before = new LinkedHashMap<>();
    old.scenarios().forEach(outcome -> before.put(outcome.id(), outcome));
    Map<String, Judgement> now = new HashMap<>();
    results.forEach(result -> now.put(result.id(), result.judgement()));
    for (Selection.Entry entry : info.selection().expected()) {
      BaselineRuns.Outcome was = before.remove(entry.id());
      if (!running || now.containsKey(entry.id())) {
        sort(entry, was, now.get(entry.id()), info.knownFailures().get(entry.id()));
      }
    }
    for (BaselineRuns.Outcome was : before.values()) {
      gone.add(new Change(was.id(), was.name(), was.verdict(), null, Optional.empty()));
    }
  }

  /** Compares under the known failures of the new run. */
  public static Comparison of(RunFolder old, RunFolder now) {
    return of(old, now, now.info().knownFailures());
  }

  /** Compares under other known failures: a reason for each scenario id. */
  public static Comparison of(RunFolder old, RunFolder now, Map<String, String> knownFailures) {
    return new Comparison(
        BaselineRuns.Snapshot.of(old.info(), old.results()),
        now.info().withKnownFailures(knownFailures),
        now.results(),
        false);
  }

  private void compareWaivers(BaselineRuns.Snapshot old, List<Waiver> now) {
    for (Waiver waiver : now) {
      boolean fresh = old.waiversKnown() && !has(old.waivers(), waiver);
      if (fresh) {
        newWaivers.add(waiver);
      }
      String kind = fresh ? "New waiver" : old.waiversKnown() ? "Waiver in both runs" : "Waiver";
      waivers.add(kind + ": " + waiver.text() + ".");
    }
    old.waivers().stream()
        .filter(waiver -> !has(now, waiver))
        .forEach(waiver -> waivers.add("Waiver in the old run only: " + waiver.text() + "."));
  }

  private static boolean has(List<Waiver> waivers, Waiver wanted) {
    return waivers.stream()
        .anyMatch(
            one -> one.name().equals(wanted.name()) && one.declared().equals(wanted.declared()));
  }

  /** A sentence for each waiver of either run. */
  public List<String> waivers() {
    return List.copyOf(waivers);
  }

  /** The waivers that the old run did not have. They are no regression, but may be behind a fix. */
  public List<Waiver> newWaivers() {
    return List.copyOf(newWaivers);
  }

  private void sort(
      Selection.Entry entry,
      BaselineRuns.@Nullable Outcome was,
      @Nullable Judgement is,
      @Nullable String known) {
    Verdict before = was == null ? null : was.verdict();
    Verdict now = is == null ? null : is.verdict();
    boolean excused = now == Verdict.FAIL && known != null;
    Optional<String> note =
        excused
            ? Optional.of("Known failure: " + known)
            : Optional.ofNullable(now == Verdict.PASS ? null : is).map(Judgement::reason);
    Change change = new Change(entry.id(), entry.name(), before, now, note);
    if (was == null && is != null) {
      added.add(change);
    }
    if (now == Verdict.PASS) {
      if (before != null && before.compareTo(Verdict.PASS) > 0) {
        fixes.add(change);
      } else if (was != null && is != null) {
        margins(change, was.measurements(), is.measurements());
      }
    } else if (excused || before == Verdict.FAIL) {
      remaining.add(change);
    } else if (now == Verdict.FAIL || before == Verdict.PASS) {
      regressions.add(change);
    }
  }

  private void margins(Change change, List<Measurement> before, List<Measurement> now) {
    for (Measurement is : now) {
      for (Measurement was : before) {
        long loss = was.margin().units() - is.margin().units();
        if (was.kind() == is.kind()
            && was.name().equals(is.name())
            && loss > was.uncertainty().units() + is.uncertainty().units()) {
          String margins = was.margin().rounded(4) + " -> " + is.margin().rounded(4);
          Optional<String> note = Optional.of(is.name() + ": margin " + margins + " chip");
          shrunken.add(new Change(change.id(), change.name(), change.before(), change.now(), note));
        }
      }
    }
  }

  public boolean regressed() {
    return !regressions.isEmpty();
  }

  public List<Change> regressions() {
    return List.copyOf(regressions);
  }

  /** Scenarios that pass, and were FAIL, ERROR or INCONCLUSIVE. */
  public List<Change> fixes() {
    return List.copyOf(fixes);
  }

  /** Known failures, and old failures that do not pass yet. */
  public List<Change> remainingFailures() {
    return List.copyOf(remaining);
  }

  /** Scenarios with a result in the new run only. One that fails is also a regression. */
  public List<Change> added() {
    return List.copyOf(added);
  }

  public List<Change> gone() {
    return List.copyOf(gone);
  }

  /** Measurements of passing scenarios that neared a limit by more than both uncertainties. */
  public List<Change> shrunkenMargins() {
    return List.copyOf(shrunken);
  }

  /** The comparison for a terminal: every regression, and the first few of each other kind. */
  public List<String> lines() {
    return ComparisonText.lines(this, true);
  }

  /** As {@link #lines()}, for a terminal that has already shown why scenarios did not pass. */
  public List<String> linesWithoutReasons() {
    return ComparisonText.lines(this, false);
  }

  public String baseline() {
    return baseline;
  }

  /** The kinds of change that there are, by title. */
  public Map<String, List<Change>> sections() {
    Map<String, List<Change>> sections = new LinkedHashMap<>();
    sections.put("Regressions", regressions);
    sections.put("Fixes", fixes);
    sections.put("Failures that remain or are known", remaining);
    sections.put("Margins that shrank", shrunken);
    sections.put("Added", added);
    sections.put("Gone", filtered ? List.of() : gone);
    sections.values().removeIf(List::isEmpty);
    return sections;
  }

  public String summary() {
    List<String> parts = new ArrayList<>();
    parts.add(regressed() ? Prose.count(regressions.size(), "regression") : "no regression");
    mention(parts, fixes, count -> count + (newWaivers.isEmpty() ? " fixed" : " fixed or waived"));
    mention(parts, newWaivers, count -> Prose.count(count, "new waiver"));
    mention(parts, remaining, count -> Prose.count(count, "old or known failure"));
    mention(parts, shrunken, count -> Prose.count(count, "smaller margin"));
    mention(parts, added, count -> count + " added");
    mention(parts, gone, count -> count + (filtered ? " not selected" : " gone"));
    return String.join(", ", parts) + ".";
  }

  private static void mention(List<String> parts, List<?> changes, IntFunction<String> words) {
    if (!changes.isEmpty()) {
      parts.add(words.apply(changes.size()));
    }
  }
}

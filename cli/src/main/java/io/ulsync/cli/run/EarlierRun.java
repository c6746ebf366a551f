package io.ulsync.cli.run;

import io.ulsync.cli.console.UsageException;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.recorder.RecorderSpec;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Recovery;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.suite.Suite;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rules for going on from a stored run: finishing it, or running again what did not pass. */
public record EarlierRun(RunFolder run) {
  /** Refuses a run that had no live link. */
  public void checkLive() {
    if (run.info().imported()) {
      throw new UsageException(
          run.path()
              + " was judged from a trace, with no live link, so it cannot be run on. Judge a new"
              + " trace, or run its scenario by its tag.");
    }
  }

  /** Refuses to finish a run with another release, another suite or other declarations. */
  public void checkResumable(Suite suite, Bench bench) {
    RunInfo info = run.info();
    if (!info.harness().equals(RunInfos.harnessVersion())) {
      throw new UsageException(
          ("The run began with ulsync %s, and this is %s. Resume it with that release, or start a"
                  + " new run.")
              .formatted(info.harness(), RunInfos.harnessVersion()));
    }
    // Format 1 had no range of the advance, and other rules.
    if (!info.declarations().containsKey(Declaration.ADVANCE_RANGE.name())) {
      throw new UsageException(
          "The run began with an earlier release of ulsync, which judged by other rules. Resume it"
              + " with that release, or run the rest with --rerun-failed.");
    }
    if (RecorderSpec.isIn(info.settings()) != bench.recorder().isPresent()) {
      throw new UsageException(
          "The run began "
              + (bench.recorder().isPresent() ? "without" : "with")
              + " a recorder, and a run takes all its readings in one way. Resume it on that bench,"
              + " or start a new run.");
    }
    if (!suite.hash().equals(info.selection().suiteHash())) {
      throw new UsageException(
          "The suite is not the one that %s began with. Restore the features, or start a new run."
              .formatted(run.path()));
    }
    Map<String, String> now = bench.declarations().continuing(info.inForce()).asMap();
    if (!now.entrySet().containsAll(info.declarations().entrySet())) {
      throw new UsageException(
          "The run began under other declarations: "
              + info.declarations()
              + ". Resume it under those; `ulsync rejudge` can apply others afterwards.");
    }
  }

  /** Sets aside what a power cut has damaged, so that it is run again, and says what that was. */
  public Optional<String> recover() {
    Optional<String> lost = Recovery.recover(run);
    // The rules may be among it. This release made the run, so its rules are today's.
    run.judgedPlans().forEach(plan -> run.keepRules(plan.rules()));
    return lost;
  }

  /**
   * What a resume runs. An ERROR says nothing about the UE, so it is tried again. No other verdict
   * is.
   */
  public List<TestCase> unfinished(Suite suite) {
    Set<String> ids = open(verdict -> verdict != Verdict.ERROR);
    return suite.cases().stream().filter(testCase -> ids.contains(testCase.id())).toList();
  }

  /** Those of the cases that the run selected, and that neither passed nor were not applicable. */
  public List<TestCase> notPassed(List<TestCase> cases) {
    Set<String> ids = open(verdict -> verdict == Verdict.PASS || verdict == Verdict.NOT_APPLICABLE);
    List<TestCase> again = cases.stream().filter(testCase -> ids.contains(testCase.id())).toList();
    if (again.isEmpty()) {
      String why =
          ids.isEmpty()
              ? "every scenario in " + run.path() + " has passed or is not applicable."
              : "what did not pass in " + run.path() + " is not among these features and tags.";
      throw new UsageException("No scenario is selected: " + why);
    }
    return again;
  }

  /** The ids that have no result yet, or one that is not {@code settled}. */
  private Set<String> open(Predicate<Verdict> settled) {
    Set<String> ids =
        run.info().selection().expected().stream()
            .map(Selection.Entry::id)
            .collect(Collectors.toCollection(HashSet::new));
    run.results().stream()
        .filter(result -> settled.test(result.verdict()))
        .forEach(result -> ids.remove(result.id()));
    return ids;
  }
}

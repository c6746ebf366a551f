package io.ulsync.analysis.qualify;

import io.ulsync.emulator.Build;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** What a suite makes of every known fault and conformant build. */
public record Qualification(
    List<FaultResult> faults, List<BuildResult> builds, List<String> proceduresNotTried) {

  /**
   * {@code caughtBy} has the ids of the scenarios that gave FAIL; of sweeps only if no other did.
   */
  public record FaultResult(
      String name, String procedure, String description, List<String> caughtBy) {}

  /** {@code failures} has a line for each scenario that gave neither PASS nor NOT APPLICABLE. */
  public record BuildResult(String name, String description, int passed, List<String> failures) {}

  /**
   * Gives each fault to {@code base}. The faults of a procedure that no scenario touches are not
   * tried.
   */
  public static Qualification of(List<TestCase> cases, UeSettings base) {
    Map<String, List<TestCase>> byProcedure =
        cases.stream()
            .filter(c -> c.plan() != null)
            .collect(
                Collectors.groupingBy(c -> Objects.requireNonNull(c.plan()).procedure().name()));

    return new Qualification(
        Fault.all().parallelStream()
            .filter(fault -> byProcedure.containsKey(fault.mode()))
            .map(fault -> attempt(fault, base, byProcedure.getOrDefault(fault.mode(), List.of())))
            .toList(),
        Build.conformant().parallelStream().map(build -> attempt(build, cases)).toList(),
        Fault.all().stream()
            .map(Fault::mode)
            .distinct()
            .filter(mode -> !byProcedure.containsKey(mode))
            .toList());
  }

  private static FaultResult attempt(Fault fault, UeSettings base, List<TestCase> cases) {
    try (Emulated ue = Emulated.declared(base.withFault(fault))) {
      // A sweep is hundreds of tests, so it is kept for the faults that nothing else catches.
      Map<Boolean, List<TestCase>> sweeps =
          cases.stream()
              .collect(
                  Collectors.partitioningBy(
                      c -> !Objects.requireNonNull(c.plan()).parts().isEmpty()));
      List<String> caughtBy = failing(ue, sweeps.getOrDefault(false, List.of()));
      if (caughtBy.isEmpty()) {
        caughtBy = failing(ue, sweeps.getOrDefault(true, List.of()));
      }
      return new FaultResult(fault.name(), fault.mode(), fault.description(), caughtBy);
    }
  }

  private static List<String> failing(Emulated ue, List<TestCase> cases) {
    return cases.stream()
        .filter(c -> judge(ue, c).verdict() == Verdict.FAIL)
        .map(TestCase::id)
        .toList();
  }

  private static BuildResult attempt(Build build, List<TestCase> cases) {
    List<String> failures = new ArrayList<>();
    int passed = 0;
    try (Emulated ue = Emulated.declared(build.settings())) {
      for (TestCase testCase : cases) {
        Judgement judgement = judge(ue, testCase);
        if (judgement.verdict() == Verdict.PASS) {
          passed++;
        } else if (judgement.verdict() != Verdict.NOT_APPLICABLE) {
          failures.add(judgement.line(testCase.id()));
        }
      }
    }
    return new BuildResult(build.name(), build.description(), passed, failures);
  }

  private static Judgement judge(Emulated ue, TestCase testCase) {
    return testCase.plan() == null
        ? Judgement.of(ReasonCode.JUDGES_NOTHING)
        : ue.judge(testCase.plan());
  }

  public List<FaultResult> survivors() {
    return faults.stream().filter(fault -> fault.caughtBy().isEmpty()).toList();
  }

  public List<BuildResult> buildsNotPassed() {
    return builds.stream().filter(build -> !build.failures().isEmpty()).toList();
  }
}

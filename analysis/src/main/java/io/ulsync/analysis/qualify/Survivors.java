package io.ulsync.analysis.qualify;

import io.ulsync.emulator.Build;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The faults that a suite misses when one conformant build is given them. A build's own choices can
 * hide a fault: one that follows its oldest command cannot show that it loses its newest.
 *
 * @param declared whether the build's choices were declared
 * @param tried how many faults were tried
 */
public record Survivors(String build, boolean declared, int tried, List<String> faults) {
  /** Every build with all its choices declared, and then the plain one with none. */
  public static List<Survivors> onEveryBuild(List<TestCase> cases) {
    // Short scenarios first, since one catch is enough.
    List<Plan> plans =
        cases.stream()
            .flatMap(testCase -> Stream.ofNullable(testCase.plan()))
            .sorted(Comparator.comparingLong(Plan::airMillis))
            .toList();
    Map<Fault, Plan> lastCatch = new ConcurrentHashMap<>();
    List<Survivors> all = new ArrayList<>();
    Build.conformant().forEach(build -> all.add(on(build, true, plans, lastCatch)));
    all.add(on(Build.conformant().get(0), false, plans, lastCatch));
    return all;
  }

  private static Survivors on(
      Build build, boolean declared, List<Plan> plans, Map<Fault, Plan> lastCatch) {
    List<String> modes = List.of(build.settings().get("capabilities").split(" "));
    Map<String, List<Plan>> byMode =
        plans.stream()
            .filter(plan -> modes.contains(plan.procedure().name()))
            .collect(Collectors.groupingBy(plan -> plan.procedure().name()));
    List<Fault> faults =
        Fault.all().stream().filter(fault -> byMode.containsKey(fault.mode())).toList();
    Predicate<Fault> survives =
        fault -> {
          UeSettings settings = build.settings().withFault(fault);
          try (Emulated ue =
              declared ? Emulated.declared(settings) : Emulated.undeclared(settings)) {
            Stream<Plan> all = byMode.getOrDefault(fault.mode(), List.of()).stream();
            Optional<Plan> caught =
                Stream.concat(Stream.ofNullable(lastCatch.get(fault)), all)
                    .filter(plan -> ue.judge(plan).verdict() == Verdict.FAIL)
                    .findFirst();
            caught.ifPresent(plan -> lastCatch.put(fault, plan));
            return caught.isEmpty();
          }
        };
    List<String> names = faults.parallelStream().filter(survives).map(Fault::name).toList();
    return new Survivors(build.name(), declared, faults.size(), names);
  }
}

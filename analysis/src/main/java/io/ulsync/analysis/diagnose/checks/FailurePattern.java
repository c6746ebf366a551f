package io.ulsync.analysis.diagnose.checks;

import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.ConditionSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * When a UE fails, and what it does then.
 *
 * @param when learnt from the checks that could have detected what it did
 * @param noun what one such check is called
 * @param instead completes "The UE …"
 * @param cumulative whether the failures show only in sums of moves, so that no condition is sought
 * @param scenarios the indices of the samples that have a failing check
 */
public record FailurePattern(
    ConditionSet<?> when, String noun, String instead, boolean cumulative, Set<Integer> scenarios) {
  /** The checks of all samples. {@code checks} is given each sample with its index. */
  public static <T> List<T> collect(
      List<Sample> samples, BiFunction<Integer, Sample, List<T>> checks) {
    List<T> all = new ArrayList<>();
    for (int index = 0; index < samples.size(); index++) {
      all.addAll(checks.apply(index, samples.get(index)));
    }
    return all;
  }

  /** Empty if no move failed. */
  public static <T extends MoveCheck> Optional<FailurePattern> ofMoves(
      List<T> checks, List<Attribute<T>> attributes, MisstepSummary<T> summary) {
    List<T> failures = checks.stream().filter(MoveCheck::failed).toList();
    if (failures.isEmpty()) {
      return Optional.empty();
    }
    List<Misstep> missteps =
        failures.stream().map(check -> Objects.requireNonNull(check.misstep)).toList();
    int seen = missteps.stream().mapToInt(Misstep::bit).reduce(0, (a, b) -> a | b);
    int inAnyTick =
        Misstep.BETWEEN.bit() | Misstep.JUMP.bit() | Misstep.CREEP.bit() | Misstep.INTRUSION.bit();
    boolean cumulative =
        2 * missteps.stream().filter(Misstep::cumulative).count() > failures.size();
    List<T> relevant =
        checks.stream().filter(check -> check.failed() || (check.detectable & seen) != 0).toList();
    ConditionSet<T> when = ConditionSet.of(relevant, cumulative ? List.of() : attributes);
    String noun = (seen & inAnyTick) == 0 ? "update" : "check";
    Set<Integer> failing = failures.stream().map(MoveCheck::scenario).collect(Collectors.toSet());
    return Optional.of(new FailurePattern(when, noun, summary.of(failures), cumulative, failing));
  }
}

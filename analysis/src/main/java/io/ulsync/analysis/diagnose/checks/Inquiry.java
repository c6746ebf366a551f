package io.ulsync.analysis.diagnose.checks;

import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.Observation;
import io.ulsync.analysis.diagnose.condition.Separation;
import io.ulsync.oracle.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * When a UE fails, and what it does then.
 *
 * @param separation among the checks that could have shown what it did
 * @param noun what one such check is called
 * @param instead completes "The UE …"
 * @param cumulative whether the failures show only in sums of moves, so that they have no place
 * @param scenarios the places among the samples of those that have a failing check
 */
public record Inquiry(
    Separation<?> separation,
    String noun,
    String instead,
    boolean cumulative,
    Set<Integer> scenarios) {
  /** Empty if no move and no event failed. The samples are of one procedure. */
  public static Optional<Inquiry> into(List<Sample> samples, Declarations declarations) {
    return switch (samples.get(0).plan().procedure()) {
      case SS ->
          ofMoves(
              collect(
                  samples,
                  (place, sample) -> SsChecks.of(place, sample, sample.under(declarations))),
              samples.stream().anyMatch(Sample::recorded)
                  ? SsAttributes.inMidCall()
                  : SsAttributes.all());
      case USTS ->
          ofMoves(
              collect(
                  samples,
                  (place, sample) -> UstsCheck.of(place, sample, sample.under(declarations))),
              UstsCheck.attributes());
      case FDD -> ofEvents(collect(samples, FddCheck::of));
    };
  }

  private static <T> List<T> collect(
      List<Sample> samples, BiFunction<Integer, Sample, List<T>> checks) {
    List<T> all = new ArrayList<>();
    for (int place = 0; place < samples.size(); place++) {
      all.addAll(checks.apply(place, samples.get(place)));
    }
    return all;
  }

  private static <T extends Check> Optional<Inquiry> ofMoves(
      List<T> checks, List<Attribute<T>> attributes) {
    List<T> failures = checks.stream().filter(Check::failed).toList();
    if (failures.isEmpty()) {
      return Optional.empty();
    }
    int seen = 0;
    int summed = 0;
    for (Check failure : failures) {
      seen |= failure.misstep == null ? 0 : failure.misstep.bit();
      summed += failure.misstep != null && failure.misstep.cumulative() ? 1 : 0;
    }
    int shown = seen;
    boolean cumulative = 2 * summed > failures.size();
    List<T> exposed =
        checks.stream().filter(check -> check.failed() || (check.exposes & shown) != 0).toList();
    return Optional.of(
        new Inquiry(
            Separation.of(exposed, cumulative ? List.of() : attributes),
            noun(shown),
            Instead.of(failures),
            cumulative,
            scenarios(failures)));
  }

  private static String noun(int missteps) {
    int anyTick =
        Misstep.BETWEEN.bit() | Misstep.JUMP.bit() | Misstep.CREEP.bit() | Misstep.INTRUSION.bit();
    return (missteps & anyTick) == 0 ? "update" : "check";
  }

  /** An event that never fails says nothing of when the others do. */
  private static Optional<Inquiry> ofEvents(List<FddCheck> checks) {
    List<FddCheck> failures = checks.stream().filter(FddCheck::failed).toList();
    Set<Object> events = failures.stream().map(FddCheck::event).collect(Collectors.toSet());
    List<FddCheck> exposed = checks.stream().filter(c -> events.contains(c.event())).toList();
    return failures.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Inquiry(
                Separation.of(exposed, FddCheck.attributes()),
                "reading",
                FddCheck.instead(failures),
                false,
                scenarios(failures)));
  }

  private static Set<Integer> scenarios(List<? extends Observation> failures) {
    return failures.stream().map(Observation::scenario).collect(Collectors.toSet());
  }
}

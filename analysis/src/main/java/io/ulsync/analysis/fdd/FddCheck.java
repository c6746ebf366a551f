package io.ulsync.analysis.fdd;

import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.AttributeList;
import io.ulsync.analysis.diagnose.condition.ConditionSet;
import io.ulsync.analysis.diagnose.condition.Observation;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.fdd.EventCheck;
import io.ulsync.oracle.fdd.FddChanges;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddSequence;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One reading of an event in one FDD scenario; {@code changed} is what was just set in mid-call.
 */
record FddCheck(int scenario, EventCheck check, Set<FddParameter> changed) implements Observation {
  /** Empty if no event failed. Events that never fail are left out, since they hold no clue. */
  static Optional<FailurePattern> pattern(List<Sample> samples, Declarations declarations) {
    List<FddCheck> checks =
        FailurePattern.collect(samples, (index, sample) -> of(index, sample, declarations));
    List<FddCheck> failures = checks.stream().filter(FddCheck::failed).toList();
    if (failures.isEmpty()) {
      return Optional.empty();
    }
    Set<FddEvent> events = failures.stream().map(FddCheck::event).collect(Collectors.toSet());
    List<FddCheck> relevant = checks.stream().filter(c -> events.contains(c.event())).toList();
    ConditionSet<FddCheck> when = ConditionSet.of(relevant, attributes());
    Set<Integer> failing = failures.stream().map(FddCheck::scenario).collect(Collectors.toSet());
    String instead =
        instead(failures) + (when.conditions().isEmpty() ? inCommon(failures, relevant) : "");
    return Optional.of(new FailurePattern(when, "reading", instead, false, failing));
  }

  private static List<FddCheck> of(int scenario, Sample sample, Declarations declarations) {
    List<EventCheck> checks =
        FddSequence.of(sample.plan()).checks(sample.trace().values(), sample.under(declarations));
    boolean oneCall = sample.plan() instanceof FddChanges;
    return checks.stream()
        .map(
            check ->
                new FddCheck(
                    scenario,
                    check,
                    oneCall && check.configuration().tick().orElse(0) > 0
                        ? check.configuration().set()
                        : Set.of()))
        .toList();
  }

  @Override
  public boolean failed() {
    return !check.fits();
  }

  private FddEvent event() {
    return check.event();
  }

  private int get(FddParameter parameter) {
    return check.configuration().get(parameter);
  }

  private static List<Attribute<FddCheck>> attributes() {
    AttributeList<FddCheck> all = new AttributeList<>();
    for (FddParameter parameter : FddParameter.values()) {
      String name = parameter.name().toLowerCase(Locale.ROOT);
      Attribute.Kind kind =
          parameter.range().size() == 2 ? Attribute.Kind.CATEGORY : Attribute.Kind.AMOUNT;
      all.add(name, kind, 0, "when " + parameter + " is {}").is(c -> c.get(parameter));
    }
    all.add("nominal", Attribute.Kind.AMOUNT, 3, "when it is due at {} chips")
        .is(c -> c.check.configuration().nominal(c.event()));
    return all.toList();
  }

  /** Completes "The UE …". */
  private static String instead(List<FddCheck> failures) {
    List<String> events =
        failures.stream().map(FddCheck::event).distinct().sorted().map(FddEvent::label).toList();
    LongSummaryStatistics errors =
        failures.stream().mapToLong(c -> c.check.error()).summaryStatistics();
    String least = new Chips(errors.getMin()).signed();
    String most = new Chips(errors.getMax()).signed();
    String error = least.equals(most) ? least : least + " to " + most;
    return "had the "
        + Prose.series(events, "and")
        + " off by "
        + error
        + " chips (+ is late)"
        + afterChanges(failures);
  }

  private static String afterChanges(List<FddCheck> failures) {
    if (failures.stream().anyMatch(c -> c.changed.isEmpty())) {
      return "";
    }
    List<FddParameter> any =
        failures.stream().flatMap(c -> c.changed.stream()).distinct().sorted().toList();
    List<FddParameter> always =
        any.stream()
            .filter(one -> failures.stream().allMatch(c -> c.changed.contains(one)))
            .toList();
    List<String> names =
        (always.isEmpty() ? any : always).stream().map(FddParameter::name).toList();
    return ", each time just after a change of "
        + Prose.series(names, always.isEmpty() ? "or" : "and")
        + " in mid-call";
  }

  /**
   * One wrong entry in a table fails too seldom for a condition to be learnt. So this names the
   * values that every failure has, if no reading with all of them passed.
   */
  private static String inCommon(List<FddCheck> failures, List<FddCheck> all) {
    FddCheck first = failures.get(0);
    List<FddParameter> shared =
        first.check.configuration().parameters().keySet().stream()
            .filter(
                parameter ->
                    failures.stream().allMatch(c -> c.get(parameter) == first.get(parameter)))
            .toList();
    boolean exact =
        !shared.isEmpty()
            && failures.size() < all.size()
            && failures.stream().anyMatch(c -> c.changed.isEmpty())
            && all.stream()
                .allMatch(
                    c ->
                        c.failed()
                            || shared.stream().anyMatch(one -> c.get(one) != first.get(one)));
    return exact ? ", and only with " + first.check.configuration().spell(shared) : "";
  }
}

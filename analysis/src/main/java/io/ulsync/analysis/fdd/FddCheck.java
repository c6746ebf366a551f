package io.ulsync.analysis.fdd;

import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.AttributeList;
import io.ulsync.analysis.diagnose.condition.ConditionSet;
import io.ulsync.analysis.diagnose.condition.Observation;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The time of one event in one FDD scenario; {@code error} is from the middle of its limits. */
record FddCheck(int scenario, FddPlan plan, FddEvent event, boolean failed, long error)
    implements Observation {
  /** Empty if no event failed. Events that never fail are left out, since they hold no clue. */
  static Optional<FailurePattern> pattern(List<Sample> samples) {
    List<FddCheck> checks = FailurePattern.collect(samples, FddCheck::of);
    List<FddCheck> failures = checks.stream().filter(FddCheck::failed).toList();
    if (failures.isEmpty()) {
      return Optional.empty();
    }
    Set<FddEvent> events = failures.stream().map(FddCheck::event).collect(Collectors.toSet());
    List<FddCheck> relevant = checks.stream().filter(c -> events.contains(c.event)).toList();
    ConditionSet<FddCheck> when = ConditionSet.of(relevant, attributes());
    Set<Integer> failing = failures.stream().map(FddCheck::scenario).collect(Collectors.toSet());
    return Optional.of(new FailurePattern(when, "reading", instead(failures), false, failing));
  }

  private static List<FddCheck> of(int scenario, Sample sample) {
    FddPlan plan = (FddPlan) sample.plan();
    List<FddCheck> checks = new ArrayList<>();
    for (Measurement time : sample.judgement().measurements()) {
      long due = (time.limits().low().units() + time.limits().high().units()) / 2;
      long seen = time.value().units();
      boolean fits = time.limits().admits(seen, time.uncertainty().units());
      plan.events().stream()
          .filter(event -> event.label().equals(time.name()))
          .forEach(event -> checks.add(new FddCheck(scenario, plan, event, !fits, seen - due)));
    }
    return checks;
  }

  private static List<Attribute<FddCheck>> attributes() {
    AttributeList<FddCheck> all = new AttributeList<>();
    for (FddParameter parameter : FddParameter.values()) {
      String name = parameter.name().toLowerCase(Locale.ROOT);
      Attribute.Kind kind =
          isTwoValued(parameter) ? Attribute.Kind.CATEGORY : Attribute.Kind.AMOUNT;
      all.add(name, kind, 0, "when " + parameter + " is {}")
          .is(c -> c.plan.parameters().getOrDefault(parameter, parameter.unset()));
    }
    all.add("nominal", Attribute.Kind.AMOUNT, 3, "when it is due at {} chips")
        .is(c -> c.plan.nominal(c.event));
    return all.toList();
  }

  static boolean isTwoValued(FddParameter parameter) {
    return switch (parameter) {
      case FDPCH, MBSFN, SOFTER, TTI, SERVING, AICHTIMING -> true;
      default -> false;
    };
  }

  /** Completes "The UE …". */
  private static String instead(List<FddCheck> failures) {
    List<String> events =
        failures.stream().map(FddCheck::event).distinct().sorted().map(FddEvent::label).toList();
    LongSummaryStatistics errors = failures.stream().mapToLong(FddCheck::error).summaryStatistics();
    String least = new Chips(errors.getMin()).signed();
    String most = new Chips(errors.getMax()).signed();
    String error = least.equals(most) ? least : least + " to " + most;
    return "had the " + Prose.series(events, "and") + " off by " + error + " chips (+ is late)";
  }
}

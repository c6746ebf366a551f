package io.ulsync.analysis.diagnose.checks;

import io.ulsync.analysis.diagnose.condition.Attribute;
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

/** The time of one event in one FDD scenario; {@code error} is from the middle of its limits. */
record FddCheck(int scenario, FddPlan plan, FddEvent event, boolean failed, long error)
    implements Observation {
  static List<FddCheck> of(int scenario, Sample sample) {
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

  static List<Attribute<FddCheck>> attributes() {
    List<Attribute<FddCheck>> all = new ArrayList<>();
    for (FddParameter parameter : FddParameter.values()) {
      String name = parameter.name().toLowerCase(Locale.ROOT);
      boolean twoValued =
          switch (parameter) {
            case FDPCH, MBSFN, SOFTER, TTI, SERVING, AICHTIMING -> true;
            default -> false;
          };
      all.add(
          Attribute.of(
              name,
              twoValued ? Attribute.Kind.CATEGORY : Attribute.Kind.AMOUNT,
              0,
              "when " + parameter + " is {}",
              c -> c.plan.parameters().getOrDefault(parameter, parameter.unset())));
    }
    all.add(
        Attribute.of(
            "nominal",
            Attribute.Kind.AMOUNT,
            3,
            "when it is due at {} chips",
            c -> c.plan.nominal(c.event)));
    return all;
  }

  /** Completes "The UE …". */
  static String instead(List<FddCheck> failures) {
    List<String> events =
        failures.stream().map(FddCheck::event).distinct().sorted().map(FddEvent::label).toList();
    LongSummaryStatistics errors = failures.stream().mapToLong(FddCheck::error).summaryStatistics();
    String least = new Chips(errors.getMin()).signed();
    String most = new Chips(errors.getMax()).signed();
    return "had the "
        + Prose.series(events, "and")
        + " off by "
        + (least.equals(most) ? least : least + " to " + most)
        + " chips (+ is late)";
  }
}

package io.ulsync.oracle.fdd;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Any FDD plan as its configurations, one for each tick.
 *
 * @param claims the events that the scenario is about, without those that they only bring along
 */
public record FddSequence(List<FddConfiguration> configurations, Set<FddEvent> claims) {
  /** Takes an {@link FddPlan}, an {@link FddSweep} or {@link FddChanges}. */
  public static FddSequence of(Plan plan) {
    if (plan instanceof FddChanges changes) {
      return inOneCall(changes.stages());
    }
    if (plan instanceof FddSweep sweep) {
      List<FddConfiguration> calls = new ArrayList<>();
      for (Map<FddParameter, Integer> parameters : sweep.combinations()) {
        calls.add(newCall(OptionalInt.of(calls.size()), parameters, sweep.base()));
      }
      return new FddSequence(calls, claims(sweep.base()));
    }
    FddPlan single = (FddPlan) plan;
    return new FddSequence(
        List.of(newCall(OptionalInt.empty(), single.parameters(), single)), claims(single));
  }

  private static FddConfiguration newCall(
      OptionalInt tick, Map<FddParameter, Integer> parameters, FddPlan plan) {
    return new FddConfiguration(tick, parameters, parameters.keySet(), plan.events());
  }

  private static Set<FddEvent> claims(FddPlan plan) {
    Set<FddEvent> claims = EnumSet.copyOf(plan.events());
    plan.implied().forEach(claims::remove);
    return claims;
  }

  private static FddSequence inOneCall(List<FddChanges.Stage> stages) {
    List<FddConfiguration> all = new ArrayList<>();
    Set<FddEvent> claims = EnumSet.noneOf(FddEvent.class);
    Map<FddParameter, Integer> inForce = new EnumMap<>(FddParameter.class);
    for (FddChanges.Stage stage : stages) {
      inForce.putAll(stage.set());
      claims.addAll(stage.claims());
      all.add(
          new FddConfiguration(
              OptionalInt.of(all.size()),
              new EnumMap<>(inForce),
              stage.set().keySet(),
              FddEvent.withReferences(stage.claims())));
    }
    return new FddSequence(all, claims);
  }

  /** Every event that is read in some tick. */
  public List<FddEvent> events() {
    return FddEvent.withReferences(List.copyOf(claims));
  }

  List<Quantity> values() {
    return configurations.stream().flatMap(FddConfiguration::values).toList();
  }

  /** Each reading that can be judged, beside its limits. */
  public List<EventCheck> checks(Map<String, Long> values, Declarations declarations) {
    return new FddReadings(this, values).checks(declarations);
  }
}

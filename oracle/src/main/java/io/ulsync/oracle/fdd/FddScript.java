package io.ulsync.oracle.fdd;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Builds an FDD plan in the order of a scenario. Each method throws {@link InvalidPlanException}
 * for what cannot be.
 */
public final class FddScript {

  /** The configurations before the latest change in mid-call. */
  private final List<FddChanges.Stage> earlier = new ArrayList<>();

  private final Map<FddParameter, Integer> parameters = new EnumMap<>(FddParameter.class);

  /** What was set, and what is judged, since the latest change. */
  private final Map<FddParameter, Integer> set = new EnumMap<>(FddParameter.class);

  private final List<FddEvent> events = new ArrayList<>();
  private final List<FddEvent> claims = new ArrayList<>();
  private final List<FddParameter> swept = new ArrayList<>();

  /** Sets a parameter from the start of the call. */
  public void set(FddParameter parameter, int value) {
    parameter.check(value);
    checkNotBegun();
    parameters.put(parameter, value);
    set.put(parameter, value);
  }

  /** Repeats the test in a new call for each value of this parameter, and of any swept before. */
  public void sweep(FddParameter parameter) {
    checkNotBegun();
    swept.add(parameter);
    FddSweep.check(swept);
  }

  private void checkNotBegun() {
    if (!claims.isEmpty() || !earlier.isEmpty()) {
      throw new InvalidPlanException(
          "An FDD scenario has one configuration at its start. Set it before the first Then step,"
              + " or change it as in \"TTI changes to 2 in mid-call\".");
    }
  }

  /** Changes a parameter in mid-call. Changes with nothing judged between them are made at once. */
  public void change(FddParameter parameter, int value) {
    parameter.check(value);
    if (!swept.isEmpty()) {
      throw new InvalidPlanException(
          "A scenario either sweeps or changes a call. Give each its own scenario.");
    }
    if (parameters.getOrDefault(parameter, parameter.unset()) == value) {
      throw new InvalidPlanException(parameter + " is " + value + " already. Give another value.");
    }
    if (earlier.isEmpty() || !events.isEmpty()) {
      earlier.add(new FddChanges.Stage(set, events));
      set.clear();
      events.clear();
    }
    if (set.put(parameter, value) != null) {
      throw new InvalidPlanException(
          parameter + " changes twice with nothing judged in between. Add a Then step.");
    }
    parameters.put(parameter, value);
  }

  /** Judges an event in the configuration so far, or in each one of a sweep. */
  public void judge(FddEvent event) {
    events.add(event);
    claims.add(event);
  }

  /**
   * Judges an event whose nominal time the scenario states. A time that the rules do not give is
   * refused, since no conformant UE could meet it.
   */
  public void expect(FddEvent event, int chips) {
    for (FddConfiguration each : FddSequence.of(withoutChanges(List.of(event))).configurations()) {
      int nominal = each.nominal(event);
      if (nominal != chips) {
        String where = swept.isEmpty() ? "" : " with " + each.spell(swept);
        throw new InvalidPlanException(
            "By %s the %s is at %s chips%s, not %s. Correct the claim."
                .formatted(event.rule().clause(), event.label(), nominal, where, chips));
      }
    }
    judge(event);
  }

  private Plan withoutChanges(List<FddEvent> judged) {
    FddPlan plan = new FddPlan(parameters, judged);
    return swept.isEmpty() ? plan : new FddSweep(plan, swept);
  }

  /** The events that are claimed so far. */
  public List<FddEvent> claims() {
    return Collections.unmodifiableList(claims);
  }

  /** How many times the configuration has changed so far. */
  public int changes() {
    return earlier.size();
  }

  /** The plan of a script that has one configuration, or empty if no event is judged. */
  public Optional<FddPlan> build() {
    if (!swept.isEmpty() || !earlier.isEmpty()) {
      throw new InvalidPlanException("The script has several configurations. Call plan().");
    }
    return plan().map(FddPlan.class::cast);
  }

  /** The plan of any script, or empty if no event is judged. */
  public Optional<Plan> plan() {
    if (claims.isEmpty()) {
      return Optional.empty();
    }
    if (earlier.isEmpty()) {
      return Optional.of(withoutChanges(events));
    }
    List<FddChanges.Stage> stages = new ArrayList<>(earlier);
    stages.add(new FddChanges.Stage(set, events));
    return Optional.of(new FddChanges(stages));
  }
}

package io.ulsync.oracle.fdd;

import io.ulsync.oracle.InvalidPlanException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Builds an {@link FddPlan} in the order of a scenario. Each method throws {@link
 * InvalidPlanException} for what cannot be.
 */
public final class FddScript {
  private final Map<FddParameter, Integer> parameters = new EnumMap<>(FddParameter.class);
  private final List<FddEvent> events = new ArrayList<>();

  public void set(FddParameter parameter, int value) {
    parameter.check(value);
    if (!events.isEmpty()) {
      throw new InvalidPlanException(
          "An FDD scenario has one configuration. Set it before the first Then step, or begin"
              + " another scenario.");
    }
    parameters.put(parameter, value);
  }

  public void judge(FddEvent event) {
    events.add(event);
  }

  /**
   * Judges an event whose nominal time the scenario states. A time that the rules do not give is
   * refused, since no conformant UE could meet it.
   */
  public void expect(FddEvent event, int chips) {
    int nominal = new FddPlan(parameters, List.of(event)).nominal(event);
    if (nominal != chips) {
      throw new InvalidPlanException(
          "By %s the %s is at %s chips, not %s. Correct the claim."
              .formatted(event.rule().clause(), event.label(), nominal, chips));
    }
    judge(event);
  }

  /** The events that are claimed so far. */
  public List<FddEvent> claims() {
    return Collections.unmodifiableList(events);
  }

  /** The plan, or empty if no event is judged. */
  public Optional<FddPlan> build() {
    return events.isEmpty() ? Optional.empty() : Optional.of(new FddPlan(parameters, events));
  }
}

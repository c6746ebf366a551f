package io.ulsync.oracle.fdd;

import io.ulsync.oracle.Quantity;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One tick of an FDD plan.
 *
 * @param tick its number; empty if the plan has no other
 * @param parameters those in force, without the ones that were never set
 * @param set those of them that are sent before this tick
 * @param events those that are read, with the ones that others are tied to
 */
public record FddConfiguration(
    OptionalInt tick,
    Map<FddParameter, Integer> parameters,
    Set<FddParameter> set,
    List<FddEvent> events) {
  public int get(FddParameter parameter) {
    return new NominalTimes(parameters).get(parameter);
  }

  /** As {@link FddPlan#nominal}. */
  public int nominal(FddEvent event) {
    return new NominalTimes(parameters).nominal(event);
  }

  /** The name in a trace of this tick's reading of an event, or its refusal of a parameter. */
  public String nameOf(Enum<?> eventOrParameter) {
    return tick.isEmpty()
        ? eventOrParameter.name()
        : Quantity.numbered(eventOrParameter.name(), tick.getAsInt());
  }

  /** Such as "DPCH 87, TTI 2". */
  public String spell(Collection<FddParameter> some) {
    return some.stream().map(one -> one + " " + get(one)).collect(Collectors.joining(", "));
  }

  Stream<Quantity> values() {
    return events.stream().map(event -> new Quantity(nameOf(event), true));
  }
}

package io.ulsync.oracle.fdd;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Rule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An FDD test: a configuration, and the events whose times are read and judged. An event brings the
 * one that it is tied to.
 *
 * @param implied those of the events that are read only because another is tied to them
 */
public record FddPlan(
    Map<FddParameter, Integer> parameters, List<FddEvent> events, List<FddEvent> implied)
    implements Plan {
  public FddPlan {
    parameters = FddParameter.checked(parameters);
    List<FddEvent> claimed = new ArrayList<>(events);
    claimed.removeAll(implied);
    events = FddEvent.withReferences(claimed);
    implied = events.stream().filter(event -> !claimed.contains(event)).toList();
    if (events.isEmpty()) {
      throw new InvalidPlanException("An FDD test needs at least one event to judge.");
    }
  }

  public FddPlan(Map<FddParameter, Integer> parameters, List<FddEvent> events) {
    this(parameters, events, List.of());
  }

  /**
   * When an event is due, in chips after the P-CCPCH frame with SFN 0. For the earlier preamble it
   * is the latest time.
   */
  public int nominal(FddEvent event) {
    return new NominalTimes(parameters).nominal(event);
  }

  @Override
  public Procedure procedure() {
    return Procedure.FDD;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int ticks() {
    return 1;
  }

  @Override
  public Set<Capability> needs() {
    return EnumSet.of(Capability.FDD);
  }

  @Override
  public List<Quantity> columns() {
    return List.of();
  }

  @Override
  public List<Quantity> values() {
    return events.stream().map(event -> new Quantity(event.name(), true)).toList();
  }

  @Override
  public List<Rule> rules() {
    return events.stream().map(FddEvent::rule).toList();
  }

  @Override
  public Judge newJudge(Declarations declarations, BandListener bands) {
    return new FddJudge(this, declarations);
  }
}

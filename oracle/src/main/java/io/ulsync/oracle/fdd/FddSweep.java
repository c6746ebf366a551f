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
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An FDD test that is repeated for every combination of the values of some parameters. Each tick is
 * one combination in a call of its own, and the last of the parameters changes fastest.
 *
 * @param base the other parameters, and the events that are judged in every call
 */
public record FddSweep(FddPlan base, List<FddParameter> swept) implements Plan {
  /** Enough for T with any two of the small parameters. It takes minutes on a serial link. */
  private static final int MAX_CALLS = 5000;

  public FddSweep {
    swept = List.copyOf(swept);
    check(swept);
  }

  static void check(List<FddParameter> swept) {
    if (swept.isEmpty() || Set.copyOf(swept).size() < swept.size()) {
      throw new InvalidPlanException("A sweep needs at least one parameter, and each only once.");
    }
    if (calls(swept) > MAX_CALLS) {
      throw new InvalidPlanException(
          "These parameters have %s combinations, and a sweep takes at most %s. Sweep them in separate scenarios."
              .formatted(Prose.grouped(calls(swept)), Prose.grouped(MAX_CALLS)));
    }
  }

  private static long calls(List<FddParameter> swept) {
    return swept.stream()
        .mapToLong(parameter -> parameter.range().size())
        .reduce(1, (a, b) -> a * b);
  }

  /** The parameters of each call. */
  List<Map<FddParameter, Integer>> combinations() {
    List<Map<FddParameter, Integer>> all = List.of(base.parameters());
    for (FddParameter parameter : swept) {
      List<Integer> range = parameter.range();
      List<Map<FddParameter, Integer>> longer = new ArrayList<>();
      for (Map<FddParameter, Integer> others : all) {
        for (int value : range) {
          Map<FddParameter, Integer> one = new EnumMap<>(FddParameter.class);
          one.putAll(others);
          one.put(parameter, value);
          longer.add(one);
        }
      }
      all = longer;
    }
    return all;
  }

  @Override
  public List<Plan> parts() {
    return combinations().stream()
        .<Plan>map(parameters -> new FddPlan(parameters, base.events(), base.implied()))
        .toList();
  }

  @Override
  public int ticks() {
    return (int) calls(swept);
  }

  @Override
  public Set<Capability> needs() {
    return base.needs();
  }

  @Override
  public List<Rule> rules() {
    return base.rules();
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
  public List<Quantity> columns() {
    return List.of();
  }

  @Override
  public List<Quantity> values() {
    return FddSequence.of(this).values();
  }

  @Override
  public Judge newJudge(Declarations declarations, BandListener bands) {
    return new FddJudge(this, declarations);
  }
}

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
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** An FDD call whose configuration changes. Each stage lasts one tick. */
public record FddChanges(List<Stage> stages) implements Plan {
  /**
   * One configuration of the call.
   *
   * @param set the parameters that are set before it; the others keep their values
   * @param claims the events that are judged in it
   */
  public record Stage(Map<FddParameter, Integer> set, List<FddEvent> claims) {
    public Stage {
      set = FddParameter.checked(set);
      claims = claims.stream().distinct().sorted().toList();
    }
  }

  public FddChanges {
    stages = List.copyOf(stages);
    if (stages.size() < 2 || stages.get(stages.size() - 1).claims().isEmpty()) {
      throw new InvalidPlanException(
          "Nothing is judged after the last change in mid-call. Add a Then step.");
    }
  }

  @Override
  public int ticks() {
    return stages.size();
  }

  @Override
  public List<Integer> pauses() {
    return IntStream.range(1, ticks()).boxed().toList();
  }

  @Override
  public List<Integer> reconfigurations() {
    return pauses();
  }

  @Override
  public Set<Capability> needs() {
    return EnumSet.of(Capability.FDD, Capability.HOLD);
  }

  @Override
  public List<Quantity> valuesAfter(int ticks) {
    return FddSequence.of(this).configurations().get(ticks - 1).values().toList();
  }

  @Override
  public List<Rule> rules() {
    return FddSequence.of(this).events().stream().map(FddEvent::rule).toList();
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

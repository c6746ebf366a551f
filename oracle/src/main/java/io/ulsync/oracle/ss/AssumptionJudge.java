package io.ulsync.oracle.ss;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.choice.UpdatePhase;
import io.ulsync.oracle.internal.ss.NearerEnds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Judges under the declarations, and in the same pass under the other readings of what we only
 * assume. That tells a FAIL against the text from one against an assumption.
 */
final class AssumptionJudge implements Judge {
  private final Declarations declarations;
  private final SsJudge judge;
  private final List<Rival> rivals = new ArrayList<>();

  private record Rival(Declarations assumed, SsJudge judge) {
    boolean refuted() {
      return judge.violations() >= NearerEnds.STOPS_NEEDED && judge.nearerEnds().isEmpty();
    }
  }

  AssumptionJudge(SsPlan plan, Declarations declarations, BandListener bands) {
    this.declarations = declarations;
    judge = new SsJudge(plan, declarations, bands);
    for (Declarations other : alternatives(plan)) {
      rivals.add(new Rival(other, new SsJudge(plan, other, BandListener.NONE)));
    }
  }

  /** The undeclared choices that can matter to this plan, the fewest changes first. */
  private List<Declarations> alternatives(SsPlan plan) {
    List<Declarations> choices = new ArrayList<>();
    if (isAssumed(Declaration.UPDATE_PHASE)) {
      phases(plan)
          .forEach(phase -> choices.add(Declaration.UPDATE_PHASE.declare(declarations, phase)));
    }
    if (isAssumed(Declaration.REALIGNS)
        && plan.configs().stream().map(SsConfig::uplinkSlots).distinct().count() > 1) {
      choices.addAll(
          Stream.concat(Stream.of(declarations), choices.stream())
              .map(other -> Declaration.REALIGNS.declare(other, true))
              .toList());
    }
    if (isAssumed(Declaration.LATENCY)) {
      choices.addAll(Latencies.others(plan, declarations));
    }
    return choices;
  }

  private boolean isAssumed(Declaration<?> declaration) {
    return declaration.source(declarations) == Declarations.Source.DEFAULT;
  }

  private static List<UpdatePhase> phases(SsPlan plan) {
    if (plan.configs().stream().allMatch(config -> config.m() == 1)) {
      return List.of();
    }
    int wrap = plan.procedure().wrap();
    boolean wraps = plan.start() + plan.ticks() > wrap;
    boolean allAlike =
        plan.configs().stream()
            .allMatch(c -> plan.counterAt(c.tick()) % c.m() == 0 && (!wraps || wrap % c.m() == 0));
    if (allAlike || plan.commands() instanceof RecordedCall) {
      return List.of(UpdatePhase.ANY);
    }
    return plan.configs().size() == 1
        ? List.of(UpdatePhase.ACTIVATION, UpdatePhase.ANY)
        : List.of(UpdatePhase.ACTIVATION, UpdatePhase.M_CHANGE, UpdatePhase.ANY);
  }

  @Override
  public void row(long[] readings) {
    judge.row(readings);
    for (int i = rivals.size() - 1; i >= 0; i--) {
      Rival rival = rivals.get(i);
      long before = rival.judge().violations();
      rival.judge().row(readings);
      if (rival.judge().violations() > before && rival.refuted()) {
        rivals.remove(i);
      }
    }
  }

  @Override
  public long violations() {
    return judge.violations();
  }

  @Override
  public Judgement finish(Map<String, Long> values) {
    Judgement judgement = judge.finish(values);
    if (judgement.verdict() != Verdict.FAIL) {
      return judgement;
    }
    rivals.forEach(rival -> rival.judge().finish(values));
    rivals.add(0, new Rival(declarations, judge));
    List<Map<String, String>> fitting = new ArrayList<>();
    for (Rival rival : rivals) {
      Optional<Range> range = rival.judge().nearerEnds();
      Declarations other =
          range.isPresent()
              ? Declaration.ADVANCE_RANGE.declare(rival.assumed(), range)
              : rival.assumed();
      Map<String, String> others = new HashMap<>(other.asMap());
      others.entrySet().removeAll(declarations.asMap().entrySet());
      if ((rival.judge().violations() == 0 || range.isPresent())
          && (fitting.isEmpty() || fitting.get(0).keySet().equals(others.keySet()))) {
        fitting.add(others);
      }
    }
    return fitting.isEmpty() ? judgement : judgement.restingOn(fitting);
  }
}

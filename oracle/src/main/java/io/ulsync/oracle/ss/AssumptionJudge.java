package io.ulsync.oracle.ss;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.internal.ss.NearerEnds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Judges under the declarations, and in the same pass under the other readings of what we only
 * assume. That tells a FAIL against the text from one against an assumption.
 */
final class AssumptionJudge implements Judge {
  private final SsJudge judge;
  private final List<Rival> rivals = new ArrayList<>();

  private record Rival(Map<String, String> assumes, SsJudge judge) {
    boolean refuted() {
      return judge.violations() >= NearerEnds.STOPS_NEEDED && judge.nearerEnds().isEmpty();
    }
  }

  AssumptionJudge(SsPlan plan, Declarations declarations, BandListener bands) {
    judge = new SsJudge(plan, declarations, bands);
    for (Map<String, String> others : alternatives(plan, declarations)) {
      rivals.add(
          new Rival(others, new SsJudge(plan, declarations.with(others), BandListener.NONE)));
    }
  }

  /** The undeclared choices that can matter to this plan, the fewest changes first. */
  private static List<Map<String, String>> alternatives(SsPlan plan, Declarations declarations) {
    List<Map<String, String>> choices = new ArrayList<>();
    if (declarations.source("update-phase") == Declarations.Source.DEFAULT) {
      phases(plan).forEach(phase -> choices.add(Map.of("update-phase", phase)));
    }
    if (declarations.source("new-allocation") == Declarations.Source.DEFAULT
        && plan.configs().stream().map(SsConfig::uplinkSlots).distinct().count() > 1) {
      List<Map<String, String>> phases = List.copyOf(choices);
      choices.add(Map.of("new-allocation", "realigns"));
      for (Map<String, String> phase : phases) {
        Map<String, String> both = new HashMap<>(phase);
        both.put("new-allocation", "realigns");
        choices.add(both);
      }
    }
    Latencies.others(plan, declarations)
        .forEach(other -> choices.add(Map.of(Latencies.NAME, Integer.toString(other.latency()))));
    return choices;
  }

  private static List<String> phases(SsPlan plan) {
    int wrap = plan.procedure().wrap();
    boolean wraps = plan.start() + plan.ticks() > wrap;
    boolean allAlike =
        plan.configs().stream()
            .allMatch(c -> plan.counterAt(c.tick()) % c.m() == 0 && (!wraps || wrap % c.m() == 0));
    if (plan.configs().stream().allMatch(config -> config.m() == 1)) {
      return List.of();
    }
    if (allAlike || plan.recorded() != null) {
      return List.of("any");
    }
    return plan.configs().size() == 1
        ? List.of("activation", "any")
        : List.of("activation", "m-change", "any");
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
    rivals.add(0, new Rival(Map.of(), judge));
    List<Map<String, String>> fitting = new ArrayList<>();
    for (Rival rival : rivals) {
      Map<String, String> others = new HashMap<>(rival.assumes());
      Optional<String> range = rival.judge().nearerEnds();
      range.ifPresent(value -> others.put("advance-range", value));
      if ((rival.judge().violations() == 0 || range.isPresent())
          && (fitting.isEmpty() || fitting.get(0).keySet().equals(others.keySet()))) {
        fitting.add(others);
      }
    }
    return fitting.isEmpty() ? judgement : judgement.restingOn(fitting);
  }
}

package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.Diagnosis.Explanation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds another k and M under which a call would pass. Where ulsync did not set up the call, they
 * are only what the user believes the network signalled.
 */
final class OtherSteps {

  private static final int SHOWN = 4;

  private OtherSteps() {}

  /**
   * The steps in a trace. They rule most pairs out, each of which would cost a search for the
   * start.
   */
  private record SeenSteps(List<Integer> ticks, long longest, Declarations declarations) {
    static SeenSteps in(Trace trace, Declarations declarations) {
      List<Integer> ticks = new ArrayList<>();
      long longest = 0;
      for (int tick = 1; tick < trace.to(); tick++) {
        long move = 0;
        for (int column = 0; column < 6; column++) {
          long before = trace.reading(tick - 1, column);
          long now = trace.reading(tick, column);
          if (before != Trace.MISSING && now != Trace.MISSING) {
            move = Math.max(move, Math.abs(now - before));
          }
        }
        if (move > slack(declarations)) {
          ticks.add(tick);
          longest = Math.max(longest, move);
        }
      }
      return new SeenSteps(ticks, longest, declarations);
    }

    private static long slack(Declarations declarations) {
      return 2 * declarations.uncertainty().units() + declarations.drift().units();
    }

    boolean suggest(int k, int m) {
      if (ticks.isEmpty()) {
        return true;
      }
      long offBeat =
          IntStream.range(1, ticks.size())
              .filter(i -> (ticks.get(i) - ticks.get(i - 1)) % m != 0)
              .count();
      int wraps = 1 + ticks.get(ticks.size() - 1) / Procedure.SS.wrap();
      return offBeat <= wraps
          && declarations.stepTolerance().times(k).admits(longest, slack(declarations));
    }
  }

  static Optional<Explanation> thatPass(Sample sample, Declarations declarations) {
    if (!(sample.plan() instanceof SsPlan plan) || plan.configs().size() > 1) {
      return Optional.empty();
    }
    SsConfig stated = plan.configs().get(0);
    List<String> fitting = new ArrayList<>();
    SeenSteps steps = SeenSteps.in(sample.trace(), sample.under(declarations));
    for (int k = 1; k <= SsConfig.MAX_K_AND_M; k++) {
      for (int m = 1; m <= SsConfig.MAX_K_AND_M; m++) {
        SsConfig config = new SsConfig(stated.tick(), k, m, stated.downlink(), stated.uplink());
        if (!config.equals(stated)
            && steps.suggest(k, m)
            && passes(plan, config, sample.trace(), sample.under(declarations))) {
          fitting.add("k = " + k + " and M = " + m);
        }
      }
    }
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    String pairs = String.join(", or ", fitting.stream().limit(SHOWN).toList());
    if (fitting.size() > SHOWN) {
      pairs += ", or " + Prose.grouped(fitting.size() - SHOWN, "further pair");
    }
    String text =
        "would pass with %s: check what the network signalled. If the scenario is right, the UE"
            + " uses the wrong value";
    return Optional.of(new Explanation(Procedure.SS, Explanation.K_AND_M, text.formatted(pairs)));
  }

  private static boolean passes(
      SsPlan plan, SsConfig config, Trace trace, Declarations declarations) {
    if (!(plan.commands() instanceof RecordedCall)) {
      return with(plan, config).judge(trace, declarations).verdict() == Verdict.PASS;
    }
    // The start that fitted best under the stated M says nothing of another.
    ObservedCall call = new ObservedCall(plan, trace).under(config);
    Evidence evidence = Evidence.of(call.plan(), trace, Facts.of(Facts.MeasuredBy.UE));
    return CallFit.anyFits(call, declarations)
        && Evaluator.evaluate(evidence, declarations).verdict() == Verdict.PASS;
  }

  /** A scenario's literal shifts were worked out for its own k and M, so they are left out. */
  static SsPlan with(SsPlan plan, SsConfig config) {
    return new SsPlan(
        plan.start(), plan.ticks(), List.of(config), plan.transmissions(), List.of(), null);
  }
}

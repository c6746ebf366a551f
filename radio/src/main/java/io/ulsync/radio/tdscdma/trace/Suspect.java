package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import java.math.BigDecimal;

/** Readings and their judgement, which may yet turn out to be the recording's doing. */
record Suspect(SsPlan plan, Trace trace, Declarations declarations, Judgement judgement) {
  Suspect(SsPlan plan, Trace trace, Declarations declarations) {
    this(plan, trace, declarations, plan.judge(trace, declarations));
  }

  /** How many chips to take off the reading of a tick and a column. */
  interface Repair {
    double chips(int tick, int column);
  }

  boolean fails() {
    return judgement.verdict() == Verdict.FAIL;
  }

  /** The tick of the first violation of a rule; the last tick if only a sum of moves is wrong. */
  int firstViolation() {
    return judgement.findings().stream()
        .filter(this::isLocal)
        .mapToInt(Finding::tick)
        .min()
        .orElse(plan.ticks() - 1);
  }

  /** Whether a finding rests on nothing but the few ticks before it. */
  boolean isLocal(Finding finding) {
    return finding.tick() >= 0 && plan.rules().contains(finding.rule());
  }

  /** The ticks for which a command, or the lack of one, can bear on a move. */
  int memory() {
    return 2 * plan.configs().stream().mapToInt(SsConfig::m).max().orElseThrow()
        + (declarations.latency() + 6) / 7;
  }

  Suspect widened(double chips) {
    return new Suspect(
        plan,
        trace,
        new Accuracy(Chips.of(BigDecimal.valueOf(chips)), true, "", "").applyTo(declarations));
  }

  Suspect repaired(Repair repair) {
    Trace.Builder mended = Trace.builder(plan, 0, plan.ticks());
    for (int tick = 0; tick < plan.ticks(); tick++) {
      for (int column = 0; column < plan.columns().size(); column++) {
        long reading = trace.reading(tick, column);
        if (reading != Trace.MISSING) {
          mended.set(
              tick,
              column,
              reading - Math.round(repair.chips(tick, column) * Chips.UNITS_PER_CHIP));
        }
      }
    }
    return new Suspect(plan, mended.build(), declarations);
  }
}

package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.evaluation.inference.Judged;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SS readings that break a rule, with the means to ask what would have made them fit. */
final class SsFailure {
  private final Judged judged;
  private final WholeCall wholeCall;
  private @Nullable Trace trace;

  /** How many chips to take off the reading of a tick and a column. */
  interface Correction {
    double chips(int tick, int column);
  }

  SsFailure(Judged judged, WholeCall wholeCall) {
    this.judged = judged;
    this.wholeCall = wholeCall;
  }

  /** The same readings, judged under other declarations. */
  SsFailure under(Declarations other) {
    SsFailure again =
        new SsFailure(
            new Judged(judged.piece(), plan(), other, plan().judge(trace(), other)), wholeCall);
    again.trace = trace;
    return again;
  }

  SsPlan plan() {
    return (SsPlan) judged.plan();
  }

  Facts facts() {
    return judged.piece().facts();
  }

  Declarations declarations() {
    return judged.declarations();
  }

  Judgement judgement() {
    return judged.judgement();
  }

  WholeCall wholeCall() {
    return wholeCall;
  }

  /** The readings are loaded only when needed, since those of a file may not fit in memory. */
  Trace trace() {
    if (trace == null) {
      trace = judged.piece().readings().trace(plan());
    }
    return trace;
  }

  ObservedCall call() {
    return new ObservedCall(plan(), trace());
  }

  /** Whether a finding rests on nothing but the few ticks before it, unlike a scenario's claim. */
  boolean isLocal(Finding finding) {
    return finding.tick() >= 0 && plan().rules().contains(finding.rule());
  }

  /** For how many ticks a command can bear on a move: two periods, and the latency. */
  int memory() {
    return 2 * plan().configs().stream().mapToInt(SsConfig::m).max().orElseThrow()
        + Latencies.delay(0, declarations().latency());
  }

  boolean fits(ObservedCall call) {
    return fits(call.plan(), call.trace(), declarations());
  }

  /** Whether readings break no rule, once what is open is inferred anew for them. */
  boolean fits(SsPlan plan, Trace readings, Declarations declarations) {
    if (plan.commands() instanceof RecordedCall) {
      return CallFit.anyFits(new ObservedCall(plan, readings), declarations);
    }
    return plan.judge(readings, declarations).verdict() != Verdict.FAIL
        || SsInference.otherLatency(plan, Readings.of(readings), facts(), declarations).isPresent();
  }

  Trace corrected(Trace readings, Correction correction) {
    Trace.Builder corrected = Trace.builder(plan(), 0, plan().ticks());
    for (int tick = 0; tick < plan().ticks(); tick++) {
      for (int column = 0; column < plan().columns().size(); column++) {
        long reading = readings.reading(tick, column);
        if (reading != Trace.MISSING) {
          corrected.set(
              tick,
              column,
              reading - Math.round(correction.chips(tick, column) * Chips.UNITS_PER_CHIP));
        }
      }
    }
    return corrected.build();
  }

  /** The move of each column into a tick, in chips, where it has both readings. */
  DoubleStream moves(Trace readings, int tick) {
    return IntStream.range(0, plan().columns().size())
        .filter(
            column ->
                tick > 0
                    && readings.reading(tick - 1, column) != Trace.MISSING
                    && readings.reading(tick, column) != Trace.MISSING)
        .mapToDouble(
            column ->
                (double) (readings.reading(tick, column) - readings.reading(tick - 1, column))
                    / Chips.UNITS_PER_CHIP);
  }
}

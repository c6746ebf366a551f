package io.ulsync.steps.live;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.trace.Recovered;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the latency from the air, where the device's own readings have not shown it or shown
 * another.
 */
final class AirLatency {
  private AirLatency() {}

  /**
   * The run's declarations with another latency, if none is declared, these readings fail without
   * it and show it, and every scenario that has passed still does.
   */
  static Optional<Declarations> other(RunFolder folder, SsPlan plan, Recovered.Timings timings) {
    Declarations now = folder.info().inForce();
    Trace trace = timings.trace();
    Accuracy accuracy = timings.accuracy();
    if (now.source(Latencies.NAME) == Declarations.Source.DECLARED
        || plan.judge(trace, accuracy.applyTo(now)).verdict() != Verdict.FAIL) {
      return Optional.empty();
    }
    Consumer<Consumer<long[]>> rows =
        sink -> IntStream.range(0, plan.ticks()).forEach(tick -> sink.accept(trace.row(tick)));
    return IntStream.rangeClosed(0, Latencies.LONGEST)
        .mapToObj(slots -> now.withMeasured(Latencies.NAME, Integer.toString(slots)))
        .filter(
            other -> Latencies.shown(plan, rows, accuracy.applyTo(now), accuracy.applyTo(other)))
        .filter(other -> keepsPasses(folder, other))
        .findFirst();
  }

  private static boolean keepsPasses(RunFolder folder, Declarations other) {
    return folder.results().stream()
        .filter(result -> result.verdict() == Verdict.PASS)
        .map(ScenarioResult::id)
        .allMatch(
            id ->
                Objects.requireNonNull(folder.testCase(id).plan())
                        .judge(
                            folder.trace(id).orElseThrow(),
                            folder.air(id).orElseThrow().accuracy().applyTo(other))
                        .verdict()
                    == Verdict.PASS);
  }
}

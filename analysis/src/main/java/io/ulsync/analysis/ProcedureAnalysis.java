package io.ulsync.analysis;

import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.ReplayedMove;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.doctor.checks.Breach;
import io.ulsync.analysis.doctor.checks.Conversation;
import io.ulsync.analysis.doctor.checks.Fixture;
import io.ulsync.analysis.doctor.checks.InterfaceCheck;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/** What explaining, diagnosis and the doctor need to know of one procedure. */
public interface ProcedureAnalysis {
  /** Prints what a plan of this procedure sends in the ticks {@code from} up to {@code to}. */
  void explain(Plan plan, int from, int to, Printer out);

  /** When these samples fail, and what the UE does then. Empty if no move and no event failed. */
  Optional<FailurePattern> failurePattern(List<Sample> samples, Declarations declarations);

  /** Whether a UE with the replayed fault could make the seen move, by choices that it may make. */
  default boolean isFreeChoice(ReplayedMove move) {
    return false;
  }

  /**
   * Tests whether a replay has the values of one of these samples, but for choices that the UE may
   * make. Without such choices they must be equal.
   */
  default BiPredicate<Sample, Trace> sameValues(List<Sample> samples, Declarations declarations) {
    return (sample, replay) ->
        replay.values().entrySet().containsAll(sample.trace().values().entrySet());
  }

  /** Whether the doctor can measure the latency in this procedure. */
  default boolean hasLatency() {
    return false;
  }

  /** A short test that any conformant UE passes. */
  Plan shortProbe();

  /** A test in which the first column must not move, so that it shows the noise. */
  Optional<Plan> noiseProbe();

  /** What the checks of the commands that every mode has load in this mode. */
  Fixture fixture();

  /** The checks of this mode's own commands. */
  List<InterfaceCheck> interfaceChecks(Capabilities capabilities);

  /** How much a plan asks of a device, by name, beyond what single values of its lines show. */
  default Map<String, Long> demands(Plan plan) {
    return Map.of();
  }

  /** Asks for a plan's values after its run, where the lack of one could spoil the suite. */
  default void readValues(Conversation device, Plan plan) throws Breach {}
}

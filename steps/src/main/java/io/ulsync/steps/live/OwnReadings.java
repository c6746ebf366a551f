package io.ulsync.steps.live;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evaluation.inference.Judged;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets the readings that a device gave itself against those from the air. */
final class OwnReadings {
  private OwnReadings() {}

  /**
   * How far they differ, if any tick has both. A cable's delay is a constant, so that is given
   * apart.
   */
  static Optional<String> compare(Trace own, Judged judged) {
    Plan plan = judged.plan();
    Trace air = judged.piece().readings().trace(plan);
    Chips uncertainty = judged.declarations().uncertainty();
    int columns = plan.columns().size();
    int[] cells =
        IntStream.range(0, Math.min(own.to(), plan.ticks()) * columns)
            .filter(
                cell ->
                    Stream.of(own, air)
                        .allMatch(
                            trace ->
                                trace.reading(cell / columns, cell % columns) != Trace.MISSING))
            .toArray();
    if (cells.length == 0) {
      return Optional.empty();
    }
    IntToLongFunction lead =
        cell ->
            air.reading(cell / columns, cell % columns)
                - own.reading(cell / columns, cell % columns);
    long mean =
        Math.round(Arrays.stream(cells).mapToDouble(lead::applyAsLong).average().orElseThrow());
    int worst =
        Arrays.stream(cells)
            .boxed()
            .max(Comparator.comparingLong(cell -> Math.abs(lead.applyAsLong(cell) - mean)))
            .orElseThrow();
    Chips rest = new Chips(Math.abs(lead.applyAsLong(worst) - mean));
    return Optional.of(
        "Against the device's own readings (%TGET), the advance on the air differs by "
            + new Chips(mean).signed()
            + " chip on average, and by up to "
            + rest
            + " chip around that ("
            + plan.columns().get(worst % columns).name()
            + ", tick "
            + worst / columns
            + "). "
            + (rest.units() > 2 * uncertainty.units()
                ? "That is beyond the uncertainty: the bursts do not move as the device says."
                : "They move alike, within the uncertainty."));
  }
}

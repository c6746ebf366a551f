package io.ulsync.steps.live;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evaluation.inference.Judged;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Sets the readings that a device gave itself against those from the air. */
final class OwnReadings {
  private record Difference(int tick, int column, long units) {}

  private OwnReadings() {}

  /**
   * How far they differ, if any tick has both. A cable's delay is a constant, so that is given
   * apart.
   */
  static Optional<String> compare(Trace own, Judged judged) {
    Plan plan = judged.plan();
    Trace air = judged.piece().readings().trace(plan);
    List<Difference> all = new ArrayList<>();
    for (int tick = 0; tick < Math.min(own.to(), plan.ticks()); tick++) {
      for (int column = 0; column < plan.columns().size(); column++) {
        if (own.reading(tick, column) != Trace.MISSING
            && air.reading(tick, column) != Trace.MISSING) {
          all.add(
              new Difference(tick, column, air.reading(tick, column) - own.reading(tick, column)));
        }
      }
    }
    if (all.isEmpty()) {
      return Optional.empty();
    }
    long mean = Math.round(all.stream().mapToDouble(Difference::units).average().orElseThrow());
    Difference worst =
        Collections.max(all, Comparator.comparingLong(one -> Math.abs(one.units() - mean)));
    Chips rest = new Chips(Math.abs(worst.units() - mean));
    String figures =
        "Against the device's own readings (%%TGET), the advance on the air differs by %s chip on average, and by up to %s chip around that (%s, tick %s). "
            .formatted(
                new Chips(mean).signed(),
                rest,
                plan.columns().get(worst.column()).name(),
                worst.tick());
    return Optional.of(
        figures
            + (rest.units() > 2 * judged.declarations().uncertainty().units()
                ? "That is beyond the uncertainty: the bursts do not move as the device says."
                : "They move alike, within the uncertainty."));
  }
}

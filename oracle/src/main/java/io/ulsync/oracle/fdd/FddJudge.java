package io.ulsync.oracle.fdd;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.internal.Tally;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Compares each event with its nominal time, or with the measured uplink event that it is tied to.
 */
record FddJudge(FddPlan plan, Declarations declarations) implements Judge {
  @Override
  public void row(long[] readings) {
    // FDD has no readings by tick.
  }

  @Override
  public Judgement finish(Map<String, Long> values) {
    Tally tally = new Tally(plan);
    for (FddEvent event : plan.events()) {
      Long time = values.get(event.name());
      // Without its reference an event cannot be judged; the reference counts as missing itself.
      Long origin =
          event.reference().isEmpty()
              ? Long.valueOf(0)
              : values.get(event.reference().get().name());
      if (time == null) {
        tally.missing("the " + event.label(), -1);
      } else if (origin != null) {
        judge(event, time, origin, tally);
      }
    }
    Chips tolerance = declarations.fddTolerance();
    if (2 * declarations.uncertainty().units() > tolerance.units()) {
      tally.doubt(
          ReasonCode.TOO_COARSE_FOR_TOLERANCE,
          declarations.uncertainty().exact(),
          tolerance.exact());
    }
    return tally.judgement();
  }

  private void judge(FddEvent event, long time, long origin, Tally tally) {
    Optional<FddEvent> reference = event.reference();
    long due =
        origin
            + Chips.whole((long) plan.nominal(event) - reference.map(plan::nominal).orElse(0))
                .units();
    String why =
        reference
            .map(other -> "tied to the " + other.label() + " at " + new Chips(origin))
            .orElse("nominal " + plan.nominal(event));
    if (event == FddEvent.PREAMBLE_BEFORE) {
      long slot = Chips.whole(FddPlan.ACCESS_SLOT).units();
      due -= slot * Math.max(0, Math.floorDiv(due - time + slot / 2, slot));
      why += ", by whole access slots and at least the minimum distance";
    }
    long tolerance = reference.isEmpty() ? declarations.fddTolerance().units() : 0;
    long error = (reference.isEmpty() ? 1 : 2) * declarations.uncertainty().units();
    Range limits = Range.ofUnits(due - tolerance, due + tolerance);
    tally.tested();
    tally.measured(
        new Measurement(
            Measurement.Kind.EVENT, event.label(), new Chips(time), new Chips(error), limits, 1));
    if (!limits.admits(time, error)) {
      String seen =
          "is at %s chips, %s %s"
              .formatted(
                  new Chips(time), new Chips(Math.abs(time - due)), time > due ? "late" : "early");
      String settings =
          plan.parameters().entrySet().stream()
              .map(e -> ", " + e.getKey() + " " + e.getValue())
              .collect(Collectors.joining());
      tally.violation(
          "The " + event.label(), seen, limits + " (" + why + settings + ")", event.rule());
    }
  }
}

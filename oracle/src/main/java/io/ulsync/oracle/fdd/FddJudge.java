package io.ulsync.oracle.fdd;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Judgement.Lacking;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.internal.Tally;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Compares each event with its nominal time, or with the measured uplink event that it is tied to,
 * in each configuration of an FDD plan.
 */
record FddJudge(Plan plan, Declarations declarations) implements Judge {
  @Override
  public void row(long[] readings) {
    // FDD has no readings by tick.
  }

  @Override
  public Judgement finish(Map<String, Long> values) {
    FddSequence sequence = FddSequence.of(plan);
    FddReadings readings = new FddReadings(sequence, values);
    Tally tally = new Tally(plan);
    readings.missing().forEach(name -> tally.missing(name, -1));
    Map<FddEvent, List<EventCheck>> byEvent = new EnumMap<>(FddEvent.class);
    for (EventCheck check : readings.checks(declarations)) {
      byEvent.computeIfAbsent(check.event(), event -> new ArrayList<>()).add(check);
      tally.tested();
      if (!check.fits()) {
        tally.violation(check.event().rule(), () -> finding(check, sequence));
      }
    }
    byEvent.values().forEach(checks -> tally.measured(worst(checks)));
    readings.wrongRefusal().ifPresent(how -> tally.doubt(ReasonCode.REFUSAL_NOT_ALLOWED, how));

    Lacking lacking = readings.lacking();
    String names = Prose.series(lacking.names(), "and");
    Chips tolerance = declarations.fddTolerance();
    if (!readings.applies()) {
      tally.doubt(ReasonCode.CHANNEL_LACKING, names);
    } else if (2 * declarations.uncertainty().units() > tolerance.units()) {
      tally.doubt(
          ReasonCode.TOO_COARSE_FOR_TOLERANCE,
          declarations.uncertainty().exact(),
          tolerance.exact());
    }
    if (readings.applies() && !names.isEmpty()) {
      tally.remark("Optional, not in this UE and so not tested: " + names + ".");
    }
    return tally.judgement().with(lacking);
  }

  /** One measurement stands for all the readings of an event: that with the largest error. */
  private static Measurement worst(List<EventCheck> checks) {
    EventCheck worst =
        Collections.max(checks, Comparator.comparingLong(check -> Math.abs(check.error())));
    return new Measurement(
        Measurement.Kind.EVENT,
        worst.event().label(),
        new Chips(worst.time()),
        new Chips(worst.uncertainty()),
        worst.limits(),
        checks.size());
  }

  private Finding finding(EventCheck check, FddSequence sequence) {
    FddConfiguration configuration = check.configuration();
    FddEvent event = check.event();
    String seen =
        "is at %s chips, %s %s"
            .formatted(
                new Chips(check.time()),
                new Chips(Math.abs(check.error())),
                check.error() > 0 ? "late" : "early");
    String why =
        event
            .reference()
            .map(other -> "tied to the " + other.label() + " at " + new Chips(check.origin()))
            .orElse("nominal " + configuration.nominal(event));
    if (event == FddEvent.PREAMBLE_BEFORE) {
      why += " or whole access slots before it";
    }
    List<FddParameter> others = new ArrayList<>(configuration.parameters().keySet());
    int tick = configuration.tick().orElse(-1);
    String where = "";
    if (plan instanceof FddSweep sweep) {
      where = "with " + configuration.spell(sweep.swept());
      others.removeAll(sweep.swept());
    } else if (tick > 0) {
      where = "after " + change(sequence.configurations().get(tick - 1), configuration);
      others.removeAll(configuration.set());
    }
    String settings = others.isEmpty() ? "" : ", " + configuration.spell(others);
    return new Finding(
        "The " + event.label(),
        tick,
        plan instanceof FddChanges ? plan.counterAt(tick) : -1,
        where,
        seen,
        check.limits() + " (" + why + settings + ")",
        List.of(),
        event.rule());
  }

  private static String change(FddConfiguration before, FddConfiguration after) {
    return after.set().stream()
        .map(one -> one + " from " + before.get(one) + " to " + after.get(one))
        .collect(Collectors.joining(" and ", "the change of ", ""));
  }
}

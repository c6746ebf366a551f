package io.ulsync.steps.run;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Session;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evaluation.usts.UstsProbe;
import io.ulsync.oracle.evidence.Facts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Measures the choices of a procedure that its maker has not declared. SS has a {@link
 * LatencyProbe} instead, since its scenarios can show a latency too.
 */
public final class ChoiceProbe {
  private static final Map<
          Procedure,
          BiFunction<Declarations, Function<Plan, Optional<Trace>>, Optional<Declarations>>>
      PROBES = Map.of(Procedure.USTS, UstsProbe::measure);

  private ChoiceProbe() {}

  /** The procedures that have such a probe, and that the device offers. */
  public static List<Procedure> offeredBy(Session session) {
    return PROBES.keySet().stream()
        .filter(procedure -> session.capabilities().has(Capability.valueOf(procedure.name())))
        .sorted()
        .toList();
  }

  /**
   * The declarations with what was measured; empty if the readings could not show it. Readings that
   * are rounded beyond the uncertainty may hide a step, so they count only if they settle every
   * choice.
   */
  public static Optional<Declarations> run(
      Procedure procedure, Session session, Declarations declarations) {
    List<Facts> facts = new ArrayList<>();
    Function<Plan, Optional<Trace>> device =
        plan -> {
          if (!(session.probe(plan) instanceof Outcome.Measured measured)) {
            return Optional.empty();
          }
          facts.add(measured.facts());
          return Optional.of(measured.trace());
        };
    return Objects.requireNonNull(PROBES.get(procedure))
        .apply(declarations, device)
        .filter(
            found ->
                facts.stream().allMatch(one -> one.withRounding(declarations).isEmpty())
                    || Declaration.probedIn(procedure).stream()
                        .noneMatch(choice -> choice.source(found) == Declarations.Source.DEFAULT));
  }

  /** What was measured, such as "tab-delay 2, fach-delay 8"; empty if nothing was. */
  public static Optional<String> measured(Procedure procedure, Declarations declarations) {
    return Declaration.probedIn(procedure).stream()
        .filter(choice -> choice.source(declarations) == Declarations.Source.MEASURED)
        .map(choice -> choice.name() + " " + choice.text(declarations))
        .reduce((one, other) -> one + ", " + other);
  }
}

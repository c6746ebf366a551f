package io.ulsync.steps.run;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Session;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.store.RunFolder;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A session, with what the probes of a run have found out about its UE's choices. */
final class ProbedSession {
  private final Session session;
  private Declarations declarations;
  private boolean probed;

  /** What the probe has left known about the latency, for the evidence of each scenario. */
  private @Nullable Circumstance latency;

  /** For each procedure whose choices were probed: whether the UE is now held to those in force. */
  private final Map<Procedure, Boolean> held = new EnumMap<>(Procedure.class);

  ProbedSession(Session session, Declarations declarations) {
    this.session = session;
    this.declarations = declarations;
  }

  void measureLatency(RunFolder folder) {
    if (probed || !session.capabilities().has(Capability.SS)) {
      return;
    }
    probed = true;
    Declarations.Source source = Declaration.LATENCY.source(declarations);
    if (source != Declarations.Source.DEFAULT) {
      // What was measured when a resumed run began holds to its end.
      latency = source == Declarations.Source.MEASURED ? Circumstance.LATENCY_PROBED : null;
      return;
    }
    LatencyProbe probe = LatencyProbe.run(session, declarations);
    if (probe.slots().isPresent() && new RunJudge(folder).adoptLatency(probe.slots().getAsInt())) {
      declarations = probe.applyTo(declarations);
      latency = Circumstance.LATENCY_PROBED;
    } else if (probe.slots().isPresent() || probe.trouble().isPresent()) {
      latency = Circumstance.LATENCY_PROBE_FAILED;
    } else if (probe.fitting().isEmpty()) {
      latency = Circumstance.LATENCY_HELD;
    }
  }

  List<Procedure> measureChoices(List<TestCase> cases, RunFolder folder) {

    List<Procedure> open =
        ChoiceProbe.offeredBy(session).stream()
            .filter(procedure -> !held.containsKey(procedure))
            .filter(
                procedure ->
                    cases.stream()
                        .flatMap(one -> Stream.ofNullable(one.plan()))
                        .anyMatch(plan -> plan.procedure() == procedure))
            .toList();
    for (Procedure procedure : open) {
      // What was measured when a resumed run began holds to its end.
      Optional<Declarations> found =
          ChoiceProbe.measured(procedure, declarations).isPresent()
              ? Optional.of(declarations)
              : ChoiceProbe.run(procedure, session, declarations);
      held.put(procedure, found.isPresent());
      declarations = found.orElse(declarations);
      folder.update(
          folder
              .info()
              .withDeclarations(
                  Declaration.copyProbed(procedure, declarations, folder.declarations())));
    }
    return open;
  }

  /** Runs a plan under the choices in force, and adds to its facts how those are known. */
  Outcome run(Plan plan) {
    Outcome outcome = session.run(plan, declarations);
    Circumstance ofChoices =
        held.getOrDefault(plan.procedure(), false) ? Circumstance.LATENCY_HELD : null;
    Circumstance known = plan instanceof SsPlan ? latency : ofChoices;
    return known != null && outcome instanceof Outcome.Measured own
        ? new Outcome.Measured(own.plan(), own.trace(), own.facts().with(known), own.tries())
        : outcome;
  }
}

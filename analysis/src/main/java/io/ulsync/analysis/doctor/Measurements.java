package io.ulsync.analysis.doctor;

import io.ulsync.analysis.ProcedureAnalysis;
import io.ulsync.analysis.procedures.Analyses;
import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Session;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.steps.run.ChoiceProbe;
import io.ulsync.steps.run.LatencyProbe;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the latency, a short run and the noise. Any bench can do this, with any dialect. */
final class Measurements {
  private final Session session;
  private final DoctorOutput output;

  Measurements(Session session, DoctorOutput output) {
    this.session = session;
    this.output = output;
  }

  void take(Declarations declared) {
    List<ProcedureAnalysis> offered = Analyses.offeredBy(session.capabilities());
    if (offered.isEmpty()) {
      String modes =
          Prose.series(Stream.of(Procedure.values()).map(Procedure::name).toList(), "and");
      String remedy = "Switch its test mode on, or list the capabilities in its profile.";
      output.report(false, "short run", "The device offers none of " + modes + ". " + remedy);
      return;
    }
    ProcedureAnalysis procedure = offered.get(0);
    Declarations declarations = procedure.hasLatency() ? latency(declared) : declared;
    for (Procedure probed : ChoiceProbe.offeredBy(session)) {
      declarations = choices(probed, declarations);
    }
    Declarations inForce = declarations;
    Outcome outcome = session.run(procedure.shortProbe(), declarations);
    Judgement judgement = outcome.judge(declarations);
    String advice =
        judgement.verdict() == Verdict.FAIL
            ? " If the noise below is in order, check a profile's unit and sign; else it is the UE."
            : "";
    String text = judgement.verdict().label() + ". " + judgement.reason() + advice;
    output.report(judgement.verdict() == Verdict.PASS, "short run", text);
    if (outcome instanceof Outcome.Measured && outcome.tries().size() > 1) {
      output.report(
          false, "link", "The short run had to be repeated: " + outcome.tries().get(0).problem());
    }
    if (outcome instanceof Outcome.Measured) {
      procedure.noiseProbe().ifPresent(plan -> noise(session.run(plan, inForce), inForce));
    }
  }

  private Declarations latency(Declarations declared) {
    LatencyProbe probed = LatencyProbe.run(session, declared);
    boolean isDeclared = Declaration.LATENCY.source(declared) == Declarations.Source.DECLARED;
    if (probed.slots().isEmpty()) {
      String fallback =
          " A run would use the %s %s."
              .formatted(
                  isDeclared ? "declared" : "default", Prose.count(declared.latency(), "slot"));
      if (probed.trouble().isEmpty()) {
        output.report(true, "latency", "The probe fits no one latency." + fallback);
      } else {
        // The short run shows whether a run can do without it.
        output.warn("latency", "The probe did not run. " + probed.trouble().get() + fallback);
      }
      return declared;
    }
    int slots = probed.slots().getAsInt();
    output.measured(Declaration.LATENCY.name(), Integer.toString(slots));
    boolean agrees = !isDeclared || LatencyProbe.alike(slots, declared.latency());
    String dispute =
        ", but " + declared.latency() + " is declared, and a run would hold the UE to that.";
    output.report(
        agrees, "latency", "Measured as " + Prose.count(slots, "slot") + (agrees ? "." : dispute));
    return probed.applyTo(declared);
  }

  /** Measures every choice, also a declared one, so that a wrong declaration shows. */
  private Declarations choices(Procedure procedure, Declarations declared) {
    String topic = procedure + " timing";
    Declarations undeclared = Declaration.copyProbed(procedure, Declarations.defaults(), declared);
    Declarations found = ChoiceProbe.run(procedure, session, undeclared).orElse(undeclared);
    Optional<String> measured = ChoiceProbe.measured(procedure, found);
    if (measured.isEmpty()) {
      output.warn(
          topic, "The probe shows no timing. A run would use the declared or default values.");
      return declared;
    }
    Declarations inForce = declared.continuing(found);
    List<String> disputed = new ArrayList<>();
    for (Declaration<?> choice : Declaration.probedIn(procedure)) {
      String value = choice.text(found);
      if (choice.source(found) == Declarations.Source.MEASURED) {
        output.measured(choice.name(), value.matches("\\d+") ? value : '"' + value + '"');
      }
      if (!value.equals(choice.text(inForce))) {
        disputed.add(choice.name() + " " + choice.text(inForce));
      }
    }
    // A declared range or limit may differ from what was measured, and still be true.
    boolean agrees =
        disputed.isEmpty()
            || session.run(Analyses.of(procedure).shortProbe(), inForce).judge(inForce).verdict()
                != Verdict.FAIL;
    String dispute =
        " But a run would hold the UE to the declared " + Prose.series(disputed, "and") + ".";
    output.report(agrees, topic, "Measured " + measured.get() + "." + (agrees ? "" : dispute));
    return inForce;
  }

  private void noise(Outcome outcome, Declarations declarations) {
    if (!(outcome instanceof Outcome.Measured still)) {
      output.report(false, "noise", outcome.judge(declarations).reason());
      return;
    }
    LongSummaryStatistics readings =
        IntStream.range(0, still.trace().to())
            .mapToLong(tick -> still.trace().reading(tick, 0))
            .filter(reading -> reading != Trace.MISSING)
            .summaryStatistics();
    if (readings.getCount() < still.trace().to()) {
      String arrived =
          "Only " + readings.getCount() + " of " + still.trace().to() + " readings arrived.";
      output.report(false, "noise", arrived + " Check the measurement's level and trigger.");
      return;
    }
    Chips noise = new Chips((readings.getMax() - readings.getMin() + 1) / 2);
    Chips declared = declarations.uncertainty();
    String seen =
        "With no command, %s readings lie within %s chip of their middle; the declared uncertainty is %s."
            .formatted(readings.getCount(), noise.rounded(4), declared.exact());
    // A sample does not reach the ends of the true spread, so the advice leaves room.
    BigDecimal enough =
        noise.rounded(6).multiply(new BigDecimal("1.1")).setScale(3, RoundingMode.CEILING);
    if (noise.units() > 0) {
      output.measured(Declaration.UNCERTAINTY.name(), enough.toPlainString());
    }
    if (noise.compareTo(declared) > 0) {
      String remedy = " A good UE would fail: declare an uncertainty of at least " + enough;
      output.report(false, "noise", seen + remedy + ", unless it is the UE that drifts.");
    } else if (4 * declared.units() >= declarations.stepTolerance().low().units()) {
      String problem = " That is too coarse for k = 1, whose scenarios will be INCONCLUSIVE.";
      String remedy = " Measure to better than a quarter of its step.";
      output.report(false, "noise", seen + problem + remedy);
    } else {
      output.report(true, "noise", seen);
    }
  }
}

package io.ulsync.analysis.qualify;

import io.ulsync.drivers.Outcome;
import io.ulsync.emulator.Build;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import java.util.ArrayList;
import java.util.List;

/** What recorded calls, with SFN' unknown, make of every SS fault and conformant build. */
public final class RecordedQualification {
  private RecordedQualification() {}

  public static int calls() {
    return CallBox.calls().size();
  }

  /** Gives each fault to {@code base}. A fault's list of catches stops at the first. */
  public static Qualification of(UeSettings base, List<Fault> faults) {
    List<CallBox.Sample> calls = CallBox.calls();
    return new Qualification(
        faults.parallelStream()
            .filter(fault -> fault.mode().equals("SS"))
            .map(fault -> attempt(fault, base, calls))
            .toList(),
        Build.conformant().parallelStream().map(build -> attempt(build, calls)).toList(),
        List.of());
  }

  /**
   * Nobody has asked a phone's maker, so only the choice that the oracle cannot search for is
   * declared.
   */
  private static Judgement judge(ObservedCall call, UeSettings settings) {
    String phase = Declaration.UPDATE_PHASE.name();
    Declarations declarations = Declarations.defaults().with(phase, settings.get(phase));
    Evidence evidence = Evidence.of(call.plan(), call.trace(), Facts.of(Facts.MeasuredBy.UE));
    return Evaluator.evaluate(evidence, declarations).judgement();
  }

  private static ObservedCall observe(Emulated ue, CallBox.Sample call) {
    Outcome outcome = ue.run(call.sent());
    if (outcome instanceof Outcome.Measured measured) {
      return call.observed(measured.trace());
    }
    throw new IllegalStateException(outcome.judge(Declarations.defaults()).line(call.name()));
  }

  private static Qualification.FaultResult attempt(
      Fault fault, UeSettings base, List<CallBox.Sample> calls) {
    try (Emulated ue = Emulated.declared(base.withFault(fault))) {
      List<String> caught =
          calls.stream()
              .filter(call -> fails(observe(ue, call), base))
              .limit(1)
              .map(CallBox.Sample::name)
              .toList();
      return new Qualification.FaultResult(fault.name(), fault.mode(), fault.description(), caught);
    }
  }

  /** A call in other slots than the scenario's is refused, which is no verdict on the UE. */
  private static boolean fails(ObservedCall seen, UeSettings settings) {
    return seen.slotsSeen().equals(seen.config().uplinkSlots())
        && judge(seen, settings).verdict() == Verdict.FAIL;
  }

  private static Qualification.BuildResult attempt(Build build, List<CallBox.Sample> calls) {
    List<String> failures = new ArrayList<>();
    try (Emulated ue = Emulated.declared(build.settings())) {
      for (CallBox.Sample call : calls) {
        Judgement judgement = judge(observe(ue, call), build.settings());
        if (judgement.verdict() != Verdict.PASS) {
          failures.add(judgement.line(call.name()));
        }
      }
    }
    return new Qualification.BuildResult(
        build.name(), build.description(), calls.size() - failures.size(), failures);
  }
}

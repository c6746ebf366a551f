package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.condition.Term;
import io.ulsync.analysis.qualify.Emulated;
import io.ulsync.drivers.Outcome;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Suite;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** Runs the shipped suite on an emulator, for diagnosis to look at. */
final class EmulatedSamples {
  static final Suite SUITE = Suite.compile(FeatureFiles.read(List.of()), List.of());

  private EmulatedSamples() {}

  static UeSettings faulty(UeSettings build, String fault) {
    return build.withFault(Fault.named(fault).orElseThrow());
  }

  static List<Sample> of(UeSettings ue, Declarations declarations, List<TestCase> cases) {
    try (Emulated device = new Emulated(ue, declarations)) {
      return cases.stream()
          .map(testCase -> device.run(testCase.plan()))
          .filter(Outcome.Measured.class::isInstance)
          .map(Outcome.Measured.class::cast)
          .map(run -> new Sample(run.plan(), run.trace(), run.judge(declarations)))
          .filter(sample -> sample.failed() || sample.judgement().verdict() == Verdict.PASS)
          .toList();
    }
  }

  /** What the maker of a build would declare, with or without its way of combining. */
  static Declarations truthful(UeSettings build, boolean combining) {
    Declarations declared = Declarations.defaults();
    for (String name : List.of("latency", "update-phase", "new-allocation", "advance-range")) {
      declared = declared.with(name, build.get(name));
    }
    if (!build.get("noise").equals("0")) {
      // A reading is rounded to a thousandth after the noise is added.
      declared =
          declared.with(
              "uncertainty",
              new BigDecimal(build.get("noise")).add(new BigDecimal("0.001")).toPlainString());
    }
    boolean fixed = combining && !build.get("combining").equals("random");
    return fixed ? declared.with("combining", build.get("combining")) : declared;
  }

  /** The whole suite of the fault's procedure. */
  static List<TestCase> casesFor(String fault) {
    String mode = Fault.named(fault).orElseThrow().mode();
    return SUITE.cases().stream().filter(c -> c.plan().procedure().name().equals(mode)).toList();
  }

  /** The terms that are stated, in their short form. */
  static List<String> terms(FailurePattern pattern) {
    return pattern.when().conditions().stream()
        .flatMap(condition -> condition.terms().stream())
        .map(stated -> shortForm(stated.term()))
        .toList();
  }

  /** A term as the labels have it, such as {@code symbols>32}. */
  static String shortForm(Term<?> term) {
    return term.attribute().name()
        + List.of("", ">", "<", "=", "%").get(term.relation().ordinal())
        + term.values().stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}

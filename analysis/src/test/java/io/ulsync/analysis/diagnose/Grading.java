package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.procedures.Analyses;
import io.ulsync.emulator.Build;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Grades the diagnosis of labelled faults, without the catalogue. */
final class Grading {
  static final TrueConditions LABELS = new TrueConditions();

  /** {@code led} says whether the true condition is among the leads. */
  record Result(
      String fault, TrueConditions.Grade grade, List<String> terms, boolean led, String text) {}

  private Grading() {}

  /**
   * The way of combining is declared only for a fault that needs it to show. Empty if the suite
   * does not catch the fault on this build.
   */
  static Optional<Result> of(UeSettings build, String fault) {
    return of(build, false, fault).or(() -> of(build, true, fault));
  }

  private static Optional<Result> of(UeSettings build, boolean declares, String fault) {
    UeSettings ue = EmulatedSamples.faulty(build, fault);
    Declarations declared = EmulatedSamples.truthful(build, declares);
    List<Sample> samples = EmulatedSamples.of(ue, declared, EmulatedSamples.casesFor(fault));
    if (samples.stream().noneMatch(Sample::failed)) {
      return Optional.empty();
    }
    Optional<FailurePattern> pattern =
        Analyses.of(samples.get(0).plan().procedure()).failurePattern(samples, declared);
    List<String> terms = pattern.map(EmulatedSamples::terms).orElse(List.of());
    boolean led =
        pattern.stream()
            .flatMap(found -> found.when().leads().stream())
            .anyMatch(
                lead ->
                    LABELS.grade(fault, List.of(EmulatedSamples.shortForm(lead)))
                        == TrueConditions.Grade.NAMED);
    return Optional.of(
        new Result(
            fault,
            LABELS.grade(fault, terms),
            terms,
            led,
            pattern.map(DiagnosisText::of).orElse("")));
  }

  /**
   * Prints every diagnosis and the totals. The arguments are a build, perhaps with ",noise=0.01"
   * after it, and faults if not all.
   */
  public static void main(String[] args) {
    String[] words = args[0].split(",noise=", -1);
    UeSettings build =
        Build.conformant().stream()
            .filter(one -> one.name().equals(words[0]))
            .findFirst()
            .orElseThrow()
            .settings()
            .with("noise", words.length > 1 ? words[1] : "0");
    List<String> faults = args.length > 1 ? List.of(args).subList(1, args.length) : LABELS.faults();
    List<Result> results = faults.stream().flatMap(fault -> of(build, fault).stream()).toList();
    results.forEach(
        one ->
            System.out.println(
                one.grade() + " " + one.fault() + " " + one.terms() + ": " + one.text()));
    Map<String, Long> totals =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    one ->
                        (LABELS.hasCondition(one.fault()) ? "with" : "without")
                            + " a condition: "
                            + one.grade()
                            + (one.grade() == TrueConditions.Grade.MISSED && one.led()
                                ? " but a lead"
                                : ""),
                    TreeMap::new,
                    Collectors.counting()));
    System.out.println(totals);
  }
}

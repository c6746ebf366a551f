package io.ulsync.cli.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.cli.qualify.Emulated;
import io.ulsync.drivers.Outcome;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Suite;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnoserTest {
  private static final List<TestCase> SMOKE =
      Suite.compile(FeatureFiles.read(List.of()), List.of())
          .select("@smoke or @closed-loop or @SS-LIMIT-03");

  private static List<Diagnoser.Sample> evidence(UeSettings ue, String procedure) {
    try (Emulated device = new Emulated(ue, Declarations.defaults())) {
      return SMOKE.stream()
          .filter(c -> c.plan().procedure().name().equals(procedure))
          .map(c -> (Outcome.Measured) device.run(c.plan()))
          .map(
              run ->
                  new Diagnoser.Sample(
                      run.plan(),
                      run.trace(),
                      run.judge(Declarations.defaults()).verdict() == Verdict.FAIL))
          .toList();
    }
  }

  private static UeSettings faulty(String name) {
    return UeSettings.defaults().withFault(Fault.named(name).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"per-frame,random,varying", "stale-k,unanimous,grid-9", "stale-k,oldest,lopsided"})
  void aFaultIsNamedOnAUeThatIsBuiltUnlikeAnyReplay(String fault, String combining, String step) {
    List<Diagnosis.Explanation> found =
        Diagnoser.explain(
            evidence(
                faulty(fault)
                    .with("combining", combining)
                    .with("step", step)
                    .with("deviation-limit", "own-slot"),
                "SS"),
            Declarations.defaults());
    assertThat(found.get(0).name()).isEqualTo(fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"USTS", "FDD"})
  void theOtherProceduresAreDiagnosedToo(String procedure) {
    Fault fault =
        Fault.all().stream().filter(f -> f.mode().equals(procedure)).findFirst().orElseThrow();
    assertThat(
            Diagnoser.explain(evidence(faulty(fault.name()), procedure), Declarations.defaults()))
        .map(Diagnosis.Explanation::name)
        .contains(fault.name());
  }

  @Test
  void theOtherUpdatePhaseIsFound() {
    assertThat(
            Diagnoser.explain(
                    evidence(UeSettings.defaults().with("update-phase", "activation"), "SS"),
                    Declarations.defaults())
                .get(0)
                .text())
        .isEqualTo("would pass with update-phase activation: check the declaration");
  }

  @Test
  void readingsThatNoOneFaultExplainsAreSaidToBeSo() {
    List<Diagnoser.Sample> both =
        Stream.of("per-frame", "stale-k")
            .flatMap(name -> evidence(faulty(name), "SS").stream())
            .toList();
    assertThat(Diagnoser.explain(both, Declarations.defaults()))
        .singleElement()
        .satisfies(found -> assertThat(found.text()).startsWith("No known fault"));
  }
}

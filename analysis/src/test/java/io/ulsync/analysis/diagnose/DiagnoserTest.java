package io.ulsync.analysis.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.store.Diagnosis;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class DiagnoserTest {
  private static final Declarations DEFAULTS = Declarations.defaults();
  private static final UeSettings PLAIN = UeSettings.defaults();
  private static final List<TestCase> SMOKE =
      EmulatedSamples.SUITE.select("@ss and (@smoke or @closed-loop or @SS-LIMIT-03)");

  private static List<Diagnosis.Explanation> explain(UeSettings ue, List<Fault> catalogue) {
    return Diagnoser.explain(EmulatedSamples.of(ue, DEFAULTS, SMOKE), DEFAULTS, catalogue);
  }

  @ParameterizedTest
  @CsvSource({
    "per-frame,random,varying,own-slot",
    "stale-k,unanimous,grid-9,own-slot",
    "stale-k,oldest,lopsided,own-slot",
    "stale-k,oldest,lopsided,earliest"
  })
  void aKnownFaultIsNamedOnAUeThatIsBuiltUnlikeAnyReplay(
      String fault, String combining, String step, String limit) {
    UeSettings build =
        PLAIN.with("combining", combining).with("step", step).with("deviation-limit", limit);
    assertThat(explain(EmulatedSamples.faulty(build, fault), Fault.all()))
        .map(Diagnosis.Explanation::name)
        .contains(fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"k-capped", "8psk-ignored", "limit-2-chips"})
  void aFaultThatTheCatalogueLacksIsNotTakenForAnother(String fault) {
    List<Sample> samples =
        EmulatedSamples.of(
            EmulatedSamples.faulty(PLAIN, fault), DEFAULTS, EmulatedSamples.casesFor(fault));
    List<Fault> others = Fault.all().stream().filter(one -> !one.name().equals(fault)).toList();
    assertThat(Diagnoser.explain(samples, DEFAULTS, others))
        .map(Diagnosis.Explanation::name)
        .containsOnly("condition");
  }

  @ParameterizedTest
  @CsvSource({"update-phase,activation,activation or any", "latency,8,8"})
  void anotherDeclarationIsFound(String name, String value, String fitting) {
    Diagnosis.Explanation first = explain(PLAIN.with(name, value), List.of()).get(0);
    assertThat(first.text())
        .isEqualTo("would pass with " + name + " " + fitting + ": check the declaration");
    assertThat(first.aboutTheBench()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"step-short,step-tolerance,1/10..1/6", "limit-2-chips,max-deviation,1.5"})
  void aWaiverIsNeverOffered(String fault, String name, String waiver) {
    List<TestCase> cases = EmulatedSamples.SUITE.select("@SS-LIMIT-01");
    List<Sample> samples =
        EmulatedSamples.of(EmulatedSamples.faulty(PLAIN, fault), DEFAULTS, cases);
    Declarations waived = DEFAULTS.with(name, waiver);
    assertThat(samples)
        .anyMatch(Sample::failed)
        .noneMatch(one -> Sample.judged(one.plan(), one.trace(), waived).failed());
    assertThat(OtherDeclarations.thatPass(samples, DEFAULTS)).isEmpty();
  }

  @Test
  void theRealKAndMOfACallAreFound() {
    SsPlan real =
        EmulatedSamples.SUITE.select("@ss").stream()
            .map(testCase -> (SsPlan) testCase.plan())
            .filter(plan -> plan.configs().size() == 1 && plan.closedLoop().isEmpty())
            .filter(plan -> plan.configAt(0).m() == 3 && plan.configAt(0).k() == 2)
            .findFirst()
            .orElseThrow();
    SsConfig config = real.configAt(0);
    SsPlan believed =
        OtherSteps.with(real, new SsConfig(0, 5, 1, config.downlink(), config.uplink()));
    TestCase call = SMOKE.get(0).withPlan(real);
    Sample sample =
        Sample.judged(
            believed, EmulatedSamples.of(PLAIN, DEFAULTS, List.of(call)).get(0).trace(), DEFAULTS);
    assertThat(sample.failed()).isTrue();
    assertThat(OtherSteps.thatPass(sample, DEFAULTS).orElseThrow().text())
        .startsWith("would pass with k = 2 and M = 3: check what the network signalled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k-capped       | fails only when k is more than 4 (     | wrong size: 0.500 chip, whatever
          stale-k        | fails only when k differs from the     | that of the call's first k
          step-double    | fails throughout (                     | 2.000 times the nominal size
          backlash       | fails only on the first step after a   | The UE made no step (
          8psk-swapped   | fails only when the update has an up   | The UE stepped the wrong way (
          ul-descending  | fails only with several uplink slots   | moved the wrong slot (
          phase-late     | fails only when M is more than 1 (     | one sub-frame after one was due
          advance-wraps  | fails only where the advance meets a   | The UE jumped by 3
          drift-slow     | fails by small errors                  | The UE drifted (
          sends-in-gaps  | fails only when there is a gap         | a slot that it was not given
          fach-unsigned  | fails only on a FACH message below 0 ( | stepped the wrong way
          dpcch-code-0   | fails in                               | the codes that it was given
          dpch-7-bit     | fails only when DPCH is more than 12   | 32768.000
          """)
  void itSaysWhenTheUeFailsAndWhatItDoesInstead(String fault, String when, String instead) {
    List<Sample> samples =
        EmulatedSamples.of(
            EmulatedSamples.faulty(PLAIN, fault), DEFAULTS, EmulatedSamples.casesFor(fault));
    assertThat(Diagnoser.conditions(samples, DEFAULTS).get(0).text())
        .startsWith(when)
        .contains(instead);
  }

  @Test
  void twoBugsGetAConditionEach() {
    List<Sample> first = suiteOn("k-8-as-0");
    List<Sample> second = suiteOn("8psk-ignored");
    List<Sample> both =
        Stream.iterate(0, place -> place < first.size(), place -> place + 1)
            .map(place -> first.get(place).failed() ? first.get(place) : second.get(place))
            .toList();
    assertThat(Diagnoser.conditions(both, DEFAULTS).get(0).text())
        .startsWith("fails only ")
        .contains("when k is more than 7 (", "in 8PSK (", "), or ");
  }

  private static List<Sample> suiteOn(String fault) {
    return EmulatedSamples.of(
        EmulatedSamples.faulty(PLAIN, fault), DEFAULTS, EmulatedSamples.casesFor(fault));
  }
}

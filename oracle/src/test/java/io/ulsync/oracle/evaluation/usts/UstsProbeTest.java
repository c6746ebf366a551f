package io.ulsync.oracle.evaluation.usts;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.usts.ModelUe;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.oracle.usts.UstsScript;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UstsProbeTest {
  private static Optional<Declarations> probe(String declared, Function<Plan, Trace> ue) {
    return UstsProbe.measure(ModelUe.declared(declared), ue.andThen(Optional::of));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "tab-phase=even",
        "tab-phase=bits-first",
        "tab-phase=bits-second tab-delay=2",
        "tab-phase=call-first tab-delay=16",
        "tab-phase=call-second tab-delay=2..4",
        "tab-phase=fach-first tracking-start=after-fach",
        "tab-phase=fach-second tracking-start=after-fach fach-delay=8",
        "fach-delay=15",
        "fach-delay=16",
        "fach-delay=100 tracking-start=after-fach",
        "tpc-delay=1",
        "tpc-delay=2",
        "tpc-delay=15",
        "tab-slot-power=repeats",
        "tab-slot-power=repeats tpc-delay=3"
      })
  void everyChoiceIsMeasured(String choices) {
    Declarations found = probe("", new ModelUe(choices)::run).orElseThrow();
    assertThat(found.asMap()).isEqualTo(ModelUe.declared(choices).asMap());
    assertThat(found.sources()).hasSize(Declaration.probedIn(Procedure.USTS).size());
  }

  @ParameterizedTest
  @CsvSource({"6..8, 1..50", "24..25, 1..50", "25..26, 1..100"})
  void aDelayThatVariesGetsRoomBeyondWhatWasSeen(String delay, String measured) {
    assertThat(
            Declaration.FACH_DELAY.text(
                probe("", new ModelUe("fach-delay=" + delay)::run).orElseThrow()))
        .isEqualTo(measured);
  }

  @Test
  void aDeclaredValueStays() {
    Declarations found =
        probe("tab-delay=1 fach-delay=9", new ModelUe("tab-delay=3 tab-phase=even")::run)
            .orElseThrow();
    assertThat(found).isEqualTo(ModelUe.declared("tab-delay=1 fach-delay=9 tab-phase=even"));
  }

  @Test
  void aUeThatNeverMovesIsHeldToTheDefaults() {
    Declarations found =
        probe("", plan -> Traces.of(plan, "0,0 ".repeat(plan.ticks()).strip()).build())
            .orElseThrow();
    assertThat(found.sources()).isEmpty();
  }

  @Test
  void readingsThatAreMissingOrCoarseMeasureNothing() {
    assertThat(UstsProbe.measure(Declarations.defaults(), plan -> Optional.empty())).isEmpty();
    assertThat(probe("", plan -> Traces.of(plan, "0,0 0,0").build())).isEmpty();
    assertThat(probe("uncertainty=1/36", new ModelUe("")::run)).isEmpty();
    assertThat(probe("uncertainty=0.027", new ModelUe("")::run)).isPresent();
  }

  private static Judgement fromFile(Trace trace, UstsPlan plan, String declared, boolean held) {
    Facts facts = Facts.of(Facts.MeasuredBy.FILE).withIf(held, Circumstance.LATENCY_HELD);
    return Evaluator.evaluate(Evidence.of(plan, trace, facts), ModelUe.declared(declared))
        .judgement();
  }

  private static UstsPlan scenario(boolean tab) {
    UstsScript script = new UstsScript();
    script.openCell(1);
    script.give(script.cell().allocate(64));
    script.synchronise();
    script.track(tab, tab ? "0" : "1", 20);
    return script.build().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tab-phase=even",
        "tab-delay=5",
        "fach-delay=8",
        "tpc-delay=1",
        "tab-slot-power=repeats"
      })
  void aFileFailsForAnotherTimingOnlyIfTheUeIsHeldToOne(String choice) {
    UstsPlan plan = scenario(true);
    Trace trace = new ModelUe(choice).run(plan);
    Judgement open = fromFile(trace, plan, "", false);
    assertThat(open.code()).isEqualTo(ReasonCode.TIMING_UNDECLARED);
    assertThat(open.reason()).contains("that has " + choice.replace('=', ' ') + ".");
    assertThat(fromFile(trace, plan, choice, false).verdict()).isEqualTo(Verdict.PASS);
    assertThat(fromFile(trace, plan, "", true).verdict()).isEqualTo(Verdict.FAIL);
    String name = choice.split("=", 2)[0];
    assertThat(
            fromFile(trace, plan, name + "=" + Declarations.defaults().asMap().get(name), false)
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void theTraceOfAFittedRunDoesNotFailAgainstTheScenarioAsWritten() {
    UstsScript script = new UstsScript();
    script.openCell(1);
    script.give(script.cell().allocate(64));
    script.track(true, "0", 4);
    script.expectSteps(2);
    script.track(false, "1", 8);
    UstsPlan plan = script.build().orElseThrow();
    Trace live = new ModelUe("tab-delay=3").run(plan.fittedTo(ModelUe.declared("tab-delay=3")));
    Trace.Builder file = Trace.builder(plan, 0, plan.ticks());
    IntStream.range(0, plan.ticks()).forEach(tick -> file.row(tick, live.row(tick)));
    for (String declared : List.of("", "tab-delay=3")) {
      assertThat(fromFile(file.build(), plan, declared, false).code())
          .isEqualTo(ReasonCode.FRAMES_ADDED);
    }
  }

  @Test
  void noTimingExcusesAUeThatGoesTheWrongWay() {
    assertThat(fromFile(new ModelUe("").run(scenario(false)), scenario(true), "", false).verdict())
        .isEqualTo(Verdict.FAIL);
  }
}

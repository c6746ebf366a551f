package io.ulsync.oracle.evaluation;

import static io.ulsync.oracle.evaluation.EvidenceBuilder.ONE_SLOT;
import static io.ulsync.oracle.evaluation.EvidenceBuilder.following;
import static io.ulsync.oracle.evaluation.EvidenceBuilder.heard;
import static io.ulsync.oracle.evaluation.EvidenceBuilder.scripted;
import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.Facts.MeasuredBy;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.SsPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The steps of evaluating that every source shares: rounding, the latency, caveats and the guard.
 */
class EvaluatorTest {
  private static final Declarations DEFAULTS = Declarations.defaults();

  /** One step up, of 0.2222 to 0.2857 chip. Each of its two readings may be off by u. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          readings that fit as they are        | 0.005 | 20 20.28   |                   | CONFORMS            | 0.001
          2/7 and twice 0.006                  | 0.005 | 20 20.2977 |                   | CONFORMS            | 0.006
          more than that                       | 0.005 | 20 20.2978 |                   | VIOLATION           | 0.006
          rounding that is included            | 0.005 | 20 20.29   | rounding=included | VIOLATION           | 0.001
          an uncertainty that covers it        | 0.005 | 20 20.2977 | uncertainty=0.005 | VIOLATION           | 0.005
          whole eighths are too coarse to tell | 1/16  | 20 20.375  |                   | TOO_COARSE_FOR_STEP | 0.0635
          but still show the wrong way         | 1/16  | 20 19.75   |                   | VIOLATION           | 0.0635
          """)
  void rounding(
      String why,
      String resolution,
      String rows,
      String declared,
      ReasonCode code,
      String uncertainty) {
    Evaluation evaluation =
        scripted("31", rows).by(MeasuredBy.FILE).resolution(resolution).evaluate(declared);
    Chips applied = evaluation.shown().orElseThrow().declarations().uncertainty();
    assertThat(evaluation.judgement().code()).isEqualTo(code);
    assertThat(applied).isEqualTo(Chips.parse(uncertainty));
    assertThat(evaluation.judgement().reason().contains("rounded by up to"))
        .isEqualTo(!applied.equals(Traces.declared(declared).uncertainty()));
  }

  /** In TS4, a command acts after one tick up to latency 3, two up to 10, and three up to 14. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the default fits           | 31011111 |                | CONFORMS  |
          a tick late                | 13101111 |                | CONFORMS  | 4
          two ticks late             | 11310111 |                | CONFORMS  | 11
          three ticks late           | 11131011 |                | VIOLATION |
          late only once             | 13011111 |                | VIOLATION |
          a latency that is held     | 13101111 | LATENCY_HELD   | VIOLATION |
          a probe that measured none | 13101111 | LATENCY_PROBED | CONFORMS  | 4
          """)
  void anUndeclaredLatencyIsInferred(
      String why, String obeyed, String known, ReasonCode code, Integer slots) {
    Evaluation evaluation =
        scripted("31011111", following(obeyed)).by(MeasuredBy.UE).with(known).evaluate("");
    assertThat(evaluation.judgement().code()).isEqualTo(code);
    assertThat(evaluation.inferredLatency(DEFAULTS))
        .isEqualTo(slots == null ? OptionalInt.empty() : OptionalInt.of(slots));
  }

  @Test
  void aDeclaredLatencyHoldsAndAMeasuredOneOnlyForTheReadingsOfItsProbe() {
    Evidence late = scripted("3111", following("1311")).by(MeasuredBy.UE).build();
    Declarations measured = Declaration.LATENCY.measured(DEFAULTS, 1);
    assertThat(Evaluator.evaluate(late, Traces.declared("latency=1")).verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(Evaluator.evaluate(late, measured).verdict()).isEqualTo(Verdict.PASS);
    assertThat(Evaluator.evaluate(late.with(Circumstance.LATENCY_PROBED), measured).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aLatencyThatMerelyExcusesALostStepIsNotInferred() {
    // M = 2. The step of tick 4 is lost, and that of tick 8 is made. A tick later, each update
    // would have one up and one nothing, which no fixed way of combining treats so unevenly.
    SsPlan plan = plan(0, "11331133111", config(0, 2, 2, 4, 1));
    Judgement judgement =
        scripted(plan, "20 ".repeat(8) + "20.25 20.25 20.25")
            .by(MeasuredBy.UE)
            .evaluate("update-phase=sfn")
            .judgement();
    assertThat(judgement.code()).isEqualTo(ReasonCode.VIOLATION);
    assertThat(judgement.passesWith()).isEqualTo(Map.of("latency", "4"));
  }

  @Test
  void anotherProcedureIsJudgedByItsRulesAndItsRounding() {
    Plan plan = new FddPlan(Map.of(), List.of(FddEvent.UL_DPCCH));
    // 1024 is due, within 1.5 chips.
    Function<String, Trace> at =
        time -> Trace.builder(plan, 0, 0).value("UL_DPCCH", Chips.parse(time).units()).build();
    Facts halves = Facts.of(MeasuredBy.INSTRUMENT, Chips.parse("0.5"));
    assertThat(code(Evidence.of(plan, at.apply("1026"), Facts.of(MeasuredBy.INSTRUMENT))))
        .isEqualTo(ReasonCode.VIOLATION);
    assertThat(code(Evidence.of(plan, at.apply("1026"), halves))).isEqualTo(ReasonCode.CONFORMS);
    assertThat(code(Evidence.of(plan, at.apply("1027"), halves))).isEqualTo(ReasonCode.VIOLATION);
  }

  private static ReasonCode code(Evidence evidence) {
    return Evaluator.evaluate(evidence, DEFAULTS).judgement().code();
  }

  @Test
  void theUplinkAloneNeedsADeclaredClockError() {
    EvidenceBuilder uplink = scripted("31", "20 20.25").by(MeasuredBy.UPLINK_SIGNAL);
    Evaluation refused = uplink.evaluate("");
    assertThat(refused.judgement().code()).isEqualTo(ReasonCode.CLOCK_ERROR_UNDECLARED);
    assertThat(refused.needsOtherInput()).isTrue();
    assertThat(refused.shown()).isEmpty();
    assertThat(uplink.evaluate("clock-error=0").verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "NO_DOWNLINK, ERROR, true",
    "OTHER_SLOTS, ERROR, true",
    "NO_CELL, INCONCLUSIVE, false"
  })
  void evidenceWithoutReadingsHasTheVerdictOfItsCode(
      ReasonCode code, Verdict verdict, boolean otherInput) {
    Evaluation evaluation =
        Evaluator.evaluate(
            Evidence.none(Facts.of(MeasuredBy.SIGNAL), code, "TS2", "TS1"), DEFAULTS);
    assertThat(evaluation.judgement().code()).isEqualTo(code);
    assertThat(evaluation.verdict()).isEqualTo(verdict);
    assertThat(evaluation.needsOtherInput()).isEqualTo(otherInput);
  }

  @Test
  void aPoorRecordingCannotProveAnotherCall() {
    Evidence other =
        Evidence.none(Facts.of(MeasuredBy.SIGNAL), ReasonCode.NO_CALL, "no slot", "TS1");
    assertThat(code(other.with(Circumstance.FAINT))).isEqualTo(ReasonCode.CHANNELS_UNCLEAR);
    assertThat(code(other.with(Circumstance.EMULATOR))).isEqualTo(ReasonCode.NO_CALL);
  }

  @Test
  void aGuessedScenarioIsSaidToBeOne() {
    EvidenceBuilder call = heard("3011", following("3011"));
    assertThat(call.judgement().reason()).doesNotContain("guesses");
    assertThat(call.with("SCENARIO_GUESSED").judgement().reason()).contains("guesses");
    assertThat(call.code()).isEqualTo(ReasonCode.CONFORMS);
  }

  /** These remarks have no code. They tell the user what to mend. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the level alone      |                   | 0 | 12 dB against noise and distortion.
          untimed bursts       |                   | 3 | distortion, and 3 of its bursts cannot be timed.
          a weak clock         | CLOCK_LIMITED     | 0 | unsteady a clock.
          uneven noise         | UNEVEN_NOISE      | 0 | noisier than the rest.
          clipping comes first | CLIPPED NO_UPLINK | 3 | lower the recorder's gain.
          no uplink            | NO_UPLINK         | 3 | No uplink burst is found in the recording.
          """)
  void anInconclusiveSignalSaysWhatWasWeak(String why, String known, int untimed, String ending) {
    Judgement missing = scripted("31", "20 -").with(known).untimed(untimed).judgement();
    assertThat(missing.code()).isEqualTo(ReasonCode.READINGS_MISSING);
    assertThat(missing.reason()).endsWith(ending);
    assertThat(scripted("31", "20 20.25").with(known).untimed(untimed).judgement().reason())
        .doesNotContain(ending);
  }

  @Test
  void aRunOfFormatTwoKeepsItsStoredWeakness() {
    Evidence.Piece piece = scripted("31", "20 -").piece();
    Facts stored =
        new Facts(
            MeasuredBy.SIGNAL,
            Set.of(),
            Chips.ZERO,
            Chips.ZERO,
            null,
            null,
            new Facts.StoredDoubts(null, "It is weak."));
    assertThat(
            Evaluator.evaluate(Evidence.of(piece.plan(), piece.readings(), stored), DEFAULTS)
                .judgement()
                .reason())
        .endsWith("It is weak.");
  }

  @Test
  void anExceptionInTheOracleIsAnError() {
    // The judge refuses a row beyond the end of the plan.
    Readings tooMany = scripted("311", "20 20.25 20.25").piece().readings();
    Evaluation evaluation =
        Evaluator.evaluate(
            Evidence.of(plan(0, "31", ONE_SLOT), tooMany, Facts.of(MeasuredBy.UE)), DEFAULTS);
    assertThat(evaluation.judgement().code()).isEqualTo(ReasonCode.HARNESS_FAULT);
    assertThat(evaluation.verdict()).isEqualTo(Verdict.ERROR);
  }

  @Test
  void anExceptionFromTheReadingsIsThrown() {
    RuntimeException damaged = new IllegalArgumentException("Line 3 is damaged.");
    Readings readings =
        rows -> {
          throw damaged;
        };
    Evidence evidence = Evidence.of(plan(0, "31", ONE_SLOT), readings, Facts.of(MeasuredBy.FILE));
    assertThatThrownBy(() -> Evaluator.evaluate(evidence, DEFAULTS)).isSameAs(damaged);
  }

  @Test
  void theLastDrawingIsThatOfTheInferredLatency() {
    List<Integer> latencies = new ArrayList<>();
    Evaluator.evaluate(
        scripted("3111", following("1311")).build(),
        DEFAULTS,
        (plan, declarations) -> {
          latencies.add(declarations.latency());
          return BandListener.NONE;
        });
    assertThat(latencies).containsExactly(1, 4);
  }
}

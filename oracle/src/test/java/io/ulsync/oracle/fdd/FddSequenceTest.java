package io.ulsync.oracle.fdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps, changes in mid-call, and the channels that a UE may refuse. */
class FddSequenceTest {
  private final FddScript script = new FddScript();

  /** Takes pairs such as "E_HICH@1=5120" and "TTI@0=refused". */
  private Judgement judge(String readings) {
    Plan plan = script.plan().orElseThrow();
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    for (String reading : readings.split(" ")) {
      String[] pair = reading.split("=");
      trace.value(
          pair[0], pair[1].equals("refused") ? Trace.REFUSED : Chips.parse(pair[1]).units());
    }
    return plan.judge(trace.build(), Declarations.defaults());
  }

  /** At T = 70 the E-HICH is at 35840 with the 2 ms TTI, and at 5120 with 10 ms. */
  private void sweepTti() {
    script.set(FddParameter.DPCH, 70);
    script.sweep(FddParameter.TTI);
    script.judge(FddEvent.E_HICH);
  }

  @Test
  void aSweepIsATestForEachCombinationWithTheLastParameterFastest() {
    script.sweep(FddParameter.TTI);
    script.sweep(FddParameter.DPCH);
    script.judge(FddEvent.E_HICH);
    Plan plan = script.plan().orElseThrow();
    assertThat(plan.needs()).containsExactly(Capability.FDD);
    assertThat(plan.parts()).hasSize(300).doesNotHaveDuplicates();
    assertThat(plan.parts().get(151))
        .isEqualTo(
            new FddPlan(
                Map.of(FddParameter.TTI, 10, FddParameter.DPCH, 1), List.of(FddEvent.E_HICH)));
    assertThat(plan.values().get(151).name()).isEqualTo("E_HICH@151");
    assertThat(plan.airMillis()).isEqualTo(3000);
  }

  @Test
  void aFindingNamesItsConfigurationAndOneMeasurementStandsForAll() {
    sweepTti();
    Judgement judgement = judge("E_HICH@0=35841 E_HICH@1=12800");
    assertThat(judgement.reason())
        .startsWith(
            "The E-HICH with TTI 10 is at 12800.000 chips, 7680.000 late; permitted: +5118.500 to"
                + " +5121.500 (nominal 5120, DPCH 70).");
    assertThat(judgement.findings()).extracting(Finding::tick).containsExactly(1);
    assertThat(judgement.measurements())
        .singleElement()
        .returns(Chips.whole(12800), Measurement::value)
        .returns(2L, Measurement::samples);
  }

  @ParameterizedTest
  @CsvSource({
    "E_HICH@0=35840 E_HICH@1=5120, CONFORMS, ''",
    "E_HICH@0=35840, READINGS_MISSING, ''",
    // With the TTI refused, the UE stays at 10 ms, and that reading is not judged.
    "TTI@0=refused E_HICH@0=5120 E_HICH@1=5120, CONFORMS, 2 ms TTI",
    "TTI@0=refused E_HICH@0=5120 E_HICH@1=0, VIOLATION, 2 ms TTI",
    "E_HICH@0=refused E_HICH@1=refused, CHANNEL_LACKING, E-HICH",
    "TTI@0=refused TTI@1=refused E_HICH@0=refused E_HICH@1=refused, CHANNEL_LACKING, E-HICH;2 ms"
        + " TTI",
    "E_HICH@0=refused E_HICH@1=5120, REFUSAL_NOT_ALLOWED, ''"
  })
  void aSweepJudgesWhatTheUeHas(String readings, ReasonCode code, String lacking) {
    sweepTti();
    Judgement judgement = judge(readings);
    assertThat(judgement.code()).isEqualTo(code);
    assertThat(String.join(";", judgement.lacking().names())).isEqualTo(lacking);
  }

  @Test
  void aFeatureCannotBeRefusedForSomeValuesOfAnotherParameter() {
    script.set(FddParameter.FDPCH, 1);
    script.sweep(FddParameter.SOFTER);
    script.judge(FddEvent.DL_DPCH);
    assertThat(judge("DL_DPCH@0=0 FDPCH@1=refused DL_DPCH@1=0").reason())
        .startsWith(
            "The UE refuses the F-DPCH with FDPCH 1, SOFTER 1, but not with FDPCH 1, SOFTER 0.");
  }

  @Test
  void oneValueOfAChannelsParameterCannotBeRefused() {
    script.sweep(FddParameter.SERVING);
    script.judge(FddEvent.E_RGCH);
    assertThat(judge("SERVING@0=refused E_RGCH@0=-17920 E_RGCH@1=-17920").code())
        .isEqualTo(ReasonCode.REFUSAL_NOT_ALLOWED);
  }

  @ParameterizedTest
  @CsvSource({
    "S_DPCCH, UL_DPCCH=1024 S_DPCCH=refused, NOT_APPLICABLE",
    "S_DPCCH, UL_DPCCH=1030 S_DPCCH=refused, FAIL",
    "UL_DPCCH S_DPCCH, UL_DPCCH=1024 S_DPCCH=refused, PASS",
    "UL_DPCCH S_DPCCH, UL_DPCCH=refused S_DPCCH=1024, ERROR",
    "PICH_END, PICH_END=refused, ERROR",
    // A UE that does not know the flag has a DPCH all the same.
    "DL_DPCH, FDPCH=refused DL_DPCH=0, PASS"
  })
  void onlyAnOptionalChannelMayBeRefused(String claims, String readings, Verdict verdict) {
    script.set(FddParameter.FDPCH, 0);
    Stream.of(claims.split(" ")).map(FddEvent::valueOf).forEach(script::judge);
    assertThat(judge(readings).verdict()).isEqualTo(verdict);
  }

  @Test
  void aRequirementAboutALackingChannelDoesNotPassWithItsScenario() {
    script.judge(FddEvent.UL_DPCCH);
    script.judge(FddEvent.S_DPCCH);
    Judgement judgement = judge("UL_DPCCH=1024 S_DPCCH=refused");
    assertThat(requirement(FddEvent.S_DPCCH).verdictIn(judgement, true))
        .contains(Verdict.NOT_APPLICABLE);
    assertThat(requirement(FddEvent.UL_DPCCH).verdictIn(judgement, true)).contains(Verdict.PASS);
  }

  private static Requirement requirement(FddEvent event) {
    return new Requirement("R", Procedure.FDD, "", "", null, List.of(event.rule().id()), List.of());
  }

  @Test
  void eachStageOfACallIsJudgedWithTheParametersInForce() {
    script.set(FddParameter.DPCH, 70);
    script.change(FddParameter.TTI, 2);
    script.expect(FddEvent.E_HICH, 35840);
    script.change(FddParameter.TTI, 10);
    script.expect(FddEvent.E_HICH, 5120);
    Plan plan = script.plan().orElseThrow();
    assertThat(plan.pauses()).containsExactly(1, 2);
    assertThat(plan.needs()).containsExactly(Capability.FDD, Capability.HOLD);
    assertThat(plan.valuesAfter(1)).isEmpty();
    assertThat(plan.valuesAfter(2)).containsExactly(new Quantity("E_HICH@1", true));
    assertThat(judge("E_HICH@1=35840 E_HICH@2=5120").verdict()).isEqualTo(Verdict.PASS);
    assertThat(judge("E_HICH@1=35840 E_HICH@2=35840").reason())
        .startsWith("The E-HICH after the change of TTI from 2 to 10 is at 35840.000 chips");
  }

  @Test
  void aFeatureThatWasRefusedAtTheStartStaysOff() {
    script.set(FddParameter.MBSFN, 1);
    script.change(FddParameter.SCCPCH, 26);
    script.judge(FddEvent.S_CCPCH);
    assertThat(judge("MBSFN@0=refused S_CCPCH@1=6656").code())
        .isEqualTo(ReasonCode.CHANNEL_LACKING);
  }

  @Test
  void whatCannotBeRunOrMetIsRefused() {
    script.sweep(FddParameter.DPCH);
    assertThatThrownBy(() -> script.expect(FddEvent.DL_DPCH, 0))
        .hasMessageContaining("256 chips with DPCH 1");
    assertThatThrownBy(() -> script.change(FddParameter.TTI, 2))
        .hasMessageContaining("either sweeps or changes");
    assertThatThrownBy(() -> script.sweep(FddParameter.SCCPCH))
        .hasMessageContaining("22,500 combinations");
    FddScript call = new FddScript();
    assertThatThrownBy(() -> call.change(FddParameter.TTI, 10)).hasMessageContaining("10 already");
    call.judge(FddEvent.E_HICH);
    call.change(FddParameter.TTI, 2);
    assertThatThrownBy(() -> call.change(FddParameter.TTI, 10))
        .hasMessageContaining("changes twice");
    assertThatThrownBy(call::plan).hasMessageContaining("Nothing is judged after the last change");
  }
}

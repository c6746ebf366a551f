package io.ulsync.oracle.fdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FddJudgeTest {
  private static FddPlan plan(String settings, FddEvent event) {
    Map<FddParameter, Integer> parameters = new HashMap<>();
    for (String setting : settings.split(" ")) {
      parameters.put(
          FddParameter.valueOf(setting.split("=")[0]), Integer.parseInt(setting.split("=")[1]));
    }
    return new FddPlan(parameters, List.of(event));
  }

  @ParameterizedTest
  @CsvSource({
    "DPCH=3,DL_DPCH,768",
    "DPCH=3,S_DPCCH,1792",
    "DPCH=3 FTPICH=2,F_TPICH,512",
    "DPCH=3,E_AGCH,5120",
    "DPCH=3,PAGING_HS_SCCH,46080",
    "HSSUBFRAME=2,HS_PDSCH,20480",
    "ACCESSSLOT=2,PREAMBLE_BEFORE,-12800",
    "ACCESSSLOT=1 SOFFSET=2,FACH_UL,16896",
    "DPCH=0 TTI=10,E_HICH,-17920",
    "DPCH=0 TTI=2,E_HICH,12800",
    "DPCH=69,E_HICH,-2560",
    "DPCH=70,E_RGCH,5120",
    "DPCH=0 SERVING=0,E_RGCH,5120",
    "SCCPCH=19 MBSFN=1,S_CCPCH,2816",
    "SCCPCH=1,PICH_END,-7424",
    "ACCESSSLOT=0 AICHTIMING=1,MESSAGE,7680",
    "ACCESSSLOT=6,FACH_F_DPCH,2560",
    "ACCESSSLOT=6,FACH_UL,41984",
    "DPCH=149 SOFTER=1,F_TPICH,38656",
    // The HS-PDSCH is at 5120. At T = 20 that starts a frame, so m = 101; at T = 21 it ends the one
    // before, so m = 250.
    "DPCH=20,HS_DPCCH,32000",
    "DPCH=21,HS_DPCCH,32000"
  })
  void nominalTimes(String settings, FddEvent event, int chips) {
    assertThat(plan(settings, event).nominal(event)).isEqualTo(chips);
  }

  @ParameterizedTest
  @CsvSource({
    "UL_DPCCH,1025.501,,PASS",
    "UL_DPCCH,1025.502,,FAIL",
    "UL_DPCCH,1022.499,,PASS",
    "UL_DPCCH,1022.498,,FAIL",
    "UL_DPCCH,,,INCONCLUSIVE",
    "UL_DPDCH,1025.002,1025,PASS",
    "UL_DPDCH,1025.003,1025,FAIL",
    "UL_DPDCH,1024,1025,FAIL",
    "UL_DPDCH,1024,,INCONCLUSIVE",
    // Each RACH burst has the tolerance to itself. The answered preamble is due at -7680.
    "MESSAGE,7681.501,,PASS",
    "MESSAGE,7681.502,,FAIL",
    "MESSAGE,7678.499,,PASS",
    "MESSAGE,7678.498,,FAIL",
    "PREAMBLE_BEFORE,-23040,,PASS",
    "PREAMBLE_BEFORE,-23038.499,,PASS",
    "PREAMBLE_BEFORE,-23038.498,,FAIL",
    "PREAMBLE_BEFORE,-33280,,PASS",
    "PREAMBLE_BEFORE,-33281.501,,PASS",
    "PREAMBLE_BEFORE,-33281.502,,FAIL",
    "PREAMBLE_BEFORE,-17920,,FAIL",
    "PREAMBLE_BEFORE,-25600,,FAIL"
  })
  void tolerances(FddEvent event, String time, String reference, Verdict verdict) {
    Map<String, Long> values = new HashMap<>();
    if (time != null) {
      values.put(event.name(), Chips.parse(time).units());
    }
    if (reference != null) {
      values.put(event.reference().orElseThrow().name(), Chips.parse(reference).units());
    }
    assertThat(
            plan("DPCH=0", event)
                .newJudge(Declarations.defaults(), BandListener.NONE)
                .finish(values)
                .verdict())
        .isEqualTo(verdict);
  }

  private static Judgement judge(FddEvent event, String declared, Map<String, String> chips) {
    FddPlan plan = plan("DPCH=0", event);
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    chips.forEach((name, time) -> trace.value(name, Chips.parse(time).units()));
    return plan.judge(trace.build(), Traces.declared(declared));
  }

  /**
   * After access slot 13 the F-DPCH is due at 76800 mod 38400 = 0, and 256 later with Soffset 1.
   */
  @ParameterizedTest
  @CsvSource({
    "0, -1.5, PASS", "0, 1.5, PASS", "0, 38398.5, PASS", "0, 38399.999, PASS",
    "0, 38398.498, FAIL", "0, 38400, FAIL", "0, 38401, FAIL", "0, 76799, FAIL",
    "1, 38656, FAIL", "1, 38399, FAIL"
  })
  void anEarlyFrameMayBeReducedToTheEndOfTheOneBefore(int soffset, String time, Verdict verdict) {
    FddPlan plan = plan("ACCESSSLOT=13 SOFFSET=" + soffset, FddEvent.FACH_F_DPCH);
    Trace trace = Trace.builder(plan, 0, 1).value("FACH_F_DPCH", Chips.parse(time).units()).build();
    assertThat(plan.judge(trace, Declarations.defaults()).verdict()).isEqualTo(verdict);
  }

  /** Readings are too coarse when u is over half of the tolerance of 1.5 chips. */
  @ParameterizedTest
  @CsvSource({"0.75, CONFORMS", "0.751, TOO_COARSE_FOR_TOLERANCE"})
  void coarseReadings(String uncertainty, ReasonCode code) {
    assertThat(
            judge(FddEvent.UL_DPCCH, "uncertainty=" + uncertainty, Map.of("UL_DPCCH", "1024"))
                .code())
        .isEqualTo(code);
  }

  @Test
  void eachEventHasItsOwnRuleFindingAndMeasurement() {
    Judgement judgement =
        judge(FddEvent.UL_DPDCH, "", Map.of("UL_DPCCH", "1026", "UL_DPDCH", "1025"));
    assertThat(judgement.brokenRules()).containsExactly("FDD-UL_DPCCH", "FDD-UL_DPDCH");
    assertThat(judgement.findings())
        .extracting(Finding::measured)
        .containsExactly("is at 1026.000 chips, 2.000 late", "is at 1025.000 chips, 1.000 early");
    assertThat(judgement.findings())
        .extracting(Finding::permitted)
        .containsExactly(
            "+1022.500 to +1025.500 (nominal 1024, DPCH 0)",
            "+1026.000 (tied to the uplink DPCCH at 1026.000, DPCH 0)");
    assertThat(judgement.measurements())
        .extracting(Measurement::value)
        .containsExactly(Chips.whole(1026), Chips.whole(1025));
  }

  @Test
  void anEventBringsTheOneThatItIsTiedTo() {
    FddPlan plan = plan("DPCH=0", FddEvent.UL_DPDCH);
    assertThat(plan.values())
        .containsExactly(new Quantity("UL_DPCCH", true), new Quantity("UL_DPDCH", true));
    assertThat(plan.implied()).containsExactly(FddEvent.UL_DPCCH);
    assertThat(plan.rules()).extracting(Rule::id).containsExactly("FDD-UL_DPCCH", "FDD-UL_DPDCH");
    assertThat(judge(FddEvent.UL_DPDCH, "", Map.of("UL_DPCCH", "1024")).code())
        .isEqualTo(ReasonCode.READINGS_MISSING);
    assertThat(plan.needs()).containsExactly(Capability.FDD);
    assertThat(plan.airMillis()).isEqualTo(10);
    assertThatThrownBy(() -> plan("DPCH=150", FddEvent.MESSAGE))
        .isInstanceOf(InvalidPlanException.class);
  }
}

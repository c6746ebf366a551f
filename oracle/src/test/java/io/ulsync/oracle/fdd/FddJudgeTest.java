package io.ulsync.oracle.fdd;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    "PREAMBLE_BEFORE,-23040,-7680,PASS",
    "PREAMBLE_BEFORE,-33280,-7680,PASS",
    "PREAMBLE_BEFORE,-17920,-7680,FAIL",
    "PREAMBLE_BEFORE,-25600,-7680,FAIL"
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
}

package io.ulsync.oracle.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactsTest {
  private static final SsPlan PLAN = twoStepsUp();

  private static SsPlan twoStepsUp() {
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1)));
    script.downlink(
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1))));
    script.stepSize(1);
    script.period(1);
    script.command(List.of(Map.of(1, Command.UP)), 2);
    return script.build().orElseThrow();
  }

  private static Judgement judge(String rows, Declarations declarations) {
    return PLAN.judge(Traces.of(PLAN, rows).build(), declarations);
  }

  /** Each ppm is 0.0064 chip a sub-frame, and 4u + 2 drifts must stay under 1/9 chip. */
  @ParameterizedTest
  @CsvSource({"0, FAIL", "4.5, FAIL", "4.7, PASS", "8.3, PASS", "8.4, INCONCLUSIVE"})
  void aClockErrorWidensEveryMove(String ppm, Verdict verdict) {
    Judgement judged = judge("20 20.155 20.31 20.34 20.37", Traces.declared("clock-error=" + ppm));
    assertThat(judged.verdict()).isEqualTo(verdict);
  }

  @Test
  void theMeasuredUncertaintyIsAddedAndATrueOriginNeedsNoClockError() {
    Declarations declared = Traces.declared("uncertainty=0.002 clock-error=3");
    Declarations absolute = facts(Facts.MeasuredBy.SIGNAL, "0.01", null).applyTo(declared);
    assertThat(absolute.asMap())
        .containsEntry("uncertainty", "0.012")
        .containsEntry("clock-error", "0");
    assertThat(absolute.advanceRange()).isPresent();
    Declarations relative = facts(Facts.MeasuredBy.UPLINK_SIGNAL, "0", null).applyTo(declared);
    assertThat(relative.asMap()).containsEntry("clock-error", "3");
    assertThat(relative.advanceRange()).isEmpty();
  }

  private static Facts facts(Facts.MeasuredBy by, String noise, Facts.StoredDoubts stored) {
    return new Facts(by, Set.of(), Chips.ZERO, Chips.parse(noise), null, null, stored);
  }

  private static Judgement doubted(String rows) {
    Facts facts =
        facts(Facts.MeasuredBy.SIGNAL, "0", new Facts.StoredDoubts("Samples may be lost.", null));
    return Evaluator.evaluate(
            Evidence.of(PLAN, Traces.of(PLAN, rows).build(), facts), Declarations.defaults())
        .judgement();
  }

  @Test
  void aStoredDoubtLiftsOnlyAFail() {
    assertThat(doubted("20 20.125 20.25 20.25 20.25").verdict()).isEqualTo(Verdict.PASS);
    Judgement lifted = doubted("20 20 20 20 20");
    assertThat(lifted.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(lifted.code()).isEqualTo(ReasonCode.STORED_DOUBT);
    assertThat(lifted.reason()).startsWith("Samples may be lost.").contains("did not move");
  }

  @ParameterizedTest
  @CsvSource({
    "UE, true",
    "SIGNAL, true",
    "INSTRUMENT, false",
    "FILE, false",
    "UPLINK_SIGNAL, false"
  })
  void theAdvanceHasEndsOnlyWhereItsZeroIsKnown(Facts.MeasuredBy by, boolean ends) {
    assertThat(Facts.of(by).applyTo(Declarations.defaults()).advanceRange().isPresent())
        .isEqualTo(ends);
  }

  @Test
  void aCircumstanceIsAddedOnlyIfItHoldsAndToEveryPiece() {
    Facts facts =
        Facts.of(Facts.MeasuredBy.SIGNAL)
            .withIf(true, Circumstance.CLIPPED)
            .withIf(false, Circumstance.FAINT);
    Evidence.Piece piece = new Evidence.Piece(PLAN, rows -> Map.of(), facts);
    assertThat(new Evidence.Measured(List.of(piece, piece)).with(Circumstance.EMULATOR).pieces())
        .hasSize(2)
        .allSatisfy(
            each ->
                assertThat(each.facts().circumstances())
                    .containsExactly(Circumstance.EMULATOR, Circumstance.CLIPPED));
  }

  @Test
  void theUncertaintyNeverGrowsBeyondWhatCanBeDeclared() {
    assertThat(Facts.widen(Declarations.defaults(), Chips.whole(2000)).uncertainty())
        .isEqualTo(Chips.whole(1000));
  }
}

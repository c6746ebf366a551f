package io.ulsync.oracle.call;

import static io.ulsync.oracle.ss.SsPlans.config;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.ss.CallCoverage;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cutting a recorded call, and what it is credited with (docs/calls.md). */
class ObservedCallTest {
  private static ObservedCall call(SsConfig config, String words, Integer start, String rows) {
    SsPlan plan =
        new HeardWords(config, words)
            .plan(start == null ? OptionalInt.empty() : OptionalInt.of(start));
    return new ObservedCall(plan, Traces.of(plan, rows).build());
  }

  @Test
  void aCallIsCutToTheSubframesThatHaveEverySlot() {
    ObservedCall whole =
        call(config(0, 2, 3, 4, 1, 2), "30131", 8191, "1,- 2,2 3,- 4,4 -,5,-,-,-,5");
    ObservedCall cut = whole.trimmed().orElseThrow();
    assertThat(whole.slotsSeen()).containsExactly(1, 2, 6);
    assertThat(HeardWords.of(cut.plan()).words()).isEqualTo("013");
    assertThat(cut.trace()).isEqualTo(Traces.of(cut.plan(), "2,2 3,- 4,4").build());
    assertThat(cut.start()).hasValue(0);
    // A UE that counts M by itself has counted one tick more, and after two more it is back at 0.
    assertThat(cut.plan().commands()).isEqualTo(new RecordedCall(true, 1));
    assertThat(cut.cut(2, 3).plan().commands()).isEqualTo(new RecordedCall(true, 0));
    assertThat(whole.under(config(0, 2, 3, 4, 1, 3)).trimmed()).isEmpty();
  }

  @Test
  void aCutKeepsEverySymbolOfItsTicks() {
    SsConfig wide =
        config(new DownlinkSlot(4, 1, Modulation.QPSK, SsSymbols.ALL, 0, 1, List.of(1)));
    String second = "0013".repeat(4);
    ObservedCall cut =
        call(wide, "3".repeat(16) + second + "1".repeat(16), null, "9 9 9").cut(1, 2);
    assertThat(HeardWords.of(cut.plan()).words()).isEqualTo(second);
    assertThat(cut.start()).isEmpty();
  }

  /**
   * With two slots the words go to TS1, TS2, TS2 and TS1 in turn. The last word is never acted on.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no compulsory step                 | 2 | 2 | 1 | 0 | 31311 | 0 | ''
          a compulsory step                  | 2 | 1 | 1 | 0 | 311   | 1 | 02 08 09
          with k = 1                         | 1 | 1 | 1 | 0 | 301   | 2 | 02 08 09 12
          up, down and no move               | 2 | 1 | 1 | 0 | 3011  | 2 | 02 08 09 27
          no move between updates is no test | 2 | 2 | 1 | 0 | 33001 | 2 | 02 08 09
          two slots that do the same         | 2 | 2 | 2 | 0 | 331   | 2 | 02 08 09
          two that differ                    | 2 | 2 | 2 | 0 | 301   | 2 | 02 08 09 16 17 22 23
          with SFN' not known                | 2 | 2 | 2 |   | 301   | 2 | 02 08 09 16 22
          """)
  void credit(
      String why,
      int k,
      int m,
      int slots,
      Integer start,
      String words,
      int steps,
      String credited) {
    SsConfig config = slots == 1 ? config(0, k, m, 4, 1) : config(0, k, m, 4, 1, 2);
    ObservedCall call = call(config, words, start, "9");
    assertThat(
            String.join(" ", CallCoverage.of(call.plan(), Declarations.defaults()).requirements())
                .replace("REQ-SS-", ""))
        .isEqualTo(credited);
    assertThat(new CallFit(call, Declarations.defaults(), true).compulsorySteps()).isEqualTo(steps);
  }

  @Test
  void theCodingOfEightPskIsCreditedOnlyIfItIsTheOneModulation() {
    DownlinkSlot psk8 = new DownlinkSlot(5, 16, Modulation.PSK8, SsSymbols.ONE, 0, 1, List.of(1));
    DownlinkSlot qpsk = config(0, 2, 1, 4, 1).downlink().get(0);
    assertThat(
            CallCoverage.of(call(config(psk8), "6033", 0, "9").plan(), Declarations.defaults())
                .requirements())
        .endsWith("REQ-SS-09", "REQ-SS-28");
    assertThat(
            CallCoverage.of(
                    call(config(qpsk, psk8), "36001313", 0, "9").plan(), Declarations.defaults())
                .requirements())
        .endsWith("REQ-SS-09");
  }

  private static Judgement judge(ObservedCall call, String declared) {
    CallFit fit = CallFit.of(call, Traces.declared(declared));
    assertThat(CallFit.anyFits(call, Traces.declared(declared))).isEqualTo(fit.fits());
    return fit.call().plan().judge(call.trace(), fit.declarations());
  }

  /** M is 2, and SFN' is 0 at tick 0. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no word was read                       | ????? | 9 9 9 9 9                      | latency=1               | NO_COMMAND_READ
          only nothing                           | 11?11 | 9 9 9 9 9                      | latency=1               | ONLY_DO_NOTHING
          no step, and none compulsory           | 31311 | 9 9 9 9 9                      | latency=1               | NO_COMPULSORY_STEP
          a step by choice                       | 31311 | 9 9 9.25 9.25 9.25             | latency=1               | CONFORMS
          the least such step, less 2u           | 31311 | 9 9 9.220223 9.220223 9.220223 | latency=1               | CONFORMS
          a first update that sees only the call | 11331 | 9 9 9 9 9.25                   | latency=1 combining=sum | CONFORMS
          may not act on older commands          | 11331 | 9 9 8.75 8.75 9                | latency=1 combining=sum | VIOLATION
          an update that reaches back before it  | 11331 | 9 9 8.75 8.75 9                | latency=2 combining=sum | CONFORMS
          """)
  void whatACallShows(String why, String words, String rows, String declared, ReasonCode code) {
    assertThat(judge(call(config(0, 2, 2, 4, 1), words, 0, rows), declared).code()).isEqualTo(code);
  }

  /**
   * The remark has no code. It is the only place that says what an unknown SFN' leaves unchecked.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one slot and M = 1 | 1 | 1 | 9 9 9       | nothing depends on it.
          one slot           | 1 | 2 | 9 9 9       | takes the phase of its updates from the true SFN'.
          two slots          | 2 | 1 | 9,9 9,9 9,9 | takes the turn of its slots from the true SFN'.
          both               | 2 | 2 | 9,9 9,9 9,9 | Give SFN' to rule that out.
          no start fits      | 1 | 2 | 9 9 12      | the one that fits best.
          """)
  void anUnknownStartIsNamed(String why, int slots, int m, String rows, String ending) {
    SsConfig config = slots == 1 ? config(0, 2, m, 4, 1) : config(0, 2, m, 4, 1, 2);
    assertThat(judge(call(config, "111", null, rows), "").reason())
        .endsWith(ending)
        .doesNotContain("could not be read");
  }

  /** M is 3 and every word is up. 8192 mod 3 is 2, so the period before the wrap has two ticks. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          steps that need no wrap                  | 9 9.25 9.25 9.25 9.5 9.5 9.5 9.75   | 2    | CONFORMS
          a short period in the middle             | 9 9.25 9.25 9.5 9.5 9.5 9.75 9.75   | 8189 | CONFORMS
          one that ends in the last tick           | 9 9 9.25 9.25 9.25 9.5 9.5 9.75     | 8185 | CONFORMS
          a lost step is shown from the true start | 9 9.25 9.25 9.25 9.25 9.25 9.25 9.5 | 2    | VIOLATION
          """)
  void theStartIsFound(String why, String rows, int start, ReasonCode code) {
    ObservedCall call = call(config(0, 2, 3, 4, 1), "33333333", null, rows);
    assertThat(judge(call, "latency=1").code()).isEqualTo(code);
    assertThat(CallFit.of(call, Traces.declared("latency=1")).call().plan().start())
        .isEqualTo(start);
  }

  @Test
  void aLatencyThatMerelyExcusesALostStepDoesNotFit() {
    ObservedCall call =
        call(config(0, 2, 2, 4, 1), "11331133111", 0, "9 ".repeat(8) + "9.25 9.25 9.25");
    assertThat(judge(call, "").code()).isEqualTo(ReasonCode.VIOLATION);
  }

  @Test
  void aCountOfTheUesOwnGoesOnAcrossACut() {
    // M is 3, and the UE counts from tick 0. Once a tick is cut off, its updates are at 2 and 5.
    ObservedCall cut =
        call(config(0, 2, 3, 4, 1), "3333333", 0, "9 9 9 9.25 9.25 9.25 9.5").cut(1, 7);
    assertThat(cut.plan().judge(cut.trace(), Traces.declared("update-phase=activation")).code())
        .isEqualTo(ReasonCode.CONFORMS);
  }

  @Test
  void anUpdateInTheFirstTickIsNoCompulsoryStep() {
    // At latency 0, a command in TS0 acts in its own tick.
    ObservedCall call = call(config(0, 2, 1, 0, 1), "333", 0, "9 9.25 9.5");
    assertThat(new CallFit(call, Traces.declared("latency=0"), true).compulsorySteps())
        .isEqualTo(2);
  }
}

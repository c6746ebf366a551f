package io.ulsync.oracle.evaluation;

import static io.ulsync.oracle.evaluation.EvidenceBuilder.ONE_SLOT;
import static io.ulsync.oracle.evaluation.EvidenceBuilder.following;
import static io.ulsync.oracle.evaluation.EvidenceBuilder.scripted;
import static io.ulsync.oracle.ss.SsPlans.claiming;
import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.evidence.Facts.MeasuredBy;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.ss.Transmission;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each cause other than the UE for the failure of a scripted test: where it explains the failure,
 * and where it must not excuse the UE. The limits are those of docs/radio.md.
 */
class OtherCausesTest {
  private static final CodeChannel CODE_1 = new CodeChannel(4, 16, 1, Modulation.QPSK);

  /** The commands are up, up, down and nothing. A UE that stays at 20.25 has missed a step. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the scrambling code is reversed   | SIGNAL        | SCRAMBLING_REVERSED | 20 20.25 20.25 20 20      | SCRAMBLING_REVERSED
          which does not spoil a PASS       | SIGNAL        | SCRAMBLING_REVERSED | 20 20.25 20.5 20.25 20.25 | CONFORMS
          bursts may be miscounted          | UPLINK_SIGNAL | BURSTS_MISSING      | 20 20.25 20.25 20 20      | BURSTS_MISSING
          but not if the downlink counts    | SIGNAL        | BURSTS_MISSING      | 20 20.25 20.25 20 20      | VIOLATION
          nothing proves what was sent      | UPLINK_SIGNAL | SET_UP_UNPROVEN     | 20 20.25 20.25 20 20      | SET_UP_UNPROVEN
          but a downlink does               | SIGNAL        | SET_UP_UNPROVEN     | 20 20.25 20.25 20 20      | VIOLATION
          a flawless uplink excuses nothing | UPLINK_SIGNAL |                     | 20 20.25 20.25 20 20      | VIOLATION
          nor do the UE's own figures       | UE            | CALL_WAS_UP         | 20 20 20.25 20 20         | VIOLATION
          an earlier command, at tick 1     | SIGNAL        | CALL_WAS_UP         | 20 20 20.25 20 20         | EARLIER_COMMANDS
          cannot reach the second update    | SIGNAL        | CALL_WAS_UP         | 20 20.25 20.25 20 20      | VIOLATION
          nor exist before a new call       | SIGNAL        |                     | 20 20 20.25 20 20         | VIOLATION
          """)
  void circumstances(String why, MeasuredBy by, String known, String rows, ReasonCode code) {
    assertThat(scripted("33011", rows).by(by).with(known).code()).isEqualTo(code);
  }

  /**
   * The UE moves on 'do nothing' at the ticks given. A tick bears on the moves of the next two
   * periods, and of as many more ticks as the latency takes.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a faint word in the same tick     | 1 | 1 | 8:.25       | 8 |   | COMMANDS_TOO_FAINT
          one that comes afterwards         | 1 | 1 | 8:.25       | 9 |   | VIOLATION
          2M + 1 ticks before               | 1 | 1 | 8:.25       | 5 |   | COMMANDS_TOO_FAINT
          a tick earlier                    | 1 | 1 | 8:.25       | 4 |   | VIOLATION
          2M + 1 ticks before, at M = 3     | 3 | 1 | 8:.25       | 1 |   | COMMANDS_TOO_FAINT
          a tick earlier, at M = 3          | 3 | 1 | 8:.25       | 0 |   | VIOLATION
          a tick more at latency 8          | 3 | 8 | 8:.25       | 0 |   | COMMANDS_TOO_FAINT
          an unconfirmed tick               | 1 | 1 | 8:.25       |   | 5 | CLOCK_UNCONFIRMED
          one that is too early             | 1 | 1 | 8:.25       |   | 4 | VIOLATION
          only one of two is explained      | 1 | 1 | 2:.25 8:.25 | 2 |   | VIOLATION
          each by its own: the first counts | 1 | 1 | 2:.25 8:.25 | 8 | 2 | CLOCK_UNCONFIRMED
          """)
  void unprovenTicks(
      String why,
      int m,
      int latency,
      String jumps,
      Integer faint,
      Integer unconfirmed,
      ReasonCode code) {
    String words = "1".repeat(10);
    EvidenceBuilder evidence =
        scripted(plan(0, words, config(0, 2, m, 4, 1)), following(words, jumps, 0));
    assertThat(
            evidence
                .faint(faint)
                .unconfirmed(unconfirmed)
                .evaluate("latency=" + latency)
                .judgement()
                .code())
        .isEqualTo(code);
  }

  /** The UE keeps the rules, and misses only the scenario's limit on its whole move. */
  private static EvidenceBuilder missingALimit(String words, String jumps) {
    ExpectedShift limit = new ExpectedShift(0, 0, words.length() - 1, 0, Range.ofUnits(0, 0));
    return scripted(claiming(plan(0, words, ONE_SLOT), limit), following(words, jumps, 0));
  }

  @Test
  void aScenariosOwnLimitRestsOnEveryTick() {
    assertThat(missingALimit("31111111", null).code()).isEqualTo(ReasonCode.VIOLATION);
    assertThat(missingALimit("31111111", null).faint(0).code())
        .isEqualTo(ReasonCode.COMMANDS_TOO_FAINT);
    assertThat(missingALimit("31111111", null).with("CALL_WAS_UP").code())
        .isEqualTo(ReasonCode.EARLIER_COMMANDS);
  }

  /** A jump of 8 sigma may go unseen, and a sample is 0.25 chip. The readings have 2u = 0.002. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8 sigma are just one sample | 0.03125 | 2:.25   | VIOLATION
          8 sigma are 0.256 chip      | 0.032   | 2:.25   | CLOCK_TOO_NOISY
          a jump of that and 2u       | 0.032   | 2:.258  | CLOCK_TOO_NOISY
          a larger one                | 0.032   | 2:.2581 | VIOLATION
          """)
  void noisyClock(String why, double sigma, String jump, ReasonCode code) {
    assertThat(
            scripted("1111", following("1111", jump, 0)).samplesPerChip(4).clock(sigma, 0).code())
        .isEqualTo(code);
  }

  /**
   * SS-15 lets the UE stop within 2/7 + u = 0.2867 chip of an end. A reflection adds 0.45 times its
   * amplitude to that, and at least 0.02 chip.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          within 0.02 chip of that     | SIGNAL        | 0    | 30001 | .306 .556 .306 .306 .306    | REFLECTION
          further off                  | SIGNAL        | 0    | 30001 | .307 .557 .307 .307 .307    | VIOLATION
          within 0.045 chip, at -20 dB | SIGNAL        | 0.01 | 30001 | .331 .581 .331 .331 .331    | REFLECTION
          further off, at -20 dB       | SIGNAL        | 0.01 | 30001 | .332 .582 .332 .332 .332    | VIOLATION
          at the upper end             | SIGNAL        | 0    | 0331  | 95.694 95.444 95.694 95.694 | REFLECTION
          further from it              | SIGNAL        | 0    | 0331  | 95.693 95.443 95.693 95.693 | VIOLATION
          readings with no origin      | UPLINK_SIGNAL | 0    | 30001 | .306 .556 .306 .306 .306    | VIOLATION
          """)
  void reflection(
      String why, MeasuredBy by, double power, String words, String rows, ReasonCode code) {
    Evaluation evaluation =
        scripted(words, rows)
            .by(by)
            .reflection(power)
            .evaluate("latency=1 clock-error=0 advance-range=0..96");
    assertThat(evaluation.judgement().code()).isEqualTo(code);
  }

  /** Each quarter turn takes up to nothing, nothing to down, down to reserved, and that to up. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a half turn swaps up and down           | 1 | 2 | 3303 | 0030 | CODE_TURNED
          but the UE does not move                | 1 | 2 | 3303 | 1111 | VIOLATION
          a quarter turn                          | 1 | 1 | 3131 | 1010 | CODE_TURNED
          the other way it has a reserved word    | 1 | 3 | 3131 | 1010 | VIOLATION
          which shows that the commands are right | 1 | 2 | 3313 | 0010 | VIOLATION
          another code is turned                  | 2 | 2 | 3303 | 0030 | VIOLATION
          """)
  void turnedCode(
      String why, int code, int quarters, String sent, String obeyed, ReasonCode reason) {
    assertThat(
            scripted(sent, following(obeyed))
                .turned(new CodeChannel(4, 16, code, Modulation.QPSK), quarters)
                .code())
        .isEqualTo(reason);
  }

  @Test
  void aTurnHoldsForEverySymbolOfACodeInEveryConfiguration() {
    DownlinkSlot wide = new DownlinkSlot(4, 1, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1));
    List<SsConfig> configs =
        List.of(config(wide), new SsConfig(2, 2, 1, List.of(wide), List.of(List.of(1))));
    // At SF 1 a tick has 16 words. The first is the command, and the others are its opposite.
    String upThenDown = "3" + "0".repeat(15) + "0" + "3".repeat(15);
    List<Transmission> sent =
        List.of(new Transmission(4, 1, 0, 2, upThenDown), new Transmission(4, 1, 2, 4, upThenDown));
    SsPlan plan = new SsPlan(0, 6, configs, sent, List.of(), null);
    CodeChannel channel = CodeChannel.of(wide, 1);
    assertThat(scripted(plan, following("030303")).turned(channel, 2).code())
        .isEqualTo(ReasonCode.CODE_TURNED);
    assertThat(scripted(plan, following("030333")).turned(channel, 2).code())
        .isEqualTo(ReasonCode.VIOLATION);
  }

  @Test
  void aTurnThatChangesNoCommandDoesNotExcuseAMissedLimit() {
    assertThat(missingALimit("3111", null).turned(CODE_1, 2).code())
        .isEqualTo(ReasonCode.VIOLATION);
  }

  /** The recorder's clock has to be over 0.5 ppm further off than was declared. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          as declared                         | UPLINK_SIGNAL | 3 | 3   |                          | CONFORMS
          0.4 ppm more                        | UPLINK_SIGNAL | 3 | 3.4 |                          | VIOLATION
          0.6 ppm more                        | UPLINK_SIGNAL | 3 | 3.6 |                          | CLOCK_DRIFT
          a slow clock                        | UPLINK_SIGNAL | 0 | -2  |                          | CLOCK_DRIFT
          one that outruns a step             | UPLINK_SIGNAL | 0 | 50  |                          | CLOCK_DRIFT
          readings that are off by up to u    | UPLINK_SIGNAL | 0 | 2   | 3:.0009 4:-.0009 8:.0009 | CLOCK_DRIFT
          a missed step as well               | UPLINK_SIGNAL | 0 | 2   | 2:-.25                   | VIOLATION
          a small move as well                | UPLINK_SIGNAL | 0 | 2   | 8:.004                   | VIOLATION
          against the downlink, the UE drifts | SIGNAL        | 0 | 2   |                          | VIOLATION
          """)
  void clockDrift(
      String why, MeasuredBy by, int declared, double ppm, String jumps, ReasonCode code) {
    String words = "331100111111";
    Evaluation evaluation =
        scripted(words, following(words, jumps, ppm))
            .by(by)
            .evaluate("latency=1 clock-error=" + declared);
    assertThat(evaluation.judgement().code()).isEqualTo(code);
  }

  @Test
  void aDriftIsFoundBesideAnUndeclaredLatencyAndItsSizeIsGiven() {
    Judgement judgement =
        scripted("3101111", following("1310111", null, 2))
            .by(MeasuredBy.UPLINK_SIGNAL)
            .evaluate("clock-error=0")
            .judgement();
    assertThat(judgement.code()).isEqualTo(ReasonCode.CLOCK_DRIFT);
    assertThat(judgement.reason()).contains("2.0 ppm", "As measured: TS1");
  }

  /** A sample is 0.4 chip, and a loss makes all later bursts early. Tick 1 has a step down. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one sample                      | 5:.4                   | SAMPLES_LOST | tick 5 would
          a jump the other way            | 5:-.4                  | VIOLATION    | tick 5
          part of a sample                | 5:.3                   | VIOLATION    | tick 5
          one that a step down half hides | 1:.4                   | SAMPLES_LOST | tick 1 would
          ten: under 3 chips and a step   | 5:4                    | SAMPLES_LOST | tick 5 would
          eleven, which would be noticed  | 5:4.4                  | VIOLATION    | tick 5
          three in a row                  | 5:.4 6:.8 7:.4         | SAMPLES_LOST | tick 5, and more
          four within 40 ticks            | 5:.4 15:.4 25:.4 44:.4 | VIOLATION    | tick 5
          four in 41 ticks                | 5:.4 15:.4 25:.4 45:.4 | SAMPLES_LOST | tick 5, and more
          a loss, and a fault of the UE   | 5:.4 9:.1              | VIOLATION    | tick 5
          """)
  void lostSamples(String why, String jumps, ReasonCode code, String where) {
    String words = "0" + "1".repeat(46);
    Judgement judgement =
        scripted(words, following(words, jumps, 0)).by(MeasuredBy.UPLINK_SIGNAL).judgement();
    assertThat(judgement.code()).isEqualTo(code);
    assertThat(judgement.reason()).contains(where);
  }

  /** Each step comes a tick late, as at a latency of 4 slots. A sample is 0.4 chip. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a lost sample             | UPLINK_SIGNAL | 10:.4  |    |           | SAMPLES_LOST
          a faint word              | SIGNAL        | 10:.25 | 9  |           | COMMANDS_TOO_FAINT
          a move that has no cause  | SIGNAL        | 10:.25 | 11 |           | VIOLATION
          not if 1 slot is declared | SIGNAL        | 10:.25 | 9  | latency=1 | VIOLATION
          """)
  void aFlawedRecordingDoesNotFailAnUndeclaredLatency(
      String why, MeasuredBy by, String jump, Integer faint, String declared, ReasonCode code) {
    Evaluation evaluation =
        scripted("310111111111", following("131011111111", jump, 0))
            .by(by)
            .faint(faint)
            .evaluate(declared == null ? "clock-error=0" : declared);
    assertThat(evaluation.judgement().code()).isEqualTo(code);
  }

  @Test
  void theDownlinkWouldHaveShownALostSample() {
    assertThat(scripted("1111", "20 20 20.4 20.4").code()).isEqualTo(ReasonCode.VIOLATION);
  }

  /** The word of tick 1 controls TS2. If it is reserved, a sample looks like a step of k = 3. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a loss between the two slots     | 11111 | 20,20 20,20 20,20.4 20.4,20.4 20.4,20.4 | SAMPLES_LOST
          one that shows only a tick later | 12111 | 20,20 20,20 20,20.4 20.4,20.4 20.4,20.4 | SAMPLES_LOST
          a jump of one slot alone         | 11111 | 20,20 20,20 20,20.4 20,20.4 20,20.4     | VIOLATION
          the later slot follows too late  | 11111 | 20,20 20,20 20.4,20 20.4,20.4 20.4,20.4 | VIOLATION
          """)
  void aLostSampleMovesEverySlotAfterIt(String why, String words, String rows, ReasonCode code) {
    assertThat(
            scripted(plan(0, words, config(0, 3, 1, 4, 1, 2)), rows)
                .by(MeasuredBy.UPLINK_SIGNAL)
                .code())
        .isEqualTo(code);
  }

  @Test
  void aLostSampleThatPassesForAStepCanStillMissALimit() {
    assertThat(missingALimit("1121", "3:.25").by(MeasuredBy.UPLINK_SIGNAL).samplesPerChip(4).code())
        .isEqualTo(ReasonCode.SAMPLES_LOST);
  }

  /** The step comes a tick late, as at a latency of 4 to 10 slots. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the probe failed            | LATENCY_HELD LATENCY_PROBE_FAILED | 1311 | LATENCY_UNMEASURED
          the probe ran               | LATENCY_HELD                      | 1311 | VIOLATION
          no latency turns up to down | LATENCY_HELD LATENCY_PROBE_FAILED | 1011 | VIOLATION
          """)
  void unmeasuredLatency(String why, String known, String obeyed, ReasonCode code) {
    assertThat(
            scripted("3111", following(obeyed))
                .by(MeasuredBy.UE)
                .with(known)
                .evaluate("")
                .judgement()
                .code())
        .isEqualTo(code);
  }

  @Test
  void ofSeveralCausesTheFirstInTheListIsGiven() {
    // Each line adds a cause that comes before all those above it. First, with the uplink alone.
    EvidenceBuilder late =
        scripted("3111", following("1311"))
            .by(MeasuredBy.UPLINK_SIGNAL)
            .with("LATENCY_HELD LATENCY_PROBE_FAILED");
    assertThat(late.with("SET_UP_UNPROVEN").evaluate("clock-error=0").judgement().code())
        .isEqualTo(ReasonCode.SET_UP_UNPROVEN);
    EvidenceBuilder jump =
        scripted("33", "20 20.65").by(MeasuredBy.UPLINK_SIGNAL).with("SET_UP_UNPROVEN");
    assertThat(jump.code()).isEqualTo(ReasonCode.SAMPLES_LOST);
    EvidenceBuilder steady = scripted("111", "20 20.4 20.8").by(MeasuredBy.UPLINK_SIGNAL);
    assertThat(steady.code()).isEqualTo(ReasonCode.CLOCK_DRIFT);
    assertThat(steady.with("BURSTS_MISSING").code()).isEqualTo(ReasonCode.BURSTS_MISSING);
    assertThat(steady.with("SCRAMBLING_REVERSED").code()).isEqualTo(ReasonCode.SCRAMBLING_REVERSED);

    // Then with the downlink: the UE is told to go up, and stays just short of the upper end.
    EvidenceBuilder still = scripted("33", "95.7 95.7").turned(CODE_1, 1);
    assertThat(scripted("33", "20 20").turned(CODE_1, 1).code()).isEqualTo(ReasonCode.CODE_TURNED);
    assertThat(still.code()).isEqualTo(ReasonCode.REFLECTION);
    assertThat(still.clock(0.1, 0).code()).isEqualTo(ReasonCode.CLOCK_TOO_NOISY);
    assertThat(still.with("CALL_WAS_UP").code()).isEqualTo(ReasonCode.EARLIER_COMMANDS);
    assertThat(still.unconfirmed(0).code()).isEqualTo(ReasonCode.CLOCK_UNCONFIRMED);
    assertThat(still.faint(0).code()).isEqualTo(ReasonCode.COMMANDS_TOO_FAINT);
    assertThat(still.with("SCRAMBLING_REVERSED").code()).isEqualTo(ReasonCode.SCRAMBLING_REVERSED);
  }

  /** The losses are 14 ticks apart, so no four are within 40. A fault of the UE follows them. */
  @ParameterizedTest
  @CsvSource({"7, VIOLATION", "8, SAMPLES_LOST"})
  void afterEightLossesTheRestIsNotTried(int losses, ReasonCode code) {
    String words = "1".repeat(120);
    String jumps =
        IntStream.rangeClosed(1, losses)
            .mapToObj(loss -> 14 * loss + ":.4 ")
            .collect(Collectors.joining());
    assertThat(
            scripted(words, following(words, jumps + "118:.1", 0))
                .by(MeasuredBy.UPLINK_SIGNAL)
                .code())
        .isEqualTo(code);
  }
}

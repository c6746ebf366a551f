package io.ulsync.oracle.ss;

import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.judge;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.evidence.Readings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The closed loop of docs/oracle.md: bound = h + q * (largest step) + v * (A + P) + 2u. With k = 2
 * and the tolerance below, h is 0.125 chip and a step is from 0.2 to 0.4 chip.
 */
class SsLoopTest {
  private static final String ROUND = "step-tolerance=0.1..0.2 ";

  /** The cell sends these words, and then 'do nothing'. The path changes evenly. */
  private static SsPlan loop(
      int start, int m, String offset, String change, int ticks, String words) {
    PathDelay path =
        new PathDelay(Chips.parse(offset), List.of(new PathDelay.Leg(Chips.parse(change), ticks)));
    SsPlan sent = plan(start, words, config(0, 2, m, 4, 1));
    return new SsPlan(start, ticks, sent.configs(), sent.transmissions(), List.of(), path);
  }

  private static Measurement arrival(Judgement judgement) {
    return judgement.measurements().stream()
        .filter(one -> one.kind() == Measurement.Kind.LOOP)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A = 2 and q = 2          | 0    | 1 | 1 | 0   | 0.927
          latency 2 adds a tick    | 0    | 1 | 2 | 0   | 1.327
          latency 8 still one      | 0    | 1 | 8 | 0   | 1.327
          latency 9 two            | 0    | 1 | 9 | 0   | 1.727
          A = 6 holds two updates  | 0    | 3 | 1 | 0   | 0.927
          A = 7 holds three        | 0    | 3 | 2 | 0   | 1.327
          the wrap adds an update  | 8180 | 1 | 1 | 0   | 1.327
          v = 0.01 for 6 + 3 ticks | 0    | 3 | 1 | 0.3 | 1.017
          """)
  void theBound(String why, int start, int m, int latency, String change, String bound) {
    Judgement judgement =
        judge(loop(start, m, "0", change, 30, "1"), "20 ".repeat(30), ROUND + "latency=" + latency);
    assertThat(arrival(judgement).limits())
        .isEqualTo(new Range(Chips.parse("-" + bound), Chips.parse(bound)));
    assertThat(arrival(judgement).uncertainty()).isEqualTo(Chips.parse("0.002"));
  }

  @ParameterizedTest
  @CsvSource({"0.927, CONFORMS", "0.9271, VIOLATION", "-0.927, CONFORMS", "-0.9271, VIOLATION"})
  void anErrorMayReachTheBound(String offset, ReasonCode code) {
    assertThat(judge(loop(0, 1, offset, "0", 20, "1"), "20 ".repeat(20), ROUND).code())
        .isEqualTo(code);
  }

  /**
   * A UE with the smallest step waits A + 2P ticks, and then gains 0.2 - vP chip in each period.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 ticks and 10 steps               | 1 | 2      | 0 | 14
          a little more needs an 11th        | 1 | -2.001 | 0 | 15
          8 ticks, then 2 + 0.4 chips at 0.1 | 2 | 2      | 3 | 56
          """)
  void theBoundHoldsOnceTheSlowestUeHasCaughtUp(
      String why, int m, String offset, String change, int tick) {
    Judgement judgement = judge(loop(0, m, offset, change, 60, "1"), "20 ".repeat(60), ROUND);
    assertThat(judgement.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule().id()).isEqualTo("LOOP");
              assertThat(finding.tick()).isEqualTo(tick);
              assertThat(finding.permitted())
                  .isEqualTo(arrival(judgement).limits() + " from tick " + tick);
            });
    assertThat(arrival(judgement).samples()).isEqualTo(60 - tick);
  }

  @Test
  void aLoopThatEndsBeforeThatShowsNothing() {
    assertThat(judge(loop(0, 1, "2", "0", 14, "1"), "20 ".repeat(14), ROUND).code())
        .isEqualTo(ReasonCode.LOOP_TOO_SHORT);
    // A declared step of 0.1 chip never gains on a path of 0.1 chip a tick.
    assertThat(
            judge(loop(0, 1, "0", "3", 30, "1"), "20 ".repeat(30), "step-tolerance=0.05..0.2")
                .code())
        .isEqualTo(ReasonCode.LOOP_TOO_SHORT);
    assertThat(judge(loop(0, 1, "2", "0", 30, "1"), "20 - " + "20 ".repeat(28), ROUND).code())
        .isEqualTo(ReasonCode.READINGS_MISSING);
  }

  @Test
  void theErrorIsThePathLessTheGrowthOfTheAdvance() {
    // The UE makes up 0.5 of 0.6 chip, and the path then falls by 0.02 a tick, to -0.38 at tick 24.
    SsPlan plan = loop(0, 1, "0.6", "-0.5", 25, "33");
    Map<Integer, List<Long>> drawn = new HashMap<>();
    Judge judge =
        plan.newJudge(
            Traces.declared(ROUND),
            (series, tick, reading, low, high) -> {
              if (series.equals("arrival error")) {
                drawn.put(tick, List.of(reading, low, high));
              }
            });
    Judgement judgement =
        judge.finish(
            Readings.of(Traces.of(plan, "20 20.25" + " 20.5".repeat(23)).build()).feed(judge::row));
    long bound = Chips.parse("0.987").units();
    assertThat(judgement.code()).isEqualTo(ReasonCode.CONFORMS);
    assertThat(arrival(judgement).value()).isEqualTo(Chips.parse("-0.38"));
    assertThat(drawn.get(0))
        .containsExactly(Chips.parse("0.6").units(), Trace.MISSING, Trace.MISSING);
    assertThat(drawn.get(24)).containsExactly(Chips.parse("-0.38").units(), -bound, bound);
  }

  @Test
  void anEndOfTheAdvanceMakesTheLoopConvergeAnew() {
    String stopsAtZero = "0 .25" + " 0".repeat(28);
    assertThat(judge(loop(0, 1, "-2", "0", 30, "3" + "0".repeat(29)), stopsAtZero, ROUND).code())
        .isEqualTo(ReasonCode.END_BLOCKED_LOOP);
    // The one stop is at tick 3. Then come 4 ticks, and 11 steps for 1.999 chips and 2u.
    assertThat(judge(loop(0, 1, "-1.999", "0", 30, "300"), stopsAtZero, ROUND).findings())
        .extracting(Finding::tick)
        .containsExactly(18);
  }

  @Test
  void aPathThatTheSmallestStepCannotFollowIsRefused() {
    // At M = 2 and k = 2, a UE may gain as little as 1/9 chip a tick.
    assertThat(loop(0, 2, "0", "1", 10, "1").ticks()).isEqualTo(10);
    assertThatThrownBy(() -> loop(0, 2, "0", "1", 9, "1"))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContaining("changes by 0.222");
  }

  @ParameterizedTest
  @CsvSource({"0.126, UP", "0.125, NOTHING", "-0.125, NOTHING", "-0.126, DOWN"})
  void theCellCommandsAStepForAPeriodIfTheErrorIsOverHalfOfOne(String late, Command command) {
    SsConfig config = config(0, 2, 3, 4, 2);
    PathDelay path = new PathDelay(Chips.ZERO, List.of(new PathDelay.Leg(Chips.ZERO, 9)));
    ClosedLoop loop =
        new SsPlan(1, 9, List.of(config), List.of(), List.of(), path).closedLoop().orElseThrow();
    // From SFN' 1, updates are at ticks 2, 5 and 8.
    assertThat(Stream.of(0, 2, 5, 8).map(loop::roundEnd)).containsExactly(2, 5, 8, 9);
    assertThat(loop.column()).isEqualTo(1);
    Air air = new Air((SsPlan) loop.respond(2, Chips.parse(late)));
    assertThat(
            IntStream.range(1, 6)
                .mapToObj(
                    tick ->
                        Modulation.QPSK
                            .command(air.word(config.downlink().get(0), 1, 0, tick))
                            .orElseThrow()))
        .containsExactly(Command.NOTHING, command, command, command, Command.NOTHING);
  }
}

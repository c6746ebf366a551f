package io.ulsync.oracle.ss;

import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.judge;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Readings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of the rules SS-8 to SS-16. Words are as in {@link SsPlans}. */
class SsLimitsTest {
  /** The readings of a UE that starts at 9 chips, and steps up by 0.25 in these ticks. */
  private static String stepping(int ticks, String steps) {
    List<Integer> at = Stream.of(steps.split(" ")).map(Integer::valueOf).toList();
    return IntStream.range(0, ticks)
        .mapToObj(
            tick -> Double.toString(9 + 0.25 * at.stream().filter(step -> step <= tick).count()))
        .collect(Collectors.joining(" "));
  }

  /** Takes each configuration as "tick:M". */
  private static SsPlan periods(int start, String words, String periods) {
    return plan(
        start,
        words,
        Stream.of(periods.split(" "))
            .map(one -> one.split(":"))
            .map(one -> config(Integer.parseInt(one[0]), 2, Integer.parseInt(one[1]), 4, 1))
            .toArray(SsConfig[]::new));
  }

  /**
   * SS-8 with "any": for one old period after a change, steps are optional and may fall anywhere.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a step in each of those ticks      | 0    | 0:3 4:2     | 333333333333 | 3 4 5 6 7 9 11 | PASS
          none in them                       | 0    | 0:3 4:2     | 333333333333 | 3 8 10         | PASS
          then one of M ticks must have it   | 0    | 0:3 4:2     | 333333333333 | 3 9 11         | FAIL
          and the first fixes the phase      | 0    | 0:3 4:2     | 333333333333 | 3 7 8 10       | FAIL
          a second change keeps the longer M | 0    | 0:4 4:2 6:1 | 333333333333 | 4 10 11        | PASS
          but for no longer                  | 0    | 0:4 4:2 6:1 | 333333333333 | 4 11           | FAIL
          nor once that has run out          | 0    | 0:4 4:2 8:1 | 333333333333 | 4 11           | FAIL
          a long period reaches back         | 0    | 0:2 4:2     | 111131111    | 7              | PASS
          but not a period later             | 0    | 0:2 4:2     | 111131111    | 8              | FAIL
          nor past the last step             | 0    | 0:2 4:2     | 111131111    | 5 7            | FAIL
          an up that is a period old         | 0    | 0:3         | 13111111     | 4              | PASS
          one that is older                  | 0    | 0:3         | 13111111     | 5              | FAIL
          the wrap frees the phase           | 8188 | 0:3         | 333333333    | 2 4 7          | PASS
          but only there                     | 8188 | 0:3         | 333333333    | 2 4 6          | FAIL
          and one of M ticks must step       | 8188 | 0:3         | 333333333    | 2 8            | FAIL
          """)
  void aPhaseOfTheUesOwn(
      String why, int start, String periods, String words, String steps, Verdict verdict) {
    assertThat(
            judge(
                    periods(start, words, periods),
                    stepping(words.length(), steps),
                    "update-phase=any")
                .verdict())
        .isEqualTo(verdict);
  }

  /** SS-10 and SS-13. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a command since the last update    | 0    | 0:8 6:2 | 311111111 | 6 |                  | PASS
          is spent after it                  | 0    | 0:8 6:2 | 311111111 | 8 |                  | FAIL
          the old M's update sees its period | 0    | 0:4 4:3 | 1311111   | 4 |                  | PASS
          and is not the previous update     | 0    | 0:4 4:3 | 1311111   | 6 |                  | PASS
          an old command need not be heeded  | 0    | 0:4 2:4 | 33111     | 9 | combining=oldest | PASS
          a new one must                     | 0    | 0:4 2:4 | 11331     | 9 | combining=newest | FAIL
          after the wrap, the newest bind    | 8189 | 0:3     | 1131      | 9 | combining=newest | FAIL
          and the older ones do not          | 8189 | 0:3     | 3111      | 1 | combining=oldest | PASS
          """)
  void theCommandsOfAnUpdate(
      String why,
      int start,
      String periods,
      String words,
      String steps,
      String declared,
      Verdict verdict) {
    assertThat(
            judge(periods(start, words, periods), stepping(words.length(), steps), declared)
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aCommandCountsOnceHoweverLongTheCallIs() {
    // TS0 commands TS6, and TS6 commands TS1: the first and the last of each kind of slot.
    String words = "3" + "1".repeat(299);
    String rows = "9" + " 9.25".repeat(299);
    assertThat(
            judge(
                    plan(0, words, config(0, 2, 1, 0, 6)),
                    rows.replace("9", "-,-,-,-,-,9"),
                    "combining=sum")
                .code())
        .isEqualTo(ReasonCode.CONFORMS);
    assertThat(judge(plan(0, words, config(0, 2, 1, 6, 1)), rows, "combining=sum").code())
        .isEqualTo(ReasonCode.CONFORMS);
    assertThat(judge(plan(0, "311", config(0, 2, 1, 6, 1)), "9 9.25 9.5", "").code())
        .isEqualTo(ReasonCode.VIOLATION);
    assertThat(judge(plan(0, "311", config(0, 2, 1, 6, 1)), "9 9.25 9.5", "combining=sum").code())
        .isEqualTo(ReasonCode.VIOLATION);
  }

  /** SS-12 and SS-15, with k = 7: a step is from 7/9 to 1 chip. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7/9 less 2u                        | 31    | 9 9.775778           |                        | PASS
          just under that                    | 31    | 9 9.775777           |                        | FAIL
          a step that would just reach 96    | 031   | 95.9 95 95           | uncertainty=0          | FAIL
          one that would pass it             | 031   | 95.9 95.001 95.001   | uncertainty=0          | PASS
          one that may, within u             | 031   | 95.9 94.9995 94.9995 |                        | PASS
          stops at a declared lower end      | 301   | 10 10.9 10.9         | advance-range=10..20   | PASS
          stops too far above it             | 301   | 10.2 11.1 11.1       | advance-range=10..20   | FAIL
          its end is within a step of a stop | 3333  | 96 96 96.1 97        | uncertainty=0          | PASS
          and no further                     | 3333  | 96 96 96.1 97.001    | uncertainty=0          | FAIL
          the nearest of two stops counts    | 00000 | 0 0 -.1 -.1 -1.001   | uncertainty=0          | FAIL
          an up and a down against two ends  | 301   | 5 5 5                | advance-range=4.9..5.1 | PASS
          """)
  void stepsAndEnds(String why, String words, String rows, String declared, Verdict verdict) {
    assertThat(judge(plan(0, words, config(0, 7, 1, 4, 1)), rows, declared).verdict())
        .isEqualTo(verdict);
  }

  /**
   * A FAIL rests on the assumed range if the UE has stepped, and then stops three times at a level.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          three stops                         | 33331    | 20 20.25 20.25 20.25 20.25              | 0..20.25
          two are too few                     | 3331     | 20 20.25 20.25 20.25                    |
          at a lower end                      | 00001    | 20 19.75 19.75 19.75 19.75              | 19.75..96
          it has never stepped that way       | 03331    | 20 19.75 19.75 19.75 19.75              |
          a move of 2u is no such step        | 13331    | 20 20.002 20.002 20.002 20.002          |
          readings that are off by 2u         | 33331    | 20 20.25 20.248 20.25 20.248            | 0..20.25
          a move the wrong way                | 33331    | 20 20.25 20.25 20.25 20.24              |
          too long a step                     | 33331    | 20 20.25 20.55 20.55 20.55              |
          one step is cut short               | 33331    | 20 20.25 20.3 20.3 20.3                 | 0..20.3
          half of them are                    | 333331   | 20 20.25 20.3 20.35 20.35 20.35         |
          it later gets a step and 3u further | 3333331  | 20 20.25 20.25 20.25 20.25 20.3 20.5387 | 0..20.5387
          further than that                   | 3333331  | 20 20.25 20.25 20.25 20.25 20.3 20.5388 |
          as far down                         | 0000001  | 20 19.75 19.75 19.75 19.75 19.7 19.4613 | 19.4613..96
          further down                        | 0000001  | 20 19.75 19.75 19.75 19.75 19.7 19.4612 |
          it has been beyond the level        | 33003331 | 20 20.25 20.5 20.25 20 20 20 20         |
          """)
  void nearerEnds(String why, String words, String rows, String range) {
    Judgement judgement = judge(plan(0, words, config(0, 2, 1, 4, 1)), rows, "latency=1");
    assertThat(judgement.code()).isEqualTo(ReasonCode.VIOLATION);
    assertThat(judgement.passesWith())
        .isEqualTo(range == null ? Map.of() : Map.of("advance-range", range));
  }

  /** SS-14, with k = 7. TS1 skips a step. 10 ppm add 0.064 to the margin of 2.002 chips. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d is over 0.934 | 31 | 21.869,20 21.869,20 | PASS
          d is 0.934      | 31 | 21.868,20 21.868,20 | FAIL
          d is not known  | 31 | 20,- 20,20          | INCONCLUSIVE
          either way      | 01 | 20,- 20,20          | INCONCLUSIVE
          """)
  void deviationWithAClockError(String why, String words, String rows, Verdict verdict) {
    assertThat(judge(plan(0, words, config(0, 7, 1, 4, 1, 2)), rows, "clock-error=10").verdict())
        .isEqualTo(verdict);
  }

  @Test
  void theDeviationIsNotKnownJustAfterTheSlotsHaveChanged() {
    // At latency 0, the up for TS2 in TS0 of tick 2 binds in the new configuration's first tick.
    SsConfig next = config(2, 2, 1, 0, 1, 2);
    assertThat(
            judge(plan(0, "113", config(0, 2, 1, 0, 1, 2, 3), next), "9,9,9 9,9,9 9,9", "latency=0")
                .verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(
            judge(plan(0, "113", config(0, 2, 1, 0, 1, 2), next), "9,9 9,9 9,9", "latency=0")
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  /**
   * SS-16. The average is 13, and a slot may restart within 1/7 chip of it. The word of tick 1 is
   * for TS2, which may add a step of up to 2/7.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          within the smallest step     | 111 | 10,12,17 10,12,17 13.14,12.86 | PASS
          above that                   | 111 | 10,12,17 10,12,17 13.15,13    | FAIL
          below it                     | 111 | 10,12,17 10,12,17 13,12.85    | FAIL
          with a step up               | 131 | 10,12,17 10,12,17 13,13.43    | PASS
          more than a step up          | 131 | 10,12,17 10,12,17 13,13.44    | FAIL
          with a step down             | 101 | 10,12,17 10,12,17 13,12.57    | PASS
          more than a step down        | 101 | 10,12,17 10,12,17 13,12.56    | FAIL
          an average that is not known | 111 | 10,12,- 10,12,- 50,50         | INCONCLUSIVE
          """)
  void realignment(String why, String words, String rows, Verdict verdict) {
    SsPlan plan = plan(0, words, config(0, 2, 1, 4, 1, 2, 3), config(2, 2, 1, 4, 1, 2));
    assertThat(judge(plan, rows, "new-allocation=realigns").verdict()).isEqualTo(verdict);
  }

  @Test
  void eachChangeOfSlotsHasItsOwnAverage() {
    SsPlan plan =
        plan(
            0,
            "11111",
            config(0, 2, 1, 4, 1, 2, 3),
            config(2, 2, 1, 4, 1, 2),
            config(4, 2, 1, 4, 1));
    String kept = "10,12,17 10,12,17 10,12 10,12 ";
    assertThat(judge(plan, kept + "11", "new-allocation=realigns").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(judge(plan, kept + "13", "new-allocation=realigns").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aSlotThatComesBackStartsAnywhere() {
    SsPlan plan =
        plan(0, "11111", config(0, 2, 1, 4, 1, 2), config(2, 2, 1, 4, 1), config(4, 2, 1, 4, 1, 2));
    assertThat(judge(plan, "9,9 9,9 9 9 9,50", "").verdict()).isEqualTo(Verdict.PASS);
  }

  /** SS-9: the update at tick n sees the positions up to 7n - L. */
  @ParameterizedTest
  @CsvSource({"0,0,0", "0,1,1", "0,7,1", "0,8,2", "4,3,1", "4,4,2", "6,1,1", "6,2,2", "6,14,3"})
  void theTicksFromACommandToItsStep(int ts, int latency, int ticks) {
    assertThat(Latencies.delay(ts, latency)).isEqualTo(ticks);
  }

  @ParameterizedTest
  @CsvSource({"4, 1, 4 11", "4, 5, 0 11", "0, 1, 0 8", "6, 14, 0 2"})
  void ofLatenciesThatActAlikeOnlyTheShortestIsTried(int ts, int assumed, String others) {
    SsPlan plan = plan(0, "31", config(0, 2, 1, ts, 1));
    assertThat(
            Latencies.others(plan, Declaration.LATENCY.measured(Declarations.defaults(), assumed)))
        .extracting(Declaration.LATENCY::text)
        .containsExactly(others.split(" "));
  }

  /** M is 2. At latency 1 an update sees the last two ticks, and at 4 the two before the last. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a move that only it permits             | 11131113111 | 6  |                     | true
          no step on mixed commands, as unanimous | 11331133111 | 99 |                     | true
          a step on only one of them              | 11331133111 | 8  |                     | false
          the declared way, which fits            | 11331133111 | 99 | combining=unanimous | true
          the declared way, which does not        | 11331133111 | 99 | combining=sum       | false
          readings that fit as they are           | 11111111111 | 99 |                     | false
          readings that fit neither               | 11111111111 | 4  |                     | false
          """)
  void readingsShowALatencyOnlyWithFurtherEvidence(
      String why, String words, String steps, String declared, boolean shown) {
    SsPlan plan = periods(0, words, "0:2");
    Declarations assumed = Traces.declared(declared);
    Readings readings = Readings.of(Traces.of(plan, stepping(words.length(), steps)).build());
    assertThat(
            Latencies.shown(
                plan, readings::feed, assumed, Declaration.LATENCY.measured(assumed, 4)))
        .isEqualTo(shown);
  }
}

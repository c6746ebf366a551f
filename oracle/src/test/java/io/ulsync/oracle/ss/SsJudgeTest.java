package io.ulsync.oracle.ss;

import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.judge;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each rule on both sides of its limit. Words are QPSK digits, one per sub-frame: 3 up, 0 down, 1
 * nothing, 2 reserved.
 */
class SsJudgeTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          up, down, nothing                | 0    | 2 | 1 | 4 | 3011     | 0 .25 0 0                 |                         | PASS
          up the wrong way                 | 0    | 2 | 1 | 4 | 31       | 0 -.25                    |                         | FAIL
          up ignored                       | 0    | 2 | 1 | 4 | 31       | 0 0                       |                         | FAIL
          a move on nothing                | 0    | 2 | 1 | 4 | 11       | 0 .25                     |                         | FAIL
          reserved taken each way          | 0    | 2 | 1 | 4 | 22211    | 0 .25 0 0 0               |                         | PASS
          reserved as two steps            | 0    | 2 | 1 | 4 | 211      | 0 .5 .5                   |                         | FAIL
          only reserved words              | 0    | 2 | 1 | 4 | 222      | 0 .25 0                   |                         | INCONCLUSIVE
          7/7 chip and 2u                  | 0    | 7 | 1 | 4 | 31       | 0 1.002                   |                         | PASS
          just over that                   | 0    | 7 | 1 | 4 | 31       | 0 1.002001                |                         | FAIL
          exactly 1/9 chip                 | 0    | 1 | 1 | 4 | 31       | 0 1/9                     | uncertainty=0           | PASS
          just under 1/9 chip              | 0    | 1 | 1 | 4 | 31       | 0 .111111                 | uncertainty=0           | FAIL
          a wider declared step            | 0    | 1 | 1 | 4 | 31       | 0 .1                      | step-tolerance=0.1..0.2 | PASS
          a bias that adds up              | 0    | 7 | 1 | 4 | 3331     | 0 1.001 2.002 3.003       |                         | FAIL
          a drift that adds up             | 0    | 2 | 1 | 4 | 1111     | 0 .001 .002 .003          |                         | FAIL
          updates at multiples of M        | 1    | 2 | 3 | 4 | 333333   | 0 0 .25 .25 .25 .5        |                         | PASS
          updates from the start           | 1    | 2 | 3 | 4 | 333333   | 0 0 0 .25 .25 .25         |                         | FAIL
          the same, declared               | 1    | 2 | 3 | 4 | 333333   | 0 0 0 .25 .25 .25         | update-phase=activation | PASS
          a step in each sub-frame         | 0    | 2 | 2 | 4 | 333      | 0 .25 .5                  |                         | FAIL
          TS0 acts in the next sub-frame   | 0    | 2 | 1 | 0 | 1311     | 0 0 .25 .25               |                         | PASS
          TS0 acts at once                 | 0    | 2 | 1 | 0 | 1311     | 0 .25 .25 .25             |                         | FAIL
          the same at latency 0            | 0    | 2 | 1 | 0 | 1311     | 0 .25 .25 .25             | latency=0               | PASS
          its first command may wait       | 0    | 2 | 1 | 0 | 311      | 0 .25 .25                 | latency=0               | PASS
          TS4 is in time at latency 3      | 0    | 2 | 1 | 4 | 311      | 0 .25 .25                 | latency=3               | PASS
          and too late at latency 4        | 0    | 2 | 1 | 4 | 311      | 0 .25 .25                 | latency=4               | FAIL
          the longest latency              | 0    | 2 | 1 | 4 | 3111     | 0 0 0 .25                 | latency=14              | PASS
          up and nothing may move          | 0    | 2 | 2 | 4 | 311      | 0 0 .25                   |                         | PASS
          up and nothing may stay          | 0    | 2 | 2 | 4 | 311      | 0 0 0                     |                         | PASS
          up and nothing may not go down   | 0    | 2 | 2 | 4 | 311      | 0 0 -.25                  |                         | FAIL
          up and down may stay             | 0    | 2 | 2 | 4 | 301      | 0 0 0                     |                         | PASS
          but not go half way              | 0    | 2 | 2 | 4 | 311      | 0 0 .125                  |                         | FAIL
          the wrap has a short period      | 8189 | 2 | 3 | 4 | 3331     | 0 .25 .25 .5              |                         | PASS
          whose update is not optional     | 8189 | 2 | 3 | 4 | 3331     | 0 .25 .25 .25             |                         | FAIL
          and may reuse an older command   | 8189 | 2 | 3 | 4 | 3001     | 0 .25 .25 .5              |                         | PASS
          a missing reading                | 0    | 2 | 1 | 4 | 331      | 0 - .5                    |                         | INCONCLUSIVE
          a fault across a missing reading | 0    | 2 | 1 | 4 | 331      | 0 - .25                   |                         | FAIL
          a trace that ends early          | 0    | 2 | 1 | 4 | 331      | 0 .25                     |                         | INCONCLUSIVE
          4u just under the step           | 0    | 1 | 1 | 4 | 31       | 0 .125                    | uncertainty=0.0277      | PASS
          4u equal to the step             | 0    | 1 | 1 | 4 | 31       | 0 .125                    | uncertainty=1/36        | INCONCLUSIVE
          a burst in a slot not given      | 0    | 2 | 1 | 4 | 11       | 0 0,0                     |                         | FAIL
          """)
  void oneSlot(
      String why,
      int start,
      int k,
      int m,
      int ts,
      String words,
      String rows,
      String declarations,
      Verdict verdict) {
    assertThat(judge(plan(start, words, config(0, k, m, ts, 1)), rows, declarations).verdict())
        .isEqualTo(verdict);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the old k for the old command     | 1 | 4 | 1 | 33333    | 0 .25 .5 1 1.5           | PASS
          the new k for it                  | 1 | 4 | 1 | 33333    | 0 .25 .75 1.25 1.75      | PASS
          the old command dropped           | 1 | 4 | 1 | 33333    | 0 .25 .25 .75 1.25       | PASS
          the old k for a new command       | 1 | 4 | 1 | 33333    | 0 .25 .5 .75 1.25        | FAIL
          the new k too soon                | 1 | 4 | 1 | 33333    | 0 .5 1 1.5 2             | FAIL
          the old M's update made           | 2 | 2 | 3 | 3333333  | 0 0 .25 .5 .5 .5 .75     | PASS
          the old M's update skipped        | 2 | 2 | 3 | 3333333  | 0 0 0 .25 .25 .25 .5     | PASS
          the old M kept                    | 2 | 2 | 3 | 3333333  | 0 0 .25 .25 .5 .5 .75    | FAIL
          an update that neither M has      | 3 | 2 | 4 | 33333    | 0 0 .25 .25 .5           | FAIL
          a command since the last update   | 8 | 2 | 1 | 0111     | 0 0 -.25 -.25            | PASS
          """)
  void reconfigurationAtTickTwo(
      String why, int oldM, int k, int m, String words, String rows, Verdict verdict) {
    assertThat(
            judge(plan(0, words, config(0, 2, oldM, 4, 1), config(2, k, m, 4, 1)), rows, "")
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aCommandKeepsItsSlotAndANewSlotStartsAnywhere() {
    // At SFN' 1 the one symbol controls ULpos 1, which is TS3 then and TS2 afterwards.
    SsPlan plan = plan(0, "1311", config(0, 2, 1, 4, 2, 3), config(2, 2, 1, 4, 1, 2, 3));
    assertThat(judge(plan, "-,0,0 -,0,0 77,0,.25 77,0,.25", "").verdict()).isEqualTo(Verdict.PASS);
    assertThat(judge(plan, "-,0,0 -,0,0 77,.25,0 77,.25,0", "").verdict()).isEqualTo(Verdict.FAIL);
  }

  /**
   * With k = 7 and u = 0.001 the margin is 2.002, so a step outwards may be skipped once d is over
   * 0.998.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          31 | 1.996,0 1.996,0   |                 | FAIL
          31 | 1.998,0 1.998,0   |                 | PASS
          31 | 1.998,0 2.873,0   |                 | PASS
          01 | 9,0 9,0           |                 | FAIL
          01 | 0,1.998 0,1.998   |                 | PASS
          31 | 1.998,0 1.998,0   | max-deviation=4 | FAIL
          """)
  void deviationLimit(String words, String rows, String declarations, Verdict verdict) {
    assertThat(judge(plan(0, words, config(0, 7, 1, 4, 1, 2)), rows, declarations).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aStepMayBeSkippedForAnotherSlotsDeviationButNeverWithOneSlot() {
    assertThat(judge(plan(0, "31", config(0, 1, 1, 4, 1, 2, 3)), "0,3,-3 0,3,-3", "").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(judge(plan(0, "31", config(0, 1, 1, 4, 1)), "0 0", "max-deviation=0").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aFindingSaysWhereWhatAndWhyAndOneFaultIsReportedOnce() {
    Judgement judgement =
        judge(plan(100, "33311", config(0, 2, 1, 4, 1)), "0 .25 .375 .625 .625", "");
    assertThat(judgement.violations()).isEqualTo(1);
    assertThat(judgement.reason())
        .contains(
            "TS1 at SFN' 102 (tick 2) moved +0.125 chip",
            "permitted: +0.222 to +0.286 (up, k = 2)",
            "TS 25.221 5A.2.2.3, step size",
            "assumed",
            "TS4 code 1 at SFN' 101 (11 up)");
  }

  @Test
  void aReadingBetweenTwoPermittedMovesIsDrawnOutsideItsBand() {
    SsPlan plan = plan(0, "311", config(0, 7, 2, 4, 1));
    List<Range> bands = new ArrayList<>();
    Judge judge =
        plan.newJudge(
            Traces.declared("uncertainty=0"),
            (series, tick, reading, low, high) -> bands.add(Range.ofUnits(low, high)));
    Trace trace = Traces.of(plan, "0 0 .5").build();
    IntStream.range(0, 3).forEach(tick -> judge.row(trace.row(tick)));
    assertThat(bands.get(2)).isEqualTo(new Range(Chips.parse("7/9"), Chips.whole(1)));
  }

  @Test
  void findingsAreBoundedButAllCounted() {
    Judgement judgement =
        judge(plan(0, "3".repeat(100), config(0, 2, 1, 4, 1)), "0 ".repeat(100), "");
    assertThat(judgement.violations()).isEqualTo(99);
    assertThat(judgement.findings()).hasSize(20);
  }

  @Test
  void theMeanStepIsMarginalWithinItsUncertaintyOfALimit() {
    SsPlan plan = plan(0, "33331", config(0, 7, 1, 4, 1));
    Judgement onLimit = judge(plan, "0 1 2 3 3.999", "");
    Measurement step = onLimit.measurements().get(0);
    assertThat(step.value()).isEqualTo(Chips.parse("3.999/4"));
    assertThat(step.uncertainty()).isEqualTo(Chips.parse("0.002/4"));
    assertThat(onLimit.marginal()).isTrue();
    assertThat(judge(plan, "0 .999 1.998 2.997 3.996", "").marginal()).isFalse();
  }

  @Test
  void aClaimStricterThanTheRulesIsTheScenariosErrorUnlessItIsItsOwnLimit() {
    SsPlan mixed = plan(0, "311", config(0, 2, 2, 4, 1));
    Function<ExpectedShift, Verdict> verdict =
        claim ->
            judge(
                    new SsPlan(0, 3, mixed.configs(), mixed.transmissions(), List.of(claim), null),
                    "0 0 0",
                    "")
                .verdict();
    assertThat(verdict.apply(new ExpectedShift(0, 0, 2, 0, null))).isEqualTo(Verdict.PASS);
    assertThat(verdict.apply(new ExpectedShift(0, 0, 2, 2, null))).isEqualTo(Verdict.ERROR);
    assertThat(
            verdict.apply(
                new ExpectedShift(0, 0, 2, 0, new Range(Chips.parse("0.2"), Chips.parse("0.3")))))
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void theQuietTailAloneIsNoTest() {
    SsPlan plan =
        new SsPlan(
            0,
            5,
            List.of(config(0, 2, 1, 4, 1)),
            List.of(new Transmission(4, 1, 0, 2, "2")),
            List.of(),
            null);
    assertThat(judge(plan, "0 0 0 0 0", "").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(judge(plan, "0 0 0 0 .25", "").verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aLoopWhoseCellNeverCommandsBreaksItsBound() {
    // k = 1, M = 1: half a step of dead zone, two stale steps of 1/7, and 2u.
    PathDelay path = new PathDelay(Chips.whole(1), List.of(new PathDelay.Leg(Chips.ZERO, 30)));
    Judgement judgement =
        judge(
            new SsPlan(0, 30, List.of(config(0, 1, 1, 4, 1)), List.of(), List.of(), path),
            "0 ".repeat(30),
            "");
    assertThat(judgement.findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.rule().id()).isEqualTo("LOOP"));
    assertThat(judgement.measurements().get(0).limits().high().units())
        .isEqualTo(
            Chips.parse("1/16").units()
                + Chips.parse("2/7").units()
                + Chips.parse("0.002").units());
  }
}

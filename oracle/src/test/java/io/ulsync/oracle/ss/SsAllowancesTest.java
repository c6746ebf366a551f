package io.ulsync.oracle.ss;

import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.judge;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a UE may choose, on both sides of each allowance. Words are as in {@link SsPlans}. */
class SsAllowancesTest {
  /** k is 2, so a step is from 0.222 to 0.286 chip. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stops at 0                          | 30001  | 0 .25 0 0 0              |                       | PASS
          cuts a step short at 0              | 30001  | .1 .35 .1 0 0            |                       | PASS
          leaves out a step that would pass 0 | 30001  | .2 .45 .2 .2 .2          |                       | PASS
          stops more than a step from 0       | 30001  | .3 .55 .3 .3 .3          |                       | FAIL
          goes on below 0                     | 30001  | 0 .25 0 -.25 -.5         |                       | PASS
          stops further down                  | 300001 | 0 .25 0 -.25 -.25 -.25   |                       | PASS
          stops, and then passes that level   | 300001 | 0 .25 0 0 -.25 -.5       |                       | FAIL
          stops above where it has been       | 033001 | -.5 -.75 -.5 -.25 -.25 -.25 |                    | FAIL
          does not come back from an end      | 30031  | 0 .25 0 0 0              |                       | FAIL
          wraps at 0                          | 3001   | 0 .25 0 95.75            |                       | FAIL
          stops at 96                         | 03331  | 96 95.75 96 96 96        |                       | PASS
          stops at 95                         | 03331  | 95 94.75 95 95 95        |                       | FAIL
          the same, declared                  | 03331  | 95 94.75 95 95 95        | advance-range=0..95   | PASS
          stops at 96, with more declared     | 03331  | 96 95.75 96 96 96        | advance-range=0..255  | FAIL
          stops at 0, with no ends            | 30001  | 0 .25 0 0 0              | advance-range=none    | FAIL
          is only ever sent against an end    | 0001   | 0 0 0 0                  |                       | INCONCLUSIVE
          """)
  void ends(String why, String words, String rows, String declarations, Verdict verdict) {
    assertThat(judge(plan(0, words, config(0, 2, 1, 4, 1)), rows, declarations).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aClaimThatAnEndGotInTheWayOfIsInconclusive() {
    SsPlan sent = plan(0, "30001", config(0, 2, 1, 4, 1));
    for (Range own : Arrays.asList(null, new Range(Chips.parse("-0.6"), Chips.parse("-0.4")))) {
      SsPlan plan =
          new SsPlan(
              0,
              5,
              sent.configs(),
              sent.transmissions(),
              List.of(new ExpectedShift(0, 0, 4, -4, own)),
              null);
      assertThat(judge(plan, "9 9.25 9 8.75 8.5", "").verdict()).isEqualTo(Verdict.PASS);
      Judgement stopped = judge(plan, "0 .25 0 0 0", "");
      assertThat(stopped.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
      assertThat(stopped.code()).isEqualTo(ReasonCode.END_BLOCKED_CLAIM);
    }
  }

  /** With k = 7 a step outwards may be skipped once the slots are 1.998 chips apart. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"21.998,20 22.3,20 | PASS", "21.996,20 22.3,20 | FAIL", "21.998,20 21.9,20 | FAIL"})
  void partOfAStepIsPermittedWhereSkippingIs(String rows, Verdict verdict) {
    assertThat(judge(plan(0, "31", config(0, 7, 1, 4, 1, 2)), rows, "").verdict())
        .isEqualTo(verdict);
  }

  /** The call begins at SFN' 1 with M = 3. At tick 5 only k changes, and at tick 7 M becomes 2. */
  @ParameterizedTest
  @CsvSource({
    "sfn,        9 9 9.25 9.25 9.25 9.5 9.5 9.625 9.625 9.75",
    "activation, 9 9 9 9.25 9.25 9.5 9.5 9.625 9.625 9.75",
    "m-change,   9 9 9 9.25 9.25 9.25 9.375 9.5 9.5 9.625"
  })
  void eachPhaseFitsOnlyItsOwnUpdates(String phase, String rows) {
    SsPlan plan =
        plan(
            1, "3".repeat(10), config(0, 2, 3, 4, 1), config(5, 1, 3, 4, 1), config(7, 1, 2, 4, 1));
    for (String declared : List.of("sfn", "activation", "m-change")) {
      Judgement judgement = judge(plan, rows, "update-phase=" + declared);
      assertThat(judgement.verdict())
          .as(declared)
          .isEqualTo(declared.equals(phase) ? Verdict.PASS : Verdict.FAIL);
      assertThat(judgement.passesWith()).isEmpty();
    }
    assertThat(judge(plan, rows, "").passesWith())
        .isEqualTo(phase.equals("sfn") ? Map.of() : Map.of("update-phase", phase));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10,12,17 10,12,17 10,12 10,12 | PASS | PASS",
        "10,12,17 10,12,17 13,13 13,13 | FAIL | PASS",
        "10,12,17 10,12,17 11,11 11,11 | FAIL | PASS",
        "10,12,17 10,12,17 17,17 17,17 | FAIL | FAIL",
        "10,12,17 10,12,17 10,12 11,11 | FAIL | FAIL"
      })
  void slotsRestartAtAnAverageOnlyIfDeclared(String rows, Verdict keeps, Verdict realigns) {
    SsPlan plan = plan(0, "1111", config(0, 2, 1, 4, 1, 2, 3), config(2, 2, 1, 4, 1, 2));
    Judgement assumed = judge(plan, rows, "");
    assertThat(assumed.verdict()).isEqualTo(keeps);
    assertThat(judge(plan, rows, "new-allocation=realigns").verdict()).isEqualTo(realigns);
    assertThat(assumed.passesWith())
        .isEqualTo(keeps == realigns ? Map.of() : Map.of("new-allocation", "realigns"));
    assertThat(assumed.reason().contains("rests only on an assumption"))
        .isEqualTo(keeps != realigns);
  }

  /** M is 3 from SFN' 0, and every command is up. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the last sub-frame of each period | 9 9 9.25 9.25 9.25 9.5 9.5 9.5 9.75    | PASS
          the first after it                | 9 9.25 9.25 9.25 9.5 9.5 9.5 9.75 9.75 | PASS
          a period of two                   | 9 9 9.25 9.25 9.5 9.5 9.75 9.75 10     | FAIL
          a period of four                  | 9 9 9.25 9.25 9.25 9.25 9.5 9.5 9.5    | FAIL
          no step in a whole period         | 9 9 9 9 9.25 9.25 9.25 9.5 9.5         | FAIL
          """)
  void aPhaseOfTheUesOwnStillHoldsItToThePeriod(String why, String rows, Verdict verdict) {
    SsPlan plan = plan(0, "3".repeat(9), config(0, 2, 3, 4, 1));
    assertThat(judge(plan, rows, "update-phase=any").verdict()).isEqualTo(verdict);
    assertThat(judge(plan, rows, "latency=1").passesWith())
        .isEqualTo(verdict == Verdict.PASS ? Map.of("update-phase", "any") : Map.of());
  }

  @Test
  void aPhaseOfTheUesOwnMayHaveALongPeriodAcrossTheWrap() {
    // Updates where SFN' mod 3 is 2: at 8189, and then at 2.
    SsPlan plan = plan(8187, "33011111", config(0, 2, 3, 4, 1));
    assertThat(judge(plan, "9 9 9.25 9.25 9.25 9.25 9.25 9", "update-phase=any").verdict())
        .isEqualTo(Verdict.PASS);
  }

  /** k and M go from 1 and 2 to 2 and 4 at tick 4, whose step has spent the commands before. */
  @ParameterizedTest
  @CsvSource({"9.5, PASS", "9.375, FAIL"})
  void aPhaseOfTheUesOwnDoesNotExcuseTheOldK(String last, Verdict verdict) {
    SsPlan plan = plan(0, "3".repeat(9), config(0, 1, 2, 4, 1), config(4, 2, 4, 4, 1));
    String rows = "9 9 9.125 9.125 9.25 9.25 9.25 9.25 " + last;
    assertThat(judge(plan, rows, "update-phase=any").verdict()).isEqualTo(verdict);
  }

  @Test
  void anEndInsideTheAssumedRangeIsAFailAgainstAnAssumption() {
    SsPlan plan = plan(0, "3333301", config(0, 2, 1, 4, 1));
    String stops = "63.75 64 64 64 64 64 63.75";
    Judgement judgement = judge(plan, stops, "");
    assertThat(judgement.passesWith()).isEqualTo(Map.of("advance-range", "0..64"));
    assertThat(judge(plan, stops, "advance-range=0..64").verdict()).isEqualTo(Verdict.PASS);
    assertThat(judge(plan, stops, "advance-range=0..96").passesWith()).isEmpty();
    assertThat(judge(plan, "63.75 64 64 64 64 64 64", "").passesWith()).isEmpty();
    assertThat(judge(plan, "63.75 64 64.05 64.1 64.15 64.2 63.95", "").passesWith()).isEmpty();
  }

  /** One period of four words; the last column has the moves that fit. */
  @ParameterizedTest
  @CsvSource({
    "any,3101,up none down",
    "sum,3111,up",
    "sum,3101,none",
    "sum,3001,down",
    "sum,3321,up",
    "sum,3211,up none",
    "sum,0211,none down",
    "sum,3022,up none down",
    "unanimous,3301,none",
    "unanimous,0002,none down",
    "majority,3321,up none",
    "newest,3330,down",
    "newest,0002,up none down",
    "oldest,1330,none",
    "majority,3311,none",
    "majority,3301,up",
    "unanimous,3331,none",
    "unanimous,3332,up none",
    "prefer-still,0000,down",
    "prefer-up,0300,up",
    "prefer-up,1110,down",
    "prefer-down,3033,down"
  })
  void aDeclaredWayOfCombiningLeavesOnlyItsOwnMove(String combining, String words, String fit) {
    // A first period of 'do nothing' takes the update away from the start of the call.
    SsPlan plan = plan(0, "1111" + words + "1", config(0, 2, 4, 4, 1));
    Map.of("up", "9.25", "none", "9", "down", "8.75")
        .forEach(
            (move, reading) ->
                assertThat(
                        judge(plan, "9 ".repeat(8) + reading, "combining=" + combining).verdict())
                    .as(move)
                    .isEqualTo(fit.contains(move) ? Verdict.PASS : Verdict.FAIL));
  }

  @Test
  void aMoveThatOnlyTheDeclaredCombiningForbidsCitesThatRule() {
    SsPlan plan = plan(0, "311", config(0, 2, 2, 4, 1));
    assertThat(judge(plan, "9 9 9", "combining=sum").findings().get(0).rule().id())
        .isEqualTo("SS-11");
    assertThat(judge(plan, "9 9 8.75", "combining=sum").findings().get(0).rule().id())
        .isEqualTo("SS-4");
  }

  @Test
  void commandsFromBeforeAReconfigurationMayCountOrNot() {
    SsPlan plan = plan(0, "00311", config(0, 2, 4, 4, 1), config(2, 2, 4, 4, 1));
    assertThat(judge(plan, "9 9 9 9 8.75", "combining=sum").verdict()).isEqualTo(Verdict.PASS);
    assertThat(judge(plan, "9 9 9 9 9.25", "combining=sum").verdict()).isEqualTo(Verdict.PASS);
    assertThat(judge(plan, "9 9 9 9 9.25", "combining=newest").verdict()).isEqualTo(Verdict.FAIL);
  }

  /**
   * M is 3 and 8192 mod 3 is 2. From SFN' 8187, the two counts part only after the wrap at tick 5.
   */
  @Test
  void aCountFromTheActivationIsNamedWhereTheWrapSetsItApart() {
    SsPlan plan = plan(8187, "3".repeat(7), config(0, 2, 3, 4, 1));
    assertThat(judge(plan, "9 9 9 9.25 9.25 9.25 9.5", "latency=1").passesWith())
        .isEqualTo(Map.of("update-phase", "activation"));
    assertThat(judge(plan, "9 9 9 9.25 9.25 9.25 9.5", "latency=1").reason())
        .contains("or update-phase = \"any\"");
  }

  @Test
  void aFailMayRestOnTwoAssumptionsAtOnce() {
    // The UE is a tick late, and stops four times at 20.25.
    SsPlan plan = plan(0, "3333311", config(0, 2, 1, 4, 1));
    assertThat(judge(plan, "20 20 20.25 20.25 20.25 20.25 20.25", "").passesWith())
        .isEqualTo(Map.of("latency", "4", "advance-range", "0..20.25"));
  }

  @Test
  void noAssumptionLiftsAMissedLimitOfTheScenario() {
    SsPlan plan =
        SsPlans.claiming(
            plan(0, "3111", config(0, 2, 1, 4, 1)),
            new ExpectedShift(0, 0, 3, 0, Range.ofUnits(0, 0)));
    assertThat(judge(plan, "9 9 9.25 9.25", "").passesWith()).isEmpty();
  }
}

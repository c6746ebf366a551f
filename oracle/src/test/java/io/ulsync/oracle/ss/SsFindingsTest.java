package io.ulsync.oracle.ss;

import static io.ulsync.oracle.ss.SsPlans.claiming;
import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.judge;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.evidence.Readings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a judgement says beside its verdict. Words are as in {@link SsPlans}. */
class SsFindingsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          too long a step            | 1 | 31   | 9 9.3            | SS-12 | (up, k = 2)
          a step of just over 2u     | 1 | 01   | 9 8.9979         | SS-12 | (down, k = 2)
          a move of 2u is no step    | 1 | 01   | 9 8.998          | SS-4  | -0.286 to -0.222 (down, k = 2)
          the wrong way              | 1 | 31   | 9 8.75           | SS-4  | (up, k = 2)
          a move on nothing          | 1 | 11   | 9 9.25           | SS-4  | no move (do nothing, k = 2)
          a drift that adds up       | 1 | 111  | 9 9.002 9.004    | SS-12 | no move (do nothing, k = 2)
          between two updates        | 2 | 33   | 9 9.25           | SS-7  | no move (no update is due, M = 2)
          half a step on up and down | 2 | 301  | 9 9 9.1          | SS-12 | or no move (up and down, k = 2)
          part of a step at an end   | 1 | 31   | 96 96.3          | SS-12 | 0.000 to +0.286 (up, k = 2)
          a burst in another slot    | 1 | 11   | 9 9,9            | SS-1  | bursts in TS1 only
          passing its own end        | 1 | 3333 | 96 96 96.25 96.5 | SS-15 | never passes
          """)
  void eachViolationBreaksItsOwnRule(
      String why, int m, String words, String rows, String rule, String permitted) {
    Judgement judgement = judge(plan(0, words, config(0, 2, m, 4, 1)), rows, "");
    assertThat(judgement.brokenRules()).containsExactly(rule);
    assertThat(judgement.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule().id()).isEqualTo(rule);
              assertThat(finding.tick()).isEqualTo(words.length() - 1);
              assertThat(finding.permitted()).endsWith(permitted);
            });
  }

  /** k goes from 2 to 7 at tick 2. A step of the old k is up to 2/7 + 2u = 0.2877 chip. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a step of the old k           | 9 9.25 9.5 9.7877    | SS-12 SS-13
          one of neither k              | 9 9.25 9.5 9.7878    | SS-12
          no step                       | 9 9.25 9.5 9.5       | SS-4 SS-13
          no step before the change too | 9 9 9.25 9.25        | SS-4
          a bias that adds up           | 9 9.25 10.252 11.254 | SS-12
          """)
  void aUeThatGoesWrongOnlyAfterAChangeBreaksThatRuleToo(String why, String rows, String rules) {
    Judgement judgement =
        judge(plan(0, "3333", config(0, 2, 1, 4, 1), config(2, 7, 1, 4, 1)), rows, "");
    assertThat(judgement.brokenRules()).containsExactly(rules.split(" "));
    assertThat(judgement.findings())
        .last()
        .satisfies(finding -> assertThat(finding.permitted()).endsWith("k = 7 since tick 2)"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no move                   | 31  | 9 9             |                | did not move
          a bias within 2u          | 333 | 9 10.002 11.004 |                | moved +1.002 chip, which fits alone
          one the other way         | 111 | 9 8.998 8.996   |                | moved -0.002 chip, which fits alone
          within the clock's drift  | 111 | 9 9.066 9.132   | clock-error=10 | moved +0.066 chip, which fits alone
          two steps and 2u, and 0.1 | 331 | 9 - 11.102      |                | is 0.100 chip beyond the reach
          as far short of them      | 001 | 9 - 6.898       |                | is 0.100 chip beyond the reach
          """)
  void aFindingSaysWhatWasSeen(
      String why, String words, String rows, String declared, String seen) {
    assertThat(judge(plan(0, words, config(0, 7, 1, 4, 1)), rows, declared).findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.measured()).startsWith(seen));
  }

  @Test
  void aFindingListsTheCommandsOfItsSlotAndItsUpdate() {
    // Two slots take turns as TS1, TS2, TS2, TS1, and the update of tick 8 sees ticks 4 to 7.
    SsPlan plan = plan(0, "111131021", config(0, 2, 4, 6, 1, 2));
    assertThat(judge(plan, "9,9 ".repeat(8) + "10,10", "").findings())
        .extracting(Finding::commands)
        .containsExactly(
            List.of("TS6 code 1 at SFN' 4 (11 up)", "TS6 code 1 at SFN' 7 (10 reserved)"),
            List.of("TS6 code 1 at SFN' 5 (01 nothing)", "TS6 code 1 at SFN' 6 (00 down)"));
    assertThat(
            judge(plan(0, "31", config(0, 2, 1, 4, 1, 2)), "9,9 9.25,9.25", "")
                .findings()
                .get(0)
                .permitted())
        .contains("no command for this slot");
    assertThat(
            judge(plan(0, "311", config(0, 2, 2, 4, 1)), "9 9 9", "combining=sum")
                .findings()
                .get(0)
                .permitted())
        .contains("up by sum");
  }

  @Test
  void ofManyCommandsTheLatestSixteenAreListed() {
    DownlinkSlot wide = new DownlinkSlot(4, 1, Modulation.QPSK, SsSymbols.ALL, 0, 1, List.of(1));
    SsConfig config = new SsConfig(0, 2, 2, List.of(wide), List.of(List.of(1)));
    SsPlan plan =
        new SsPlan(
            0,
            3,
            List.of(config),
            List.of(new Transmission(4, 1, 0, 3, "3".repeat(16))),
            List.of(),
            null);
    assertThat(judge(plan, "9 9 9", "").findings().get(0).commands())
        .hasSize(16)
        .allMatch(command -> command.contains("SFN' 1"));
  }

  @Test
  void anIntrusionIsReportedOnceEachTimeThatItBegins() {
    assertThat(judge(plan(0, "11111", config(0, 2, 1, 4, 1)), "9,5 9,5 9 9,5 9,5", "").findings())
        .extracting(Finding::tick)
        .containsExactly(0, 3);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one check                | 31   | 9 9.25     | CONFORMS          | The one check
          a check for each move    | 3011 | 9 9.25 9 9 | CONFORMS          | All 3 checks
          two violations           | 331  | 9 9 9      | VIOLATION         | first of 2 violations
          one missing reading      | 331  | 9 - 9.5    | READINGS_MISSING  | 1 reading is missing: TS1 at SFN' 1
          two of them              | 331  | - - 9.5    | READINGS_MISSING  | 2 readings are missing, the first for TS1 at SFN' 0
          only reserved words      | 222  | 9 9 9      | NOTHING_TESTED    | nothing was tested
          sent only against an end | 001  | 0 0 0      | END_BLOCKED_STEPS | an end
          """)
  void theReasonHasTheCounts(String why, String words, String rows, ReasonCode code, String count) {
    Judgement judgement = judge(plan(0, words, config(0, 2, 1, 4, 1)), rows, "");
    assertThat(judgement.code()).isEqualTo(code);
    assertThat(judgement.reason()).contains(count);
  }

  @Test
  void ticksThatAreNeverGivenAreMissingAndViolationsCountAtOnce() {
    SsPlan plan = plan(0, "311", config(0, 2, 1, 4, 1));
    Trace trace = Traces.of(plan, "9 9").build();
    Judge cutShort = plan.newJudge(Declarations.defaults(), BandListener.NONE);
    cutShort.row(trace.row(0));
    assertThat(cutShort.finish(Map.of()).code()).isEqualTo(ReasonCode.READINGS_MISSING);
    Judge failing = plan.newJudge(Declarations.defaults(), BandListener.NONE);
    failing.row(trace.row(0));
    failing.row(trace.row(1));
    assertThat(failing.violations()).isEqualTo(1);
  }

  /** k is 2, so 4u and twice the drift in a sub-frame must stay under 2/9 = 0.2222 chip. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4u just under it       | uncertainty=0.0555 | CONFORMS
          4u equal to it         | uncertainty=1/18   | TOO_COARSE_FOR_STEP
          0.004 and twice 0.1088 | clock-error=17     | CONFORMS
          0.004 and twice 0.1094 | clock-error=17.1   | CLOCK_ERROR_TOO_LARGE
          """)
  void coarseReadings(String why, String declared, ReasonCode code) {
    assertThat(judge(plan(0, "31", config(0, 2, 1, 4, 1)), "9 9.25", declared).code())
        .isEqualTo(code);
  }

  @Test
  void aWrongScenarioIsWorseThanCoarseReadings() {
    SsPlan plan =
        claiming(plan(0, "31", config(0, 2, 1, 4, 1)), new ExpectedShift(0, 0, 1, 16, null));
    assertThat(judge(plan, "9 9.25", "uncertainty=0.1").code())
        .isEqualTo(ReasonCode.CLAIM_TOO_STRICT);
  }

  /** The UE stands still. In three ticks, 1 ppm and 2u can hide 0.0212 chip. */
  @ParameterizedTest
  @CsvSource({"0.0212, CONFORMS", "0.0213, VIOLATION"})
  void aClaimAllowsForTheUncertaintyAndTheDrift(String least, ReasonCode code) {
    ExpectedShift claim =
        new ExpectedShift(0, 1, 4, 0, new Range(Chips.parse(least), Chips.whole(1)));
    assertThat(
            judge(
                    claiming(plan(0, "11111", config(0, 2, 1, 4, 1)), claim),
                    "9 9 9 9 9",
                    "clock-error=1")
                .code())
        .isEqualTo(code);
  }

  /** The UE stops at 0 in tick 3, and misses a limit of 1 to 2 chips. */
  @ParameterizedTest
  @CsvSource({"0, 2, VIOLATION", "2, 3, END_BLOCKED_CLAIM", "3, 4, VIOLATION"})
  void anEndExcusesOnlyTheClaimThatItFallsIn(int from, int to, ReasonCode code) {
    ExpectedShift claim =
        new ExpectedShift(0, from, to, 0, new Range(Chips.whole(1), Chips.whole(2)));
    assertThat(
            judge(claiming(plan(0, "30011", config(0, 2, 1, 4, 1)), claim), "0 .25 0 0 0", "")
                .code())
        .isEqualTo(code);
  }

  /**
   * The mean is uncertain by 2u for each unbroken run and by the drift in each of its ticks,
   * divided by the number of steps. k is 7, and 10 ppm are 0.064 chip a tick.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nothing does not break a run          | 0  | 33131  | 9 9.9 10.8 10.8 11.7   | 3 | 0.002/3
          but its drift counts                  | 10 | 133131 | 9 9 9.9 10.8 10.8 11.7 | 3 | 0.258/3
          a turn breaks it                      | 10 | 33031  | 9 9.9 10.8 9.9 10.8    | 4 | 0.262/4
          so does a free choice                 | 0  | 3231   | 9 9.9 10.8 11.7        | 2 | 0.004/2
          and a move on nothing                 | 0  | 3131   | 9 9.9 10 10.9          | 2 | 0.004/2
          a move of 2u and the drift is no step | 10 | 3331   | 9 9.9 9.966 10.866     | 2 | 0.132/2
          a step at an end is not measured      | 0  | 3301   | 94.5 95.4 96.3 95.4    | 2 | 0.004/2
          """)
  void theMeanStep(String why, int ppm, String words, String rows, int steps, String uncertainty) {
    Judgement judgement = judge(plan(0, words, config(0, 7, 1, 4, 1)), rows, "clock-error=" + ppm);
    Range limits = new Range(Chips.parse("7/9"), Chips.whole(1));
    assertThat(judgement.measurements())
        .containsExactly(
            new Measurement(
                Measurement.Kind.STEP,
                "k = 7",
                Chips.parse("0.9"),
                Chips.parse(uncertainty),
                limits,
                steps));
  }

  /** The update may go up by 7/9 to 1 chip, or stay. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a reading that fits has the whole band | 1    | 0   | 1
          one that is nearer to no move          | 0.38 | 0   | 0
          one that is nearer to the step         | 0.39 | 7/9 | 1
          one beyond the step                    | 1.5  | 7/9 | 1
          """)
  void theBandThatIsDrawn(String why, String reading, String low, String high) {
    SsPlan plan = plan(0, "311", config(0, 7, 2, 4, 1));
    List<Range> bands = new ArrayList<>();
    Judge judge =
        plan.newJudge(
            Traces.declared("uncertainty=0"),
            (series, tick, read, from, to) -> bands.add(Range.ofUnits(from, to)));
    Readings.of(Traces.of(plan, "0 0 " + reading).build()).feed(judge::row);
    assertThat(bands).hasSize(3).endsWith(new Range(Chips.parse(low), Chips.parse(high)));
  }
}

package io.ulsync.oracle.usts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UstsJudgeTest {
  private static final UstsCodes CODES = new UstsCodes(7, new OvsfCode(256, 0), new OvsfCode(4, 1));
  private static final Map<String, Long> GIVEN =
      Map.of("scrambling", 7L, "dpcch", 0L, "sf", 4L, "dpdch", 1L);

  private static Judgement judge(UstsPlan plan, String rows, long scrambling) {
    return plan.judge(
        Traces.of(plan, rows)
            .value("scrambling", scrambling)
            .value("dpcch", 0)
            .value("sf", 4)
            .value("dpdch", 1)
            .build(),
        Declarations.defaults());
  }

  /** Each frame has fourteen zeros and a one: 13 steps down, or 14 where the one is the TAB. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from an even frame    | 0    | 0,0 0,-13 .125,-27    | PASS
          from an odd frame     | 4095 | 0,0 .125,-14 .125,-27 | PASS
          the wrong parity      | 0    | 0,0 .125,-13 .125,-27 | FAIL
          the wrong way         | 0    | 0,0 0,-13 -.125,-27   | FAIL
          1/7 chip and 2u       | 1    | 0,0 .1448,-14 .1448,-27 | PASS
          over that             | 1    | 0,0 .1449,-14 .1449,-27 | FAIL
          the TAB as power      | 0    | 0,0 0,-13 .125,-26    | FAIL
          power missing         | 0    | 0,0 0,- .125,-27      | INCONCLUSIVE
          wrong across the gap  | 0    | 0,0 0,- .125,-26      | FAIL
          """)
  void tracking(String why, int start, String rows, Verdict verdict) {
    UstsPlan plan =
        new UstsPlan(
            start,
            3,
            CODES,
            List.of(),
            List.of(new UstsPlan.TpcField(0, 2, "000000000000001")),
            List.of(),
            null);
    assertThat(judge(plan, rows, 7).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          16  | 0,0 2.0645,0 2.0645,0 | PASS
          16  | 0,0 2.0646,0 2.0646,0 | FAIL
          -16 | 0,0 -2,0 -2,0         | PASS
          -16 | 0,0 2,0 2,0           | FAIL
          16  | 0,0 0,0 2,0           | FAIL
          16  | 0,0 2,0 4,0           | FAIL
          """)
  void initialSynchronisation(int eighths, String rows, Verdict verdict) {
    assertThat(
            judge(
                    new UstsPlan(
                        0,
                        3,
                        CODES,
                        List.of(new UstsPlan.FachMessage(0, eighths)),
                        List.of(),
                        List.of(),
                        null),
                    rows,
                    7)
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void theCodesMustBeThoseGiven() {
    UstsPlan plan = new UstsPlan(0, 2, CODES, List.of(), List.of(), List.of(), null);
    assertThat(judge(plan, "0,0 0,0", 8).findings())
        .extracting(finding -> finding.rule().id(), Finding::measured)
        .containsExactly(tuple("USTS-4", "is 8"));
    assertThat(judge(plan, "0,0 0,0", Trace.MISSING).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void theCellSendsItsMeasurementOnceAndThenTabOneWhenLate() {
    Plan open =
        new UstsPlan(
            0,
            9,
            CODES,
            List.of(),
            List.of(),
            List.of(),
            new PathDelay(Chips.ZERO, List.of(new PathDelay.Leg(Chips.ZERO, 9))));
    Plan told = open.closedLoop().orElseThrow().respond(1, Chips.parse("-1.3"));
    Plan late = told.closedLoop().orElseThrow().respond(3, Chips.parse("0.01"));
    UstsPlan early = (UstsPlan) late.closedLoop().orElseThrow().respond(5, Chips.parse("-0.01"));
    assertThat(early.messages()).containsExactly(new UstsPlan.FachMessage(1, -10));
    assertThat(early.fields().get(0).frame(3)).endsWith("1");
    assertThat(early.fields().get(1).frame(5)).endsWith("0");
  }

  /** Frame 1 has SFN 1, so its last bit is the TAB. The other bits are zeros: 15, then 14 down. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a TAB of 0 delays            | 0 | 0,0 0,-15 -.125,-29 -.125,-29   |
          it is ignored                | 0 | 0,0 0,-15 0,-29 0,-29           | USTS-2
          a power bit moves the timing | 0 | 0,0 -.125,-15 -.25,-29 -.25,-29 | USTS-5
          the TAB moves the power      | 0 | 0,0 0,-15 -.125,-30 -.125,-30   | USTS-3
          a move after an idle frame   | 0 | 0,0 0,-15 -.125,-29 -.25,-29    | USTS-5
          a message adds to the TAB    | 8 | 0,0 0,-15 .875,-29 .875,-29     |
          1 - 1/7 - 1/16 - 2u          | 8 | 0,0 0,-15 .7927,-29 .7927,-29   |
          less than that               | 8 | 0,0 0,-15 .7926,-29 .7926,-29   | USTS-1
          """)
  void eachViolationBreaksItsOwnRule(String why, int eighths, String rows, String rule) {
    List<UstsPlan.FachMessage> messages =
        eighths == 0 ? List.of() : List.of(new UstsPlan.FachMessage(1, eighths));
    List<UstsPlan.TpcField> fields =
        List.of(
            new UstsPlan.TpcField(0, 1, "0".repeat(15)),
            new UstsPlan.TpcField(1, 1, "0".repeat(15)));
    Judgement judgement =
        judge(new UstsPlan(0, 4, CODES, messages, fields, List.of(), null), rows, 7);
    assertThat(judgement.brokenRules()).isEqualTo(rule == null ? List.of() : List.of(rule));
    assertThat(judgement.code())
        .isEqualTo(rule == null ? ReasonCode.CONFORMS : ReasonCode.VIOLATION);
  }

  @Test
  void aFindingHasTheCommandsThatWereDue() {
    String ones = "1".repeat(15);
    UstsPlan plan =
        new UstsPlan(
            0,
            3,
            CODES,
            List.of(new UstsPlan.FachMessage(0, 8)),
            List.of(new UstsPlan.TpcField(0, 2, ones)),
            List.of(),
            null);
    assertThat(judge(plan, "0,5 0,20 .125,35", 7).findings())
        .extracting(Finding::measured, Finding::commands)
        .containsExactly(
            tuple("did not move", List.of("FACH message 8/8 chip at SFN 0")),
            tuple(
                "changed by 15 steps",
                List.of("TPC bits " + ones + " at SFN 1 (the last is the TAB)")));
  }

  private static Judgement judge(
      UstsPlan plan, String rows, String declared, Map<String, Long> codes) {
    Trace.Builder trace = Traces.of(plan, rows);
    codes.forEach(trace::value);
    return plan.judge(trace.build(), Traces.declared(declared));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scrambling", "dpcch", "sf", "dpdch"})
  void everyCodeIsChecked(String name) {
    UstsPlan plan = new UstsPlan(0, 2, CODES, List.of(), List.of(), List.of(), null);
    Map<String, Long> used = new HashMap<>(GIVEN);
    // One move and four codes.
    assertThat(judge(plan, "0,0 0,0", "", used).reason()).contains("5 checks");
    used.put(name, 8L);
    assertThat(judge(plan, "0,0 0,0", "", used).brokenRules()).containsExactly("USTS-4");
    used.remove(name);
    assertThat(judge(plan, "0,0 0,0", "", used).code()).isEqualTo(ReasonCode.READINGS_MISSING);
  }

  /** 4u must be under the smallest move: 1/9 chip for a TAB, or the 2/8 of the message. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a TAB               | true  | 0.0277 | CONFORMS
          too coarse for it   | true  | 1/36   | TOO_COARSE_FOR_STEP
          a message           | false | 0.0624 | CONFORMS
          too coarse for that | false | 0.0625 | TOO_COARSE_FOR_STEP
          """)
  void coarseReadings(String why, boolean tab, String uncertainty, ReasonCode code) {
    UstsPlan plan =
        new UstsPlan(
            1,
            2,
            CODES,
            tab ? List.of() : List.of(new UstsPlan.FachMessage(0, 2)),
            tab ? List.of(new UstsPlan.TpcField(0, 1, "1".repeat(15))) : List.of(),
            List.of(),
            null);
    assertThat(
            judge(plan, tab ? "0,0 .125,14" : "0,0 .25,0", "uncertainty=" + uncertainty, GIVEN)
                .code())
        .isEqualTo(code);
  }

  /**
   * Two TABs are one run, with an uncertainty of 2u / 2, unless another move comes between them.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one run                  | 0 | 0,0 .125,14 .125,29 .25,43   | 0.001
          a message between them   | 8 | 0,0 .125,14 1.125,29 1.25,43 | 0.002
          a violation between them | 0 | 0,0 .125,14 1.125,29 1.25,43 | 0.002
          """)
  void theMeanStep(String why, int eighths, String rows, String uncertainty) {
    UstsPlan plan =
        new UstsPlan(
            1,
            4,
            CODES,
            eighths == 0 ? List.of() : List.of(new UstsPlan.FachMessage(1, eighths)),
            List.of(new UstsPlan.TpcField(0, 3, "1".repeat(15))),
            List.of(),
            null);
    assertThat(judge(plan, rows, 7).measurements())
        .extracting(Measurement::name, Measurement::value, Measurement::uncertainty)
        .containsExactly(tuple("TAB", Chips.parse("1/8"), Chips.parse(uncertainty)));
  }

  private static UstsPlan loop(String change) {
    PathDelay path =
        new PathDelay(Chips.whole(1), List.of(new PathDelay.Leg(Chips.parse(change), 20)));
    return new UstsPlan(0, 20, CODES, List.of(), List.of(), List.of(), path);
  }

  /**
   * With steps of 0.1 to 0.2 chip, the bound is 0.2 + 4v + 2u. The message leaves an error of 1/16
   * chip, its tolerance and 2u. Tracking begins by tick 10, and gains 0.1 - 2v chip in two frames.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          an error of two steps  | 0   | 0.1355 | 14 | 0.202
          a little more          | 0   | 0.1356 | 16 | 0.202
          0.1 + 10v chip at 0.08 | 0.2 | 0.0355 | 16 | 0.242
          """)
  void theBoundOfAClosedLoop(String why, String change, String tolerance, int from, String bound) {
    Judgement judgement =
        judge(
            loop(change),
            "0,0 ".repeat(20),
            "step-tolerance=0.1..0.2 fach-tolerance=" + tolerance,
            GIVEN);
    assertThat(judgement.findings())
        .extracting(finding -> finding.rule().id(), Finding::tick)
        .containsExactly(tuple("LOOP", from));
    assertThat(judgement.measurements().get(0).limits().high()).isEqualTo(Chips.parse(bound));
  }

  @Test
  void aRoundOfTheLoopBeginsWithTheFrameOfATab() {
    ClosedLoop loop = loop("0").closedLoop().orElseThrow();
    assertThat(Stream.of(0, 1, 3, 19).map(loop::roundEnd)).containsExactly(1, 3, 5, 20);
    ClosedLoop told = loop.respond(1, Chips.ZERO).closedLoop().orElseThrow();
    UstsPlan.TpcField onTime = ((UstsPlan) told.respond(3, Chips.ZERO)).fields().get(0);
    assertThat(onTime.count()).isEqualTo(2);
    assertThat(onTime.frame(3)).endsWith("0");
  }
}

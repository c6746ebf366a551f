package io.ulsync.oracle.usts;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UstsJudgeTest {
  private static final UstsCodes CODES = new UstsCodes(7, new OvsfCode(256, 0), new OvsfCode(4, 1));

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
    assertThat(judge(plan, "0,0 0,0", 8).reason()).contains("scrambling code is 8", "permitted: 7");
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
}

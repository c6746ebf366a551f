package io.ulsync.oracle.usts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UstsChoicesTest {
  private static final UstsCodes CODES = new UstsCodes(7, new OvsfCode(256, 0), new OvsfCode(4, 1));
  private static final UstsCodes OTHERS =
      new UstsCodes(7, new OvsfCode(256, 9), new OvsfCode(8, 3));

  private static Judgement judge(UstsPlan plan, String choices, String rows) {
    Trace trace =
        Traces.of(plan, rows)
            .value("scrambling", 7)
            .value("dpcch", 0)
            .value("sf", 4)
            .value("dpdch", 1)
            .build();
    return plan.judge(trace, ModelUe.declared(choices));
  }

  private static String outcome(Judgement judgement) {
    return judgement.findings().isEmpty()
        ? judgement.code().name()
        : judgement.findings().get(0).rule().id();
  }

  /**
   * SFN 0 and 1 each have fourteen zeros and a one: 13 steps down, or 14 where the one is the TAB.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
tab-phase=even            | 0,0 .125,-14 .125,-27 .125,-27 .125,-27 | CONFORMS
tab-phase=even            | 0,0 0,-14 .125,-27 .125,-27 .125,-27    | USTS-2
tab-phase=bits-first      | 0,0 .125,-14 .125,-27 .125,-27 .125,-27 | CONFORMS
tab-phase=call-second     | 0,0 0,-13 .125,-27 .125,-27 .125,-27    | CONFORMS
tab-delay=2               | 0,0 0,-13 0,-27 .125,-27 .125,-27       | CONFORMS
tab-delay=2               | 0,0 0,-13 .125,-27 .125,-27 .125,-27    | USTS-5
tab-delay=2               | 0,0 0,-13 0,-27 0,-27 .125,-27          | USTS-2
tab-delay=1..2            | 0,0 0,-13 .05,-27 .125,-27 .125,-27     | CONFORMS
tab-delay=1..2            | 0,0 0,-13 .144,-27 .125,-27 .125,-27    | CONFORMS
tab-delay=1..2            | 0,0 0,-13 .146,-27 .125,-27 .125,-27    | USTS-2
tab-delay=1..2            | 0,0 0,-13 -.003,-27 .125,-27 .125,-27   | USTS-2
tab-delay=1..2            | 0,0 0,-13 .05,-27 .1,-27 .1,-27         | USTS-2
tab-delay=4               | 0,0 0,-13 0,-27 0,-27 0,-27             | WAITS_TOO_SHORT
tpc-delay=1               | 0,0 0,-14 .125,-27 .125,-27 .125,-27    | CONFORMS
tpc-delay=1               | 0,0 0,-14 .125,-26 .125,-27 .125,-27    | CONFORMS
tpc-delay=1               | 0,0 0,-12 .125,-27 .125,-27 .125,-27    | USTS-3
tpc-delay=0               | 0,0 0,-14 .125,-27 .125,-27 .125,-27    | USTS-3
tab-slot-power=repeats    | 0,0 0,-13 .125,-28 .125,-28 .125,-28    | CONFORMS
tab-slot-power=repeats    | 0,0 0,-13 .125,-27 .125,-27 .125,-27    | USTS-3
tracking-start=after-fach | 0,0 0,0 0,0 0,0 0,0                     | WAITS_TOO_SHORT
tracking-start=after-fach | 0,0 0,0 .125,0 .125,0 .125,0            | USTS-5
tracking-start=at-once    | 0,0 .01,-13 .135,-27 .135,-27 .135,-27  | USTS-5
""")
  void theUeIsHeldToItsChoicesForTheTab(String choices, String rows, String expected) {
    UstsPlan plan =
        new UstsPlan(
            0,
            5,
            CODES,
            List.of(),
            List.of(new UstsPlan.TpcField(0, 2, "000000000000001")),
            List.of(),
            null);
    assertThat(outcome(judge(plan, choices, rows))).isEqualTo(expected);
  }

  /** A message of 2 chips comes in frame 0, and in the second case another in frame 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
1 | fach-delay=3    | 0,0 0,0 0,0 2,0 2,0     | CONFORMS
1 | fach-delay=3    | 0,0 0,0 2,0 2,0 2,0     | USTS-5
1 | fach-delay=3    | 0,0 0,0 0,0 0,0 2,0     | USTS-1
1 | fach-delay=2..4 | 0,0 0,0 2,0 2,0 2,0     | CONFORMS
1 | fach-delay=2..4 | 0,0 0,0 .5,0 1,0 2,0    | CONFORMS
1 | fach-delay=2..4 | 0,0 2,0 2,0 2,0 2,0     | USTS-5
1 | fach-delay=2..4 | 0,0 0,0 2.1,0 2,0 2,0   | USTS-1
1 | fach-delay=2..4 | 0,0 0,0 1,0 1,0 1.9,0   | USTS-1
1 | fach-delay=5    | 0,0 0,0 0,0 0,0 0,0     | WAITS_TOO_SHORT
2 | fach-delay=2    | 0,0 0,0 0,0 2,0 2,0     | WAITS_TOO_SHORT
2 | fach-delay=1    | 0,0 0,0 2,0 2,0 2,0     | USTS-1
""")
  void theUeIsHeldToItsDelayOfTheMessage(int count, String choices, String rows, String expected) {
    List<UstsPlan.FachMessage> messages =
        IntStream.range(0, count).mapToObj(tick -> new UstsPlan.FachMessage(tick, 16)).toList();
    assertThat(
            outcome(
                judge(
                    new UstsPlan(0, 5, CODES, messages, List.of(), List.of(), null),
                    choices,
                    rows)))
        .isEqualTo(expected);
  }

  /** The message of zero comes in frame 0 and acts in frame 3. The TAB of frame 1 says up. */
  @ParameterizedTest
  @CsvSource({"0, WAITS_TOO_SHORT", ".125, WAITS_TOO_SHORT", "-.125, USTS-2"})
  void aTabIsOptionalWhileTheFirstMessageIsOnItsWay(String move, String expected) {
    UstsPlan plan =
        new UstsPlan(
            0,
            4,
            CODES,
            List.of(new UstsPlan.FachMessage(0, 0)),
            List.of(new UstsPlan.TpcField(1, 1, "1".repeat(15))),
            List.of(),
            null);
    assertThat(
            outcome(
                judge(
                    plan,
                    "tracking-start=after-fach fach-delay=3",
                    "0,0 0,0 " + move + ",9 " + move + ",9")))
        .isEqualTo(expected);
  }

  private static UstsScript call(int sfn) {
    UstsScript script = new UstsScript();
    script.openCell(7);
    script.cell().claim(CODES);
    script.give(CODES);
    script.startAt(sfn);
    return script;
  }

  /** Each claim is a limit of the scenario's own, so a wait that is too short would give FAIL. */
  private static UstsPlan scenario(int sfn) {
    UstsScript script = call(sfn);
    script.track(true, "0010111", 8);
    script.expectMove(new Range(Chips.parse("1/2"), Chips.parse("1/2")));
    script.message(24);
    script.message(-8);
    script.expectMove(new Range(Chips.whole(2), Chips.whole(2)));
    script.track(false, "1", 6);
    script.messageInLastFrame(8);
    script.reallocate(OTHERS);
    script.track(false, "1", 2);
    script.expectMove(new Range(Chips.parse("1/2"), Chips.parse("1/2")));
    return script.build().orElseThrow();
  }

  @Test
  void aFittedScenarioKeepsItsClaimsForEveryChoice() {
    for (String phase :
        List.of(
            "odd",
            "even",
            "bits-first",
            "bits-second",
            "call-first",
            "call-second",
            "fach-first",
            "fach-second")) {
      for (String rest :
          List.of(
              "",
              "tab-delay=2",
              "tab-delay=15..16",
              "fach-delay=2",
              "fach-delay=9 tracking-start=after-fach",
              "fach-delay=3..6 tab-delay=3 tpc-delay=2")) {
        for (int sfn : List.of(0, 1, 4094, 4095)) {
          String choices = "tab-phase=" + phase + " " + rest;
          Plan fitted = scenario(sfn).fittedTo(ModelUe.declared(choices));
          Judgement judgement =
              fitted.judge(new ModelUe(choices).run(fitted), ModelUe.declared(choices));
          assertThat(judgement.code())
              .as("%s from %s: %s", choices, sfn, judgement.reason())
              .isEqualTo(ReasonCode.CONFORMS);
          assertThat(fitted.fittedTo(Declarations.defaults())).isEqualTo(fitted);
        }
      }
    }
  }

  @Test
  void theUsualUeGetsTheScenarioAsItIsWritten() {
    assertThat(scenario(5).fittedTo(Declarations.defaults())).isEqualTo(scenario(5));
  }

  @Test
  void aSlowUeGetsWaitsThatAreNotTheScenariosTicks() {
    UstsScript script = call(10);
    script.message(8);
    script.message(8);
    UstsPlan fitted =
        (UstsPlan) script.build().orElseThrow().fittedTo(ModelUe.declared("fach-delay=8"));
    // Each message needs 7 more frames than the scenario gives it, and a wait is even.
    assertThat(fitted.messages()).extracting(UstsPlan.FachMessage::tick).containsExactly(0, 9);
    assertThat(fitted.ticks()).isEqualTo(4 + 8 + 8);
    assertThat(fitted.start()).isEqualTo(10);
    assertThat(IntStream.of(0, 1, 8, 9, 10, 18, 19).map(fitted::scriptedTick))
        .containsExactly(0, 1, 1, 1, 2, 2, 3);
  }

  @Test
  void aLimitForAnotherTimingIsNotHeldAgainstTheUe() {
    UstsPlan plan = scenario(0);
    assertThat(
            plan.judge(new ModelUe("tab-delay=2").run(plan), ModelUe.declared("tab-delay=2"))
                .code())
        .isEqualTo(ReasonCode.WAITS_TOO_SHORT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "tab-phase=even",
        "tab-phase=bits-second tab-delay=7",
        "fach-delay=100 tab-delay=16 tracking-start=after-fach"
      })
  void aClosedLoopStaysWithinItsBoundForEveryChoice(String choices) {
    UstsScript script = call(0);
    script.loop(
        new PathDelay(
            Chips.parse("7.3"),
            List.of(
                new PathDelay.Leg(Chips.whole(2), 75), new PathDelay.Leg(Chips.whole(-2), 75))));
    Plan plan = script.build().orElseThrow().fittedTo(ModelUe.declared(choices));
    ModelUe ue = new ModelUe(choices);
    for (int from = plan.closedLoop().orElseThrow().roundEnd(0); from < plan.ticks(); ) {
      ClosedLoop loop = plan.closedLoop().orElseThrow();
      plan =
          loop.respond(
              from, new Chips(loop.path().lateness(from - 1, ue.run(plan).reading(from - 1, 0))));
      from = loop.roundEnd(from);
    }
    Judgement judgement = plan.judge(ue.run(plan), ModelUe.declared(choices));
    assertThat(judgement.code()).as(judgement.reason()).isEqualTo(ReasonCode.CONFORMS);
    // A reading is this many frames old when its TAB acts, and half as many steps are under way.
    int age =
        (choices.contains("tab-phase") ? 2 : 1)
            + Declaration.TAB_DELAY.in(ModelUe.declared(choices)).most();
    double bound = (age + 1) / 2 * (1 / 7.0) + 2 / 75.0 * (age + 2) + 0.002;
    assertThat(judgement.measurements())
        .filteredOn(measured -> measured.kind() == Measurement.Kind.LOOP)
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.limits().high().rounded(6).doubleValue())
                    .isCloseTo(bound, within(1e-5)));
  }

  @Test
  void newCodesReplaceTheOldOnesAndNeedHold() {
    UstsScript script = call(0);
    assertThatThrownBy(() -> script.reallocate(OTHERS)).isInstanceOf(InvalidPlanException.class);
    script.idle(3);
    script.reallocate(OTHERS);
    assertThatThrownBy(() -> script.reallocate(CODES)).isInstanceOf(InvalidPlanException.class);
    UstsPlan plan = script.build().orElseThrow();
    assertThat(plan.pauses()).containsExactly(3);
    assertThat(plan.needs()).contains(Capability.HOLD);
    assertThat(outcome(judge(plan, "", "0,0 0,0 0,0 0,0 0,0"))).isEqualTo("USTS-4");
  }

  @Test
  void theFirstMessageComesBeforeTheFirstSfn() {
    UstsScript script = call(1);
    script.synchronise();
    script.track(true, "0", 2);
    script.expectSteps(1);
    assertThatThrownBy(script::synchronise).isInstanceOf(InvalidPlanException.class);
    UstsPlan plan = script.build().orElseThrow();
    assertThat(plan.counterAt(plan.fields().get(0).tick())).isEqualTo(1);
    assertThat(outcome(judge(plan, "", "0,0 1,0 1,0 1.125,-14 1.125,-29 1.125,-29")))
        .isEqualTo("CONFORMS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fach-delay=0",
        "fach-delay=101",
        "fach-delay=4..3",
        "tab-delay=17",
        "tab-delay=1..",
        "tpc-delay=16"
      })
  void aDelayThatCannotBeJudgedIsRefused(String choice) {
    assertThatThrownBy(() -> ModelUe.declared(choice))
        .hasMessageContaining("must be a whole number");
  }
}

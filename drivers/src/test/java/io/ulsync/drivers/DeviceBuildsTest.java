package io.ulsync.drivers;

import static io.ulsync.drivers.Rig.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Devices that keep to the interface and are built differently get the same verdicts. */
class DeviceBuildsTest {
  private static final UeSettings BASIC =
      Rig.FULL.with("capabilities", "SS USTS FDD").with("line", "80").with("ticks", "1024");

  private static Arguments build(String name, UnaryOperator<Rig> change) {
    return Arguments.of(name, change);
  }

  private static Arguments replies(String name, UnaryOperator<String> change) {
    return build(name, rig -> rig.always("", (command, ue) -> change.apply(ue.apply(command))));
  }

  static Stream<Arguments> builds() {
    return Stream.of(
        build("instant", rig -> rig),
        build("5 ms a tick", rig -> rig.tickMillis(5)),
        build("a second a tick", rig -> rig.tickMillis(1000)),
        build(
            "one row to a reply",
            rig ->
                rig.always(
                    "AT%TGET", (command, ue) -> ue.apply(command.replaceFirst(",\\d+\r", ",1\r")))),
        build("echo always", rig -> rig.echo(Rig.Echo.ALWAYS)),
        build("echo never", rig -> rig.echo(Rig.Echo.NEVER)),
        build(
            "no ATE and no CMEE",
            rig ->
                rig.always("ATE", (command, ue) -> command + "\r\nERROR\r\n")
                    .always("AT+CMEE", (command, ue) -> command + "\r\nERROR\r\n")),
        replies(
            "lower-case checksums",
            reply ->
                Pattern.compile("(?<=%TSUM: ).*")
                    .matcher(reply)
                    .replaceAll(sums -> sums.group().toLowerCase(Locale.ROOT))),
        replies("LF alone", reply -> reply.replace("\r\n", "\n")),
        replies("CR alone", reply -> reply.replace("\r\n", "\r")),
        replies(
            "an unsolicited line after every line",
            reply -> reply.replace("\r\n", "\r\n+CREG: 1\r\n")),
        replies(
            "an unsolicited line inside the echo",
            reply -> reply.replaceFirst("^AT%", "AT%\r\nRING\r\n")));
  }

  @Test
  void aReplyThatIsLostSeveralTimesInARowIsNotAMissingReading() throws IOException {
    Rig rig = new Rig(Rig.FULL);
    rig.always("AT%TGET", (command, ue) -> rig.count("AT%TGET") <= 5 ? Rig.OK : ue.apply(command));
    assertThat(Rig.verdict(rig.run(Plans.up(8)))).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("builds")
  void aConformantUePassesEveryKindOfPlanAtTheFirstAttempt(String name, UnaryOperator<Rig> build)
      throws IOException {
    for (UeSettings settings : List.of(Rig.FULL, Rig.NO_SUM, BASIC)) {
      try (Session session = build.apply(new Rig(settings)).open()) {
        for (Plan plan : Plans.all(new Random(1))) {
          boolean beyond = settings == BASIC && plan.closedLoop().isPresent();
          Outcome outcome = session.run(plan, Declarations.defaults());
          assertThat(verdict(outcome))
              .as("%s: %s", settings, outcome.tries())
              .isEqualTo(beyond ? Verdict.NOT_APPLICABLE : Verdict.PASS);
          assertThat(outcome.tries()).hasSize(beyond ? 0 : 1);
        }
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("builds")
  void aFaultyUeFails(String name, UnaryOperator<Rig> build) throws IOException {
    for (UeSettings settings : List.of(Rig.FULL, Rig.NO_SUM, BASIC)) {
      Rig rig = build.apply(new Rig(Rig.faulty(settings, "stale-k")));
      assertThat(verdict(rig.run(Plans.ss(new Random(1))))).isEqualTo(Verdict.FAIL);
      assertThat(rig.count("AT%TRUN"))
          .isEqualTo(name.equals("echo never") && settings != Rig.FULL ? 3 : 1);
    }
  }

  @Test
  void aClockWithoutHoldMayRunOn() throws IOException {
    for (Plan plan : Plans.all(new Random(2)).subList(0, 3)) {
      Rig rig =
          new Rig(BASIC)
              .echo(Rig.Echo.NEVER)
              .always("AT%TRUN", (command, ue) -> ue.apply("AT%TRUN=1000\r"));
      assertThat(verdict(rig.run(plan))).isEqualTo(Verdict.PASS);
    }
  }

  @Test
  void aRealTimeRunEndsWithItsLastTick() throws IOException {
    Rig rig = new Rig(Rig.FULL).tickMillis(5);
    assertThat(verdict(rig.run(Plans.up(200)))).isEqualTo(Verdict.PASS);
    assertThat(rig.millis()).isEqualTo(200 * 5);
  }

  @ParameterizedTest
  @CsvSource({"1024, PASS, 1", "1025, NOT_APPLICABLE, 0"})
  void theTickLimitIsKept(int ticks, Verdict expected, int tests) throws IOException {
    Rig rig = new Rig(BASIC);
    assertThat(verdict(rig.run(Plans.up(ticks)))).isEqualTo(expected);
    assertThat(rig.count("AT%TNEW")).isEqualTo(tests);
  }

  @Test
  void aLiveTestHasItsOwnTickLimit() throws IOException {
    Judgement judgement =
        new Rig(Rig.FULL.with("ticks", "10000000"))
            .run(Plans.up(1_000_001))
            .judge(Declarations.defaults());
    assertThat(judgement.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(judgement.reason()).contains("1000001", "at most 1000000");
  }

  @Test
  void eachMissingCapabilityIsNamed() throws IOException {
    Session session = new Rig(Rig.FULL.with("capabilities", "SUM")).open();
    assertThat(Plans.all(new Random(1)))
        .map(plan -> session.run(plan, Declarations.defaults()).judge(Declarations.defaults()))
        .allMatch(judgement -> judgement.verdict() == Verdict.NOT_APPLICABLE)
        .map(Judgement::reason)
        .containsExactly(
            "The device lacks SS.",
            "The device lacks USTS.",
            "The device lacks FDD.",
            "The device lacks SS and HOLD.",
            "The device lacks USTS and HOLD.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDamagedReadingDoesNotSteerAClosedLoop(boolean sum) throws IOException {
    UeSettings settings = sum ? Rig.FULL : Rig.NO_SUM;
    for (Plan plan : Plans.all(new Random(3)).subList(3, 5)) {
      Outcome.Measured clean = (Outcome.Measured) new Rig(settings).run(plan);
      Rig rig =
          new Rig(settings)
              .at(
                  5,
                  "AT%TGET",
                  (command, ue) -> ue.apply(command).replaceAll("(%TGET: \\d+),2", "$1,3"));
      Outcome.Measured damaged = (Outcome.Measured) rig.run(plan);
      assertThat(damaged.tries().get(0).transcript()).containsPattern("< %TGET: \\d+,3");
      assertThat(damaged.plan()).isEqualTo(clean.plan()).isNotEqualTo(plan);
      assertThat(damaged.trace()).isEqualTo(clean.trace());
      // The path is 2 chips longer at the end, so the advance has gone from 20 to about 22.
      assertThat(damaged.trace().reading(plan.ticks() - 1, 0))
          .isBetween(Chips.parse("21.6").units(), Chips.parse("22.4").units());
    }
  }
}

package io.ulsync.drivers;

import static io.ulsync.drivers.Rig.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** When a scenario is repeated, and when a device is given up. */
class SessionTest {
  private static final Plan UP = Plans.up(8);
  private static final Declarations DECLARED = Declarations.defaults();

  private static Rig unplugged(Consumer<Rig> meanwhile) {
    Rig rig = new Rig(Rig.FULL);
    return rig.at(
        1,
        "AT%TRUN",
        (command, ue) -> {
          meanwhile.accept(rig);
          rig.reset();
          rig.unplugged = true;
          return "";
        });
  }

  /** The same object, but the named methods throw. */
  private static <T> T broken(Class<T> type, T real, String... methods) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (List.of(methods).contains(method.getName())) {
                throw new IllegalStateException("broken " + method.getName());
              }
              return method.invoke(real, arguments);
            }));
  }

  @Test
  void anUnpluggedDeviceIsReopened() throws IOException {
    Rig rig = unplugged(same -> {});
    Outcome outcome = rig.run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.PASS);
    assertThat(outcome.tries())
        .map(Outcome.Try::problem)
        .containsExactly("The port has gone.", null);
    assertThat(rig.connects).isEqualTo(2);
  }

  static Stream<Arguments> losses() {
    return Stream.of(
        Arguments.of("no such port", unplugged(rig -> rig.absent = true)),
        Arguments.of("did not answer AT", unplugged(rig -> rig.always("", (command, ue) -> ""))),
        Arguments.of(
            "Another device", unplugged(rig -> rig.settings = Rig.FULL.with("serial-number", "2"))),
        Arguments.of(
            "other capabilities",
            unplugged(rig -> rig.settings = Rig.FULL.with("capabilities", "FDD"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("losses")
  void aLostDeviceEndsTheRunAtOnce(String cause, Rig rig) throws IOException {
    Session session = rig.open();
    assertThat(verdict(session.run(UP, DECLARED))).isEqualTo(Verdict.ERROR);
    assertThat(session.lost().orElseThrow()).contains(cause);

    int commands = rig.written().size();
    Judgement next = session.run(UP, DECLARED).judge(DECLARED);
    assertThat(next.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(next.reason()).startsWith("Not run.").contains(cause);
    assertThat(rig.written()).hasSize(commands);
  }

  @Test
  void aDeviceThatAnswersAtButRunsNothingIsGivenUpAfterThreeScenarios() throws IOException {
    Rig rig = new Rig(Rig.FULL).always("AT%TRUN", (command, ue) -> Rig.OK);
    Session session = rig.open();
    for (int scenario = 0; scenario < 10; scenario++) {
      assertThat(verdict(session.run(UP, DECLARED))).isEqualTo(Verdict.ERROR);
    }
    assertThat(rig.count("AT%TRUN")).isEqualTo(3 * 3);
    assertThat(session.lost()).isPresent();
  }

  @Test
  void aFailThatALinkFaultLeftUnconfirmedNeverBecomesAPass() throws IOException {
    Rig rig =
        new Rig(Rig.NO_SUM)
            .at(1, "AT%TGET", (command, ue) -> ue.apply(command).replace(",20250,", ",20999,"))
            .at(2, "AT%TGET", (command, ue) -> "");
    Outcome outcome = rig.run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.ERROR);
    assertThat(outcome.tries()).hasSize(2);
  }

  @Test
  void anExceptionWhileJudgingIsAnError() throws IOException {
    for (UeSettings settings : List.of(Rig.FULL, Rig.NO_SUM)) {
      Outcome.Measured measured = (Outcome.Measured) new Rig(settings).run(UP);
      Judgement judgement =
          new Outcome.Measured(
                  broken(Plan.class, UP, "newJudge"),
                  measured.trace(),
                  measured.facts(),
                  measured.tries())
              .judge(DECLARED);
      assertThat(judgement.verdict()).isEqualTo(Verdict.ERROR);
      assertThat(judgement.code()).isEqualTo(ReasonCode.HARNESS_FAULT);
      assertThat(judgement.reason()).contains("broken newJudge");
    }
  }

  @Test
  void exceptionsOfADriverAreAnError() throws IOException {
    Rig rig = new Rig(Rig.FULL);
    Connector connector =
        transcript ->
            broken(
                Device.class,
                rig.connect(transcript, List.of(), List.of()),
                "run",
                "recover",
                "close");
    try (Session session = Session.open(connector, RetryPolicy.DEFAULT, Transcript.discarding())) {
      Judgement judgement = session.run(UP, DECLARED).judge(DECLARED);
      assertThat(judgement.verdict()).isEqualTo(Verdict.ERROR);
      assertThat(judgement.reason()).contains("broken run", "3 attempts");
    }
  }

  @Test
  void anInterruptCancelsTheRunAndTeardownStillRuns() throws IOException {
    Rig rig =
        new Rig(Rig.FULL)
            .always(
                "AT%TRUN",
                (command, ue) -> {
                  Thread.currentThread().interrupt();
                  return "";
                });
    Session session =
        Session.open(
            transcript -> rig.connect(transcript, List.of("AT+CMEE=2"), List.of("AT+CMEE=0")),
            RetryPolicy.DEFAULT,
            Transcript.discarding());
    assertThatThrownBy(() -> session.run(UP, DECLARED)).isInstanceOf(CancellationException.class);
    session.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(rig.written()).containsSubsequence("AT+CMEE=2", "AT%TRUN=8").endsWith("AT+CMEE=0");
  }

  @Test
  void aTranscriptIsCutAtItsLimitAndBeginsAnew() {
    Transcript transcript = Transcript.recording();
    IntStream.range(0, 5000).forEach(i -> transcript.received("x".repeat(1000)));
    assertThat(transcript.take())
        .hasSizeBetween(4_000_000, 4_002_000)
        .endsWith("4000000 characters.\n");
    transcript.received("\033[2J");
    assertThat(transcript.take()).endsWith("< \\x1B[2J\n").hasLineCount(1);
  }
}

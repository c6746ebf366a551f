package io.ulsync.drivers;

import static io.ulsync.drivers.Rig.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each trouble of a link, from the bytes to the verdict. */
class LinkTroubleTest {
  private static final Plan UP = Plans.up(8);
  // The emulator starts at 20 chips, and k = 2 moves it by 0.25 chip.
  private static final Rig.Trouble CHANGED_DIGIT =
      (command, ue) -> ue.apply(command).replace(",20250,", ",30250,");
  private static final Rig.Trouble LOST_ROW =
      (command, ue) -> ue.apply(command).replace("%TGET: 1,20250,,,,,\r\n", "");
  private static final Rig.Trouble CHANGED_K = (command, ue) -> ue.apply("AT%SSCFG=0,3,1\r");
  private static final Rig.Trouble SILENCE = (command, ue) -> "";

  static Stream<UeSettings> devices() {
    return Stream.of(Rig.FULL, Rig.NO_SUM);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\r\nAcme\r\n\r\nOK\r\n",
        "\r\n+CREG: 1\r\n\r\nAcme\r\n\r\nOK\r\n",
        "\r\nAcme\r\n\r\nRING\r\n\r\n^SYSSTART\r\n\r\nOK\r\n",
        "AT+CGMI\r\r\nAcme\r\n\r\nOK\r\n",
        "\r\n+CGMI: \"Acme\"\r\n\r\nOK\r\n"
      })
  void theMakerIsToldFromUnsolicitedLines(String reply) throws IOException {
    assertThat(
            new Rig(Rig.FULL).always("AT+CGMI", (command, ue) -> reply).open().identity().maker())
        .isEqualTo("Acme");
  }

  @Test
  void aMakerMayBeginLikeACommandAndOneStrayLineIsOutvoted() throws IOException {
    Rig rig =
        new Rig(Rig.FULL)
            .always("AT+CGMI", (command, ue) -> "\r\nATEL\r\n" + Rig.OK)
            .at(1, "AT+CGMI", (command, ue) -> "\r\nPB DONE\r\nATEL\r\n" + Rig.OK);
    assertThat(rig.open().identity().maker()).isEqualTo("ATEL");
  }

  @Test
  void bootNoiseIsSkippedAndKept() throws IOException {
    Rig rig = new Rig(Rig.FULL).at(1, "AT", (command, ue) -> "\0\377\376\r\nRDY\r\n");
    Outcome outcome = rig.run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.PASS);
    assertThat(outcome.tries())
        .singleElement()
        .satisfies(
            only -> assertThat(only.transcript()).contains("< \\x00\\xFF\\xFE\n", "< RDY\n"));
  }

  @ParameterizedTest
  @MethodSource("devices")
  void aLateReplyIsNotTakenForTheNextAnswer(UeSettings settings) throws IOException {
    Rig rig = new Rig(settings);
    rig.at(
        1,
        "AT%SSUL",
        (command, ue) -> {
          rig.arrive(ue.apply(command), 4500);
          return "";
        });
    Outcome outcome = rig.run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.PASS);
    assertThat(outcome.tries()).hasSize(2);
    assertThat(outcome.tries().get(0).problem()).contains("did not answer AT%SSUL=1 within 3 s");
    assertThat(rig.connects).isEqualTo(1);
  }

  @Test
  void silenceIsAnErrorThatNamesTheCommandAfterThreeAttempts() throws IOException {
    Rig rig = new Rig(Rig.FULL).always("AT%TRUN", SILENCE);
    Outcome outcome = rig.run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.ERROR);
    assertThat(outcome.judge(Declarations.defaults()).reason()).contains("AT%TRUN=8", "3 attempts");
    assertThat(outcome.tries())
        .hasSize(3)
        .allSatisfy(attempt -> assertThat(attempt.transcript()).containsOnlyOnce("> AT%TRUN=8"));
    assertThat(rig.millis()).isEqualTo(3 * 3000);
  }

  @ParameterizedTest
  @MethodSource("devices")
  void aChangedDigitOrALostRowIsReadAgainWithoutANewRun(UeSettings settings) throws IOException {
    Trace clean = ((Outcome.Measured) new Rig(settings).run(UP)).trace();
    for (Rig.Trouble trouble : List.of(CHANGED_DIGIT, LOST_ROW)) {
      Rig rig = new Rig(settings).at(1, "AT%TGET", trouble);
      assertThat(((Outcome.Measured) rig.run(UP)).trace()).isEqualTo(clean);
      assertThat(rig.count("AT%TGET")).isGreaterThan(1);
      assertThat(rig.count("AT%TRUN")).isEqualTo(1);
    }
  }

  @Test
  void rowsThatNeverMatchTheirChecksumAreAnError() throws IOException {
    assertThat(verdict(new Rig(Rig.FULL).always("AT%TGET", CHANGED_DIGIT).run(UP)))
        .isEqualTo(Verdict.ERROR);
  }

  @Test
  void aRowThatTheDeviceNeverHasIsMissing() throws IOException {
    assertThat(verdict(new Rig(Rig.NO_SUM).always("AT%TGET", LOST_ROW).run(UP)))
        .isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aDamagedQueryCannotFetchTheRowsOfAnEarlierWrap() throws IOException {
    Rig rig =
        new Rig(Rig.FULL)
            .at(1, "AT%TGET=8192,", (command, ue) -> ue.apply(command.replace("8192", "0")));
    assertThat(verdict(rig.run(Plans.up(8200)))).isEqualTo(Verdict.PASS);
    assertThat(rig.count("AT%TGET=8192,")).isGreaterThan(1);
  }

  @ParameterizedTest
  @MethodSource("devices")
  void aChangedCommandIsNoticed(UeSettings settings) throws IOException {
    Outcome outcome = new Rig(settings).at(1, "AT%SSCFG", CHANGED_K).run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.PASS);
    assertThat(outcome.tries().get(0).problem()).containsAnyOf("checksum", "echo");
  }

  @Test
  void aBackspaceAtTheEndOfACommandIsNoticed() throws IOException {
    Plan plan = new FddPlan(Map.of(FddParameter.DPCH, 12), List.of(FddEvent.DL_DPCH));
    Outcome outcome =
        new Rig(Rig.NO_SUM)
            .at(1, "AT%FDSET", (command, ue) -> ue.apply(command.replace("\r", "\b\r")))
            .run(plan);
    assertThat(verdict(outcome)).isEqualTo(Verdict.PASS);
    assertThat(outcome.tries()).hasSize(2);
  }

  @Test
  void aChangedCommandThatNothingCanShowIsAnErrorAndNoFail() throws IOException {
    Outcome outcome = new Rig(Rig.NO_SUM).echo(Rig.Echo.NEVER).at(1, "AT%SSCFG", CHANGED_K).run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.ERROR);
    assertThat(outcome.tries()).hasSize(2);
    assertThat(outcome.tries().get(0).problem()).contains("neither checksums nor echo");
  }

  @ParameterizedTest
  @MethodSource("devices")
  void afterAResetTheScenarioIsRepeated(UeSettings settings) throws IOException {
    Rig rig = new Rig(settings);
    rig.at(
        1,
        "AT%TGET",
        (command, ue) -> {
          rig.reset();
          return "\r\nRDY\r\n" + ue.apply(command);
        });
    Outcome outcome = rig.run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.PASS);
    assertThat(outcome.tries()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AT%TCAP?", "AT+CGSN", "ATE0"})
  void aLostCommandDoesNotEndTheHandshake(String command) throws IOException {
    assertThat(new Rig(Rig.FULL).at(1, command, SILENCE).open().identity().emulator()).isTrue();
  }

  @Test
  void aModemWithoutTheInterfaceIsToldSo() {
    Rig rig = new Rig(Rig.FULL).always("AT%", (command, ue) -> "\r\nERROR\r\n");
    assertThatThrownBy(rig::open).hasMessageContaining("does not speak the test interface");
    assertThat(rig.millis()).isLessThanOrEqualTo(3000);
  }

  @Test
  void aLaterVersionOfTheInterfaceIsRefused() {
    Rig rig =
        new Rig(Rig.FULL)
            .always("AT%TCAP", (command, ue) -> ue.apply(command).replace(": 1,", ": 2,"));
    assertThatThrownBy(rig::open).hasMessageContaining("version 2");
  }

  @Test
  void aLineThatNeverEndsIsAnErrorWithASmallTranscript() throws IOException {
    String endless = "U".repeat(4_000_000);
    Outcome outcome = new Rig(Rig.FULL).always("AT%TGET", (command, ue) -> endless).run(UP);
    assertThat(outcome.judge(Declarations.defaults()).reason()).contains("without a line end");
    assertThat(outcome.tries())
        .allSatisfy(attempt -> assertThat(attempt.transcript()).hasSizeLessThan(10_000));
  }

  @Test
  void aTeardownThatHangsEndsAtTheTimeOut() throws IOException {
    Rig rig = new Rig(Rig.FULL).always("AT+CFUN", SILENCE);
    Transcript transcript = Transcript.recording();
    rig.connect(transcript, List.of(), List.of("AT+CFUN=0", "AT+CFUN=1")).close();
    assertThat(rig.millis()).isEqualTo(3000);
    assertThat(transcript.take()).contains("Teardown was cut short");
  }
}

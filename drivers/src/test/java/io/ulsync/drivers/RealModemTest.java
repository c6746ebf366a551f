package io.ulsync.drivers;

import static io.ulsync.drivers.Rig.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The habits of modems that were not written for ulsync. */
class RealModemTest {
  private static final Plan UP = Plans.up(8);

  /** {@code <} is CR LF and {@code ~} is ESC. The rest is sent as UTF-8. */
  private static String raw(String text) {
    return new String(
        text.replace("<", "\r\n").replace('~', '\033').getBytes(StandardCharsets.UTF_8),
        StandardCharsets.ISO_8859_1);
  }

  private static void passesAtOnce(Rig rig) throws IOException {
    Outcome outcome = rig.run(UP);
    assertThat(verdict(outcome)).isEqualTo(Verdict.PASS);
    assertThat(outcome.tries()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NO CARRIER",
        "BUSY",
        "NO ANSWER",
        "NO DIALTONE",
        "+CMS ERROR: 3",
        "COMMAND NOT SUPPORT"
      })
  void anyFinalCodeIsQuotedAsTheAnswer(String code) throws IOException {
    Rig.Trouble refusal = (command, ue) -> raw("<" + code + "<");
    assertThat(
            new Rig(Rig.FULL)
                .always("AT%TRUN", refusal)
                .run(UP)
                .judge(Declarations.defaults())
                .reason())
        .contains("answered AT%TRUN=8 with " + code + ".");
    assertThatThrownBy(new Rig(Rig.FULL).always("AT%", refusal)::open)
        .hasMessageContainingAll(code, "does not speak the test interface");
  }

  @Test
  void aCallThatDropsInMidReplyIsNotTheResult() throws IOException {
    passesAtOnce(
        new Rig(Rig.FULL).always("AT", (command, ue) -> raw("<NO CARRIER<") + ue.apply(command)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<Port already in use< | \"Port already in use\"",
        "~[31mAT: command not found~[0m< | \"AT: command not found\"",
        "login: | \"login:",
        "\u0080x\u0080 | baud rate and the parity"
      })
  void aDeviceThatSaysSomethingElseIsQuotedAndNotCalledSilent(String said, String quoted) {
    assertThatThrownBy(new Rig(Rig.FULL).always("AT", (command, ue) -> raw(said))::open)
        .hasMessageContaining(quoted)
        .hasMessageNotContaining("did not answer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ATV0", "ATQ1", "ATQ1V0", "ATE0Q1V0", "ATE0V0"})
  void aModemLeftQuietOrNumericIsBroughtBack(String left) throws IOException {
    Rig rig = new Rig(Rig.FULL);
    rig.write((left + "\r").getBytes(StandardCharsets.US_ASCII));
    passesAtOnce(rig);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1500, 2400, 2950})
  void aBootWithinTheTimeOutIsWaitedOut(int millis) throws IOException {
    Rig rig = new Rig(Rig.FULL);
    passesAtOnce(
        rig.always(
            "AT", (command, ue) -> rig.millis() < millis ? raw("####<") : ue.apply(command)));
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 900, 2500})
  void aSlowDeviceIsNotPutOutOfStepByBeingAskedAgain(int millis) throws IOException {
    Rig rig = new Rig(Rig.FULL);
    rig.always(
        "AT",
        (command, ue) -> {
          rig.arrive(ue.apply(command), millis);
          return "";
        });
    assertThat(rig.open().identity().emulator()).isTrue();
    assertThat(rig.count("AT+CGMI")).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"~[1;32muart:$ ~[m", "> ", "msh />", "root@ue:/ # ", "~]0;ue\007[N]> ~[K"})
  void promptsAndColoursArePassedOver(String prompt) throws IOException {
    for (Rig rig : List.of(new Rig(Rig.FULL), new Rig(Rig.NO_SUM))) {
      AtomicInteger count = new AtomicInteger();
      rig.always(
          "AT",
          (command, ue) ->
              ue.apply(command).stripLeading().replace("OK", raw("~[32mOK~[0m"))
                  + raw(prompt.replace("N", Integer.toString(count.incrementAndGet()))));
      passesAtOnce(rig);
      assertThat(rig.open().identity().emulator()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <+GMR: 1.2<<OK<                    | 1.2
          <+cgmr:"1.2"<<OK<                  | 1.2
          <^VERSION: 1.2<<OK<                | 1.2
          <+CGMR: "1.2","May 3, 2011",7<<OK< | 1.2 May 3, 2011 7
          <"1.2", "b"<<OK<                   | 1.2 b
          <Revision: 1.2, b<<OK<             | Revision: 1.2, b
          <大唐 1.2 版<<OK<                  | 大唐 1.2 版
          <+CGMR: "Ünï"<<OK<                 | Ünï
          <1\u202e2<<OK<                     | 1\\u202E2
          <OK<<1.2<                          | 1.2
          <OK<<+CREG: 1<<+CGMR: 1.2<<b<      | 1.2 b
          <1.2<<NO CARRIER<<OK<              | 1.2
          """)
  void theFirmwareIsReadInEveryForm(String reply, String firmware) throws IOException {
    Identity identity =
        new Rig(Rig.FULL).always("AT+CGMR", (command, ue) -> raw(reply)).open().identity();
    assertThat(identity).isEqualTo(new Identity("ulsync", "emulator", firmware, "0".repeat(15)));
  }

  @Test
  void aTextThatComesWellAfterItsOkIsAwaited() throws IOException {
    Rig rig = new Rig(Rig.FULL);
    rig.always(
        "AT+CGSN",
        (command, ue) -> {
          rig.arrive(Rig.OK, 0);
          rig.arrive(raw("42<"), 200);
          return "";
        });
    assertThat(rig.open().identity().serial()).isEqualTo("42");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<ERROR<", "<Unknown command<<ERROR<", "<OK<", "<COMMAND NOT SUPPORT<"})
  void theOlderCommandIsTriedBeforeAFieldStaysUnknown(String refusal) throws IOException {
    Rig rig = new Rig(Rig.FULL).always("AT+CGMR", (command, ue) -> raw(refusal));
    assertThat(rig.open().identity().firmware()).isEqualTo("1");
    assertThat(rig.open().caveat()).isEmpty();

    rig.always("AT+GMR", (command, ue) -> "");
    assertThat(rig.open().identity().firmware()).isEqualTo(Identity.UNKNOWN);
    assertThat(rig.open().caveat().orElseThrow()).contains("its firmware,", "--resume");
  }

  @Test
  void teardownWaitsForTheInterruptedCommandAndOutlastsASecondInterrupt() throws IOException {
    Rig rig = new Rig(Rig.FULL);
    Rig.Trouble interrupted =
        (command, ue) -> {
          Thread.currentThread().interrupt();
          rig.arrive(ue.apply(command), 500);
          return "";
        };
    rig.always("AT%TRUN", interrupted).always("ATH", interrupted);
    Transcript transcript = Transcript.recording();
    Device device = rig.connect(transcript, List.of(), List.of("ATH", "ATZ"));
    try {
      assertThatThrownBy(() -> device.run(UP, 0, UP.ticks()))
          .isInstanceOf(CancellationException.class);
      device.close();
      assertThat(Thread.currentThread().isInterrupted()).isTrue();
    } finally {
      Thread.interrupted();
    }
    assertThat(transcript.take())
        .containsSubsequence("> AT%TRUN", "< OK", "> ATH", "< OK", "> ATZ", "< OK");
  }
}

package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an ordinary modem script sends. */
class BasicCommandsTest {
  private final Emulator ue = new Emulator(UeSettings.defaults());

  /** {@code <} is CR and {@code >} is LF. */
  private String type(String text) {
    byte[] reply = ue.receive(text.replace('<', '\r').getBytes(StandardCharsets.US_ASCII));
    return new String(reply, StandardCharsets.US_ASCII).replace('\r', '<').replace('\n', '>');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ATE0<                  | ATQ0 V1 E1 S0=0 &C1 &D2 +FCLASS=0< | <>OK<>
          ATE0<                  | ati<       | <>ulsync<>emulator<>1<><>OK<>
          ATE0V0<                | AT<        | 0<
          ATE0V0<                | AT+GMI<    | ulsync<>0<
          ATE0V0<                | AT%NO<     | 4<
          ATE0V0<                | ATV1<      | <>OK<>
          ATE0Q1<                | AT<        | ''
          ATE0Q1<                | ATQ0<      | <>OK<>
          ATE0Q1V0<ATZ<          | AT<        | AT<<>OK<>
          AT+CMEE=2<AT&F0E0<     | AT+CMEE?<  | <>+CMEE: 0<><>OK<>
          AT%TNEW="FDD",0<ATZE0< | AT%TRUN=1< | <>ERROR<>
          ATE0<                  | ATE2<      | <>ERROR<>
          ATE0<                  | ATE10<     | <>ERROR<>
          ATE0<                  | ATD123<    | <>ERROR<>
          """)
  void isAnsweredAsV250HasIt(String before, String command, String reply) {
    type(before);
    assertThat(type(command)).isEqualTo(reply);
  }
}

package io.ulsync.drivers.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.ScriptedLink;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.LineChannel;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScpiDialogueTest {
  private static final String WELL = "0,\"No error\"\n";

  private static Dialogue over(ScriptedLink link) {
    return new ScpiDialogue(
        new LineChannel(link, Transcript.discarding()),
        Duration.ofSeconds(3),
        "SYST:ERR?",
        line -> {});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":SYSTEM:ERROR 0,\"No error\"",
        "SYST:ERR +0, \"No error; all is well\"",
        ":syst:err:next 0",
        "0, No Error",
        "0,'No error'",
        "No error"
      })
  void anEmptyQueueIsKnownInEveryForm(String answer) throws IOException {
    ScriptedLink link = new ScriptedLink("", answer + "\n");
    over(link).send("INIT");
    assertThat(link.written()).containsExactly("INIT", "SYST:ERR?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -113,"Undefined header"        | '-113,"Undefined header"'
          +201,"No trigger"              | '+201,"No trigger"'
          201,No trigger                 | "201,No trigger"
          201,"Can't trigger"            | "201,"Can't trigger""
          :SYSTEM:ERROR 201,"No trigger" | '201,"No trigger"'
          201                            | "201"
          """)
  void anyCodeIsTheInstrumentsRefusal(String error, String quoted) {
    for (String command : List.of("INIT", "FETC?")) {
      assertThatThrownBy(() -> over(new ScriptedLink("", error + "\n")).send(command))
          .hasMessage("The instrument refused " + command + " with " + quoted + ".");
    }
  }

  @Test
  void aLateAnswerThatLooksLikeACodeIsNoRefusal() {
    assertThatThrownBy(() -> over(new ScriptedLink("", "1,INV\n|" + WELL)).send("FETC?"))
        .isInstanceOf(NoAnswerException.class);
  }

  @Test
  void theSetUpGoesBeforeTheFirstErrorQuery() throws IOException {
    ScriptedLink link = new ScriptedLink("", "1\n", WELL);
    over(link).begin(List.of("SYST:LANG SCPI", "*OPC?"));
    assertThat(link.written()).containsExactly("SYST:LANG SCPI", "*OPC?", "SYST:ERR?");
  }

  @Test
  void anOldErrorIsNotBlamedOnTheSetUpButItsOwnIs() throws IOException {
    String error = "-113,\"Undefined header\"\n";
    ScriptedLink link = new ScriptedLink("", error, WELL, "", WELL);
    over(link).begin(List.of("CONF"));
    assertThat(link.written()).endsWith("CONF", "SYST:ERR?").hasSize(5);

    assertThatThrownBy(
            () -> over(new ScriptedLink("", error, WELL, "", error)).begin(List.of("CONF")))
        .hasMessageContaining("refused CONF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FETC:TIM? 0,2 | :FETCH:TIMING 0,1.5   | 0,1.5
          fetc:tim?     | FETC:TIM -3           | -3
          A:X?;POW?     | :A:X 1;POWER 2        | 1;2
          NAME?         | NAME "a;:B c"         | "a;:B c"
          *IDN?         | *IDN Acme,A 1,7,1.0   | Acme,A 1,7,1.0
          STAT:MEAS?    | NOT RDY               | NOT RDY
          FETC?         | OVERLOAD 5            | OVERLOAD 5
          """)
  void onlyAHeaderIsTakenOff(String question, String reply, String bare) {
    assertThat(ScpiReplies.withoutHeader(question, reply)).isEqualTo(bare);
  }
}

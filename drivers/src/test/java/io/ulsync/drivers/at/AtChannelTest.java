package io.ulsync.drivers.at;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.ScriptedLink;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.link.Link;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtChannelTest {
  private static AtChannel channel(Link link) {
    return new AtChannel(
        new LineChannel(link, Transcript.discarding()), Duration.ofSeconds(3), line -> {});
  }

  /** {@code <} is CR, {@code >} is LF, {@code ~} is the byte FF and {@code |} is a pause. */
  private static String raw(String text) {
    return text.replace('<', '\r').replace('>', '\n').replace('~', '\377');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <>Acme<><>OK<>                    ; Acme              ; OK             ; false
          AT+CGMI<<>Acme<><>OK<>            ; Acme              ; OK             ; true
          ~~AT+CGMI<<>Acme<><>OK<>          ; Acme              ; OK             ; true
          AT+CGMI~<<>Acme<><>OK<>           ; Acme              ; OK             ; false
          AT+C<>RING<>GMI<<>Acme<><>OK<>    ; RING/Acme         ; OK             ; true
          AT+C<GMI<<>OK<>                   ; AT+C/GMI          ; OK             ; false
          <>A<><>OK<>                       ; A                 ; OK             ; false
          <>+CREG: 1<><>Acme<><>OK<>        ; +CREG: 1/Acme     ; OK             ; false
          ~~<>RDY<><>Acme<><>OK<>           ; RDY/Acme          ; OK             ; false
          Acme>OK>                          ; Acme              ; OK             ; false
          Acme<OK<                          ; Acme              ; OK             ; false
          <<>Acme  <<>>OK <>                ; Acme              ; OK             ; false
          <>Ac|me<|><>O|K<>                 ; Acme              ; OK             ; false
          <>OKAY<>NO ERROR<><>OK<>          ; OKAY/NO ERROR     ; OK             ; false
          <>ERROR<>                         ; ''                ; ERROR          ; false
          <>+CME ERROR: 50<>                ; ''                ; +CME ERROR: 50 ; false
          """)
  void aReplyIsTheSameWhereverItIsCut(String bytes, String lines, String result, boolean echoed)
      throws IOException {
    for (int cut = 0; cut < bytes.length(); cut++) {
      Reply reply =
          channel(new ScriptedLink(raw(bytes.substring(0, cut) + "|" + bytes.substring(cut))))
              .command("AT+CGMI");
      assertThat(String.join("/", reply.lines())).isEqualTo(lines);
      assertThat(reply.result()).isEqualTo(result);
      assertThat(reply.echoed()).isEqualTo(echoed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "AT+CGMI<", "<>Acme<>", "<>OK", "~~~"})
  void withoutAResultCodeTheCommandTimesOut(String bytes) {
    ScriptedLink link = new ScriptedLink(raw(bytes));
    assertThatThrownBy(() -> channel(link).command("AT+CGMI"))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("AT+CGMI within 3 s");
    assertThat(link.millis()).isEqualTo(3000);
  }

  @Test
  void onlyPayloadRestartsTheTimeOut() throws IOException {
    String slow = raw("%TGET: 0<>|".repeat(100) + "OK<>");
    assertThat(channel(new ScriptedLink(slow)).command("AT%TGET=0,100", line -> true).lines())
        .hasSize(100);

    ScriptedLink link = new ScriptedLink(slow);
    assertThatThrownBy(() -> channel(link).command("AT")).isInstanceOf(NoAnswerException.class);
    assertThat(link.millis()).isEqualTo(3000);
  }

  @Test
  void aLongCommandGetsTimeToLeave() throws IOException {
    assertThat(
            channel(new ScriptedLink(raw("<>|".repeat(40) + "OK<>")))
                .command("AT" + "0".repeat(3000))
                .ok())
        .isTrue();
  }

  @Test
  void whatCameBeforeACommandIsNotItsAnswer() throws IOException {
    ScriptedLink link = new ScriptedLink(raw("<>ERROR<>"));
    link.arrive(raw("<>OK<>"), 0);
    assertThat(channel(link).command("AT").result()).isEqualTo("ERROR");
  }

  @Test
  void synchronisingPassesOverLateReplies() throws IOException {
    ScriptedLink link = new ScriptedLink(raw("<>OK<>|<>ERROR<>|<>%TCAP: 1<><>OK<>"));
    assertThat(channel(link).synchronise("AT%TCAP?", line -> line.startsWith("%TCAP")).lines())
        .containsExactly("%TCAP: 1");
  }

  @Test
  void endlessLinesAndEndlessRepliesAreRefused() {
    assertThatThrownBy(
            () -> channel(new ScriptedLink("U".repeat(LineChannel.MAX_LINE + 1))).command("AT"))
        .hasMessageContaining("without a line end");
    assertThatThrownBy(() -> channel(new ScriptedLink("RING\r".repeat(5000))).command("AT"))
        .hasMessageContaining("no result code");
  }

  @ParameterizedTest
  @ValueSource(strings = {"AT\rAT+CFUN=0", "AT\n", "AT\b", "ATé"})
  void textCannotBecomeASecondCommand(String command) {
    ScriptedLink link = new ScriptedLink();
    assertThatThrownBy(() -> channel(link).command(command))
        .hasMessageContaining("not printable ASCII");
    assertThat(link.written()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3, wrong state", "4, not supported", "50, bad parameter"})
  void aRefusalIsExplained(int error, String meaning) {
    assertThatThrownBy(new Reply("AT%TRUN=1", List.of(), "+CME ERROR: " + error, false)::orThrow)
        .hasMessageContainingAll("AT%TRUN=1", meaning);
  }
}

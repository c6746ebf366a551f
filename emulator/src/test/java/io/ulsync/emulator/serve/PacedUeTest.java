package io.ulsync.emulator.serve;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.emulator.AtConsole;
import io.ulsync.emulator.at.Modem;
import io.ulsync.emulator.mode.Design;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.ss.SsMode;
import io.ulsync.emulator.usts.UstsMode;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PacedUeTest {
  private static final long MS = 1_000_000;
  private static final String LOAD =
      "ATE0\rAT+CMEE=1\rAT%TNEW=\"SS\",0\rAT%SSCFG=0,2,1\rAT%SSDL=4,16,2,1,0,1,1\rAT%SSUL=1\r";

  private static PacedUe loaded(int baud) {
    Modem emulator =
        new Modem(
            List.of(SsMode.TYPE, UstsMode.TYPE),
            new Design(Choices.DEFAULTS, Optional.empty()),
            true);
    emulator.receive(AtConsole.bytes(LOAD));
    return new PacedUe(emulator, baud);
  }

  private static String ask(PacedUe ue, String command, long nanos) {
    ue.send(AtConsole.bytes(command), nanos);
    return AtConsole.text(ue.collect(nanos));
  }

  @Test
  void eachByteTakesTenBitsInEachDirection() {
    // At 10,000 baud a byte takes 1 ms: 3 bytes there, and 6 back.
    PacedUe ue = loaded(10_000);
    assertThat(ask(ue, "AT\r", 0)).isEmpty();
    assertThat(ue.collect(4 * MS - 1)).isEmpty();
    assertThat(AtConsole.text(ue.collect(9 * MS - 1))).isEqualTo("\r\nOK\r");
    assertThat(ue.wakeAt()).isEqualTo(9 * MS);
    assertThat(AtConsole.text(ue.collect(9 * MS))).isEqualTo("\n");
    assertThat(ue.isQuiet()).isTrue();
  }

  @Test
  void lookingLateDelaysNothing() {
    // The replies leave back to back from 3 ms on, 6 ms each.
    PacedUe ue = loaded(10_000);
    ask(ue, "AT\r".repeat(100), 0);
    assertThat(ue.collect(250 * MS)).hasSize(247);
    assertThat(ue.collect(603 * MS - 1)).hasSize(352);
    assertThat(ue.collect(603 * MS)).hasSize(1);
  }

  @Test
  void ticksFollowTheClock() {
    PacedUe ue = loaded(0);
    assertThat(ask(ue, "AT%TRUN=4\r", 100 * MS)).isEqualTo("\r\nOK\r\n");
    assertThat(ask(ue, "AT%TGET=0,4\r", 114 * MS))
        .contains("%TGET: 1,")
        .doesNotContain("%TGET: 2,");
    assertThat(ask(ue, "AT%TRUN=1\r", 115 * MS)).contains("+CME ERROR: 3");
    assertThat(ue.wakeAt()).isEqualTo(120 * MS);
    assertThat(ue.collect(120 * MS - 1)).isEmpty();
    assertThat(AtConsole.text(ue.collect(120 * MS))).isEqualTo("\r\n%TDONE: 4\r\n");
  }

  @Test
  void aNewTestStopsTheRun() {
    PacedUe ue = loaded(0);
    ask(ue, "AT%TRUN=4\r", 0);
    ask(ue, "AT%TNEW=\"USTS\",0\rAT%TRUN=3\r", MS);
    assertThat(ue.collect(31 * MS - 1)).isEmpty();
    assertThat(AtConsole.text(ue.collect(31 * MS))).isEqualTo("\r\n%TDONE: 3\r\n");
  }
}

package io.ulsync.drivers.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.Device;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.AtConsole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each program is ./ue beside its bench file, which is not in the working folder. */
@EnabledOnOs(OS.LINUX)
@Timeout(20)
@Tag("slow")
class ProgramStartTest {
  /** Twice the bench's time-out passes between the banner and the first answer. */
  private static final String SLOW_START = "echo booting; sleep 0.8\n";

  private static final String AT =
      """
      while read -r -d $'\\r' line; do
        case $line in
          'AT%TCAP?') echo '%TCAP: 1,80,1024,"FDD SUM"' ;;
          AT+CG*) echo slow ;;
          AT+CRASH) exit 9 ;;
          AT+HANG) continue ;;
        esac
        echo OK
      done
      """;

  private static final String SCPI =
      """
      while read -r line; do
        case $line in
          '*IDN?') echo slow,slow,slow,slow ;;
          *'?') echo '0,"No error"' ;;
        esac
      done
      """;

  private static final String PROFILE =
      """
      [profile]
      capabilities = ["FDD"]
      [control]
      new = "NEW {mode},{start}"
      fdd-set = "SET {name},{value}"
      run = "GO {count}"
      done = { reply = "END" }
      [measurement]
      unit = "chips"
      sign = "advance"
      fdd-value = { query = "WHEN? {name}", reply = "{time}" }
      [declarations]
      uncertainty = 0.001
      """;

  @TempDir Path dir;

  private Bench bench(String script, String more) throws IOException {
    Path program = Files.writeString(dir.resolve("ue"), "#!/usr/bin/env bash\n" + script);
    assertThat(program.toFile().setExecutable(true)).isTrue();
    String text = "[ue]\naddress = 'exec:./ue'\ntimeout = 0.4\n" + more;
    return Bench.read(Files.writeString(dir.resolve("bench.toml"), text));
  }

  private static Device connect(Bench bench) throws IOException {
    return bench.connector().connect(Transcript.discarding());
  }

  @Test
  void aSlowStartIsAwaitedAlsoAfterACrashButASlowAnswerIsNot() throws IOException {
    Bench bench = bench(SLOW_START + AT, "[retry]\nreconnect = 0");
    assertThat(bench.settings()).containsEntry("ue.program", dir.resolve("ue").toString());
    try (Session session =
        Session.open(bench.connector(), bench.retry(), Transcript.discarding())) {
      AtConsole console = AtConsole.of(session.device().orElseThrow());
      assertThatThrownBy(() -> console.command("AT+HANG"))
          .hasMessageContainingAll("within 0.4 s", "flush")
          .hasMessageNotContainingAny("cable", "baud", "start-timeout");
      assertThatThrownBy(() -> console.command("AT+CRASH")).hasMessageContaining("status 9");
      session.restore();
      assertThat(session.lost()).isEmpty();
      assertThat(AtConsole.of(session.device().orElseThrow()).command("AT").ok()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"at", "scpi"})
  void aSlowStartIsAwaitedThroughAProfile(String protocol) throws IOException {
    String script = SLOW_START + (protocol.equals("at") ? AT : SCPI);
    try (Device device = connect(bench(script, "protocol = '" + protocol + "'\n" + PROFILE))) {
      assertThat(device.identity().maker()).contains("slow");
    }
  }

  @Test
  void aProgramThatEndsIsNotAwaited() throws IOException {
    Bench bench = bench("sleep 0.6; echo no licence >&2; exit 5", "start-timeout = 600");
    assertThatThrownBy(() -> connect(bench)).hasMessageContainingAll("status 5", "no licence");
  }

  @Test
  void aProgramThatNeverAnswersGetsAdviceForAProgram() throws IOException {
    Bench bench = bench("cat >/dev/null", "start-timeout = 0.7");
    assertThatThrownBy(() -> connect(bench))
        .hasMessageContainingAll("did not answer AT within 0.7 s", "flush", "raise start-timeout")
        .hasMessageNotContainingAny("cable", "baud", "power");
  }
}

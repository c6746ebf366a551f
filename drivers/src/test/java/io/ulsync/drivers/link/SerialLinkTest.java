package io.ulsync.drivers.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.Device;
import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Plans;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.EmulatorServer;
import io.ulsync.emulator.PseudoTerminal;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** jSerialComm on a pseudo-terminal. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class SerialLinkTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(3);
  private static final Declarations DECLARED = Declarations.defaults();

  @TempDir Path folder;
  private EmulatorServer server;

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  private Path port() {
    return folder.resolve("ue 0");
  }

  private static SerialLink open(Path path) throws IOException {
    return SerialLink.open(path.toString(), SerialSettings.DEFAULT, TIMEOUT);
  }

  private Session session(int baud, Duration reconnect) throws IOException {
    server = EmulatorServer.pty(UeSettings.defaults(), port(), baud);
    return Session.open(
        transcript -> StandardDevice.open(open(port()), TIMEOUT, List.of(), List.of(), transcript),
        new RetryPolicy(3, reconnect),
        Transcript.recording());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 115_200})
  void everyKindOfPlanPasses(int baud) throws IOException {
    try (Session session = session(baud, Duration.ZERO)) {
      for (Plan plan : Plans.all(new Random(1))) {
        assertThat(session.run(plan, DECLARED).judge(DECLARED).verdict()).isEqualTo(Verdict.PASS);
      }
    }
  }

  @Test
  void aPortThatVanishesInMidRunIsAwaited() throws Exception {
    try (Session session = session(115_200, Duration.ofSeconds(20))) {
      CompletableFuture<Outcome> running =
          CompletableFuture.supplyAsync(() -> session.run(Plans.up(200), DECLARED));
      Thread.sleep(200);
      server.close();
      Thread.sleep(300);
      server = EmulatorServer.pty(UeSettings.defaults(), port(), 0);
      Outcome outcome = running.get();
      assertThat(outcome.judge(DECLARED).verdict()).isEqualTo(Verdict.PASS);
      assertThat(outcome.tries()).hasSize(2);
      assertThat(outcome.tries().get(0).problem()).contains("unplugged");
    }
  }

  @Test
  void anotherDeviceOnThePortEndsTheRun() throws IOException {
    try (Session session = session(0, Duration.ZERO)) {
      server.close();
      server = EmulatorServer.pty(UeSettings.defaults().with("serial-number", "other"), port(), 0);
      assertThat(session.run(Plans.up(8), DECLARED).judge(DECLARED).verdict())
          .isEqualTo(Verdict.ERROR);
      assertThat(session.lost().orElseThrow()).contains("Another device", "serial other");
    }
  }

  @Test
  void aPortThatStaysAwayEndsTheRun() throws IOException {
    try (Session session = session(0, Duration.ofMillis(300))) {
      server.close();
      assertThat(session.run(Plans.up(8), DECLARED).judge(DECLARED).verdict())
          .isEqualTo(Verdict.ERROR);
      assertThat(session.lost().orElseThrow()).contains("There is no serial port");
    }
  }

  @Test
  void aMissingPortIsNamed() {
    assertThatThrownBy(() -> open(port()))
        .hasMessageContainingAll("There is no serial port", "ue 0", "ulsync ports");
  }

  @Test
  void aBusyPortIsExplainedAndItsHolderIsNotDisturbed() throws IOException {
    try (Session holder = session(0, Duration.ZERO)) {
      assertThatThrownBy(() -> open(port())).hasMessageContainingAll("busy", "ModemManager");
      assertThat(holder.run(Plans.up(8), DECLARED).tries())
          .map(Outcome.Try::problem)
          .containsExactly((String) null);
    }
  }

  @Test
  void aFileOrFolderIsRefusedAndLeftAlone() throws IOException {
    Files.writeString(port(), "notes");
    assertThatThrownBy(() -> open(port())).hasMessageContaining("a file, not a serial port");
    assertThatThrownBy(() -> open(folder)).hasMessageContaining("a folder, not a serial port");
    assertThat(port()).hasContent("notes");
  }

  @Test
  void aPortOpensWithDtrAndRtsLow() throws IOException {
    server = EmulatorServer.pty(UeSettings.defaults(), port(), 0);
    SerialSettings low =
        new SerialSettings(
            9600, 8, SerialSettings.Parity.NONE, 1, SerialSettings.Flow.NONE, false, false, null);
    try (Device device =
        StandardDevice.open(
            SerialLink.open(port().toString(), low, TIMEOUT),
            TIMEOUT,
            List.of(),
            List.of(),
            Transcript.discarding())) {
      assertThat(device.identity().emulator()).isTrue();
    }
  }

  @Test
  void aFarEndThatTakesNoBytesEndsAWrite() throws IOException {
    try (PseudoTerminal deaf = PseudoTerminal.open(port());
        SerialLink link =
            SerialLink.open(port().toString(), SerialSettings.DEFAULT, Duration.ofMillis(200))) {
      assertThatThrownBy(() -> link.write(new byte[1_000_000]))
          .hasMessageContaining("takes no more bytes");
      assertThat(deaf.input().read()).isIn(0, -1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "13, false, dialout",
    "16, false, ModemManager",
    "35, false, busy",
    "5, true, busy",
    "2, true, no such port",
    "25, false, not a serial port"
  })
  void systemErrorsGetACauseAndARemedy(int error, boolean windows, String words) {
    assertThat(SerialLink.explain(error, windows)).contains(words);
  }

  @Test
  void aPortsOwnTextsArePrintable() {
    assertThat(Ports.port("/dev/ttyUSB0", "Modem\033[2J ", "Unknown", null))
        .isEqualTo(new Ports.Port("/dev/ttyUSB0", "Modem\\x1B[2J", null, null));
  }
}

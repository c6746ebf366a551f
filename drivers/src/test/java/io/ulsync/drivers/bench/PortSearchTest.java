package io.ulsync.drivers.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.Device;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.link.Ports;
import io.ulsync.drivers.link.SerialLink;
import io.ulsync.drivers.link.SerialSettings;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.EmulatorServer;
import io.ulsync.emulator.PseudoTerminal;
import io.ulsync.emulator.UeSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Pseudo-terminals stand for the ports of one USB device. */
@EnabledOnOs(OS.LINUX)
class PortSearchTest {
  private static final String SILENT = "silent";

  private final List<AutoCloseable> devices = new ArrayList<>();
  private final List<Ports.Port> ports = new ArrayList<>();
  private final List<String> tried = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void unplug() throws Exception {
    for (AutoCloseable device : devices) {
      device.close();
    }
    devices.clear();
    ports.clear();
    tried.clear();
  }

  /** Each port has a UE with that serial number, or is silent. */
  private void plug(int firstNumber, String... serials) throws Exception {
    unplug();
    for (String serial : serials) {
      Path path = folder.resolve(serial + (firstNumber + ports.size()));
      devices.add(
          serial.equals(SILENT)
              ? PseudoTerminal.open(path)
              : EmulatorServer.pty(UeSettings.defaults().with("serial-number", serial), path, 0));
      ports.add(new Ports.Port(path.toString(), null, "A1", null));
    }
  }

  private PortSearch search(Path name) {
    return new PortSearch(
        name.toString(),
        "A1",
        () -> ports,
        (path, transcript) -> {
          tried.add(Path.of(path).getFileName().toString());
          Duration timeout = Duration.ofMillis(path.contains(SILENT) ? 80 : 10_000);
          return StandardDevice.open(
              SerialLink.open(path, SerialSettings.DEFAULT, timeout),
              timeout,
              List.of(),
              List.of(),
              transcript);
        });
  }

  private static String serial(PortSearch search) throws IOException {
    try (Device device = search.connect(Transcript.discarding())) {
      return device.identity().serial();
    }
  }

  @Test
  void afterAResetEachPortIsTriedUntilTheSameUeAnswers() throws Exception {
    plug(0, "other", "ue");
    PortSearch search =
        search(Files.createSymbolicLink(folder.resolve("by-id"), folder.resolve("ue1")));
    assertThat(serial(search)).isEqualTo("ue");
    assertThat(tried).containsExactly("ue1");

    plug(2, SILENT, "other", "ue");
    assertThat(serial(search)).isEqualTo("ue");
    assertThat(tried).containsExactly("other3", "silent2", "ue4");

    plug(5, "other");
    assertThatThrownBy(() -> serial(search)).hasMessageContaining("Another device answers");
  }

  @Test
  void aNameThatIsGoneLeadsToThePortThatAnswers() throws Exception {
    plug(1, SILENT, "ue");
    assertThat(serial(search(folder.resolve("ue0")))).isEqualTo("ue");
  }

  @Test
  void atFirstANeighbourDoesNotStandInForTheNamedPort() throws Exception {
    plug(0, SILENT, "other");
    assertThatThrownBy(() -> serial(search(folder.resolve("silent0"))))
        .hasMessageContainingAll("did not answer", "other1");
    assertThat(tried).containsExactly("silent0");
  }
}

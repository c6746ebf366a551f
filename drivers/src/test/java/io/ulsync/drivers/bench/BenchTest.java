package io.ulsync.drivers.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.csv.Samples;
import io.ulsync.drivers.text.InputException;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Chips;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BenchTest {
  @TempDir static Path dir;

  private static Path file(String text) throws IOException {
    return Files.writeString(dir.resolve("bench.toml"), text.replace('¶', '\n'));
  }

  private static Identity identity(Bench bench) throws IOException {
    try (Device device = bench.connector().connect(Transcript.discarding())) {
      return device.identity();
    }
  }

  @Test
  void theDefaultIsTheEmbeddedEmulator() throws IOException {
    Bench bench = Bench.defaults().withEmulator(UeSettings.defaults().with("serial-number", "7"));
    assertThat(bench.embedded()).isTrue();
    assertThat(identity(bench).serial()).isEqualTo("7");
  }

  @Test
  void flagsOverrideTheFileAndAreRecorded() throws IOException {
    Bench bench =
        Bench.read(
            file(
                "[UE]¶Address = 'COM3'¶Flow_Control = 'Hardware'¶usb-serial = 'A1'¶timeout ="
                    + " 0.5¶[Declarations]¶Uncertainty = 1e-2¶latency = 3"));
    assertThat(bench.name()).isEqualTo("COM3");
    assertThat(bench.declarations().uncertainty()).isEqualTo(Chips.parse("0.01"));
    assertThat(bench.settings())
        .contains(
            entry("ue.flow-control", "hardware"),
            entry("ue.baud", "115200"),
            entry("ue.timeout", "0.5"),
            entry("ue.usb-serial", "A1"));
    Bench flagged = bench.withUe("COM4").withBaud(9600).withDeclaration("Uncertainty", "0.02");
    assertThat(flagged.settings())
        .contains(entry("ue.address", "COM4"), entry("ue.baud", "9600"))
        .doesNotContainKey("ue.usb-serial");
    assertThat(flagged.declarations().asMap())
        .contains(entry("uncertainty", "0.02"), entry("latency", "3"));
  }

  @Test
  void aProfileIsRecordedUnlessTheEmulatorStandsIn() throws IOException {
    Bench bench = Bench.read(file(Samples.example("dialect-and-scpi.toml")));
    assertThat(bench.settings())
        .contains(
            entry("links.analyser.error-query", "SYST:ERR?"),
            entry("measurement.sign", "delay"),
            entry("measurement.run", "SENS:COUN {count} | INIT"));
    assertThat(bench.withUe("Emulator").settings()).doesNotContainKey("measurement.sign");
    assertThat(bench.withUe("Emulator").declarations().uncertainty())
        .isEqualTo(Chips.parse("0.002"));
    assertThatThrownBy(() -> bench.withUe("test://x")).hasMessageContaining("profile");
  }

  @Test
  void aUeWithoutAnAddressIsNotTakenForTheEmulator() throws IOException {
    Bench bench = Bench.read(file("[ue]¶baud = 9600"));
    assertThatThrownBy(bench::connector).hasMessageContaining("--ue");
    assertThat(bench.withUe("COM1").settings()).contains(entry("ue.baud", "9600"));
  }

  @Test
  void aDriverIsFoundByItsSchemeAndGetsItsOptions() throws IOException {
    assertThat(
            identity(Bench.read(file("[ue]¶address = 'TEST://a'¶options.serial-number = 12")))
                .serial())
        .isEqualTo("12");
    Bench broken = Bench.read(file("[ue]¶address = 'test://a'¶options.password = 'x'"));
    assertThat(broken.settings()).contains(entry("ue.options.password", "(hidden)"));
    assertThatThrownBy(() -> identity(broken))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("Link ue (test://a): The driver failed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "tcp://localhost",
        "tcp:/localhost:1",
        "localhost:5025",
        "127.0.0.1",
        "TCPIP0::localhost::INSTR",
        "gpib://1",
        "tcp://localhost:70000"
      })
  void aBadAddressIsRefusedBeforeConnecting(String address) {
    assertThatThrownBy(() -> Bench.defaults().withUe(address))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("tcp://");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"COM12", "\\\\.\\COM12", "ue", "/dev/serial/by-path/pci-0000:00:14.0-usb-0:1:1"})
  void anyPathIsASerialPort(String address) {
    assertThat(Bench.defaults().withUe(address).settings()).containsKey("ue.baud");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[ue]¶adress = 'COM1' | 2 | The nearest is \"address\"",
        "[ue]¶baudrate = 9600 | 2 | The nearest is \"baud\"",
        "¶[declaration]¶latency = 1 | 2 | no table \"declaration\". The nearest is"
            + " \"declarations\"",
        "[ue]¶uncertainty = 1 | 2 | It belongs in [declarations]",
        "format = 2¶novelty = 1 | 1 | newer ulsync",
        "[ue]¶baud = 1200¶Baud = 300 | 3 | repeats",
        "[ue]¶baud = 1200¶baud = 300 | 3 | once",
        "[ue]¶address = “COM1” | 2 | curly quotes",
        "[ue]¶address = /dev/ttyS0 | 2 | double quotes",
        "[ue]¶address = \"\\\\.\\COM10\" | 2 | single quotes",
        "[ue]¶address = \"C:\\temp\" | 2 | single quotes",
        "[ue]¶parity = 'mark' | 2 | none, odd, even",
        "[ue]¶timeout = 3000 | 2 | seconds from 0.05 to 600",
        "[ue]¶set-up = \"AT\\rATZ\" | 2 | one line of printable ASCII",
        "ue = 'COM1' | 1 | must be a table",
        "name＝'台架' | 1 | U+FF1D (fullwidth equals sign)",
        "[declarations]¶uncertainty = 0,01 | 2 | decimal point",
        "[declarations]¶uncertainty = '0,01' | 2 | 0.125",
        "[declarations]¶uncertainty = nan | 2 | not a number",
        "[declarations]¶uncertainty\u00a0= 1 | 2 | no-break space",
        "[retry]¶attempts = 0 | 2 | from 1 to 20"
      })
  void aSlipGetsItsLineAndCause(String text, int line, String cause) throws IOException {
    Path file = file(text);
    assertThatThrownBy(() -> Bench.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ":" + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{k},{m} | {k},2 | carries {m}",
        "{nss} | {nsss} | The nearest is {nss}",
        "\"{counter},{ts1} | \"{ts1} | could not notice a lost row",
        "{ts1},{ts2} | {ts1}{ts2} | cannot be matched",
        "{ts1},{ts2} | {slot},{ts2} | mixes or lacks",
        "unit = \"s\" | # | unit is missing",
        "sign = \"delay\" | # | sign is missing",
        "unit = \"s\" | unit = 'ms' | chips, thousandths",
        "link = \"analyser\" | link = 'analyzer' | the nearest is \"analyser\"",
        "link = \"analyser\" | # | No role uses this link",
        "link = \"analyser\" | link = 'analyser'¶standard = true | on an SCPI link",
        "protocol = \"scpi\" | # | \"at\" or \"scpi\"",
        "\"SF1\"] | \"SUM\"] | no capability \"SUM\"",
        "ss-downlink.bits | ss-downlink.bit | The nearest is \"bits\"",
        "/dev/ttyUSB0 | emulator | since the file has a profile"
      })
  void aProfileThatCouldMisjudgeIsRefused(String from, String to, String cause) throws IOException {
    Path file = file(Samples.example("dialect-and-scpi.toml").replace(from, to));
    assertThatThrownBy(() -> Bench.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*toml:\\d+: .*")
        .hasMessageContaining(cause);
  }

  @Test
  void anEmptyFileIsNotTakenForTheEmulator() {
    assertThatThrownBy(() -> Bench.read(file("# to do¶"))).hasMessageContaining("is empty");
  }

  @Test
  void deepNestingAndHugeFilesAreRefused() {
    for (String text :
        List.of(
            "a = " + "[".repeat(100_000),
            "a = " + "{a=".repeat(50_000),
            "a.".repeat(50_000) + "a = 1",
            "#".repeat(300_000))) {
      assertThatThrownBy(() -> Bench.read(file(text))).isInstanceOf(InputException.class);
    }
  }

  @Test
  void knownFailuresKeepTheirOrderAndNeedAReason() throws IOException {
    assertThat(
            KnownFailures.read(
                file("format = 1¶[failures]¶\"SS-STEP-01/3-up\" = 'slow'¶FDD-01 = 'late'")))
        .containsExactly(entry("SS-STEP-01/3-up", "slow"), entry("FDD-01", "late"));
    assertThatThrownBy(() -> KnownFailures.read(file("[failures]¶A = ' '")))
        .hasMessageContaining(":2: \"A\" has no reason");
    assertThatThrownBy(() -> KnownFailures.read(file("[failures]¶A/1 = 'x'")))
        .hasMessageContaining("Put the key in double quotes");
    assertThatThrownBy(() -> KnownFailures.read(file("A = 'x'")))
        .hasMessageContaining("[failures]");
  }

  static Stream<byte[]> examples() throws IOException {
    return Stream.of(
            Samples.example("serial.toml"),
            Samples.example("dialect.toml"),
            Samples.example("dialect-and-scpi.toml"))
        .map(text -> text.getBytes(StandardCharsets.UTF_8));
  }

  /** Reading opens no link, so no address in the input is ever reached. */
  @MethodSource("examples")
  @FuzzTest(maxDuration = "60s")
  void anyFileIsABenchOrAClearError(byte[] data) throws IOException {
    Path file = Files.write(dir.resolve("fuzz.toml"), data);
    try {
      assertThat(Bench.read(file).settings()).containsKey("ue.address");
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(file.toString()).endsWith(".").doesNotContain("\n");
    }
  }
}

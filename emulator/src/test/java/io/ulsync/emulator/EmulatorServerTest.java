package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(30)
class EmulatorServerTest {
  private static final UeSettings UE = UeSettings.defaults();
  private static final String EXAMPLE =
      "ATE0\r"
          + "AT%TNEW=\"SS\",0\r"
          + "AT%SSCFG=0,2,1\r"
          + "AT%SSDL=4,16,2,1,0,1,1\r"
          + "AT%SSUL=1\r"
          + "AT%SSTX=4,1,0,2,\"3\"\r"
          + "AT%TRUN=4\r";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 115_200})
  void servesOneTcpClientAfterAnotherAndKeepsTheTest(int baud) throws Exception {
    try (EmulatorServer server = EmulatorServer.tcp(UE, 0, baud)) {
      assertThat(server.address()).matches("tcp://127\\.0\\.0\\.1:\\d+");
      try (Socket first = connect(server)) {
        ask(first.getInputStream(), first.getOutputStream(), EXAMPLE + "AT%HALF", "%TDONE: 4\r\n");
      }
      try (Socket second = connect(server)) {
        assertLastRow(second.getInputStream(), second.getOutputStream());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 9600})
  void closingHangsUpAndEndsTheWait(int baud) throws Exception {
    EmulatorServer server = EmulatorServer.tcp(UE, 0, baud);
    try (Socket client = connect(server)) {
      ask(client.getInputStream(), client.getOutputStream(), "AT\r", "OK\r\n");
      server.close();
      server.await();
      assertThat(client.getInputStream().read()).isEqualTo(-1);
    }
  }

  @Test
  void namesAPortThatIsTakenOrImpossible() throws Exception {
    try (EmulatorServer server = EmulatorServer.tcp(UE, 0, 0)) {
      int port = URI.create(server.address()).getPort();
      assertThatThrownBy(() -> EmulatorServer.tcp(UE, port, 0))
          .isInstanceOf(IOException.class)
          .hasMessageContainingAll(":" + port, "another port");
    }
    assertThatThrownBy(() -> EmulatorServer.tcp(UE, 70_000, 0))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("70000");
    assertThatThrownBy(() -> EmulatorServer.tcp(UE, 0, -1))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("baud");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 115_200})
  @EnabledOnOs(OS.LINUX)
  void aPseudoTerminalSurvivesReopeningAndRemovesItsLink(int baud) throws Exception {
    Path link = folder.resolve("ue");
    try (EmulatorServer server = EmulatorServer.pty(UE, link, baud)) {
      SerialPort first = open(server.address());
      ask(first.getInputStream(), first.getOutputStream(), EXAMPLE, "%TDONE: 4\r\n");
      first.closePort();
      SerialPort second = open(server.address());
      assertLastRow(second.getInputStream(), second.getOutputStream());
      second.closePort();
    }
    assertThat(Files.exists(link, LinkOption.NOFOLLOW_LINKS)).isFalse();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void replacesOnlyALinkThatLeadsNowhere() throws Exception {
    Path file = Files.writeString(folder.resolve("notes"), "keep");
    assertThatThrownBy(() -> PseudoTerminal.open(file)).hasMessageContaining("already exists");
    assertThat(file).hasContent("keep");
    assertThatThrownBy(() -> PseudoTerminal.open(folder.resolve("no/ue")))
        .hasMessageContaining("folder that exists");

    Path stale = Files.createSymbolicLink(folder.resolve("ue"), folder.resolve("gone"));
    PseudoTerminal terminal = PseudoTerminal.open(stale);
    assertThat(stale).exists();
    assertThatThrownBy(() -> PseudoTerminal.open(stale)).hasMessageContaining("already exists");
    terminal.close();
    assertThat(terminal.input().read()).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledOnOs(OS.LINUX)
  void servesOnASerialPortUntilItVanishes(boolean realTime) throws Exception {
    Path link = folder.resolve("port");
    try (PseudoTerminal host = PseudoTerminal.open(link);
        EmulatorServer server = EmulatorServer.serial(UE, link.toString(), 115_200, realTime)) {
      ask(host.input(), host.output(), EXAMPLE, "%TDONE: 4\r\n");
      assertLastRow(host.input(), host.output());
      host.close();
      assertThatThrownBy(server::await)
          .isInstanceOf(IOException.class)
          .hasMessageContaining(link.toString());
    }
  }

  @Test
  void namesASerialPortThatIsMissing() {
    String port = folder.resolve("absent").toString();
    assertThatThrownBy(() -> EmulatorServer.serial(UE, port, 115_200, false))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("no serial port " + port);
  }

  private static Socket connect(EmulatorServer server) throws IOException {
    URI address = URI.create(server.address());
    Socket socket = new Socket(address.getHost(), address.getPort());
    socket.setSoTimeout(10_000);
    return socket;
  }

  private static SerialPort open(String path) {
    SerialPort port = SerialPort.getCommPort(path);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 10_000, 0);
    assertThat(port.openPort()).isTrue();
    return port;
  }

  private static void assertLastRow(InputStream in, OutputStream out) throws IOException {
    assertThat(ask(in, out, "AT%TGET=3,1\r", "OK\r\n"))
        .isEqualTo("\r\n%TGET: 3,20500,,,,,\r\n\r\nOK\r\n");
  }

  private static String ask(InputStream in, OutputStream out, String commands, String end)
      throws IOException {
    out.write(AtConsole.bytes(commands));
    StringBuilder reply = new StringBuilder();
    while (!reply.toString().endsWith(end)) {
      int next = in.read();
      assertThat(next).as("after %s", reply).isNotNegative();
      reply.append((char) next);
    }
    return reply.toString();
  }
}

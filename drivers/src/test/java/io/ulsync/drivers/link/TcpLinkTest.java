package io.ulsync.drivers.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Plans;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.EmulatorServer;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(30)
@Tag("slow")
class TcpLinkTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(3);
  private static final Declarations DECLARED = Declarations.defaults();

  private static Session session(String address, Duration timeout) throws IOException {
    return Session.open(
        transcript ->
            StandardDevice.open(
                TcpLink.open(address, timeout), timeout, List.of(), List.of(), transcript),
        new RetryPolicy(3, Duration.ZERO),
        Transcript.recording());
  }

  @ParameterizedTest
  @CsvSource({
    "0, SS USTS FDD SUM HOLD",
    "115200, SS USTS FDD SUM HOLD",
    "115200, SS USTS FDD HOLD"
  })
  void everyKindOfPlanPassesAtTheFirstAttempt(int baud, String capabilities) throws IOException {
    try (EmulatorServer server =
            EmulatorServer.tcp(UeSettings.defaults().with("capabilities", capabilities), 0, baud);
        Session session = session(server.address(), TIMEOUT)) {
      for (Plan plan : Plans.all(new Random(1))) {
        Outcome outcome = session.run(plan, DECLARED);
        assertThat(outcome.tries()).map(Outcome.Try::problem).containsExactly((String) null);
        assertThat(outcome.judge(DECLARED).verdict()).isEqualTo(Verdict.PASS);
      }
    }
  }

  @Test
  void aTerminalServerThatTurnsUsAwayIsQuoted() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Link link = TcpLink.open("tcp://127.0.0.1:" + server.getLocalPort(), TIMEOUT);
      try (Socket client = server.accept()) {
        client.getOutputStream().write("Port already in use\r\n".getBytes(StandardCharsets.UTF_8));
      }
      assertThatThrownBy(
              () ->
                  StandardDevice.open(link, TIMEOUT, List.of(), List.of(), Transcript.discarding()))
          .hasMessageContaining("\"Port already in use\"");
    }
  }

  @Test
  void aDroppedConnectionIsMadeAgain() throws IOException {
    try (EmulatorServer first = EmulatorServer.tcp(UeSettings.defaults(), 0, 0);
        EmulatorServer second = EmulatorServer.tcp(UeSettings.defaults(), 0, 0)) {
      Iterator<String> addresses = List.of(first.address(), second.address()).iterator();
      try (Session session =
          Session.open(
              transcript ->
                  StandardDevice.open(
                      TcpLink.open(addresses.next(), TIMEOUT),
                      TIMEOUT,
                      List.of(),
                      List.of(),
                      transcript),
              RetryPolicy.DEFAULT,
              Transcript.discarding())) {
        first.close();
        Outcome outcome = session.run(Plans.up(8), DECLARED);
        assertThat(outcome.judge(DECLARED).verdict()).isEqualTo(Verdict.PASS);
        assertThat(outcome.tries()).hasSize(2);
        assertThat(outcome.tries().get(0).problem()).contains(first.address());
      }
    }
  }

  @Test
  void aRefusedConnectionIsExplained() throws IOException {
    // Bound and not listening, so that the port is this test's own.
    try (Socket reserved = new Socket()) {
      reserved.bind(new InetSocketAddress("127.0.0.1", 0));
      String address = "tcp://127.0.0.1:" + reserved.getLocalPort();
      assertThatThrownBy(() -> TcpLink.open(address, TIMEOUT))
          .hasMessageContainingAll("Cannot connect to " + address, "listens");
    }
  }

  @Test
  void aSilentServerTimesOut() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThatThrownBy(
              () -> session("tcp://127.0.0.1:" + silent.getLocalPort(), Duration.ofMillis(300)))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("AT within 0.3 s");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "tcp://127.0.0.1:1, 127.0.0.1, 1",
    "TCP://bench.invalid:65535/, bench.invalid, 65535",
    "tcp://[::1]:5025, ::1, 5025"
  })
  void anAddressIsParsedAndNotLookedUp(String address, String host, int port) {
    assertThat(TcpLink.parse(address)).isEqualTo(InetSocketAddress.createUnresolved(host, port));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tcp://ue",
        "tcp://ue:0",
        "tcp://ue:65536",
        "tcp://:1",
        "tcp://a@ue:1",
        "http://ue:1",
        "tcp://ue:1/x"
      })
  void otherFormsAreRefused(String address) {
    assertThatThrownBy(() -> TcpLink.parse(address)).hasMessageContaining("tcp://HOST:PORT");
  }
}

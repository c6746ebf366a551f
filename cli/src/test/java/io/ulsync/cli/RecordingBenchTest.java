package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.format.Waveforms;
import io.ulsync.steps.air.SimulatedAir;
import io.ulsync.steps.run.Runner;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Suite;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A UE on a TCP socket, and a recorder that is a process of its own. The recorder writes silence
 * until the UE is told to run, and only then the scenario's signal, so one that is started late
 * hangs.
 */
@Tag("slow")
class RecordingBenchTest {
  private static final String LISTENS =
      """
      before=$(grep -c TRUN ue.log)
      head -c 8192 /dev/zero > "$1"
      until [ "$(grep -c TRUN ue.log)" -gt "$before" ]; do sleep 0.01; done
      cat "air/$2.iq" >> "$1"
      """;

  private static final String ONE = "@SS-CODING-01";

  private static final String CALL =
      """
      Feature: A phone
        @CALL-01
        Scenario: On the call box
          Given a call on uplink slot TS1
          And one QPSK SS symbol in TS4
          And k is 1 and M is 1
          When the network sends what was recorded
          Then the uplink timing follows the specification

        @SIG-01
        Scenario: What the call box does
          Given a call on uplink slot TS1
          And one QPSK SS symbol in TS4
          And k is 1 and M is 1
          When the network keeps changing its commands for 20 sub-frames
          Then the uplink timing follows the specification

        @AFTER-01
        Scenario: After another call
          Given a call on uplink slot TS1
          And one QPSK SS symbol in TS4
          And k is 1 and M is 1
          When the network commands TS1 up for 4 sub-frames
          And the call is dropped, and a new one starts at SFN' 7
          And the network commands TS1 up for 4 sub-frames
          Then the uplink timing follows the specification
      """;

  private static final Suite SHIPPED = Suite.shipped(List.of());

  @TempDir Path dir;

  private ServerSocket ue;
  private int runs;

  @BeforeEach
  void serve() throws IOException {
    Path log = Files.createFile(dir.resolve("ue.log"));
    ue = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    Thread server =
        new Thread(
            () -> {
              while (!ue.isClosed()) {
                try (Socket link = ue.accept()) {
                  link.setTcpNoDelay(true);
                  Simulator.serve(
                      new BufferedInputStream(link.getInputStream()),
                      link.getOutputStream(),
                      log,
                      Simulator.Mood.STEADY);
                } catch (IOException | InterruptedException e) {
                  // The link or the test is over.
                }
              }
            });
    server.setDaemon(true);
    server.start();
  }

  @AfterEach
  void stop() throws IOException {
    ue.close();
  }

  private String address() {
    return "tcp://127.0.0.1:" + ue.getLocalPort();
  }

  private String link() {
    return "[ue]\naddress = '" + address() + "'\ntimeout = 30\n";
  }

  /** Makes what will be on the air. If {@code frozen}, every burst stays where the first was. */
  private void broadcast(List<TestCase> cases, boolean frozen) throws IOException {
    broadcast(cases, frozen, UeSettings.defaults());
  }

  private void broadcast(List<TestCase> cases, boolean frozen, UeSettings settings)
      throws IOException {
    try (Runner runner = Runner.connect(Bench.defaults().withEmulator(settings))) {
      for (TestCase each : cases) {
        Outcome.Measured sent = (Outcome.Measured) runner.run(each).outcome();
        SsPlan plan = (SsPlan) sent.plan();
        long first = sent.trace().reading(0, plan.configAt(0).uplinkSlots().get(0) - 1);
        Trace.Builder bursts = Trace.builder(plan, 0, plan.ticks()).add(sent.trace());
        for (int tick = 0; frozen && tick < plan.ticks(); tick++) {
          for (int ts : plan.configAt(tick).uplinkSlots()) {
            bursts.set(tick, ts - 1, first);
          }
        }
        Path file = dir.resolve("air/" + each.id() + ".iq");
        Files.createDirectories(file.getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
          Waveforms.copy(SimulatedAir.signal(each.id(), plan, bursts.build()), out);
        }
      }
    }
  }

  private Path bench(String head, String script, String keys) throws IOException {
    Path recorder =
        Files.writeString(
            dir.resolve("recorder.sh"), "cd \"$(dirname \"$0\")\"\necho $$ >> pids\n" + script);
    return Files.writeString(
        dir.resolve("bench.toml"),
        head
            + "[recorder]\ncommand = ['sh', '"
            + recorder
            + "', '{file}', '{scenario}', '{duration}']\nrate = 2.56e6\nsample-type = 'ci16_le'\n"
            + keys);
  }

  private Path run() {
    return dir.resolve("run" + runs);
  }

  private Cli run(Path bench, String tags, Object... more) {
    runs++;
    return Cli.call(
        Stream.concat(
                Stream.of("run", "--bench", bench, "--tags", tags, "--out", run()), Stream.of(more))
            .toArray());
  }

  private void assertEveryRecorderHasEnded() throws IOException {
    assertThat(Files.readAllLines(dir.resolve("pids")))
        .isNotEmpty()
        .allMatch(pid -> ProcessHandle.of(Long.parseLong(pid)).isEmpty());
  }

  private Path feature() throws IOException {
    return Files.writeString(dir.resolve("call.feature"), CALL);
  }

  private List<TestCase> own(String tags) throws IOException {
    return Suite.compile(FeatureFiles.read(List.of(feature())), List.of()).select(tags);
  }

  @Test
  void theSsSmokeScenariosPassFromTheAir() throws IOException {
    List<TestCase> smoke = SHIPPED.select("@ss and @smoke");
    broadcast(smoke, false);
    run(bench(link(), LISTENS, ""), "@ss and @smoke").exits(0);
    assertThat(Cli.verdicts(run()).values()).hasSameSizeAs(smoke).containsOnly("PASS");
    assertThat(run().resolve("summary.html")).content().contains("They move alike");
    assertThat(run().resolve("recordings")).doesNotExist();
    assertThat(Files.readAllLines(dir.resolve("pids"))).hasSameSizeAs(smoke);
  }

  @Test
  void aUeWhoseBurstsDoNotMovePassesByItsRegistersAndFailsFromTheAir() throws IOException {
    String tags = ONE + " or @SS-ASSOC-01";
    Cli.call("run", "--ue", address(), "--tags", tags, "--out", run()).exits(0);
    broadcast(SHIPPED.select(tags), true);
    // The first recording has 2.6 MB, and the second 1.4.
    Path bench = bench(link(), LISTENS, "keep = 3\n");
    run(bench, tags).exits(1);
    assertThat(Cli.verdicts(run()).values()).containsExactly("FAIL", "FAIL");
    assertThat(run().resolve("summary.html"))
        .content()
        .contains("the bursts do not move as the device says", "at most 3 MB");
    assertThat(run().resolve("recordings").toFile().list()).containsExactly("SS-CODING-01");
    Path kept = run().resolve("recordings/SS-CODING-01/recording.iq");
    Cli.call(
            "judge",
            "SS-CODING-01",
            kept,
            "--rate",
            "2.56M",
            "--sample-type",
            "ci16_le",
            "--out",
            dir.resolve("kept"))
        .exits(1);

    // Nothing that is stored can start the recorder.
    Files.delete(dir.resolve("pids"));
    Cli.call("rejudge", run(), "--bench", bench, "--out", dir.resolve("again")).exits(1);
    assertThat(Cli.call("run", "--resume", run()).exits(2).err()).contains("has a recorder");
    assertThat(Cli.call("run", "--rerun-failed", run(), "--ue", address()).exits(2).err())
        .contains("has a recorder");
    Path plain = Files.writeString(dir.resolve("plain.toml"), link());
    assertThat(Cli.call("run", "--resume", run(), "--bench", plain).exits(2).err())
        .contains("began with a recorder");
    run(bench, ONE, "--ue", "emulator").exits(0);
    assertThat(dir.resolve("pids")).doesNotExist();
  }

  @Test
  void theAirMayShowAnotherLatencyAndALoopThatIsNotOnItIsNotApplicable() throws IOException {
    broadcast(SHIPPED.select(ONE), false, UeSettings.defaults().with("latency", "8"));
    TestCase loop = SHIPPED.find("SS-LOOP-01/fine-and-fast");
    String script = "cat air/SS-CODING-01.iq > \"$1\"";
    run(bench(link(), script, ""), ONE + " or @SS-LOOP-01").exits(0);
    assertThat(Cli.verdicts(run()))
        .containsEntry("SS-CODING-01", "PASS")
        .containsEntry(loop.id(), "NOT_APPLICABLE");
    run(bench(link(), script, ""), ONE, "--declare", "latency=1").exits(1);
  }

  @Test
  void aPhoneWithNoLinkIsRecordedForTheBenchFilesDuration() throws IOException {
    broadcast(own("@SIG-01"), false);
    String script = "echo $3 > seconds; echo Armed; cat air/SIG-01.iq > \"$1\"";
    assertThat(run(bench("", script, ""), "@CALL-01", feature()).exits(2).err())
        .contains("call-duration");
    Path bench =
        bench("", script, "call-duration = 2.5\nready = 'Armed'\ndevice.model = 'Phone 7'\n");
    assertThat(run(bench, "@SIG-01", feature()).exits(2).err()).contains("no address");
    assertThat(run(bench, "@CALL-01 or @SIG-01", feature()).exits(0).out()).contains("Phone 7");
    assertThat(Cli.verdicts(run()))
        .isEqualTo(Map.of("CALL-01", "PASS", "SIG-01", "NOT_APPLICABLE"));
    assertThat(dir.resolve("seconds")).hasContent("3");
    Cli.call("rejudge", run(), "--out", dir.resolve("again")).exits(0);
  }

  @Test
  void anEarlierCallIsNotRecordedAndAUeNeedNotReport() throws IOException {
    broadcast(own("@AFTER-01"), false);
    String silentUe = link() + "[control]\nstandard = true\n[measurement]\nstandard = false\n";
    String endless =
        LISTENS + "exec sh -c 'while sleep 0.02; do head -c 4096 /dev/zero; done' >> \"$1\"";
    run(bench(silentUe, endless, "stop = true\n"), "@AFTER-01", feature()).exits(0);
    assertThat(Files.readAllLines(dir.resolve("pids"))).hasSize(1);
    assertThat(Files.readString(dir.resolve("ue.log"))).doesNotContain("TGET");
    assertEveryRecorderHasEnded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo no device >&2; exit 4 | 20 | false | ended with status 4. Its error output ends with"
            + " \"no device\"",
        "true | 20 | false | wrote nothing",
        "exec sleep 100 | 0.3 | false | it wrote no samples within 0.3 s",
        "head -c 9000 /dev/zero > $1; exec sleep 100 | 0.5 | false | The recorder hangs",
        "head -c 9000 /dev/zero > $1; exec sleep 100 | 0.5 | true | The recorder hangs",
        "echo x > $1.other | 20 | false | no such file",
        "head -c 900 /dev/zero > $1 | 20 | false | ended before the test did",
      })
  void aRecorderThatFailsIsAnErrorOfTheBenchAndIsEnded(
      String script, String timeout, boolean stop, String cause) throws IOException {
    Path bench =
        bench(
            link() + "[retry]\nattempts = 1\n",
            script,
            "margin = 0\nkeep = 0\ntimeout = " + timeout + "\nstop = " + stop + "\n");
    assertThat(run(bench, "@SIG-01", feature()).exits(3).out().replaceAll("\\s+", " "))
        .contains(cause);
    assertThat(Cli.verdicts(run())).containsValue("ERROR");
    assertThat(run().resolve("recordings")).doesNotExist();
    assertEveryRecorderHasEnded();
  }

  @Test
  void rawSamplesWithNoRateAreRefusedInTheWordsOfTheBenchFile() throws IOException {
    Path bench = bench(link(), "head -c 9000 /dev/zero > $1", "margin = 0\n");
    Files.writeString(bench, Files.readString(bench).replaceAll("(rate|sample-type) = .*", ""));
    assertThat(run(bench, "@SIG-01", feature()).exits(3).out().replaceAll("\\s+", " "))
        .contains("Give their rate in [recorder] and sample-type:");
  }

  @Test
  void anInterruptEndsTheRecorderAndLeavesARunToResume() throws Exception {
    Path bench =
        bench(
            "",
            "head -c 9000 /dev/zero > \"$1\"; touch began; exec sleep 100",
            "call-duration = 100\n");
    Path log = dir.resolve("log");
    Process ulsync =
        Cli.spawn(log, "run", feature(), "--bench", bench, "--tags", "@CALL-01", "--out", run());
    try {
      while (!Files.exists(dir.resolve("began"))) {
        assertThat(ulsync.waitFor(20, TimeUnit.MILLISECONDS)).as(Files.readString(log)).isFalse();
      }
      ulsync.destroy();
      assertThat(ulsync.waitFor()).isEqualTo(3);
    } finally {
      ulsync.destroyForcibly();
    }
    assertThat(log).content().contains("Interrupted", "--resume");
    assertThat(run().resolve("recordings")).doesNotExist();
    assertEveryRecorderHasEnded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "command = 'rec {file}' | must be an array",
        "command = ['rec', 'out.iq'] | Put {file}",
        "command = ['rec', '{file}', '{secs}'] | no field \"{secs}\"",
        "command = ['rec', '{file}', '{samples}'] | needs the sample rate",
        "command = ['rec', '{file}'];file = '../x' | without a folder",
        "command = ['rec', '{file}'];rate = 5.12 | from 2e6 to 62e6",
        "command = ['rec', '{file}'];sample-type = 'short' | short",
      })
  void aWrongTableIsRefusedBeforeAnythingRuns(String keys, String remedy) throws IOException {
    Path bench =
        Files.writeString(
            dir.resolve("bench.toml"), link() + "[recorder]\n" + keys.replace(';', '\n'));
    assertThat(run(bench, "@SIG-01", feature()).exits(2).err()).contains(remedy);
    assertThat(run()).doesNotExist();
  }
}

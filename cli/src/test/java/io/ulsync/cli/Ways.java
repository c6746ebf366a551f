package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.format.Waveforms;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import io.ulsync.steps.run.Runner;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One scenario and one UE, whose evidence can be sent down each way to a verdict. */
final class Ways {
  static final String ID = "WAY-01";
  static final String CALL_ID = "CALL-01";

  private static final String FEATURE =
      """
      Feature: Ways to a verdict

        @WAY-01
        Scenario: Commanded
          Given a call on uplink slot TS1
          And one QPSK SS symbol in TS%1$s
          And k is %2$s and M is 1
          When the network keeps changing its commands for 30 sub-frames
          Then the uplink timing follows the specification

        @CALL-01
        Scenario: Recorded
          Given a call on uplink slot TS1
          And one QPSK SS symbol in TS%1$s
          And k is %2$s and M is 1
          When the network sends what was recorded
          Then the uplink timing follows the specification
      """;

  private final Path dir;
  private final Path feature;
  private final UeSettings settings;
  private final List<String> ueFlags = new ArrayList<>();
  final SsPlan plan;
  final Trace advances;
  private int files;

  /** A verdict, its reason's code, and the run that has them. */
  record Result(String verdict, String code, Path run) {
    String both() {
      return verdict + " " + code;
    }
  }

  /** {@code ue} has the emulator's settings as NAME=VALUE, and at most one name of a fault. */
  Ways(Path dir, int downlinkSlot, int k, List<String> ue) throws IOException {
    this.dir = dir;
    feature = Files.writeString(dir.resolve("ways.feature"), FEATURE.formatted(downlinkSlot, k));
    UeSettings built = UeSettings.defaults();
    for (String word : ue) {
      String[] parts = word.split("=");
      built =
          parts.length == 2
              ? built.with(parts[0], parts[1])
              : built.withFault(
                  Fault.all().stream()
                      .filter(fault -> fault.name().equals(word))
                      .findFirst()
                      .orElseThrow());
      ueFlags.addAll(List.of(parts.length == 2 ? "--set" : "--fault", word));
    }
    settings = built;
    try (Runner runner = Runner.connect(Bench.defaults().withEmulator(settings))) {
      Outcome.Measured own =
          (Outcome.Measured)
              runner
                  .run(Suite.compile(FeatureFiles.read(List.of(feature)), List.of()).find(ID))
                  .outcome();
      plan = (SsPlan) own.plan();
      advances = own.trace();
    }
  }

  private Path fresh(String suffix) {
    return dir.resolve("f" + ++files + suffix);
  }

  /** The advances as a CSV file in this unit, with the commands beside them for a log. */
  Path table(boolean eighths, boolean commands) throws IOException {
    Air air = new Air(plan);
    DownlinkSlot slot = plan.configAt(0).downlink().get(0);
    StringBuilder text =
        new StringBuilder(
            "tick," + (commands ? "command," : "") + (eighths ? "TS1 (eighths)\n" : "TS1\n"));
    for (int tick = 0; tick < plan.ticks(); tick++) {
      long advance = advances.reading(tick, 0);
      text.append(tick).append(',');
      if (commands) {
        text.append("0b").append(slot.modulation().spell(air.word(slot, 1, 0, tick))).append(',');
      }
      text.append(
              eighths
                  ? Math.round((double) advance / Chips.UNITS_PER_EIGHTH) + ""
                  : new Chips(advance).rounded(3))
          .append('\n');
    }
    return Files.writeString(fresh(".csv"), text);
  }

  TransmitSignal uplink() {
    return Transmitter.of(21).uplink(plan, advances);
  }

  TransmitSignal downlink() {
    return Transmitter.of(21).downlink(plan).amplified(-6);
  }

  /** Raw samples from {@code lead} sub-frames before the test, by a clock that is this fast. */
  Path recording(TransmitSignal signal, double lead, double ppm) throws IOException {
    Path file = fresh(".iq");
    try (OutputStream out = Files.newOutputStream(file)) {
      Waveforms.copy(
          new Cable(Slots.FRAMING, 2.56e6, SampleType.INT16)
              .noise(35, 1)
              .clock(ppm, 0)
              .record(signal, -lead, plan.ticks() + 2.3),
          out);
    }
    return file;
  }

  /** Runs a command into a new folder, under a bench file with this head and these declarations. */
  private Result call(String head, List<String> declarations, Object... words) throws IOException {
    Path bench =
        Files.writeString(
            fresh(".toml"),
            head
                + "\n[declarations]\n"
                + declarations.stream()
                    .map(each -> each.replace("=", " = '") + "'\n")
                    .collect(Collectors.joining()));
    Path run = fresh("");
    Cli cli =
        Cli.call(
            Stream.concat(
                    Stream.of(words)
                        .flatMap(
                            word -> word instanceof List<?> list ? list.stream() : Stream.of(word)),
                    Stream.of("--bench", bench, "--out", run))
                .toArray());
    assertThat(run.resolve("results.json")).as(cli.out() + cli.err()).exists();
    JsonNode scenario = Cli.json(run.resolve("results.json")).at("/scenarios/0");
    return new Result(scenario.get("verdict").asText(), scenario.get("reasonCode").asText(), run);
  }

  Result live(List<String> declarations, String... flags) throws IOException {
    return call(
        "[ue]\naddress = 'emulator'",
        declarations,
        "run",
        feature,
        "--tags",
        "@" + ID,
        ueFlags,
        List.of(flags));
  }

  Result judge(String id, Path file, List<String> declarations) throws IOException {
    List<String> raw =
        file.toString().endsWith(".iq")
            ? List.of("--rate", "2.56M", "--sample-type", "ci16_le")
            : List.of();
    return call("", declarations, "judge", id, file, feature, raw);
  }

  Result rejudge(Result earlier, List<String> declarations) throws IOException {
    return call("", declarations, "rejudge", earlier.run());
  }

  /** A bench whose recorder writes this file. A commanded test has the emulator on its link. */
  Result recordingBench(String id, Path recording, List<String> declarations) throws IOException {
    String head =
        (id.equals(ID) ? "[ue]\naddress = 'emulator'\n" : "")
            + "[recorder]\ncommand = ['cp', '"
            + recording
            + "', '{file}']\n"
            + "rate = 2.56e6\n"
            + "sample-type = 'ci16_le'\n"
            + "stop = false\n"
            + "margin = 0\n"
            + "call-duration = 0.1";
    return call(
        head,
        declarations,
        "run",
        feature,
        "--tags",
        "@" + id,
        id.equals(ID) ? ueFlags : List.of());
  }

  /** A live run over TCP, of a UE that gives its advance in whole eighths of a chip. */
  Result profileInEighths(List<String> declarations) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Thread ue = new Thread(() -> answerInEighths(server));
      ue.setDaemon(true);
      ue.start();
      String head =
          "[ue]\naddress = 'tcp://127.0.0.1:"
              + server.getLocalPort()
              + "'\ntimeout = 30\n[control]\nstandard = true\n"
              + "[measurement]\nstandard = true\nunit = 'eighths'\nsign = 'advance'";
      return call(head, declarations, "run", feature, "--tags", "@" + ID);
    }
  }

  private void answerInEighths(ServerSocket server) {
    Pattern row = Pattern.compile("(%TGET: \\d+,)(\\d+)");
    Emulator emulator = new Emulator(settings.with("capabilities", "SS HOLD"));
    try (Socket link = server.accept()) {
      link.setTcpNoDelay(true);
      byte[] buffer = new byte[4096];
      for (int count = link.getInputStream().read(buffer);
          count > 0;
          count = link.getInputStream().read(buffer)) {
        String reply =
            new String(emulator.receive(Arrays.copyOf(buffer, count)), StandardCharsets.US_ASCII);
        String rounded =
            row.matcher(reply)
                .replaceAll(
                    found -> found.group(1) + Math.round(Long.parseLong(found.group(2)) / 125.0));
        link.getOutputStream().write(rounded.getBytes(StandardCharsets.US_ASCII));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

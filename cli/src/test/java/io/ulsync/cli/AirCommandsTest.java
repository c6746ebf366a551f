package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.format.Waveforms;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that take or make a radio signal. */
@Tag("slow")
class AirCommandsTest {
  private static final String FEATURE =
      """
      @ss
      Feature: A short call
        @AIR-01
        Scenario: Three steps up
          Given a call on uplink slot TS1
          And one QPSK SS symbol in TS4
          And k is 1 and M is 1
          When the network repeats these commands for 3 sub-frames:
            | TS1 |
            | up  |
          Then the uplink timing follows the specification
      """;

  private static final Transmitter CELL = Transmitter.of(77);

  @TempDir Path dir;

  private Path feature() throws IOException {
    return Files.writeString(dir.resolve("air.feature"), FEATURE);
  }

  /** The feature's call, with a UE that makes steps of this many thousandths of a chip. */
  private Path record(String name, int step, boolean downlink, double ecN0) throws IOException {
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1)));
    script.downlink(
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1))));
    script.stepSize(1);
    script.period(1);
    script.command(List.of(Map.of(1, Command.UP)), 3);
    SsPlan plan = script.build().orElseThrow();
    Trace.Builder advances = Trace.builder(plan, 0, plan.ticks());
    IntStream.range(0, plan.ticks())
        .forEach(
            tick ->
                advances.set(
                    tick, 0, (30_000L + step * Math.min(tick, 3)) * Chips.UNITS_PER_THOUSANDTH));
    TransmitSignal uplink = CELL.uplink(plan, advances.build());
    Cable cable =
        new Cable(Slots.FRAMING, 2e6, SampleType.INT16)
            .noise(ecN0, 4)
            .clock(downlink ? 20 : 0, 12e3);
    return Waveforms.writeSigMf(
            cable.record(
                downlink ? uplink.and(CELL.downlink(plan)) : uplink, -2.5, plan.ticks() + 1),
            dir.resolve(name),
            "")
        .get(0);
  }

  @Test
  void aRecordingIsJudgedAndItsUncertaintyIsKeptForRejudging() throws Exception {
    Path meta = record("a&b", 125, true, 24);
    Path run = dir.resolve("run");
    assertThat(Cli.call("judge", "AIR-01", meta, feature(), "--out", run).exits(0).out())
        .contains("Cell 77", "Tick 0 is sub-frame 2");

    Path data = dir.resolve("a&b.sigmf-data");
    JsonNode air = Cli.json(run.resolve("scenarios/AIR-01/air.json"));
    assertThat(air.get("sha256").asText())
        .isEqualTo(
            HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(data))));
    String last = Files.readAllLines(run.resolve("scenarios/AIR-01/trace.csv")).get(6);
    assertThat(Double.parseDouble(last.split(",", -1)[2]))
        .isCloseTo(
            30.375,
            within(
                Cli.json(run.resolve("scenarios/AIR-01/evidence.json"))
                    .at("/pieces/0/facts/noise")
                    .asDouble()));
    assertThat(Files.readString(run.resolve("summary.html")))
        .contains("Power over one sub-frame of a&amp;b")
        .doesNotContain("a&b");

    // With only the declared 0.001 chip, the noise would fail it.
    Files.delete(data);
    Cli.call("rejudge", run, "--out", dir.resolve("again")).exits(0);
    assertThat(dir.resolve("again/scenarios/AIR-01/air.json"))
        .hasSameBinaryContentAs(run.resolve("scenarios/AIR-01/air.json"));
    Cli.call(
            "judge",
            "AIR-01",
            run.resolve("scenarios/AIR-01/trace.csv"),
            feature(),
            "--out",
            dir.resolve("bare"))
        .exits(1);
  }

  @Test
  void theUplinkAloneNeedsTheClockError() throws IOException {
    Path raw =
        Files.move(
            record("alone", 0, false, 30).resolveSibling("alone.sigmf-data"),
            dir.resolve("alone.raw"));
    List<Object> call =
        List.of(
            "judge",
            "AIR-01",
            raw,
            feature(),
            "--rate",
            "2M",
            "--sample-type",
            "ci16_le",
            "--out",
            dir.resolve("run"));
    assertThat(Cli.call(call.toArray()).exits(2).err()).contains("--clock-error");
    assertThat(dir.resolve("run")).doesNotExist();
    assertThat(
            Cli.call(Stream.concat(call.stream(), Stream.of("--clock-error", "0")).toArray())
                .exits(1)
                .out())
        .contains("FAIL AIR-01");
  }

  @Test
  void measureNeedsNoScenario() throws IOException {
    Cli call =
        Cli.call(
                "measure",
                record("call", 125, true, 30),
                "--csv",
                dir.resolve("t.csv"),
                "--plot",
                dir.resolve("p.svg"))
            .exits(0);
    assertThat(call.out())
        .contains("Cell 77", "+12.0", "TS1 up", "TS4 down", "SF 16 QPSK, code 1")
        .containsPattern("TS1 +uplink +6 ");
    List<String> rows = Files.readAllLines(dir.resolve("t.csv"));
    assertThat(rows.get(0)).startsWith("sub-frame,seconds,stretch,TS1");
    assertThat(Double.parseDouble(rows.get(4).split(",", -1)[3])).isCloseTo(30.125, within(0.01));
    assertThat(dir.resolve("p.svg")).content(StandardCharsets.UTF_8).contains("TS1 ↑", "TS4 ↓");
  }

  @Test
  void aFileThatCannotServeSaysWhatItHolds() throws IOException {
    Path brief = Files.write(dir.resolve("brief.cf32"), new byte[8008]);
    assertThat(
            Cli.call("measure", brief, "--rate", "32e6", "--sample-type", "cf32_le").exits(2).err())
        .contains("1,001 samples at 32 MHz", "shorter than one sub-frame");
    assertThat(
            Cli.call("measure", brief, "--rate", "1M", "--sample-type", "cf32_le").exits(2).err())
        .contains("from 2 to 62 MHz", "correct it with --rate.");
    assertThat(Cli.call("measure", brief).exits(2).err())
        .contains("Give their --rate and --sample-type:");
  }

  @Test
  void theExportedWaveformIsTheScenariosDownlink() throws IOException {
    Path out = dir.resolve("export");
    assertThat(
            Cli.call("export", "AIR-01", feature(), "--iq", "--cell", "9", "--out", out)
                .exits(0)
                .out())
        .contains("no broadcast channel");
    // Six sub-frames of 25,600 samples, each of four bytes.
    assertThat(out.resolve("downlink.sigmf-data")).hasSize(6 * 25_600 * 4);
    // It has the scenario's words, and no UE.
    assertThat(
            Cli.call(
                    "judge",
                    "AIR-01",
                    out.resolve("downlink.wv"),
                    feature(),
                    "--out",
                    dir.resolve("run"))
                .exits(3)
                .out())
        .contains("Cell 9", "Tick 0 is sub-frame 0", "No uplink burst");
  }

  @Test
  void theEmulatorIsJudgedThroughASimulatedCable() {
    Path run = dir.resolve("run");
    Cli.call(
            "run",
            "--air",
            "--fault",
            "stale-k",
            "--tags",
            "@SS-CODING-01 or @SS-RECONF-01",
            "--out",
            run)
        .exits(1);
    assertThat(Cli.verdicts(run)).isEqualTo(Map.of("SS-CODING-01", "PASS", "SS-RECONF-01", "FAIL"));
    assertThat(Cli.json(run.resolve("scenarios/SS-CODING-01/air.json")).get("source").asText())
        .isEqualTo("a simulated cable");
  }
}

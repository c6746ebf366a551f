package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Build;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.TestCase;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.run.LatencyProbe;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.run.Runner;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Shards;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** UEs that use the freedom which the text leaves them, met with no flag. */
@Tag("slow")
class HonestUeTest {
  private static final String SHORT = "@SS-LATENCY-01 or @SS-CODING-01";

  @TempDir Path dir;

  private Cli run(String out, Object... flags) {
    return Cli.call(
        Stream.concat(Stream.of("run", "--out", dir.resolve(out)), Stream.of(flags)).toArray());
  }

  private Declarations declarations(String run) {
    return RunFolder.open(dir.resolve(run)).info().inForce();
  }

  @Test
  void everyLatencyIsMeasuredAtEitherEndAndThroughNoise() throws IOException {
    for (int slots = 0; slots <= 14; slots++) {
      for (String start : List.of("0", "96")) {
        UeSettings ue =
            UeSettings.defaults()
                .with("latency", "" + slots)
                .with("advance-range", "0..96")
                .with("initial-advance", start)
                .with("noise", "0.02");
        // No downlink slot tells 6 from 7, or 13 from 14.
        assertThat(probe(ue).slots()).as("%s", ue).hasValue(slots % 7 == 6 ? slots + 1 : slots);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ss-ignored", "inverted", "ts0-late"})
  void aProbeThatFitsNoLatencyLeavesTheDefault(String fault) throws IOException {
    LatencyProbe probed = probe(UeSettings.defaults().withFault(Fault.named(fault).orElseThrow()));
    assertThat(probed).isEqualTo(new LatencyProbe(List.of(), Optional.empty()));
  }

  private static LatencyProbe probe(UeSettings ue) throws IOException {
    try (Session session =
        Session.open(
            StandardDevice.inProcess(new Emulator(ue)::receive),
            RetryPolicy.DEFAULT,
            Transcript.discarding())) {
      return LatencyProbe.run(session, Declarations.defaults().with("uncertainty", "0.021"));
    }
  }

  @Test
  void aUeOnACablePassesTheWholeSsSuite() {
    assertThat(run("cable", "--build", "cable", "--tags", "@ss").exits(0).out())
        .contains("Latency: 2 slots, measured");
    assertThat(Cli.verdicts(dir.resolve("cable")).values()).containsOnly("PASS");
  }

  @Test
  void aMeasuredLatencyHoldsThroughShardsRejudgingAndAnImportedTrace() throws IOException {
    for (int shard = 1; shard <= 2; shard++) {
      run("s" + shard, "--set", "latency=8", "--tags", SHORT, "--shard", shard + "/2").exits(0);
    }
    Cli.call("merge", dir.resolve("s1"), dir.resolve("s2"), "--out", dir.resolve("all")).exits(0);
    Cli.call("rejudge", dir.resolve("all"), "--out", dir.resolve("again")).exits(0);
    Path trace;
    try (Stream<Path> files = Files.walk(dir.resolve("all"))) {
      trace =
          files
              .filter(
                  file -> file.endsWith("trace.csv") && file.toString().contains("SS-CODING-01"))
              .findFirst()
              .orElseThrow();
    }
    Cli.call("judge", "SS-CODING-01", trace, "--out", dir.resolve("imported")).exits(0);
    Cli.call("judge", "SS-CODING-01", trace, "--declare", "latency=1", "--out", dir.resolve("held"))
        .exits(1);
    assertThat(List.of("all", "again", "imported"))
        .allMatch(run -> declarations(run).source("latency") == Declarations.Source.MEASURED);
    assertThat(declarations("again").latency()).isEqualTo(8);
    assertThat(declarations("imported").advanceRange()).isEmpty();
  }

  @Test
  void aProbeThatTheDeviceRefusesFailsNobody() throws IOException {
    Emulator ue = new Emulator(UeSettings.defaults().with("latency", "8"));
    UnaryOperator<byte[]> noTs6 =
        line ->
            ue.receive(
                new String(line, StandardCharsets.US_ASCII)
                    .replace("%SSDL=6", "%SSDL=9")
                    .getBytes(StandardCharsets.US_ASCII));
    try (Runner runner =
        Runner.connect(
            StandardDevice.inProcess(noTs6), RetryPolicy.DEFAULT, Declarations.defaults())) {
      TestCase coding = Suite.compile(FeatureFiles.read(List.of()), List.of()).find("SS-CODING-01");
      Selection selection =
          new Selection("", List.of(), "", 1, Map.of(), 0, 1, Shards.assign(List.of(coding), 1));
      RunFolder folder =
          RunFolder.create(
              dir.resolve("run"),
              RunInfos.of(Instant.now(), "", selection, Bench.defaults(), Map.of()));
      runner.measureLatency(folder);
      assertThat(folder.declarations().source("latency")).isEqualTo(Declarations.Source.DEFAULT);
      // The scenario's own readings show the latency that the probe could not.
      assertThat(runner.run(coding).recordIn(folder).judgement().code())
          .isEqualTo(ReasonCode.CONFORMS);
      assertThat(folder.declarations().source("latency")).isEqualTo(Declarations.Source.MEASURED);
    }
  }

  @ParameterizedTest
  @CsvSource({"m-change,@SS-RECONF-03,update-phase", "realigning,@SS-RECONF-08,new-allocation"})
  void anUndeclaredChoiceFailsAgainstAnAssumptionAndPassesOnceDeclared(
      String build, String tags, String name) {
    String value =
        Build.conformant().stream()
            .filter(b -> b.name().equals(build))
            .findFirst()
            .orElseThrow()
            .settings()
            .get(name);
    run("assumed", "--build", build, "--tags", tags).exits(1);
    JsonNode scenarios = Cli.json(dir.resolve("assumed/results.json")).get("scenarios");
    assertThat(scenarios)
        .filteredOn(scenario -> scenario.get("verdict").asText().equals("FAIL"))
        .isNotEmpty()
        .allMatch(
            scenario ->
                scenario
                    .get("reason")
                    .asText()
                    .contains(
                        "assumption of ulsync's, not on the text: the scenario's readings fit "
                            + name));
    run("declared", "--build", build, "--tags", tags, "--declare", name + "=" + value).exits(0);
  }

  @Test
  void theDoctorsTableIsABenchFile() throws IOException {
    String out =
        Cli.call("doctor", "--set", "latency=4", "--set", "noise=0.01", "--uncertainty", "0.02")
            .exits(0)
            .out();
    Path bench =
        Files.writeString(
            dir.resolve("b.toml"),
            out.substring(out.indexOf("[declarations]"), out.indexOf("The bench is")));
    Declarations pasted = Bench.read(bench).declarations();
    assertThat(pasted.latency()).isEqualTo(4);
    assertThat(pasted.uncertainty()).isBetween(Chips.parse("0.01"), Chips.parse("0.012"));
    assertThat(Cli.call("doctor", "--set", "latency=4", "--declare", "latency=1").exits(3).out())
        .contains("but 1 is declared");
  }
}

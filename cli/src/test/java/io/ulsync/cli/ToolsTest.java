package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ulsync.cli.console.Terminal;
import io.ulsync.emulator.Fault;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands around {@code run}. */
@Tag("slow")
class ToolsTest {
  @TempDir Path dir;

  @Test
  void theShippedSuiteCatchesEveryFaultAndPassesEveryConformantUe() {
    Cli.call("qualify", "--out", dir).exits(0);
    JsonNode results = Cli.json(dir.resolve("qualification.json")).get("results");
    assertThat(results.get("faults"))
        .hasSameSizeAs(Fault.all())
        .allMatch(fault -> !fault.get("caughtBy").isEmpty());
    assertThat(results.get("builds"))
        .hasSizeGreaterThanOrEqualTo(10)
        .allMatch(build -> build.get("failures").isEmpty() && build.get("passed").asInt() > 0);
    Set<String> smoke =
        Suite.compile(FeatureFiles.read(List.of()), List.of()).select("@smoke").stream()
            .map(TestCase::id)
            .collect(Collectors.toSet());
    assertThat(results.get("faults"))
        .filteredOn(
            fault ->
                fault.get("caughtBy").valueStream().anyMatch(id -> smoke.contains(id.asText())))
        .hasSizeGreaterThanOrEqualTo((Fault.all().size() * 95 + 99) / 100);
  }

  @Test
  void aWeakAndOverStrictSuiteIsNotQualified() throws IOException {
    Path feature =
        Files.writeString(
            dir.resolve("a.feature"),
            """
            Feature: F
              Scenario: S
                Given a call on uplink slot TS1
                And one QPSK SS symbol in TS4
                And k is 1 and M is 1
                When the network commands TS1 up for 8 sub-frames
                Then TS1 has moved by between 0.99 and 1.01 chips
            """);
    assertThat(Cli.call("qualify", feature, "--out", dir).exits(1).out())
        .contains("SURVIVED stale-k", "did not pass 1 scenario", "USTS faults were not tried");
  }

  @ParameterizedTest
  @ValueSource(strings = {"per-frame", "stale-k"})
  void exploreWritesAShortFeatureThatFailsAgain(String fault) throws IOException {
    Cli.call("explore", "--seed", 5, "--fault", fault, "--out", dir).exits(1);
    Path feature = dir.resolve("explore-5.feature");
    assertThat(Files.readAllLines(feature)).hasSizeLessThanOrEqualTo(15);
    Cli.call("run", feature, "--fault", fault, "--out", dir.resolve("faulty")).exits(1);
    Cli.call("run", feature, "--out", dir.resolve("good")).exits(0);
  }

  @Test
  void exploreKeepsToABasicDevicesCapabilities() {
    assertThat(Cli.call("explore", "--tests", 50, "--build", "basic", "--out", dir).exits(0).out())
        .contains("No FAIL")
        .doesNotContain("NOT APPLICABLE");
  }

  @Test
  void explainShowsTheSlotOfEachSymbol() {
    // One symbol and two slots: x + x div 2 is 0, 1, 3, 4.
    assertThat(
            Cli.call("explain", "SS-ASSOC-01", "--ticks", 4).exits(0).out().replaceAll(" +", " "))
        .contains("SSpos 0 TS4 code 1")
        .containsSubsequence(
            "0 0 yes TS1 up", "1 1 yes TS2 down", "2 2 yes TS2 down", "3 3 yes TS1 up");
    assertThat(Cli.call("explain", "USTS-INIT-04").exits(0).out()).contains("-20/8 chip");
    assertThat(Cli.call("explain", "FDD-ALL-01").exits(0).out())
        .containsPattern("E-HICH +-17920 chips");
  }

  @Test
  void theDoctorFindsNoiseBeyondTheDeclaration() {
    assertThat(Cli.call("doctor").exits(0).out()).contains("The bench is ready");
    assertThat(Cli.call("doctor", "--set", "noise=0.01").exits(3).out())
        .containsPattern("FIX +noise .*at least 0.011");
    Cli.call("doctor", "--set", "noise=0.01", "--uncertainty", "0.011").exits(0);
    assertThat(Cli.call("doctor", "--ue", dir.resolve("no-port")).exits(3).out())
        .containsPattern("FIX +link");
    Cli.call("doctor", "--set", "capabilities=USTS").exits(0);
    Cli.call("doctor", "--set", "capabilities=FDD").exits(0);
  }

  @Test
  void initWritesABenchAndAFeatureThatRun() {
    Cli.call("init", dir).exits(0);
    Cli.call(
            "run",
            "--bench",
            dir.resolve("bench.toml"),
            dir.resolve("features"),
            "--out",
            dir.resolve("run"))
        .exits(0);
    assertThat(Cli.call("init", dir).exits(2).err()).contains("never overwritten");
  }

  @ParameterizedTest
  @CsvSource({"SS-RECONF-01,stale-k", "SS-ASSOC-02,per-frame"})
  void anImportedTraceGetsTheVerdictOfTheLiveRun(String id, String fault) throws IOException {
    Cli.call("run", "--tags", "@" + id, "--fault", fault, "--out", dir.resolve("live")).exits(1);
    try (Stream<Path> files = Files.walk(dir.resolve("live/scenarios"))) {
      Cli.call(
              "judge",
              id,
              files.filter(file -> file.endsWith("trace.csv")).findFirst().orElseThrow(),
              "--out",
              dir.resolve("imported"))
          .exits(1);
    }
    Function<String, String> reason =
        run ->
            Cli.json(dir.resolve(run).resolve("results.json")).at("/scenarios/0/reason").asText();
    assertThat(reason.apply("imported")).isEqualTo(reason.apply("live")).contains("permitted");
  }

  /**
   * SS-STEP-01/1 by hand: 36 steps down to make room, 27 up and 20 down, with 3 quiet sub-frames
   * after each run. A step acts a sub-frame later.
   */
  private Path steps(String header, IntFunction<String> eighths) throws IOException {
    return Files.write(
        dir.resolve("t.csv"),
        Stream.concat(
                Stream.of(header),
                IntStream.range(0, 92)
                    .mapToObj(
                        tick ->
                            tick
                                + ","
                                + eighths.apply(
                                    -Math.min(tick, 36)
                                        + Math.min(Math.max(tick - 39, 0), 27)
                                        - Math.min(Math.max(tick - 69, 0), 20))))
            .toList());
  }

  @Test
  void aSpreadsheetsRoundingDoesNotFailTheUe() throws IOException {
    Path trace = steps("tick,TS1", eighths -> String.format(Locale.ROOT, "%.1f", eighths / 8.0));
    Cli.call("judge", "SS-STEP-01/1", trace, "--out", dir.resolve("run")).exits(3);
    assertThat(Files.readString(dir.resolve("run/summary.html")))
        .contains("rounded by up to 0.05 chip");
    Cli.call(
            "judge",
            "SS-STEP-01/1",
            trace,
            "--uncertainty",
            "0.001",
            "--out",
            dir.resolve("strict"))
        .exits(1);
    assertThat(Cli.call("run", "--rerun-failed", dir.resolve("strict")).exits(2).err())
        .contains("no live link");
  }

  @Test
  void aWrongUnitAndSignArePointedOut() throws IOException {
    // A chip lasts 781.25 ns at 1.28 Mcps.
    Path trace =
        steps("tick,TS1", eighths -> String.format(Locale.ROOT, "%.4f", -eighths * 781.25 / 8));
    assertThat(
            Cli.call("judge", "SS-STEP-01/1", trace, "--out", dir.resolve("bare")).exits(1).out())
        .contains("would pass with --unit ns --sign delay");
    Cli.call(
            "judge",
            "SS-STEP-01/1",
            trace,
            "--unit",
            "ns",
            "--sign",
            "delay",
            "--out",
            dir.resolve("told"))
        .exits(0);
  }

  @Test
  void pathsThatCannotWorkAreRefusedBeforeAnyWork() throws IOException {
    Path file = Files.writeString(dir.resolve("idle.feature"), "Feature: F\nScenario: S\n");
    assertThat(Cli.call("run", "--out", "").exits(2).err()).contains("path is empty");
    assertThat(Cli.call("qualify", "--out", file).exits(2).err()).contains("is a file");
    assertThat(Cli.call("list", file).exits(3).err())
        .contains("idle.feature:2: The scenario judges nothing");
  }

  @Test
  void aTraceThatCannotBeReadLeavesNoRun() throws IOException {
    Path trace = Files.writeString(dir.resolve("t.csv"), "tick,TS1\n0,20\n1,twenty\n");
    assertThat(Cli.call("judge", "SS-CODING-01", trace, "--out", dir.resolve("run")).exits(2).err())
        .contains("t.csv:3");
    assertThat(dir.resolve("run")).doesNotExist();
  }

  @Test
  void exportWritesFilesAndRefusesAClosedLoop() {
    assertThat(Cli.call("export", "SS-RECONF-01", "--out", dir).exits(0).out().lines())
        .isNotEmpty()
        .allMatch(file -> Files.isRegularFile(Path.of(file)));
    assertThat(Cli.call("export", "SS-LOOP-01/medium", "--out", dir.resolve("loop")).exits(2).err())
        .contains("loop");
  }

  @Test
  void theManualNamesEveryCommandAndFlag() throws IOException {
    String manual = Files.readString(Path.of("../docs/commands.md"));
    Main.commandLine(Terminal.system(), "")
        .getSubcommands()
        .forEach(
            (name, command) -> {
              assertThat(manual).contains("`" + name);
              command
                  .getCommandSpec()
                  .options()
                  .forEach(option -> assertThat(manual).contains(option.longestName()));
            });
    assertThat(Cli.call("completion").exits(0).out()).contains("--rerun-failed");
    assertThat(Cli.call("steps").exits(0).out()).contains("Given k is 1 and M is 2");
  }
}

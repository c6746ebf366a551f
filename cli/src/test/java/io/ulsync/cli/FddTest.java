package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FDD from the command line: honest UEs of every kind, sweeps, and what a diagnosis may claim. */
@Tag("slow")
class FddTest {
  @TempDir Path dir;

  private Cli run(String out, String tags, Object... more) {
    return Cli.call(
        Stream.concat(Stream.of("run", "--tags", tags, "--out", dir.resolve(out)), Stream.of(more))
            .toArray());
  }

  private JsonNode results(String run) {
    return Cli.json(dir.resolve(run).resolve("results.json"));
  }

  private static Map<String, String> requirements(JsonNode results) {
    Map<String, String> verdicts = new HashMap<>();
    results
        .get("requirements")
        .forEach(one -> verdicts.put(one.get("id").asText(), one.get("verdict").asText()));
    return verdicts;
  }

  @Test
  void whatAUeLacksIsReportedAndSurvivesJudgingAgain() throws IOException {
    String lacks = "enhanced uplink in CELL_FACH, F-TPICH and S-DPCCH";
    Cli first = run("first", "(@fdd and @smoke) or @FDD-SWEEP-11", "--build", "release-7").exits(0);
    assertThat(first.out()).contains("not tested: " + lacks + ".");
    assertThat(Files.readString(dir.resolve("first/summary.html"))).contains(lacks);
    Cli.call("rejudge", dir.resolve("first"), "--out", dir.resolve("again")).exits(0);
    for (String run : List.of("first", "again")) {
      assertThat(results(run).get("lacking"))
          .map(JsonNode::asText)
          .containsExactly("enhanced uplink in CELL_FACH", "F-TPICH", "S-DPCCH");
      assertThat(Cli.verdicts(dir.resolve(run)))
          .containsEntry("FDD-FTPICH-02/DPCH-148", "NOT_APPLICABLE")
          .containsEntry("FDD-DPCH-01/DPCH-149", "PASS")
          .containsEntry("FDD-SWEEP-11", "PASS");
      assertThat(requirements(results(run)))
          .containsEntry("REQ-FDD-27", "PASS")
          .containsEntry("REQ-FDD-28", "NOT_APPLICABLE")
          .containsEntry("REQ-FDD-29", "NOT_APPLICABLE");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-7", "release-99", "fixed-call"})
  void theDoctorAcceptsWhatTheInterfaceAllows(String build) {
    assertThat(
            Cli.call("doctor", "--build", build, "--set", "capabilities=FDD SUM HOLD")
                .exits(0)
                .out())
        .doesNotContainPattern("(?m)^(warn|FIX) ");
  }

  @Test
  void aWrongTableEntryIsNamedWithItsConfiguration() {
    assertThat(run("run", "@FDD-SWEEP-04", "--fault", "message-table-entry").exits(1).out())
        .contains("The RACH message with AICHTIMING 1, ACCESSSLOT 5 is at 38400.000")
        .contains(
            "and only with AICHTIMING 1, ACCESSSLOT 5.", "Diagnosis (FDD, message-table-entry)");
  }

  @Test
  void aChangeThatIsMissedIsNamed() {
    assertThat(
            run(
                    "run",
                    "@mid-call and @fdd",
                    "--fault",
                    "tti-change-keeps-e-hich",
                    "--build",
                    "rach-extremes")
                .exits(1)
                .out())
        .contains(
            "each time just after a change of TTI in mid-call",
            "Diagnosis (FDD, tti-change-keeps-e-hich)");
  }

  /** With AICH timing 0 and access slot 14, the bursts are due at 48640, 64000 and 79360. */
  @ParameterizedTest
  @CsvSource({
    "48640.25, 79360.25, 0, ''",
    "46080, 79360, 1, preamble-off-grid",
    "40960, 79360, 1, preamble-off-grid",
    "48642, 79360, 1, ''",
    "48640, 79361.75, 1, message-skewed",
    "48640, 79362.5, 1, ''"
  })
  void aKnownFaultIsNamedOnlyIfItMakesTheSameReadings(
      String earlier, String message, int status, String fault) throws IOException {
    Path csv =
        Files.writeString(
            dir.resolve("times.csv"),
            "name,time (chips)\nPREAMBLE,64000.000\nPREAMBLE_BEFORE,%s\nMESSAGE,%s\n"
                .formatted(earlier, message));
    Cli.call("judge", "FDD-RACH-01/0-14", csv, "--out", dir.resolve("run")).exits(status);
    assertThat(results("run").get("diagnosis").findValuesAsText("name"))
        .filteredOn(name -> !name.equals("condition"))
        .containsExactlyElementsOf(fault.isEmpty() ? List.of() : List.of(fault));
  }

  @Test
  void aSweepIsExportedAndJudgedFromAFile() throws IOException {
    Cli.call("export", "FDD-SWEEP-10", "--out", dir.resolve("export")).exits(0);
    assertThat(Files.readAllLines(dir.resolve("export/configurations.csv")))
        .hasSize(11)
        .endsWith("9,1,95,1,0,0,0,0,10,1,4,0,0,0");
    assertThat(Files.readAllLines(dir.resolve("export/trace-template.csv")))
        .contains("HS_DPCCH@9,");
    run("live", "@FDD-SWEEP-10", "--set", "fdd-release=5").exits(0);
    Path trace = dir.resolve("live/scenarios/FDD-SWEEP-10/trace.csv");
    Cli.call("judge", "FDD-SWEEP-10", trace, "--out", dir.resolve("file")).exits(0);
    assertThat(results("file").get("lacking"))
        .map(JsonNode::asText)
        .containsExactly("F-DPCH", "paging on the HS-SCCH");
  }

  @Test
  void sweepsAndChangesAreExplained() {
    assertThat(Cli.call("explain", "FDD-SWEEP-07", "--from", 87, "--ticks", 1).exits(0).out())
        .containsPattern("87 +0 +2 +87 +35840 +35840");
    assertThat(Cli.call("explain", "FDD-CHANGE-04").exits(0).out())
        .containsPattern("Tick 1, after a change in mid-call:\\RTTI = 10\\RE-HICH +-2560 chips");
  }
}

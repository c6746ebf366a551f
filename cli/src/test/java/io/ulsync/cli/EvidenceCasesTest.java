package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ulsync.radio.dsp.TransmitSignal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Evidence on which two ways to a verdict could differ, and what the reports must say of it. */
@Tag("slow")
class EvidenceCasesTest {
  private static final List<String> NONE = List.of();

  @TempDir Path dir;

  private Ways conformant(String... settings) throws IOException {
    return new Ways(dir, 4, 1, List.of(settings));
  }

  @Test
  void aPassThatIsJudgedAgainWithNoClockErrorStillAllowsForTheDrift() throws IOException {
    Ways ways = conformant();
    Ways.Result first =
        ways.judge(Ways.ID, ways.recording(ways.uplink(), 2.3, 2), List.of("clock-error=3"));
    assertThat(first.verdict()).isEqualTo("PASS");
    Path again = dir.resolve("again");
    Cli.call("rejudge", first.run(), "--declare", "clock-error=0", "--out", again).exits(3);
    assertThat(Cli.json(again.resolve("results.json")).at("/scenarios/0/reasonCode").asText())
        .isEqualTo("CLOCK_DRIFT");
    assertThat(ways.rejudge(first, NONE).both()).isEqualTo("ERROR CLOCK_ERROR_UNDECLARED");
  }

  @Test
  void aDownlinkThatBeginsLateIsFoundOnEveryWay() throws IOException {
    Ways ways = conformant();
    TransmitSignal both = ways.downlink().and(ways.uplink());
    TransmitSignal uplink = ways.uplink();
    // The UE sends alone for 12 sub-frames, and the test begins after a pause.
    Path recording = ways.recording(tick -> tick < -4 ? uplink.at(0) : both.at(tick), 16, 0);
    assertThat(ways.judge(Ways.ID, recording, NONE).both()).isEqualTo("PASS CONFORMS");
    assertThat(ways.recordingBench(Ways.ID, recording, NONE).both()).isEqualTo("PASS CONFORMS");
  }

  @Test
  void anUndeclaredLatencyIsInferredAnewWhenARunIsJudgedAgain() throws IOException {
    Ways ways = conformant("latency=8");
    Ways.Result held = ways.judge(Ways.ID, ways.table(false, false), List.of("latency=1"));
    assertThat(held.verdict()).isEqualTo("FAIL");
    Ways.Result open = ways.rejudge(held, NONE);
    assertThat(open.verdict()).isEqualTo("PASS");
    // A command in TS4 acts two sub-frames later with any latency from 4 to 10 slots.
    JsonNode results = Cli.json(open.run().resolve("results.json"));
    assertThat(results.at("/declarations/latency").asText()).isEqualTo("4");
    assertThat(results.at("/declarationSources/latency").asText()).isEqualTo("measured");
  }

  @Test
  void aWholeRunIsHeldToOneLatencyWhenItIsJudgedAgain() throws IOException {
    Path bench = Files.writeString(dir.resolve("open.toml"), "[declarations]\nuncertainty = 0.001");
    Map<String, Integer> statuses = Map.of("--set=latency=8", 0, "--fault=stale-k", 1);
    for (Map.Entry<String, Integer> ue : statuses.entrySet()) {
      Path held = dir.resolve("held" + ue.getValue());
      Cli.call(
              "run",
              ue.getKey(),
              "--declare",
              "latency=14",
              "--tags",
              "@ss and @smoke",
              "--out",
              held)
          .exits(1);
      Cli.call("rejudge", held, "--bench", bench, "--out", dir.resolve("open" + ue.getValue()))
          .exits(ue.getValue());
    }
  }

  @Test
  void aProfileInEighthsFailsNoConformantUe() throws IOException {
    // One step up leads from 159.6 to 160.49 eighths, so the reading does not change.
    // The rounding of 1/16 chip is more than a quarter of a step of 1/9 chip.
    assertThat(conformant("step=shortest", "initial-advance=19.95").profileInEighths(NONE).both())
        .isEqualTo("INCONCLUSIVE TOO_COARSE_FOR_STEP");
  }

  @Test
  void theReportsSayThatARecordingIsTheEmulatorsAndItsScenarioAGuess() throws IOException {
    Path recording = dir.resolve("call.sigmf-data");
    Path draft = dir.resolve("draft.feature");
    Cli.call("emulate", "--air", recording, "--scenario", "SS-CODING-01").exits(0);
    Cli.call("measure", recording, "--feature", draft).exits(0);
    Path run = dir.resolve("run");
    Path again = dir.resolve("again");
    assertThat(
            Cli.call("judge", "CALL-01", recording, draft, "--model", "Phone 7", "--out", run)
                .exits(0)
                .out())
        .contains("on the emulator, not a device");
    Cli.call("rejudge", run, "--out", again).exits(0);
    for (Path each : List.of(run, again)) {
      assertThat(Cli.json(each.resolve("results.json")).at("/device/emulator").asBoolean())
          .isTrue();
      assertThat(each.resolve("summary.html"))
          .content()
          .contains("EMULATOR", "k, M and channels are guesses");
    }

    Files.writeString(draft, Files.readString(draft).replace("@CALL-01 @guessed", "@CALL-01"));
    Cli.call("judge", "CALL-01", recording, draft, "--out", dir.resolve("checked")).exits(0);
    assertThat(dir.resolve("checked/summary.html")).content().doesNotContain("guesses");
  }

  private Map<String, String> requirements(String fault) {
    Path run = dir.resolve(fault);
    Cli.call("run", "--fault", fault, "--tags", "@ss", "--out", run).exits(1);
    Map<String, String> verdicts = new TreeMap<>();
    Cli.json(run.resolve("results.json"))
        .get("requirements")
        .forEach(each -> verdicts.put(each.get("id").asText(), each.get("verdict").asText()));
    return verdicts;
  }

  private static List<String> failed(Map<String, String> verdicts) {
    return verdicts.keySet().stream().filter(id -> verdicts.get(id).equals("FAIL")).toList();
  }

  @Test
  void aWrongStepSizeFailsOnlyTheRequirementsOnTheStep() {
    Map<String, String> verdicts = requirements("step-long");
    assertThat(failed(verdicts)).containsExactly("REQ-SS-08", "REQ-SS-12");
    assertThat(verdicts)
        .containsEntry("REQ-SS-23", "INCONCLUSIVE")
        .containsEntry("REQ-SS-07", "NOT_APPLICABLE")
        .containsEntry("REQ-FDD-19", "NOT_TESTED");
  }

  @Test
  void anOldKFailsTheRequirementOnAChangeOfK() {
    assertThat(failed(requirements("stale-k")))
        .contains("REQ-SS-11")
        .doesNotContain("REQ-SS-23", "REQ-SS-27");
  }
}

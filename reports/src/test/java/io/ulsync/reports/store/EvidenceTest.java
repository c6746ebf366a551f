package io.ulsync.reports.store;

import static io.ulsync.reports.SampleScenarios.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.Outputs;
import io.ulsync.reports.Reports;
import io.ulsync.reports.SampleScenarios;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvidenceTest {
  private static final SsPlan SS = SampleScenarios.ss(4, 4);
  private static final TestCase ONE = SampleScenarios.testCase("SS 1/a", SS);

  @TempDir Path dir;
  private RunFolder run;

  @BeforeEach
  void sealedRun() {
    run = SampleScenarios.create(dir, ONE);
    record(run, ONE, SampleScenarios.keepsFirstK(SS));
    Reports.write(run);
  }

  @Test
  void sha256sumAcceptsTheListAndNoticesAChange() throws Exception {
    assertThat(Files.readAllLines(dir.resolve("SHA256SUMS"))).hasSize(7);
    assertThat(sha256sum()).isZero();
    Files.writeString(file("trace.csv"), "\n", StandardOpenOption.APPEND);
    assertThat(sha256sum()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trace.csv",
        "attempt-1.txt",
        "scenario.json",
        "evidence.json",
        "result.json",
        "../../run.json"
      })
  void aRebuildRefusesChangedEvidence(String name) throws IOException {
    String sums = Files.readString(dir.resolve("SHA256SUMS"));
    Path file = file(name).normalize();
    Files.writeString(file, "\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> Reports.rebuild(run))
        .isInstanceOf(ReportException.class)
        .hasMessageStartingWith(file + ": was changed");
    assertThatThrownBy(() -> Reports.write(RunFolder.open(dir)))
        .hasMessageStartingWith(file + ": was changed");
    assertThat(dir.resolve("SHA256SUMS")).hasContent(sums);
  }

  @Test
  void aFailureCannotBeDeletedQuietly() {
    Disk.delete(file("result.json").getParent());
    assertThatThrownBy(() -> Reports.write(run))
        .hasMessageContaining("result.json: cannot be read (no such file)");
  }

  @Test
  void aChangedTraceIsNotJudgedAgainEvenWithoutTheList() throws IOException {
    Files.delete(dir.resolve("SHA256SUMS"));
    Files.writeString(
        file("trace.csv"), Files.readString(file("trace.csv")).replace("20.625", "20.75"));
    assertThatThrownBy(() -> run.evidence(ONE.id())).hasMessageContaining("trace.csv: was changed");
  }

  @Test
  void changesThroughTheFolderAreListedAnew() throws Exception {
    run.update(run.info().withKnownFailures(Map.of("X", "y")));
    record(RunFolder.open(dir), ONE, SampleScenarios.conformant(SS, SampleScenarios.EIGHTH));
    run.saveDiagnosis(new Diagnosis(List.of()));
    Reports.write(run);
    assertThat(Outputs.json(dir.resolve("results.json")).get("verdict").asText()).isEqualTo("PASS");
    assertThat(Files.readAllLines(dir.resolve("SHA256SUMS"))).hasSize(8);
    assertThat(sha256sum()).isZero();
  }

  @Test
  void aRebuildMakesTheSamePagesFromTheEvidenceAlone() throws IOException {
    Map<Path, String> before = new HashMap<>();
    for (Path file :
        List.of(
            file("plot.svg"),
            dir.resolve("summary.html"),
            dir.resolve("results.json"),
            dir.resolve("SHA256SUMS"))) {
      before.put(file, Files.readString(file));
      Files.delete(file);
    }
    OutputFiles.ALL.forEach(name -> Disk.delete(dir.resolve(name)));
    Reports.rebuild(RunFolder.open(dir));
    before.forEach(
        (file, content) ->
            assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent(content));
    assertThat(OutputFiles.ALL).allSatisfy(name -> assertThat(dir.resolve(name)).exists());
  }

  @Test
  void aRebuildKeepsAVerdictAndABandThatTodaysRulesWouldNotGive() throws IOException {
    String plot = Files.readString(file("plot.svg"));
    run.update(SampleScenarios.info("run-1", run.info().selection(), Map.of("uncertainty", "1")));
    Reports.rebuild(run);
    assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Files.readString(file("plot.svg"))).isEqualTo(plot);
    Files.delete(file("plot.svg"));
    Reports.rebuild(run);
    // Only the legend has one.
    assertThat(Files.readString(file("plot.svg")).split("class=\"band\"")).hasSize(2);
  }

  private Path file(String name) {
    return run.scenario(ONE.id()).file(name);
  }

  private int sha256sum() throws Exception {
    return new ProcessBuilder(
            Outputs.program("sha256sum").toString(), "-c", "--strict", "--status", "SHA256SUMS")
        .directory(dir.toFile())
        .start()
        .waitFor();
  }
}

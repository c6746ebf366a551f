package io.ulsync.reports.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.Reports;
import io.ulsync.reports.SampleScenarios;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.Merge;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.store.Terms;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
  private static final List<TestCase> CASES =
      List.of(SampleScenarios.testCase("A", null), SampleScenarios.testCase("B", null));
  private static final Map<Character, Verdict> VERDICTS =
      Map.of('P', Verdict.PASS, 'F', Verdict.FAIL, 'E', Verdict.ERROR, 'N', Verdict.NOT_APPLICABLE);

  @TempDir Path dir;
  private int days;

  /**
   * As in "2:PF waiver": the firmware, a verdict for each of A and B (- for none), and how it was
   * run.
   */
  private RunFolder run(String text) {
    String[] parts = text.strip().split("[: ]");
    String how = parts.length > 2 ? parts[2] : "";
    List<TestCase> cases = CASES.subList(0, parts[1].length());
    Selection selection =
        new Selection(
            "5e1f",
            how.equals("named") ? List.of("/own") : List.of(),
            "",
            cases.size(),
            Map.of(),
            how.equals("shard") ? 1 : 0,
            1,
            SampleScenarios.entries(cases, 1));
    Declarations declarations =
        Declarations.defaults()
            .with(
                how.equals("waiver")
                    ? Map.of("max-deviation", "1")
                    : how.equals("declared") ? Map.of("latency", "2") : Map.of());
    RunInfo info =
        new RunInfo(
            UUID.randomUUID().toString(),
            "1",
            SampleScenarios.START.plus(Duration.ofDays(days++)),
            "",
            selection,
            new DeviceInfo("Acme", "TD-100", parts[0], "", List.of(), how.equals("emulator")),
            "",
            Map.of(),
            declarations.asMap(),
            Terms.of(declarations),
            SampleScenarios.REQUIREMENTS,
            Map.of());
    // Named so that the order of the folders is not that of time.
    RunFolder run = RunFolder.create(dir.resolve("runs/#" + (100 - days) + " +%"), info);
    for (int i = 0; i < cases.size(); i++) {
      if (parts[1].charAt(i) != '-') {
        SampleScenarios.record(run, cases.get(i), VERDICTS.get(parts[1].charAt(i)));
      }
    }
    if (how.equals("damaged")) {
      Disk.write(run.scenario("A").file("scenario.json"), new byte[0]);
    }
    return run;
  }

  private List<String> write(String runs) {
    Stream.of(runs.split(",")).filter(text -> !text.isBlank()).forEach(this::run);
    return History.write(
        List.of(dir.resolve("runs"), dir), dir.resolve("pages/history.html"), (done, all) -> {});
  }

  private ModelHistory model(String runs) {
    write(runs);
    return new ModelHistory(new RunFinder(List.of(dir)).runs(), () -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              1:PP                          | Firmware 1 passes.
              1:FP                          | Firmware 1 has 1 open failure.
              1:PP, 2:FF                    | Worse: firmware 2 has 2 open failures, all new.
              1:FP, 2:FP                    | No better: firmware 2 has 1 open failure.
              1:FF, 2:FP                    | Better, but not ready: firmware 2 has 1 open failure, and fixes 1.
              1:FP, 2:PF                    | Mixed: firmware 2 has 1 open failure, which is new, and fixes 1.
              1:FP, 2:PP                    | Better: firmware 2 passes, and fixes 1 failure.
              1:FP, 2:P-                    | No decision on firmware 2: it has no whole run, so 1 earlier failure is still open.
              1:FP, 2:PP damaged            | No decision on firmware 2: it has no whole run, so 1 earlier failure is still open.
              1:FP, 2:PP emulator           | Firmware 1 has 1 open failure.
              1:PP emulator                 | No device was tested. The emulator's firmware 1 has no open failure.
              1:PP, 2:F-                    | Worse: firmware 2 has 1 open failure, which is new.
              1:PP, 2:FP damaged            | Worse: firmware 2 has 1 open failure, which is new.
              1:FP, 2:NP                    | No decision on firmware 2: 1 earlier failure is still open.
              1:PP, 2:EP                    | No decision on firmware 2: some scenarios have no pass in a whole run.
              1:PP, 1:PP waiver             | Firmware 1 passes.
          1:EP, 1:PP                     | Firmware 1 passes.
              1:FP, 1:PP                    | Firmware 1 has 1 open failure.
              1:FP, 1:PP declared           | Firmware 1 passes.
              1:FP, 2:PP waiver             | Firmware 2 passes under a waiver.
              1:PF, 2:P                     | Firmware 2 passes.
              1:PF, 2:P named               | No decision on firmware 2: 1 earlier failure is still open.
              1:PP, 2:FP, 1:PP              | Worse: firmware 2 has 1 open failure, which is new.
          """)
  void theTrendClaimsNoMoreThanWholeRunsOnADeviceShow(String runs, String trend) {
    assertThat(write(runs).get(0)).endsWith("): " + trend);
  }

  @Test
  void anOpenFailureBeginsAtTheFirstBadBuildSinceItsLastFix() {
    Failures failures = model("1:FP, 2:PP, 3:EP, 4:FP, 5:P-, 6:FP").failures();
    assertThat(failures.open())
        .singleElement()
        .satisfies(
            spell -> {
              assertThat(spell.firstBad().firmware()).isEqualTo("4");
              assertThat(spell.latest().last().firmware()).isEqualTo("6");
              assertThat(spell.lastGood().firmware()).isEqualTo("2");
            });
    assertThat(failures.ended()).extracting(one -> one.by().firmware()).containsExactly("2");
  }

  @Test
  void aScenarioComesAndGoesOnlyOnOneFirmwareUnderTheSameDeclarations() {
    assertThat(model("1:PP, 1:PF, 1:EP, 1:FP declared, 2:FP").failures().unsteady())
        .singleElement()
        .satisfies(
            one -> {
              assertThat(one.entry().id()).isEqualTo("B");
              assertThat(one.sightings())
                  .extracting(ScenarioOnBuild.Sighting::failed)
                  .containsExactly(false, true, false);
            });
  }

  @Test
  void aRequirementPassesOnlyIfAllItsScenariosDoInAWholeRun() {
    assertThat(model("1:PP, 2:PF, 3:P-, 4:PE, 5:PP waiver, 6:NN, 7:PN").builds())
        .extracting(build -> build.requirements().get("REQ-SS-01").standing())
        .containsExactly(
            Standing.PASS,
            Standing.FAIL,
            Standing.UNPROVEN,
            Standing.UNDECIDED,
            Standing.WAIVED,
            Standing.NOT_APPLICABLE,
            Standing.PASS);
  }

  @Test
  void aShardGivesWayToItsMergedRunAndAnUnreadableRunIsNamed() {
    Merge.merge(
        List.of(run("1:FP shard")), info -> RunFolder.create(dir.resolve("runs/all"), info));
    Path broken = run("2:PP").path();
    Disk.write(broken.resolve("run.json"), new byte[0]);
    assertThat(write(""))
        .satisfiesExactly(
            line -> assertThat(line).contains("(1 run)"),
            line ->
                assertThat(line)
                    .contains(
                        broken.getFileName()
                            + "/run.json: is damaged".replace('/', File.separatorChar)));
  }

  @Test
  void everyLinkLeadsToARunAndForeignTextStaysText() throws IOException {
    Reports.write(run("<b>1:FP waiver"));
    write("2:P-, 2:F-, 3:PP damaged");
    Path file = dir.resolve("pages/history.html");
    String page = Files.readString(file);
    assertThat(page)
        .contains(
            "&lt;b&gt;1",
            "summary.html#requirements",
            " partial<",
            " damaged<",
            "max-deviation = 1")
        .doesNotContain("<strong><b>", "mark PASS\" title");
    assertThat(
            Pattern.compile("<a href=\"([^\"#]+)")
                .matcher(page)
                .results()
                .map(link -> Path.of(file.toUri().resolve(link.group(1)))))
        .hasSizeGreaterThan(5)
        .allSatisfy(target -> assertThat(target).exists());
  }

  @Test
  void itReplacesOnlyAHistoryAndNeedsARun() throws IOException {
    Files.createDirectory(dir.resolve("runs"));
    assertThatThrownBy(() -> write("")).hasMessageContaining("holds no run");
    write("1:PP");
    assertThat(write("2:PP").get(0)).contains("(2 runs)");
    Files.writeString(dir.resolve("pages/history.html"), "mine");
    assertThatThrownBy(() -> write("")).hasMessageContaining("is not a history");
    assertThat(dir.resolve("pages/history.html")).hasContent("mine");
  }
}

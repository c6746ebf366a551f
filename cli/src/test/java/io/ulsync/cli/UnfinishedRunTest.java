package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.reports.store.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that --fail-fast or a power cut has stopped, and what a waiver does to any run. */
@Tag("slow")
class UnfinishedRunTest {
  private static final String FEATURE = "src/test/resources/stored-runs/format-1/old.feature";

  @TempDir Path dir;

  private Cli run(String name, Object... flags) {
    return Cli.call(
        Stream.concat(
                Stream.of("run", FEATURE, "--fault", "stale-k", "--out", dir.resolve(name)),
                Arrays.stream(flags))
            .toArray());
  }

  @Test
  void failFastRunsNothingAfterTheFirstFailAndIsResumed() {
    run("whole").exits(1);
    Map<String, String> whole = Cli.verdicts(dir.resolve("whole"));
    int first = List.copyOf(whole.values()).indexOf("FAIL");
    Path fast = dir.resolve("fast");
    Cli stopped = run("fast", "--fail-fast").exits(1);
    assertThat(stopped.err()).contains("Stopped at the first FAIL", "--resume " + fast);
    assertThat(stopped.out()).contains("Verdict: FAIL (incomplete: " + (whole.size() - first - 1));
    assertThat(fast.resolve("scenarios").toFile().list()).hasSize(first + 1);
    assertThat(OutputFiles.ALL).allSatisfy(name -> assertThat(fast.resolve(name)).exists());
    Cli.call("run", "--resume", fast).exits(1);
    assertThat(Cli.verdicts(fast)).isEqualTo(whole);
  }

  @Test
  void failFastPassesOverAKnownFailure() {
    Cli known =
        run(
            "known",
            "--fail-fast",
            "--known-failures",
            Path.of(FEATURE).resolveSibling("known.toml"));
    assertThat(known.exits(3).out()).contains("1 FAIL (1 known)").doesNotContain("incomplete");
  }

  @Test
  void resumeRunsAgainWhatAPowerCutHasTorn() throws IOException {
    Path run = dir.resolve("cut");
    run("cut").exits(1);
    Map<String, String> whole = Cli.verdicts(run);
    String rules = Files.readString(run.resolve("rules.json"));
    Files.delete(run.resolve("SHA256SUMS"));
    for (String file :
        List.of(
            "rules.json",
            "diagnosis.json",
            "summary.html",
            "scenarios/OLD-01/result.json",
            "scenarios/SS-RECONF-01/trace.csv",
            "scenarios/SS-CODING-01/plot.svg")) {
      Files.write(run.resolve(file), new byte[0]);
    }
    assertThat(Cli.call("report", run).exits(2).err()).contains("--resume");
    assertThat(Cli.call("run", "--resume", run).exits(1).out())
        .contains("SS-RECONF-01 (it was FAIL)");
    assertThat(Cli.verdicts(run)).isEqualTo(whole);
    assertThat(Files.readString(run.resolve("rules.json")).lines())
        .containsExactlyInAnyOrderElementsOf(rules.lines().toList());
    assertThat(run.resolve("scenarios/SS-CODING-01/plot.svg")).isNotEmptyFile();
  }

  @Test
  void aJudgedTraceHasItsWaiverToo() {
    run("live").exits(1);
    Path trace = dir.resolve("live/scenarios/SS-CODING-01/trace.csv");
    assertThat(
            Cli.call(
                    "judge",
                    "SS-CODING-01",
                    trace,
                    FEATURE,
                    "--unit",
                    "chips",
                    "--sign",
                    "advance",
                    "--declare",
                    "step-tolerance=0.1..0.15",
                    "--out",
                    dir.resolve("judged"))
                .exits(0)
                .out())
        .contains("Verdict: PASS (waiver: step-tolerance = 0.1..0.15");
  }

  @Test
  void aWaiverIsInTheVerdictLineOfLiveRejudgedAndMergedRuns() {
    String named = "Verdict: FAIL (waiver: max-deviation = 1.5";
    assertThat(run("live", "--declare", "max-deviation=1.5", "--shard", "1/1").exits(1).out())
        .contains(named);
    Path live = dir.resolve("live");
    assertThat(Cli.call("merge", live, "--out", dir.resolve("merged")).exits(1).out())
        .contains(named);
    assertThat(Cli.call("rejudge", live, "--out", dir.resolve("same")).exits(1).out())
        .contains(named);
    assertThat(
            Cli.call(
                    "rejudge",
                    live,
                    "--declare",
                    "max-deviation=3",
                    "--baseline",
                    live,
                    "--out",
                    dir.resolve("strict"))
                .exits(1)
                .out())
        .contains("Waiver in the old run only: max-deviation = 1.5")
        .doesNotContain(named);
  }
}

package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.emulator.Build;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.reports.store.RunFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** UEs that use the freedom which clause 9 leaves them, met with no flag. */
@Tag("slow")
class HonestUstsTest {
  private static final String SHORT = "@USTS-INIT-04 or @USTS-TRACK-03";
  private static final List<String> CHOICES =
      List.of(
          "fach-delay", "tab-phase", "tab-delay", "tracking-start", "tpc-delay", "tab-slot-power");

  @TempDir Path dir;

  private Cli run(String out, Object... flags) {
    return Cli.call(
        Stream.concat(Stream.of("run", "--out", dir.resolve(out)), Stream.of(flags)).toArray());
  }

  private Declarations declarations(String run) {
    return RunFolder.open(dir.resolve(run)).info().inForce();
  }

  static Stream<String> builds() {
    return Build.conformant().stream()
        .filter(
            build ->
                CHOICES.stream()
                    .anyMatch(
                        name ->
                            !build.settings().get(name).equals(UeSettings.defaults().get(name))))
        .map(Build::name);
  }

  @ParameterizedTest
  @MethodSource("builds")
  void everyChoiceIsMeasuredAndEveryScenarioPasses(String build) {
    run("run", "--build", build, "--tags", "@usts").exits(0);
    assertThat(Cli.verdicts(dir.resolve("run")).values()).containsOnly("PASS");
    assertThat(declarations("run").sources()).containsOnlyKeys(CHOICES);
  }

  @Test
  void aMeasuredTimingHoldsThroughAShardThatDidNotNeedItAndThroughRejudging() {
    for (int shard = 1; shard <= 2; shard++) {
      run(
              "s" + shard,
              "--set",
              "fach-delay=8",
              "--set",
              "latency=8",
              "--tags",
              "@USTS-INIT-04 or @SS-CODING-01",
              "--shard",
              shard + "/2")
          .exits(0);
    }
    Cli.call("merge", dir.resolve("s1"), dir.resolve("s2"), "--out", dir.resolve("all")).exits(0);
    Cli.call("rejudge", dir.resolve("all"), "--out", dir.resolve("again")).exits(0);
    assertThat(declarations("again").asMap())
        .containsEntry("fach-delay", "8")
        .containsEntry("latency", "8");
    Cli.call(
            "rejudge",
            dir.resolve("all"),
            "--declare",
            "fach-delay=1",
            "--out",
            dir.resolve("held"))
        .exits(1);
  }

  @Test
  void aWrongDeclarationFailsAndIsPointedOut() {
    assertThat(
            run("run", "--set", "tab-delay=3", "--declare", "tab-delay=4", "--tags", SHORT)
                .exits(1)
                .out())
        .contains("would pass with tab-delay 3");
    assertThat(
            Cli.call("doctor", "--set", "tab-delay=3", "--declare", "tab-delay=4").exits(3).out())
        .contains("to the declared tab-delay 4");
    Cli.call("doctor", "--set", "tab-delay=3", "--declare", "tab-delay=2..4").exits(0);
  }

  @Test
  void aToleranceThatExcusesALostBitIsNotOfferedAndIsAWaiver() {
    assertThat(
            run("strict", "--fault", "fach-low-bit-lost", "--tags", "@USTS-INIT-01").exits(1).out())
        .doesNotContain("fach-tolerance");
    run(
            "waived",
            "--fault",
            "fach-low-bit-lost",
            "--tags",
            "@USTS-INIT-01",
            "--declare",
            "fach-tolerance=1/8")
        .exits(0);
    assertThat(Cli.json(dir.resolve("waived/results.json")).get("waivers").findValuesAsText("name"))
        .containsExactly("fach-tolerance");
  }

  @Test
  void noiseBreaksNoRuleAboutThePower() {
    run("run", "--set", "noise=0.01", "--tags", SHORT).exits(1);
    assertThat(
            RunFolder.open(dir.resolve("run")).results().stream()
                .flatMap(result -> result.judgement().brokenRules().stream()))
        .contains("USTS-5")
        .doesNotContain("USTS-3");
  }
}

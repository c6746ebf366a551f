package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class RunCommandTest {
  static final String THREE = "@SS-CODING-01 or @SS-CODING-02 or @SS-RECONF-01";

  @TempDir Path dir;

  private Cli run(String name, Object... flags) {
    return Cli.call(
        Stream.concat(
                Stream.of("run", "--tags", THREE, "--out", dir.resolve(name)), Arrays.stream(flags))
            .toArray());
  }

  @Test
  void aPassingRunWritesEveryFileAndIsNeverOverwritten() {
    assertThat(run("a").exits(0).out())
        .contains("Verdict: PASS (on the emulator", dir.resolve("a/allure.html").toString());
    assertThat(
            Stream.of("results.json", "junit.xml", "allure.html", "allure-results", "summary.html"))
        .allMatch(name -> Files.exists(dir.resolve("a").resolve(name)));
    JsonNode results = Cli.json(dir.resolve("a/results.json"));
    assertThat(results.get("format").asInt()).isEqualTo(1);
    assertThat(results.get("verdict").asText()).isEqualTo("PASS");
    assertThat(run("a", "--fault", "stale-k").exits(2).err()).contains("never overwrites");
    assertThat(Cli.json(dir.resolve("a/results.json"))).isEqualTo(results);
  }

  @Test
  void aLargerRunIsAdvisedOnlyIfTheFailingProcedureHadScenariosLeftOut() throws IOException {
    Path feature =
        Files.writeString(
            dir.resolve("some.feature"),
            """
            Feature: Two SS scenarios and three of FDD
              Scenario Outline: k becomes <k>
                Given a call on uplink slots TS1
                And the downlink:
                  | slot | SF | codes | modulation | SS symbols | additional channels |
                  | TS4  | 16 | 1     | QPSK       | one        | 0                   |
                And k is 1 and M is 2
                When the network commands TS1 up for 8 sub-frames
                And k becomes <k> and M becomes 2 at the next radio frame
                And the network commands TS1 down for 16 sub-frames
                Then the uplink timing follows the specification
                @a
                Examples:
                  | k |
                  | 2 |
                @b
                Examples:
                  | k |
                  | 3 |
              Scenario Outline: Tk is <Tk>
                Given an S-CCPCH with offset T <Tk>
                Then the S-CCPCH is at <chips> chips
                Examples:
                  | Tk | chips |
                  | 1  | 256   |
                  | 2  | 512   |
                  | 3  | 768   |
            """);
    for (String tags : List.of("@a", "@a or @b")) {
      Path out = dir.resolve("run " + tags);
      String said =
          Cli.call("run", feature, "--fault", "stale-k", "--tags", tags, "--out", out)
              .exits(1)
              .out()
              .replace("\n    ", " ");
      assertThat(said.contains("1 of the 2 SS scenarios")).as(said).isEqualTo(tags.equals("@a"));
      assertThat(said.contains("is surer")).as(said).isEqualTo(tags.equals("@a"));
    }
  }

  @Test
  void theStatusFollowsTheVerdicts() {
    assertThat(run("fail", "--fault", "stale-k").exits(1).out().replace("\n    ", " "))
        .contains(
            "FAIL SS-RECONF-01  TS1 at SFN' 12 (tick 12) moved -0.125 chip; permitted: -0.286 to"
                + " -0.222 (down, k = 2 since tick 8)");
    run("some", "--set", "capabilities=SS").exits(0);
    assertThat(Cli.verdicts(dir.resolve("some")).values())
        .containsExactly("PASS", "NOT_APPLICABLE", "PASS");
    run("none", "--set", "capabilities=FDD").exits(3);
    run("noisy", "--set", "noise=0.05", "--uncertainty", "0.051").exits(3);
    assertThat(Cli.verdicts(dir.resolve("noisy")).values())
        .containsExactly("PASS", "PASS", "INCONCLUSIVE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run --tags @nothing              | No scenario is selected
          run --tags (@ss                  | Write tags as in
          run --uncertainty wide           | --uncertainty
          run --declare latency=15         | 0 to 14
          run --fault stale-q              | The nearest is stale-k
          run --ue tcp://nohost            | tcp://HOST:PORT
          run --ue COM3 --fault stale-k    | embedded emulator
          run --shard 4/3                  | from 1 to 3
          run --baud fast                  | --baud
          run no-such.feature              | no such file
          run --bench no-such.toml         | no-such.toml
          run --resume no-such-run         | does not exist
          run --colour                     | Unknown option
          explain SS-RECONF-1              | The nearest is SS-RECONF-01
          explain SS-STEP-01               | has 8 rows
          fly                              | fly
          """)
  void aWrongCallGetsItsCause(String args, String cause) {
    assertThat(Cli.call((Object[]) args.split(" ")).exits(2).err()).contains(cause);
  }

  @Test
  void aMistypedStepStopsTheRunBeforeTheDeviceIsTouched() throws IOException {
    Path feature =
        Files.writeString(
            dir.resolve("a.feature"),
            "Feature: F\n  Scenario: S\n    Given k is 1 and N is \u001b[2J2\n");
    Cli cli =
        Cli.call("run", feature, "--ue", dir.resolve("no-port"), "--out", dir.resolve("out"))
            .exits(2);
    assertThat(cli.err().lines())
        .singleElement()
        .asString()
        .contains("a.feature:3: Undefined step", "\"k is 1 and M is 2\"")
        .doesNotContain("\u001b");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void aMissingPortAndASilentDeviceEachGiveOneMessage() throws IOException {
    assertThat(run("missing", "--ue", dir.resolve("no-port")).exits(3).err().lines())
        .singleElement()
        .asString()
        .contains("no serial port", "ulsync ports");
    assertThat(Cli.verdicts(dir.resolve("missing")).values()).containsOnly("ERROR");
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(
              run("silent", "--ue", "tcp://127.0.0.1:" + silent.getLocalPort())
                  .exits(3)
                  .err()
                  .lines())
          .singleElement()
          .asString()
          .contains("did not answer AT", "TCP port")
          .doesNotContain("cable", "baud");
    }
  }

  @Test
  void regressionsAndKnownFailures() throws IOException {
    run("old").exits(0);
    assertThat(run("new", "--fault", "stale-k", "--baseline", dir.resolve("old")).exits(1).out())
        .containsIgnoringCase("regression");
    assertThat(Cli.call("compare", dir.resolve("old"), dir.resolve("new")).exits(1).out())
        .contains("SS-RECONF-01");
    Cli.call("compare", dir.resolve("new"), dir.resolve("old")).exits(0);
    Path known =
        Files.writeString(
            dir.resolve("known.toml"),
            "[failures]\n\"SS-RECONF-01\" = \"Fixed in the next build\"\n");
    Cli.call("compare", dir.resolve("old"), dir.resolve("new"), "--known-failures", known).exits(0);
    run("gated", "--fault", "stale-k", "--known-failures", known).exits(0);
    assertThat(Cli.verdicts(dir.resolve("gated"))).containsEntry("SS-RECONF-01", "FAIL");
    assertThat(
            run(
                    "worse",
                    "--fault",
                    "stale-k",
                    "--known-failures",
                    Files.writeString(known, "[failures]\n\"SS-CODING-01\" = \"Another\"\n"))
                .exits(1)
                .out())
        .contains("not failing in this run: SS-CODING-01");
  }

  @Test
  void rerunningFailuresMakesANewRunOnTheSameBenchOrAnother() {
    run("first", "--fault", "stale-k").exits(1);
    Cli.call("run", "--rerun-failed", dir.resolve("first"), "--out", dir.resolve("again")).exits(1);
    Cli.call(
            "run",
            "--rerun-failed",
            dir.resolve("first"),
            "--ue",
            "emulator",
            "--out",
            dir.resolve("fixed"))
        .exits(0);
    assertThat(Cli.verdicts(dir.resolve("fixed"))).isEqualTo(Map.of("SS-RECONF-01", "PASS"));
    assertThat(Cli.verdicts(dir.resolve("first"))).containsEntry("SS-RECONF-01", "FAIL");
  }

  @Test
  void aWrongDeclarationIsDiagnosedAndRejudgingAppliesTheRightOne() {
    assertThat(run("late", "--set", "latency=8", "--declare", "latency=1").exits(1).out())
        .containsPattern("would pass with latency 4 or .* 8 or .*: check the declaration");
    Cli.call("rejudge", dir.resolve("late"), "--out", dir.resolve("same")).exits(1);
    Cli.call(
            "rejudge", dir.resolve("late"), "--declare", "latency=8", "--out", dir.resolve("right"))
        .exits(0);
    // The earlier latency still holds, and a name is read as `run` reads it.
    Cli.call(
            "rejudge",
            dir.resolve("right"),
            "--declare",
            "Max_Deviation=3",
            "--out",
            dir.resolve("kept"))
        .exits(0);
    assertThat(Cli.verdicts(dir.resolve("same"))).isEqualTo(Cli.verdicts(dir.resolve("late")));
  }

  @Test
  void threeMergedShardsGiveTheVerdictsOfOneRun() {
    run("whole", "--fault", "stale-k").exits(1);
    IntStream.rangeClosed(1, 3)
        .forEach(shard -> run("s" + shard, "--fault", "stale-k", "--shard", shard + "/3"));
    Cli.call(
            "merge",
            dir.resolve("s1"),
            dir.resolve("s2"),
            dir.resolve("s3"),
            "--out",
            dir.resolve("all"))
        .exits(1);
    assertThat(Cli.verdicts(dir.resolve("all")))
        .containsExactlyEntriesOf(Cli.verdicts(dir.resolve("whole")));
    assertThat(
            Cli.call("merge", dir.resolve("s1"), dir.resolve("s2"), "--out", dir.resolve("part"))
                .exits(3)
                .out())
        .contains("incomplete");
    run("other", "--shard", "3/3");
    assertThat(
            Cli.call("merge", dir.resolve("s1"), dir.resolve("other"), "--out", dir.resolve("no"))
                .exits(2)
                .err())
        .contains("firmware");
  }
}

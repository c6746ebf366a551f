package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.emulator.EmulatorServer;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.reports.store.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are cut short, in a real process on a real-time device. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
@Tag("slow")
class BrokenRunTest {
  // The last scenario lasts five seconds, so the run is sure to be cut in it.
  private static final String TAGS = RunCommandTest.THREE + " or @SS-LONG-02";
  private static final UeSettings UE =
      UeSettings.defaults().withFault(Fault.named("stale-k").orElseThrow());

  @TempDir Path dir;

  private Process runThreeScenarios(EmulatorServer device, Object... flags) throws Exception {
    Path log = dir.resolve("log");
    Process process =
        Cli.spawn(
            log,
            Stream.concat(
                    Stream.of(
                        "run",
                        "--tags",
                        TAGS,
                        "--ue",
                        device.address(),
                        "--out",
                        dir.resolve("run")),
                    Arrays.stream(flags))
                .toArray());
    while (process.isAlive() && !Files.readString(log).contains("[3/4]")) {
      Thread.sleep(20);
    }
    assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
    return process;
  }

  @Test
  void aKilledRunIsResumedOnTheSameDeviceAndSuiteOnly() throws Exception {
    Path run = dir.resolve("run");
    try (EmulatorServer slow = EmulatorServer.tcp(UE, 0, 115_200)) {
      Process process = runThreeScenarios(slow);
      while (!Files.exists(run.resolve("summary.html"))) {
        Thread.sleep(20);
      }
      assertThat(Files.readString(run.resolve("summary.html"))).contains("RUNNING");
      assertThat(Files.readString(dir.resolve("log")))
          .containsPattern("(about \\d+ s|a few seconds) left");
      assertThat(Cli.call("run", "--resume", run).exits(2).err()).contains(run.toString());
      process.destroyForcibly().waitFor();
    }
    assertThat(RunFolder.open(run).results()).hasSize(3);
    assertThat(Cli.call("run", "--resume", run, "--ue", "emulator").exits(2).err())
        .contains("same firmware");
    assertThat(Cli.call("run", "--resume", run, "../features/ss").exits(2).err())
        .contains("suite is not the one");
    assertThat(Cli.call("run", "--resume", run, "--uncertainty", "0.01").exits(2).err())
        .contains("other declarations");
    try (EmulatorServer same = EmulatorServer.tcp(UE, 0, 0)) {
      assertThat(Cli.call("run", "--resume", run, "--ue", same.address()).exits(1).out())
          .contains("1 scenario,");
      Cli.call("run", "--tags", TAGS, "--ue", same.address(), "--out", dir.resolve("unbroken"))
          .exits(1);
    }
    assertThat(Cli.verdicts(run)).containsExactlyEntriesOf(Cli.verdicts(dir.resolve("unbroken")));
  }

  @Test
  void aSignalLeavesAReportThatIsMarkedIncomplete() throws Exception {
    try (EmulatorServer slow = EmulatorServer.tcp(UeSettings.defaults(), 0, 115_200)) {
      Process process = runThreeScenarios(slow);
      process.destroy();
      assertThat(process.waitFor()).isEqualTo(3);
    }
    assertThat(Cli.json(dir.resolve("run/results.json")).get("complete").asBoolean(true)).isFalse();
    assertThat(Files.readString(dir.resolve("run/summary.html")))
        .containsIgnoringCase("incomplete");
    assertThat(Files.readString(dir.resolve("log"))).contains("--resume");
  }

  @Test
  void aDeviceThatIsGoneEndsTheRunWithTheRestAsError() throws Exception {
    Path bench = Files.writeString(dir.resolve("bench.toml"), "[retry]\nreconnect = 0.5\n");
    Process process;
    try (EmulatorServer slow =
        EmulatorServer.pty(UeSettings.defaults(), dir.resolve("ue"), 115_200)) {
      process = runThreeScenarios(slow, "--bench", bench);
    }
    assertThat(process.waitFor()).isEqualTo(3);
    assertThat(Cli.verdicts(dir.resolve("run")).values())
        .containsExactly("PASS", "PASS", "PASS", "ERROR");
    assertThat(Files.readString(dir.resolve("log"))).contains("The device is lost");
  }
}

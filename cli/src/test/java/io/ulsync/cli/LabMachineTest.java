package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.emulator.PseudoTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, with real signals, ports and locales. */
@EnabledOnOs(OS.LINUX)
@Timeout(180)
@Tag("slow")
class LabMachineTest {
  private static final String FEATURE =
      """
      Feature: Lab
        @LAB-01
        Scenario: It moves
          Given a call on uplink slot TS1
          And k is 2 and M is 1
          And one QPSK SS symbol in TS4
          When the network sends "11" on TS4 code 1 for 8 sub-frames
          Then TS1 has advanced by 8 steps
      """;

  private final List<ProcessHandle> started = new ArrayList<>();

  @TempDir Path dir;

  @AfterEach
  void stop() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  private Path log() {
    return dir.resolve("the commands");
  }

  private Path feature() throws IOException {
    return Files.writeString(dir.resolve("lab.feature"), FEATURE);
  }

  private Path bench(String address) throws IOException {
    return Files.writeString(
        dir.resolve("bench.toml"),
        "[ue]\naddress = '" + address + "'\ntimeout = 60\nteardown = ['ATH', 'ATZ']\n");
  }

  private Process spawn(List<String> options, Object... args) throws IOException {
    Process process = Cli.spawn(options, dir.resolve("output"), args);
    started.add(process.toHandle());
    return process;
  }

  private String output() throws IOException {
    return Files.readString(dir.resolve("output"));
  }

  private void terminateInMidRun(Process ulsync) throws IOException, InterruptedException {
    while (Simulator.commands(log()).stream().noneMatch(line -> line.startsWith("AT%TGET"))) {
      assertThat(ulsync.isAlive()).as(output()).isTrue();
      Thread.sleep(20);
    }
    ulsync.descendants().forEach(started::add);
    ulsync.destroy();
    assertThat(ulsync.waitFor()).as(output()).isEqualTo(3);
    assertThat(output()).contains("Interrupted");
    assertThat(Simulator.commands(log())).endsWith("ATH", "ATZ");
  }

  @Test
  void sigtermTearsDownOverASerialPortWhoseLibraryCameFromAPrivateFolder() throws Exception {
    // jSerialComm would clear this away as an old version of itself.
    Path shared = Files.createDirectories(dir.resolve("tmp/jSerialComm"));
    Path planted = Files.writeString(shared.resolve("planted"), "");
    try (PseudoTerminal port = PseudoTerminal.open(dir.resolve("ue"))) {
      new Thread(
              new FutureTask<>(
                  () -> {
                    Simulator.serve(port.input(), port.output(), log(), Simulator.Mood.STALLS);
                    return null;
                  }))
          .start();
      terminateInMidRun(
          spawn(
              List.of("-Djava.io.tmpdir=" + shared.getParent()),
              "doctor",
              "--bench",
              bench(dir.resolve("ue").toString())));
    }
    try (Stream<Path> files = Files.walk(shared.getParent())) {
      assertThat(files).containsExactly(shared.getParent(), shared, planted);
    }
  }

  @Test
  void aSerialLibraryThatCannotBeLoadedIsOneLine() throws Exception {
    List<String> nowhere = List.of("-Djava.io.tmpdir=/dev/null", "-Duser.home=/dev/null");
    try (PseudoTerminal unused = PseudoTerminal.open(dir.resolve("ue"))) {
      assertThat(spawn(nowhere, "doctor", "--ue", dir.resolve("ue")).waitFor()).isEqualTo(3);
    }
    assertThat(output()).containsOnlyOnce("native library does not load").doesNotContain("\tat ");
  }

  @Test
  void sigtermTearsDownAndEndsAProgramUnderAnArabicLocale() throws Exception {
    terminateInMidRun(
        spawn(
            List.of("-Duser.language=ar", "-Duser.country=EG"),
            "run",
            feature(),
            "--bench",
            bench(Simulator.address(log(), Simulator.Mood.STALLS)),
            "--out",
            dir.resolve("run")));
    assertThat(started).hasSize(2).noneMatch(ProcessHandle::isAlive);
    assertThat(output() + Files.readString(dir.resolve("run/junit.xml")))
        .doesNotContainPattern("[\\p{Nd}&&[^0-9]]");

    assertThat(Cli.call("run", "--resume", dir.resolve("run")).exits(2).err())
        .contains("only when this call names it", "--bench " + dir.resolve("bench.toml"));
  }

  @Test
  void aProgramThatCrashesIsStartedAgainButNeverFromAStoredRun() throws IOException {
    Path run = dir.resolve("run");
    String address = Simulator.address(log(), Simulator.Mood.CRASHES_ONCE);
    String bench = bench("emulator").toString();
    Cli.call("run", feature(), "--bench", bench, "--ue", address, "--out", run).exits(0);
    try (Stream<Path> files = Files.walk(run)) {
      assertThat(files.filter(file -> file.endsWith("attempt-1.txt")).findFirst().orElseThrow())
          .content()
          .contains("# stderr: booted", "ended with status 70.", "assertion failed");
    }

    Files.delete(log());
    for (String flag : List.of("--resume", "--rerun-failed")) {
      assertThat(Cli.call("run", flag, run).exits(2).err()).contains(address, "--ue");
    }
    assertThat(log()).doesNotExist();
    Cli.call("run", "--resume", run, "--ue", address.replace("CRASHES_ONCE", "STEADY")).exits(0);
  }
}

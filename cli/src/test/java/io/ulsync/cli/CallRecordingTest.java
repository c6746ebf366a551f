package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drafting and judging a call from its recording. */
@Tag("slow")
class CallRecordingTest {
  private static final String FEATURE =
      """
      Feature: Signals
        @SIG-01
        Scenario: Changing commands
          Given a call on uplink slots TS1 and TS2
          And one QPSK SS symbol in TS5
          And k is 2 and M is 3
          And the call starts at SFN' 8170
          When the network keeps changing its commands for 60 sub-frames
          Then the uplink timing follows the specification

        @SIG-02
        Scenario: Steps up
          Given a call on uplink slots TS1 and TS2
          And one QPSK SS symbol in TS5
          And k is 2 and M is 3
          When the network commands every slot up for 30 sub-frames
          Then the uplink timing follows the specification
      """;

  @TempDir Path dir;

  /** The emulator's signal, without its first and last 7.3 sub-frames. */
  private Path record(String name, String id, String... flags) throws IOException {
    Path data = dir.resolve(name + ".sigmf-data");
    Path feature = Files.writeString(dir.resolve("signals.feature"), FEATURE);
    Cli.call(
            Stream.concat(
                    Stream.of("emulate", feature, "--air", data, "--scenario", id),
                    Stream.of(flags))
                .toArray())
        .exits(0);
    byte[] samples = Files.readAllBytes(data);
    int cut = 4 * 93_440;
    return Files.write(data, Arrays.copyOfRange(samples, cut, samples.length - cut));
  }

  @Test
  void aDraftJudgesItsRecordingAndTheRunNeedsNoRecordingAfterwards() throws IOException {
    Path recording = record("good", "SIG-01");
    Path draft = dir.resolve("call.feature");
    Cli.call("measure", recording, "--feature", draft).exits(0);
    String text = Files.readString(draft);
    assertThat(text).contains("# GUESS", "uplink slots TS1, TS2", "| TS5 ", "k is 2 and M is 3");
    assertThat(Cli.call("measure", recording, "--feature", draft).exits(2).err())
        .contains("never overwritten");
    assertThat(draft).hasContent(text);

    Path run = dir.resolve("run");
    assertThat(Cli.call("judge", "CALL-01", recording, draft, "--out", run).exits(0).out())
        .contains("read from the downlink", "SFN' is not known");
    Files.delete(recording);
    Cli.call("rejudge", run, "--out", dir.resolve("again")).exits(0);
    assertThat(dir.resolve("again/scenarios/CALL-01/air.json"))
        .hasSameTextualContentAs(run.resolve("scenarios/CALL-01/air.json"));

    Cli.call(
            "judge",
            "CALL-01",
            record("bad", "SIG-01", "--fault", "inverted"),
            draft,
            "--out",
            dir.resolve("bad"))
        .exits(1);

    Path doubted = dir.resolve("doubted");
    Path ups = record("ups", "SIG-02", "--fault", "up-ignored");
    assertThat(Cli.call("judge", "CALL-01", ups, draft, "--out", doubted).exits(3).out())
        .contains("would pass with it turned");
    assertThat(Cli.call("rejudge", doubted, "--out", dir.resolve("still")).exits(3).out())
        .contains("would pass with it turned");

    Path other = Files.writeString(dir.resolve("other.feature"), text.replace("| TS5 ", "| TS4 "));
    assertThat(
            Cli.call("judge", "CALL-01", ups, other, "--out", dir.resolve("none")).exits(2).err())
        .contains("TS5 code 1 (QPSK at SF 16)");
    assertThat(dir.resolve("none")).doesNotExist();
  }
}

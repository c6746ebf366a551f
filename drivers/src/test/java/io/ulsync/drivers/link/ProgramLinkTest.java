package io.ulsync.drivers.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.LineChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Real processes, which are shell scripts here. */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
@Tag("slow")
class ProgramLinkTest {
  private final Transcript transcript = Transcript.recording();

  private Link start(String script) throws IOException {
    return ProgramLink.open(
        List.of("sh", "-c", script), Duration.ofMillis(300), Duration.ZERO, transcript);
  }

  private LineChannel lines(String script) throws IOException {
    return new LineChannel(start(script), transcript);
  }

  private static String next(LineChannel lines) throws IOException {
    return lines.next(lines.now() + Duration.ofSeconds(20).toNanos());
  }

  /** In a container, nobody may be there to reap an orphan. */
  private static boolean runs(String pid) throws IOException {
    try {
      return !Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ");
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  @Test
  void errorOutputGoesToTheTranscriptAndTheProgramMayFinish() throws IOException {
    try (LineChannel lines = lines("echo hello >&2; cat; printf 'bye\\033' >&2")) {
      lines.send("AT", "\r");
      assertThat(next(lines)).isEqualTo("AT");
    }
    assertThat(transcript.take()).containsSubsequence("# stderr: hello\n", "# stderr: bye\\x1B\n");
  }

  @Test
  void aCrashIsReportedWithItsStatusAfterItsLastOutput() throws IOException {
    try (LineChannel lines =
        lines("ulimit -c 0; echo last; echo 'ss.c:12: bad' >&2; kill -SEGV $$")) {
      assertThat(next(lines)).isEqualTo("last");
      assertThatThrownBy(() -> next(lines))
          .hasMessageContainingAll("status 139 (SIGSEGV)", "ss.c:12: bad");
      assertThatThrownBy(() -> lines.send("AT", "\r")).hasMessageContaining("status 139");
    }
  }

  @Test
  void aDescendantThatOutlivesACrashHidesNothingAndIsEnded() throws IOException {
    String helper;
    try (LineChannel lines = lines("sleep 100 & echo $!; sleep 0.5; exit 7")) {
      helper = next(lines);
      assertThatThrownBy(() -> next(lines)).hasMessageContaining("status 7.");
      assertThat(runs(helper)).isTrue();
    }
    assertThat(runs(helper)).isFalse();
  }

  @Test
  void aProgramThatTakesNoInputAndNoHintIsKilled() throws IOException {
    String[] pids;
    Link link = start("trap '' TERM; sleep 100 & echo $$ $!; wait");
    try (LineChannel lines = new LineChannel(link, transcript)) {
      pids = next(lines).split(" ");
      assertThatThrownBy(() -> link.write(new byte[4_000_000]))
          .hasMessageContaining("stopped reading");
    }
    assertThat(runs(pids[0]) || runs(pids[1])).isFalse();
  }

  @Test
  void aMissingProgramIsNamed() {
    assertThatThrownBy(
            () ->
                ProgramLink.open(List.of("./no such ue"), Duration.ZERO, Duration.ZERO, transcript))
        .hasMessageContainingAll("Cannot start ./no such ue: ", "Check its path")
        .hasMessageNotContaining("error");
  }
}

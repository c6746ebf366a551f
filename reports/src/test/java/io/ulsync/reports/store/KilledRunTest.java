package io.ulsync.reports.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.Reports;
import io.ulsync.reports.SampleScenarios;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledRunTest {
  private static final SsPlan SS = SampleScenarios.ss(2000, 2000);
  private static final TestCase FIRST = SampleScenarios.testCase("SS-1", SS);
  private static final TestCase SECOND = SampleScenarios.testCase("SS-2", SS);

  @TempDir Path dir;

  /** Locks a run, records one scenario, and stalls in the middle of the next. */
  static final class Recorder {
    public static void main(String[] args) {
      RunFolder run = RunFolder.open(Path.of(args[0]));
      run.lock();
      System.gc();
      SampleScenarios.record(run, FIRST, SampleScenarios.conformant(SS, SampleScenarios.EIGHTH));
      SampleScenarios.record(
          run,
          SECOND,
          rows -> {
            SampleScenarios.conformant(SS, SampleScenarios.EIGHTH).feed(rows);
            System.out.println("stalled");
            throw new IllegalStateException(
                "read " + new Scanner(System.in, StandardCharsets.UTF_8).hasNext());
          });
    }
  }

  @Test
  void aKilledProcessLeavesARunThatOpensAndResumes() throws Exception {
    RunFolder run = SampleScenarios.create(dir, FIRST, SECOND);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process recorder =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Recorder.class.getName(),
                dir.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(recorder.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("stalled");
      assertThatThrownBy(run::lock)
          .isInstanceOf(ReportException.class)
          .hasMessageContaining("in use by another");
    } finally {
      recorder.toHandle().destroyForcibly();
      recorder.waitFor();
    }
    assertThat(dir.resolve("scenarios/SS-2/trace.csv.part")).isNotEmptyFile();

    RunFolder resumed = RunFolder.open(dir);
    try (AutoCloseable lock = resumed.lock()) {
      assertThat(lock).isNotNull();
      assertThat(resumed.results()).extracting(ScenarioResult::id).containsExactly("SS-1");
      Reports.write(resumed);
      SampleScenarios.record(
          resumed, SECOND, SampleScenarios.conformant(SS, SampleScenarios.EIGHTH));
      Reports.write(resumed);
    }
    assertThat(resumed.verdict()).isEqualTo(Verdict.PASS);
    assertThat(dir.resolve("scenarios/SS-2/trace.csv.part")).doesNotExist();
  }

  @Test
  void aKillJustBeforeTheResultLeavesNone() throws IOException {
    RunFolder run = SampleScenarios.create(dir, FIRST);
    SampleScenarios.record(run, FIRST, SampleScenarios.keepsFirstK(SS));
    Files.move(
        dir.resolve("scenarios/SS-1/result.json"), dir.resolve("scenarios/SS-1/result.json.part"));
    assertThat(run.results()).isEmpty();
    SampleScenarios.record(run, FIRST, Verdict.ERROR);
    assertThat(Disk.list(dir.resolve("scenarios/SS-1")))
        .extracting(file -> file.getFileName().toString())
        .containsExactlyInAnyOrder("scenario.json", "result.json");
  }

  @Test
  void theLockHoldsWithinOneProcessUntilItIsClosed() throws Exception {
    RunFolder run = SampleScenarios.create(dir, FIRST);
    AutoCloseable lock = run.lock();
    assertThatThrownBy(RunFolder.open(dir)::lock).hasMessageContaining("in use by another");
    lock.close();
    run.lock().close();
  }
}

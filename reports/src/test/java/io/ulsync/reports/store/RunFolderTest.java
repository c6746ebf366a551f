package io.ulsync.reports.store;

import static io.ulsync.reports.SampleScenarios.EIGHTH;
import static io.ulsync.reports.SampleScenarios.START;
import static io.ulsync.reports.SampleScenarios.create;
import static io.ulsync.reports.SampleScenarios.record;
import static io.ulsync.reports.SampleScenarios.testCase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.reports.SampleScenarios;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunFolderTest {
  private static final SsPlan SS = SampleScenarios.ss(4, 4);
  private static final TestCase ONE = testCase("SS-1", SS);

  @TempDir Path dir;

  @Test
  void everyKindOfPlanComesBackWithItsResult() {
    PathDelay path =
        new PathDelay(Chips.parse("1/7"), List.of(new PathDelay.Leg(Chips.parse("1/9"), 40)));
    List<ExpectedShift> shifts =
        List.of(
            new ExpectedShift(0, 0, 4, 4, null),
            new ExpectedShift(0, 0, 4, 0, Range.ofUnits(-1, 1)));
    UstsPlan usts = SampleScenarios.usts(6);
    TestCase loop =
        testCase(
            "LOOP",
            new UstsPlan(
                0,
                40,
                usts.codes(),
                List.of(new UstsPlan.FachMessage(1, -3)),
                List.of(),
                shifts,
                path));
    TestCase[] cases = {
      ONE,
      testCase("USTS-1", usts),
      testCase("FDD-1", SampleScenarios.fdd()),
      loop,
      testCase("NO-PLAN", null)
    };
    RunFolder run = create(dir, cases);
    List<ScenarioResult> recorded =
        List.of(
            record(run, ONE, SampleScenarios.keepsFirstK(SS)),
            record(run, cases[1], Readings.of(SampleScenarios.ustsTrace(usts))),
            record(
                run, cases[2], Readings.of(SampleScenarios.fddTrace(SampleScenarios.fdd(), "1/7"))),
            record(run, loop, Verdict.NOT_APPLICABLE),
            record(run, cases[4], Verdict.ERROR));

    RunFolder opened = RunFolder.open(dir);
    assertThat(opened.info()).isEqualTo(run.info());
    assertThat(opened.results())
        .isEqualTo(recorded)
        .extracting(ScenarioResult::verdict)
        .containsExactly(
            Verdict.FAIL, Verdict.PASS, Verdict.PASS, Verdict.NOT_APPLICABLE, Verdict.ERROR);
    assertThat(cases).allSatisfy(c -> assertThat(opened.testCase(c.id())).isEqualTo(c));
    assertThat(SampleScenarios.trace(opened, "USTS-1")).contains(SampleScenarios.ustsTrace(usts));
    assertThat(SampleScenarios.trace(opened, "FDD-1"))
        .contains(SampleScenarios.fddTrace(SampleScenarios.fdd(), "1/7"));
    assertThat(SampleScenarios.trace(opened, "LOOP")).isEmpty();
    assertThat(opened.attempts("SS-1")).isEqualTo(SampleScenarios.ONE_ATTEMPT);
    assertThat(opened.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void anyReadingComesBackExactly() {
    UstsPlan plan = SampleScenarios.usts(6000);
    Random random = new Random(1);
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks()).value("sf", 64);
    long limit = Chips.LIMIT * Chips.UNITS_PER_CHIP;
    for (int tick = 0; tick < plan.ticks(); tick++) {
      long reading =
          tick % 7 == 0 ? Trace.MISSING : random.nextLong(-limit, limit) >> random.nextInt(60);
      trace.row(tick, new long[] {reading, reading});
    }
    TestCase testCase = testCase("U", plan);
    record(create(dir, testCase), testCase, Readings.of(trace.build()));
    assertThat(SampleScenarios.trace(RunFolder.open(dir), "U")).contains(trace.build());
  }

  @Test
  void theTraceIsInChipsAndALateStartIsMissing() throws IOException {
    Trace late = Trace.builder(SS, 1, 2).set(1, 0, EIGHTH).set(1, 1, -Chips.UNITS_PER_CHIP).build();
    assertThat(record(create(dir, ONE), ONE, Readings.of(late)).verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(Files.readAllLines(dir.resolve("scenarios/SS-1/trace.csv")))
        .containsExactly("tick,SFN',TS1,TS2,TS3,TS4,TS5,TS6", "0,0,,,,,,", "1,1,0.125,-1,,,,");
  }

  @Test
  void readingsAreJudgedUnderTheDeclarationsOfTheirNewRun() {
    RunFolder first = create(dir.resolve("a"), ONE);
    assertThat(record(first, ONE, SampleScenarios.conformant(SS, EIGHTH)).verdict())
        .isEqualTo(Verdict.PASS);
    RunFolder coarse =
        RunFolder.create(
            dir.resolve("b"),
            SampleScenarios.info("b", first.info().selection(), Map.of("uncertainty", "0.05")));
    assertThat(
            record(coarse, ONE, first.evidence("SS-1").orElseThrow().pieces().get(0).readings())
                .verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(SampleScenarios.trace(coarse, "SS-1"))
        .isEqualTo(SampleScenarios.trace(first, "SS-1"));
  }

  @Test
  void anIncompleteRunNeverPasses() {
    TestCase two = testCase("SS-2", SS);
    RunFolder run = create(dir, ONE, two);
    record(run, two, Verdict.PASS);
    assertThat(run.complete()).isFalse();
    assertThat(run.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    record(run, ONE, Verdict.NOT_APPLICABLE);
    assertThat(run.complete()).isTrue();
    assertThat(run.verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aFeedThatFailsStoresAndReplacesNothing() {
    RunFolder run = create(dir, ONE);
    IOException lost = new IOException("link lost");
    Readings broken =
        rows -> {
          rows.accept(new long[6]);
          throw new UncheckedIOException(lost);
        };
    assertThatThrownBy(() -> record(run, ONE, broken))
        .isInstanceOf(UncheckedIOException.class)
        .hasCause(lost);
    assertThat(run.results()).isEmpty();
    assertThat(dir.resolve("scenarios/SS-1")).isEmptyDirectory();

    ScenarioResult kept = record(run, ONE, SampleScenarios.conformant(SS, EIGHTH));
    assertThatThrownBy(() -> record(run, ONE, broken)).hasCause(lost);
    assertThat(run.results()).containsExactly(kept);
    assertThat(SampleScenarios.trace(run, "SS-1").orElseThrow().to()).isEqualTo(SS.ticks());
  }

  @Test
  void aJudgeThatFailsGivesErrorAndTheTraceIsKept() throws IOException {
    ScenarioResult result =
        record(
            create(dir, ONE), ONE, SampleScenarios.conformant(SampleScenarios.ss(4, 40), EIGHTH));
    assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(Files.readAllLines(dir.resolve("scenarios/SS-1/trace.csv")))
        .hasSize(1 + SampleScenarios.ss(4, 40).ticks());
  }

  @Test
  void recordingAgainLeavesNothingOfTheOldResult() {
    RunFolder run = create(dir, ONE);
    List<Attempt> two = List.of(new Attempt("time-out", "a"), new Attempt("time-out", "b"));
    SampleScenarios.record(run, ONE, Judgement.of(Verdict.ERROR, "No reply."), two, START, 1);
    assertThat(run.attempts("SS-1")).isEqualTo(two);
    record(run, ONE, SampleScenarios.conformant(SS, EIGHTH));
    assertThat(run.verdict()).isEqualTo(Verdict.PASS);
    assertThat(dir.resolve("scenarios/SS-1/attempt-2.txt")).doesNotExist();
  }

  @Test
  void folderNamesAreSafeAndDistinctWhateverTheId() {
    List<String> ids =
        List.of(
            "A-1",
            "a-1",
            "A/1",
            "A:1",
            "..",
            "CON",
            "nul.txt",
            "A-1.",
            "",
            "试验",
            "X".repeat(300),
            "X".repeat(301));
    TestCase[] cases = ids.stream().map(id -> testCase(id, null)).toArray(TestCase[]::new);
    RunFolder run = create(dir, cases);
    Arrays.stream(cases).forEach(c -> record(run, c, Verdict.PASS));
    assertThat(RunFolder.open(dir).results()).extracting(ScenarioResult::id).isEqualTo(ids);
    assertThat(
            Disk.list(dir.resolve("scenarios")).stream()
                .map(p -> p.getFileName().toString().toLowerCase(Locale.ROOT)))
        .hasSameSizeAs(ids)
        .doesNotHaveDuplicates()
        .doesNotContain("con")
        .allMatch(name -> name.matches("[a-z0-9_~-]{1,60}"));
  }

  @Test
  void unrelatedFilesAreAcceptedButNoFileOfARun() throws IOException {
    Files.writeString(dir.resolve("notes.txt"), "mine");
    create(dir, ONE);
    assertThat(dir.resolve("notes.txt")).hasContent("mine");
    assertThatThrownBy(() -> create(dir, ONE))
        .isInstanceOf(ReportException.class)
        .hasMessageContaining("already holds run.json");
    Path other = Files.createDirectory(dir.resolve("other"));
    Files.writeString(other.resolve("junit.xml"), "theirs");
    assertThatThrownBy(() -> create(other, ONE)).hasMessageContaining("already holds junit.xml");
    assertThatThrownBy(() -> create(dir.resolve("notes.txt"), ONE))
        .hasMessageContaining("a file is in the way");
  }

  @Test
  void inARaceOneRunGetsEachFolder() throws Exception {
    RunInfo info = SampleScenarios.info(List.of(ONE));
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      Callable<Path> same = () -> RunFolder.create(dir.resolve("same"), info).path();
      int won = 0;
      for (Future<Path> attempt : pool.invokeAll(Collections.nCopies(8, same))) {
        try {
          attempt.get();
          won++;
        } catch (ExecutionException e) {
          assertThat(e.getCause()).hasMessageContaining("already holds");
        }
      }
      assertThat(won).isEqualTo(1);
      Callable<Path> under = () -> RunFolder.createUnder(dir.resolve("runs"), info).path();
      Set<Path> folders = new HashSet<>();
      for (Future<Path> attempt : pool.invokeAll(Collections.nCopies(8, under))) {
        folders.add(attempt.get());
      }
      assertThat(folders).hasSize(8).contains(dir.resolve("runs/2026-12-20T10-15-00"));
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format\": 3|\"format\": 4|has format 4",
        "\"format\": 3,|''|no format number",
        "\"harness\"|harness|not JSON at line 4",
        "\"bench\": \"Bench 3\"|\"bench\": null|bench is missing or has a wrong value",
        "\"suiteSize\"|\"size\"|selection.suiteSize is missing",
        "2026-12-20T|yesterday|started is missing or has a wrong value",
        "\"latency\": \"1\"|\"latency\": \"99\"|latency is \"99\""
      })
  void aDamagedOrNewerFileIsNamedWithItsCause(String from, String to, String cause)
      throws IOException {
    create(dir, ONE);
    Path file = dir.resolve("run.json");
    Files.writeString(file, Files.readString(file).replace(from, to));
    assertThatThrownBy(() -> RunFolder.open(dir))
        .isInstanceOf(ReportException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aFolderWithoutARunIsRefused() {
    assertThatThrownBy(() -> RunFolder.open(dir)).hasMessageContaining("has no run.json");
    assertThatThrownBy(() -> RunFolder.open(dir.resolve("typo")))
        .hasMessageContaining("does not exist");
  }
}

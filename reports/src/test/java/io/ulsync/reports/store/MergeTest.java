package io.ulsync.reports.store;

import static io.ulsync.reports.SampleScenarios.testCase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.SampleScenarios;
import io.ulsync.reports.disk.ReportException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MergeTest {
  private static final SsPlan SS = SampleScenarios.ss(4, 4);
  private static final List<TestCase> CASES =
      List.of(testCase("A", SS), testCase("B", SS), testCase("C", SS));

  @TempDir Path dir;

  @Test
  void shardsJoinInTheOrderOfTheSelection() {
    RunFolder second =
        shard(info(2, "5e1f", CASES, Map.of()).withDevice(device("TD-100", "2.4.1", "0043")));
    RunFolder merged =
        RunFolder.open(merge(second, shard(info(1, "5e1f", CASES, Map.of()))).path());
    assertThat(merged.results()).extracting(ScenarioResult::id).containsExactly("A", "B", "C");
    assertThat(merged.verdict()).isEqualTo(Verdict.PASS);
    assertThat(SampleScenarios.trace(merged, "B"))
        .isPresent()
        .isEqualTo(SampleScenarios.trace(second, "B"));
    assertThat(merged.attempts("B")).isEqualTo(SampleScenarios.ONE_ATTEMPT);
    assertThat(merged.info().device().serial()).isEqualTo("0042, 0043");
    assertThat(merged.info().origin()).isEqualTo("Merged from 2 of 2 shards: run-1, run-2.");
  }

  @Test
  void aMissingShardLeavesTheRunIncomplete() {
    RunFolder first = shard(info(1, "5e1f", CASES, Map.of()));
    assertThat(first.verdict()).isEqualTo(Verdict.PASS);
    RunFolder merged = merge(first);
    assertThat(merged.complete()).isFalse();
    assertThat(merged.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aShardThatNeverMeasuredTheLatencyJoinsOnlyIfNoVerdictRestsOnIt() {
    RunFolder measured =
        shard(
            info(2, "5e1f", CASES, Map.of())
                .withDeclarations(Declarations.defaults().withMeasured("latency", "2")));
    RunInfo first = info(1, "5e1f", CASES, Map.of());
    assertThatThrownBy(() -> merge(shard(first), measured))
        .hasMessageContaining("another declaration latency");
    Declarations joined = merge(RunFolder.createUnder(dir, first), measured).info().inForce();
    assertThat(joined.latency()).isEqualTo(2);
    assertThat(joined.source("latency")).isEqualTo(Declarations.Source.MEASURED);
  }

  static Stream<Arguments> strangers() {
    RunInfo second = info(2, "5e1f", CASES, Map.of());
    return Stream.of(
        Arguments.of("another firmware", second.withDevice(device("TD-100", "2.5.0", "0042"))),
        Arguments.of("another model", second.withDevice(device("TD-200", "2.4.1", "0042"))),
        Arguments.of("another suite hash", info(2, "0dd5", CASES, Map.of())),
        Arguments.of("another selection", info(2, "5e1f", CASES.subList(0, 2), Map.of())),
        Arguments.of("another declaration latency", info(2, "5e1f", CASES, Map.of("latency", "2"))),
        Arguments.of("is shard 1, and so is", info(1, "5e1f", CASES, Map.of())),
        Arguments.of("not a shard", info(0, "5e1f", CASES, Map.of())));
  }

  @ParameterizedTest
  @MethodSource("strangers")
  void aShardOfAnotherRunIsRefused(String cause, RunInfo other) {
    RunFolder first = shard(info(1, "5e1f", CASES, Map.of()));
    assertThatThrownBy(() -> merge(first, shard(other)))
        .isInstanceOf(ReportException.class)
        .hasMessageContaining(cause);
    assertThat(dir.resolve("merged")).doesNotExist();
  }

  @Test
  void changedEvidenceIsNotMerged() throws IOException {
    RunFolder first = shard(info(1, "5e1f", CASES, Map.of()));
    Files.writeString(first.path().resolve("scenarios/C/attempt-1.txt"), "edited");
    assertThatThrownBy(() -> merge(first)).hasMessageContaining("attempt-1.txt: was changed");
    assertThat(dir.resolve("merged")).doesNotExist();
  }

  private RunFolder merge(RunFolder... shards) {
    return Merge.merge(List.of(shards), info -> RunFolder.create(dir.resolve("merged"), info));
  }

  private static DeviceInfo device(String model, String firmware, String serial) {
    return new DeviceInfo("Acme", model, firmware, serial, List.of("SS"), false);
  }

  private static RunInfo info(
      int shard, String hash, List<TestCase> cases, Map<String, String> declarations) {
    return SampleScenarios.info(
        "run-" + shard,
        new Selection(
            hash, List.of(), "", 3, Map.of(), shard, 2, SampleScenarios.entries(cases, 2)),
        declarations);
  }

  private RunFolder shard(RunInfo info) {
    RunFolder run = RunFolder.createUnder(dir, info);
    info.selection()
        .expected()
        .forEach(
            entry ->
                SampleScenarios.record(
                    run,
                    testCase(entry.id(), SS),
                    SampleScenarios.conformant(SS, SampleScenarios.EIGHTH)));
    return run;
  }
}

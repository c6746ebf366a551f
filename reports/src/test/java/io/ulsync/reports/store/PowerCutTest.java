package io.ulsync.reports.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.SampleScenarios;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerCutTest {
  private static final SsPlan SS = SampleScenarios.ss(4, 4);
  private static final TestCase FIRST = SampleScenarios.testCase("A", SS);
  private static final TestCase LAST = SampleScenarios.testCase("B", SS);

  @TempDir Path dir;

  /** A disk that keeps only what was forced: a file's content, and a folder's names, each apart. */
  private static final class ForgetfulDisk {
    private final Map<Object, byte[]> contents = new HashMap<>();
    private final Map<Path, Map<Path, Object>> names = new HashMap<>();

    void force(Path path) {
      if (Files.isDirectory(path)) {
        names.put(
            path.normalize(),
            Disk.list(path.normalize()).stream()
                .collect(Collectors.toMap(child -> child, ForgetfulDisk::key)));
      } else {
        contents.put(key(path), Disk.read(path));
      }
    }

    private static Object key(Path path) {
      try {
        return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** What a cut leaves now, with only the forced names or with every name. */
    void cut(Path from, Path to, boolean everyName) {
      Disk.makeFolder(to);
      Map<Path, Object> children =
          everyName
              ? Disk.list(from).stream()
                  .collect(Collectors.toMap(child -> child, ForgetfulDisk::key))
              : names.getOrDefault(from, Map.of());
      children.forEach(
          (child, key) -> {
            if (Files.isDirectory(child)) {
              cut(child, to.resolve(child.getFileName()), everyName);
            } else {
              Disk.write(to.resolve(child.getFileName()), contents.getOrDefault(key, new byte[0]));
            }
          });
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aCutAtAnyMomentLeavesNoDamageAndLosesAtMostTheScenarioInHand() {
    Path path = dir.resolve("run");
    RunFolder run = SampleScenarios.create(path, FIRST, LAST);
    ForgetfulDisk disk = new ForgetfulDisk();
    List<String> recorded = new ArrayList<>();
    AtomicInteger cuts = new AtomicInteger();
    Runnable check =
        () -> {
          for (boolean everyName : List.of(false, true)) {
            Path left = dir.resolve("cut-" + cuts.incrementAndGet());
            disk.cut(path, left, everyName);
            RunFolder found = RunFolder.open(left);
            assertThat(Recovery.recover(found)).isEmpty();
            assertThat(found.results()).extracting(ScenarioResult::id).containsAll(recorded);
            assertThat(found.judgedPlans())
                .allMatch(plan -> found.rules().containsAll(plan.rules()));
          }
        };
    run.forceWrites(disk::force);
    run.forceWrites(
        file -> {
          check.run();
          disk.force(file);
        });
    SampleScenarios.record(run, FIRST, SampleScenarios.keepsFirstK(SS));
    recorded.add("A");
    SampleScenarios.record(run, LAST, Verdict.ERROR);
    // As a resumed run does, replace a result that is on the list of checksums.
    run.seal(RunView.of(run).checksums());
    SampleScenarios.record(run, LAST, SampleScenarios.keepsFirstK(SS));
    recorded.add("B");
    check.run();
  }

  static Stream<Arguments> states() {
    return Stream.of("result.json", "scenario.json", "trace.csv", "attempt-1.txt")
        .flatMap(
            file ->
                Stream.of("missing", "empty", "torn", "zeroed")
                    .map(state -> Arguments.of(file, state)));
  }

  @ParameterizedTest
  @MethodSource("states")
  void onADiskThatLiesADamagedScenarioIsSetAsideAndTheOthersStay(String file, String state) {
    RunFolder run = twoResults();
    damage(run.scenario("B").file(file), state);
    Optional<String> remark = Recovery.recover(run);
    assertThat(run.results()).extracting(ScenarioResult::id).containsExactly("A");
    // Without its result.json a scenario was simply not finished.
    if (!(file.equals("result.json") && state.equals("missing"))) {
      assertThat(remark).contains(RunFolder.open(dir).info().origin());
      assertThat(dir.resolve("damaged/B/plot.svg")).exists();
    }
    SampleScenarios.record(run, LAST, SampleScenarios.keepsFirstK(SS));
    assertThat(RunView.of(run).checksums()).hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"torn", "zeroed"})
  void theRunsOwnFilesAreSetAsideToo(String state) {
    RunFolder run = twoResults();
    run.setBaseline(run);
    run.saveDiagnosis(new Diagnosis(List.of()));
    run.seal(RunView.of(run).checksums());
    List<String> files = List.of("SHA256SUMS", "rules.json", "diagnosis.json", "baseline.json");
    files.forEach(name -> damage(dir.resolve(name), state));
    RunFolder found = Recovery.open(dir);
    Recovery.recover(found);
    assertThat(found.info().origin()).contains(files);
    assertThat(RunView.of(found).rows()).allMatch(ScenarioView::ran);
  }

  @Test
  void whatTheChecksumsListIsNeverSetAside() {
    RunFolder run = twoResults();
    run.seal(RunView.of(run).checksums());
    damage(run.scenario("B").file("trace.csv"), "empty");
    assertThatThrownBy(() -> Recovery.recover(run)).hasMessageContaining("trace.csv: was changed");
    assertThat(dir.resolve("damaged")).doesNotExist();
  }

  private RunFolder twoResults() {
    RunFolder run = SampleScenarios.create(dir, FIRST, LAST);
    List.of(FIRST, LAST)
        .forEach(one -> SampleScenarios.record(run, one, SampleScenarios.keepsFirstK(SS)));
    return run;
  }

  private static void damage(Path file, String state) {
    byte[] bytes = Disk.read(file);
    switch (state) {
      case "missing" -> Disk.delete(file);
      case "empty" -> Disk.write(file, new byte[0]);
      case "torn" -> Disk.write(file, Arrays.copyOf(bytes, bytes.length / 2));
      default -> Disk.write(file, new byte[bytes.length]);
    }
  }
}

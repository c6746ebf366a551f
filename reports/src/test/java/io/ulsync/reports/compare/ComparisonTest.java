package io.ulsync.reports.compare;

import static io.ulsync.reports.SampleScenarios.record;
import static io.ulsync.reports.SampleScenarios.testCase;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.SampleScenarios;
import io.ulsync.reports.store.RunFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final SsPlan SS = SampleScenarios.ss(8, 8);
  private static final TestCase ONE = testCase("SS-1", SS);

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({
    "PASS, PASS, false, ''",
    "PASS, FAIL, false, Regressions",
    "PASS, ERROR, false, Regressions",
    "PASS, INCONCLUSIVE, false, Regressions",
    "PASS, NOT_APPLICABLE, false, Regressions",
    "PASS, not run, false, Regressions",
    "ERROR, FAIL, false, Regressions",
    "NOT_APPLICABLE, FAIL, false, Regressions",
    "absent, FAIL, false, Regressions Added",
    "not run, FAIL, false, Regressions Added",
    "absent, PASS, false, Added",
    "PASS, absent, false, Gone",
    "FAIL, PASS, false, Fixes",
    "INCONCLUSIVE, PASS, false, Fixes",
    "NOT_APPLICABLE, PASS, false, ''",
    "ERROR, INCONCLUSIVE, false, ''",
    "FAIL, FAIL, false, Remaining",
    "FAIL, ERROR, false, Remaining",
    "PASS, FAIL, true, Remaining",
    "absent, FAIL, true, Remaining Added",
    "PASS, ERROR, true, Regressions"
  })
  void eachChangeOfVerdictHasItsKind(String before, String now, boolean known, String kinds) {
    Comparison c =
        Comparison.of(
            run("old", before), run("new", now), known ? Map.of("SS-1", "ticket 7") : Map.of());
    Map<String, List<Comparison.Change>> all =
        Map.of(
            "Regressions",
            c.regressions(),
            "Fixes",
            c.fixes(),
            "Remaining",
            c.remainingFailures(),
            "Added",
            c.added(),
            "Gone",
            c.gone());
    all.forEach(
        (kind, changes) -> assertThat(changes).as(kind).hasSize(kinds.contains(kind) ? 1 : 0));
    assertThat(c.regressed()).isEqualTo(kinds.contains("Regressions"));
  }

  @Test
  void theNewRunsKnownFailuresApplyAndAreShown() {
    RunFolder old = run("old", "PASS");
    RunFolder now = run("new", "FAIL");
    assertThat(Comparison.of(old, now).lines())
        .contains("Regressions (1):", "  SS-1  PASS -> FAIL  " + ONE.name());
    now.update(now.info().withKnownFailures(Map.of("SS-1", "ticket 7")));
    Comparison excused = Comparison.of(old, RunFolder.open(now.path()));
    assertThat(excused.regressed()).isFalse();
    assertThat(excused.lines()).contains("      Known failure: ticket 7");
  }

  /**
   * 1/8 is 0.0139 above 1/9; 0.115 is 0.0039 above it; 0.1249 is nearer by less than 2u/7 twice.
   */
  @Test
  void aMarginShrinksOnlyBeyondTheUncertainties() {
    RunFolder old = stepping("1/8");
    Comparison shrunk = Comparison.of(old, stepping("0.115"));
    assertThat(shrunk.shrunkenMargins())
        .extracting(change -> change.note().orElseThrow())
        .containsExactly(
            "k = 1: margin 0.0139 -> 0.0039 chip", "k = 2: margin 0.0278 -> 0.0078 chip");
    assertThat(shrunk.regressed()).isFalse();
    assertThat(Comparison.of(old, stepping("0.1249")).shrunkenMargins()).isEmpty();
  }

  private RunFolder stepping(String eighth) {
    RunFolder run = RunFolder.createUnder(dir, SampleScenarios.info(List.of(ONE)));
    record(run, ONE, SampleScenarios.conformant(SS, Chips.parse(eighth).units()));
    return run;
  }

  private RunFolder run(String name, String state) {
    if (state.equals("absent")) {
      return SampleScenarios.create(dir.resolve(name));
    }
    RunFolder run = SampleScenarios.create(dir.resolve(name), ONE);
    if (!state.equals("not run")) {
      record(run, ONE, Verdict.valueOf(state));
    }
    return run;
  }
}

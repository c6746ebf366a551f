package io.ulsync.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.compare.Comparison;
import io.ulsync.reports.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeclarationsInReportsTest {
  private static final SsPlan SS = SampleScenarios.ss(4, 4);
  private static final TestCase ONE = SampleScenarios.testCase("SS-1", SS);
  private static final Declarations WAIVED = Declarations.defaults().with("max-deviation", "1.5");

  @TempDir Path dir;

  private RunFolder passing(String name, Declarations declarations) {
    RunFolder run =
        RunFolder.create(
            dir.resolve(name), SampleScenarios.info(List.of(ONE)).withDeclarations(declarations));
    SampleScenarios.record(run, ONE, SampleScenarios.conformant(SS, SampleScenarios.EIGHTH));
    return run;
  }

  private static String firstScreen(RunFolder run) throws IOException {
    String page = Files.readString(run.path().resolve("summary.html"));
    return page.substring(page.indexOf("<header>"), page.indexOf("</header>"));
  }

  @Test
  void aWaiverIsInEveryReportOfAPass() throws Exception {
    RunFolder run = passing("waived", WAIVED);
    Reports.write(run);
    JsonNode results = Outputs.json(run.path().resolve("results.json"));
    assertThat(results.get("verdict").asText()).isEqualTo("PASS");
    assertThat(results.at("/waivers/0/declared").asText()).isEqualTo("1.5");
    assertThat(results.at("/waivers/0/specified").asText()).isEqualTo("3");
    String named = "max-deviation = 1.5";
    assertThat(firstScreen(run))
        .contains(named, "no full pass")
        .doesNotContain("Nothing here holds");
    assertThat(
            Outputs.select(
                run.path().resolve("junit.xml"),
                "//property[@name='Waivers']/@value | //testcase/system-out"))
        .hasSize(2)
        .allMatch(text -> text.contains(named));
    assertThat(Outputs.allureResult(run, "SS-1").at("/statusDetails/message").asText())
        .contains(named);
    assertThat(Files.readString(run.path().resolve("results.csv"))).contains(named);
  }

  @Test
  void aPlainPassHasAnEmptyListAndSaysWhatWasMeasuredAndWhatWentUntested() throws IOException {
    RunFolder run = passing("plain", Declarations.defaults().withMeasured("latency", "1"));
    Reports.write(RunFolder.open(run.path()));
    JsonNode results = Outputs.json(run.path().resolve("results.json"));
    assertThat(results.get("waivers").toString()).isEqualTo("[]");
    assertThat(results.at("/declarationSources/latency").asText()).isEqualTo("measured");
    assertThat(results.at("/untested/0").asText()).contains("combining");
    assertThat(firstScreen(run))
        .contains("<dt>Measured</dt><dd>latency = 1", "Not tested")
        .doesNotContain("aiver");
  }

  @Test
  void aComparisonSaysWhichRunHasTheWaiverAndSeesNoRegressionInIt() {
    RunFolder plain = passing("plain", Declarations.defaults());
    RunFolder waived = passing("waived", WAIVED);
    assertThat(Comparison.of(plain, waived).summary()).isEqualTo("no regression, 1 new waiver.");
    assertThat(Comparison.of(plain, waived).waivers().get(0)).startsWith("New waiver: max-dev");
    assertThat(Comparison.of(waived, waived).waivers().get(0)).startsWith("Waiver in both runs");
    assertThat(Comparison.of(waived, plain).waivers().get(0)).startsWith("Waiver in the old run");
  }

  @Test
  void aFailAgainstOurAssumptionsIsCountedApartFromOneAgainstTheText() throws IOException {
    TestCase other = SampleScenarios.testCase("SS-2", SS);
    RunFolder run = SampleScenarios.create(dir, ONE, other);
    Judgement failed =
        SampleScenarios.record(run, other, SampleScenarios.keepsFirstK(SS)).judgement();
    SampleScenarios.record(
        run,
        ONE,
        failed.restingOn(List.of(Map.of("update-phase", "m-change"))),
        List.of(),
        SampleScenarios.START,
        1);
    Reports.write(run);
    assertThat(Outputs.json(dir.resolve("results.json")).findValues("passesWith"))
        .extracting(JsonNode::toString)
        .containsExactly("{\"update-phase\":\"m-change\"}", "{}");
    assertThat(firstScreen(run))
        .contains(
            "not ready",
            "(SS): 1 failure<",
            "1 failure against our assumptions only",
            "rests on the assumed update-phase");
    SampleScenarios.record(run, other, Verdict.PASS);
    Reports.write(run);
    assertThat(firstScreen(run))
        .contains("but only against assumptions")
        .doesNotContain("not ready");
  }

  @Test
  void thePagesShowTheStoredRulesAndNotTodays() throws IOException {
    RunFolder run = passing("old", Declarations.defaults());
    Path rules = run.path().resolve("rules.json");
    String title = SS.rules().get(0).title();
    Files.writeString(rules, Files.readString(rules).replace(title, "an older wording"));
    Reports.rebuild(RunFolder.open(run.path()));
    assertThat(Files.readString(run.path().resolve("summary.html")))
        .contains("an older wording")
        .doesNotContain(title);
  }
}

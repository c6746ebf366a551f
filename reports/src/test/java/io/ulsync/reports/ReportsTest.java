package io.ulsync.reports;

import static io.ulsync.reports.Outputs.allureResult;
import static io.ulsync.reports.Outputs.json;
import static io.ulsync.reports.Outputs.select;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.compare.Comparison;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.summary.Headline;
import io.ulsync.reports.summary.ScenarioEntries;
import io.ulsync.reports.summary.SummaryPage;
import io.ulsync.reports.view.RunView;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
  @TempDir static Path dir;
  private static RunFolder passing;
  private static RunFolder failing;
  private static RunFolder awkward;

  @BeforeAll
  static void runs() {
    Reports.preload();
    passing = SampleRuns.passing(dir.resolve("passing"));
    failing = SampleRuns.failing(dir.resolve("failing"), passing);
    awkward = SampleRuns.awkward(dir.resolve("awkward"));
  }

  @Test
  void resultsJsonHasTheVerdictsAndTheComparison() throws IOException {
    JsonNode results = json(failing.path().resolve("results.json"));
    assertThat(results.get("format").asInt()).isEqualTo(1);
    assertThat(results.get("verdict").asText()).isEqualTo("FAIL");
    assertThat(results.get("scenarios").findValuesAsText("verdict"))
        .containsExactly("FAIL", "PASS", "ERROR", "NOT_APPLICABLE", "INCONCLUSIVE", "FAIL");
    assertThat(results.at("/scenarios/0/reason").asText())
        .startsWith("TS1 at SFN' 13 (tick 13) moved +0.125 chip");
    assertThat(results.at("/scenarios/5/knownFailure").asText()).isEqualTo("Ticket 7");
    assertThat(results.at("/counts/FAIL").asInt()).isEqualTo(2);
    assertThat(results.at("/comparison/regressions"))
        .extracting(JsonNode::asText)
        .containsExactly("SS-RECONF-01", "SS-LINK-01", "SS-8PSK-01", "USTS-TAB-01");
  }

  @Test
  void aScenarioWithoutAResultIsAnErrorThatWasNotRun() throws Exception {
    JsonNode results = json(awkward.path().resolve("results.json"));
    assertThat(results.get("complete").asBoolean()).isFalse();
    assertThat(results.at("/scenarios/1/verdict").asText()).isEqualTo("ERROR");
    assertThat(results.at("/scenarios/1/reason").asText()).isEqualTo("not run");
    assertThat(select(awkward.path().resolve("junit.xml"), "//error/@message"))
        .containsExactly("ERROR: not run");
  }

  @Test
  void onlyAPassLooksLikeOneInJunit() throws Exception {
    Path junit = failing.path().resolve("junit.xml");
    assertThat(select(junit, "//testcase[not(*)]/@name"))
        .containsExactly("SS-STEP-01 Steps follow the commands");
    assertThat(select(junit, "//failure[contains(., 'known failure: Ticket 7')]/../@name"))
        .singleElement()
        .asString()
        .startsWith("FDD-UL-01");
    assertThat(select(junit, "//error/@type")).containsExactly("ERROR", "INCONCLUSIVE");
    assertThat(select(junit, "/testsuites[@tests=6 and @failures=2 and @errors=2 and @skipped=1]"))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "SS-RECONF-01, failed, UE fault: makes timing steps",
    "SS-STEP-01, passed, ''",
    "SS-LINK-01, broken, Bench fault (ERROR)",
    "SS-8PSK-01, skipped, Not applicable",
    "USTS-TAB-01, broken, Bench fault (INCONCLUSIVE)",
    "FDD-UL-01, failed, 'UE fault, known'"
  })
  void withoutSharesAllureHasTheStatusOnTheLastStepAndAStableHistory(
      String id, String status, String category) throws IOException {
    JsonNode result = allureResult(failing, id);
    assertThat(result.get("status").asText()).isEqualTo(status);
    assertThat(result.at("/steps/2/status").asText()).isEqualTo(status);
    assertThat(result.at("/statusDetails/trace").asText()).startsWith(category);
    assertThat(result.get("historyId")).isEqualTo(allureResult(passing, id).get("historyId"));
    JsonNode history = json(failing.path().resolve("allure-results/history/history.json"));
    assertThat(history.get(result.get("historyId").asText()).at("/items/0/status").asText())
        .isEqualTo("passed");
  }

  @Test
  void everyAttemptIsAttached() throws IOException {
    assertThat(allureResult(failing, "SS-LINK-01").get("attachments").findValuesAsText("name"))
        .containsExactly(
            "AT transcript, attempt 1: No reply in 2 s.",
            "AT transcript, attempt 2: The port closed.");
  }

  @Test
  void theTrendReachesBackThroughTheBaselinesOwn(@TempDir Path third) throws IOException {
    SampleRuns.failing(third, failing);
    JsonNode trend = json(third.resolve("allure-results/history/history-trend.json"));
    assertThat(trend.findValuesAsText("passed")).containsExactly("1", "6");
  }

  @Test
  void markupAndControlsStayTextInEveryFile() throws Exception {
    Path run = awkward.path();
    String shown = SampleRuns.MARKUP + "\\u001B[2J\\u0000\\u0007\\u000D\\u202E";
    assertThat(select(run.resolve("junit.xml"), "//property[@name='Firmware']/@value"))
        .containsExactly(shown);
    assertThat(json(run.resolve("results.json")).at("/device/maker").asText())
        .isEqualTo(SampleRuns.MARKUP + SampleRuns.CONTROLS);
    Path plot = awkward.scenario(awkward.results().get(0).id()).file("plot.svg");
    assertThat(select(plot, "//title").get(0)).contains(SampleRuns.MARKUP);
    for (String file : List.of("summary.html", "allure.html", "junit.xml")) {
      assertThat(Files.readString(run.resolve(file)))
          .doesNotContain("<img src=x", "\u001b", "\u0000", "\u202e");
    }
    assertThat(String.join("", Comparison.of(awkward, passing).lines()))
        .contains(shown)
        .doesNotContainPattern("\\p{Cntrl}");
  }

  @Test
  void noCellOfTheCsvIsAFormula() throws IOException {
    try (Reader in = Files.newBufferedReader(awkward.path().resolve("results.csv"))) {
      List<CSVRecord> lines = CSVFormat.RFC4180.parse(in).getRecords();
      assertThat(lines)
          .hasSize(3)
          .allSatisfy(
              line ->
                  assertThat(line)
                      .hasSize(17)
                      .noneMatch(cell -> cell.matches("(?s)[-=+@].*|.*\\p{Cntrl}.*")));
      assertThat(lines.get(1).get(1)).startsWith("'" + SampleRuns.FORMULA);
    }
  }

  @Test
  void allureHasNoTagManager() throws IOException {
    assertThat(Files.readString(failing.path().resolve("allure.html")).contains("://"))
        .as("an address in the page")
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PASS|PASS|2|false|Firmware 2.4.1 passes all 2 scenarios. Nothing here holds it back from"
            + " certification.",
        "PASS|NOT_APPLICABLE|2|true|The emulator passes the one scenario that applies to it.",
        "PASS|PASS|9|false|Firmware 2.4.1 passes all 2 scenarios judged here, a part of the suite.",
        "PASS|INCONCLUSIVE|2|false|No decision yet: nothing failed, but 1 of 2 scenarios could not"
            + " be judged.",
        "PASS||2|false|No decision yet: nothing failed, but 1 of 2 scenarios could not be judged.",
        "FAIL|ERROR|2|false|Firmware 2.4.1 fails 1 of 2 scenarios, and is not ready for"
            + " certification.",
        "NOT_APPLICABLE|NOT_APPLICABLE|2|false|Nothing was tested: no scenario applies to this"
            + " device."
      })
  void theHeadlineClaimsNoMoreThanWasTested(
      Verdict first,
      Verdict second,
      int suite,
      boolean emulator,
      String headline,
      @TempDir Path own) {
    List<TestCase> cases =
        List.of(SampleScenarios.testCase("A", null), SampleScenarios.testCase("B", null));
    RunInfo info =
        SampleScenarios.info(
            "run",
            new Selection(
                "", List.of(), "", suite, Map.of(), 0, 1, SampleScenarios.entries(cases, 1)),
            Map.of());
    RunFolder run =
        RunFolder.create(
            own, info.withDevice(new DeviceInfo("", "", "2.4.1", "", List.of(), emulator)));
    SampleScenarios.record(run, cases.get(0), first);
    if (second != null) {
      SampleScenarios.record(run, cases.get(1), second);
    }
    assertThat(Headline.of(RunView.of(run))).isEqualTo(headline);
  }

  @Test
  void theSummaryEmbedsABoundedNumberOfPlotsAndNoneOfAPass(@TempDir Path own) throws IOException {
    assertThat(Files.readString(passing.path().resolve("summary.html"))).doesNotContain("<img");
    SsPlan plan = SampleScenarios.ss(4, 4);
    TestCase[] cases =
        IntStream.range(0, 50)
            .mapToObj(i -> SampleScenarios.testCase("SS-" + i, plan))
            .toArray(TestCase[]::new);
    RunFolder run = SampleScenarios.create(own, cases);
    Arrays.stream(cases)
        .forEach(one -> SampleScenarios.record(run, one, SampleScenarios.keepsFirstK(plan)));
    String page = new String(SummaryPage.of(RunView.of(run)), StandardCharsets.UTF_8);
    assertThat(Pattern.compile("<img").matcher(page).results()).hasSize(ScenarioEntries.PLOTS);
    assertThat(page).contains("href=\"scenarios/SS-49/plot.svg\"");
  }
}

package io.ulsync.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.summary.LiveSummary;
import io.ulsync.reports.view.RunView;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

@Tag("slow")
class PagesInBrowserTest {
  @TempDir static Path dir;
  private static Browser browser;
  private Path page;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser();
    SampleRuns.failing(dir.resolve("failing"), SampleRuns.passing(dir.resolve("passing")));
    SampleRuns.awkward(dir.resolve("awkward"));
    browser.driver.get("about:blank");
    browser.requests();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void theConsoleIsQuietAndOnlyThePageWasRequested() throws IOException {
    List<String> requests = browser.requests();
    assertThat(browser.complaints()).isEmpty();
    assertThat(Set.copyOf(requests)).containsExactly(page.toUri().toString());
  }

  @Test
  void theSummaryOfAPassingRunSaysSoAndWhatWasNotTested() {
    open("passing/summary.html");
    assertThat(browser.find("header").getText())
        .contains("Firmware 2.4.1 passes all 6 scenarios", "Acme TD-100", "Bench 3", "2026-12-20")
        .doesNotContain("EMULATOR", "PARTIAL");
    assertThat(browser.find("#requirements tbody tr:nth-child(1)").getText())
        .contains("REQ-SS-01", "4 pass", "PASS");
    assertThat(browser.find("#requirements tbody tr:nth-child(2)").getText())
        .contains("REQ-SS-02", "NOT TESTED");
    assertThat(browser.find("#steps").getText())
        .contains("SS, k = 2 0.2222 to 0.2857 0.2500 ± 0.0002 0.0278");
    assertThat(browser.find("#declarations").getText()).contains("uncertainty 0.001");
    assertThat(browser.find("#rules").getText()).contains("'Up' increases the timing advance.");
  }

  @Test
  void theFirstScreenOfAFailingRunSaysWhatIsWrong() {
    open("failing/summary.html");
    assertThat(browser.find("header").getText())
        .contains(
            "Firmware 2.5.0 fails 2 of 6 scenarios",
            "4 regressions",
            "keeps the first k",
            "makes timing steps of the wrong size",
            "For the UE's maker",
            "Check the cable.",
            "For the lab");
    assertThat(browser.find("header").getRect().getHeight()).isLessThan(720);
  }

  @Test
  void aFailureInTheSummaryOpensToItsPlotAndEvidence() {
    open("failing/summary.html");
    browser.run("document.querySelectorAll('details').forEach(entry => entry.open = false)");
    WebElement plot = browser.find("#s-SS-RECONF-01 img");
    assertThat(browser.run("return arguments[0].checkVisibility()", plot)).isEqualTo(false);
    browser.find("header").findElement(By.linkText("SS-RECONF-01")).click();
    assertThat(
            browser.run(
                "return arguments[0].checkVisibility() && arguments[0].getBoundingClientRect().top"
                    + " < 300",
                plot))
        .isEqualTo(true);
    assertThat(plot.getDomProperty("naturalWidth")).isEqualTo("880");
    assertThat(browser.driver.findElements(By.cssSelector(".evidence a")))
        .allSatisfy(link -> assertThat(page.resolveSibling(link.getDomAttribute("href"))).exists());
  }

  @Test
  void theRowsOfAnOutlineAreOneEntryAndTheShortestFailureIsOpen() {
    List<TestCase> cases =
        List.of(
            SampleScenarios.testCase("SS-LONG", SampleScenarios.ss(8, 40)),
            SampleScenarios.testCase("SS-ROWS/long", SampleScenarios.ss(8, 20)),
            SampleScenarios.testCase("SS-ROWS/short", SampleScenarios.ss(4, 4)),
            SampleScenarios.testCase("SS-ROWS/good", null));
    RunFolder run = RunFolder.create(dir.resolve("rows"), SampleScenarios.info(cases));
    cases
        .subList(0, 3)
        .forEach(
            one ->
                SampleScenarios.record(run, one, SampleScenarios.keepsFirstK((SsPlan) one.plan())));
    SampleScenarios.record(run, cases.get(3), Verdict.PASS);
    Reports.write(run);
    open("rows/summary.html");
    assertThat(browser.driver.findElements(By.cssSelector("#scenarios > details > summary")))
        .extracting(WebElement::getText)
        .satisfiesExactly(
            text -> assertThat(text).contains("SS-ROWS ", "(2 of 3 rows)"),
            text -> assertThat(text).contains("SS-LONG"));
    assertThat(browser.driver.findElements(By.cssSelector(".scenario[open] > summary .id")))
        .extracting(WebElement::getText)
        .containsExactly("SS-ROWS/short");
  }

  @Test
  void aRunningSummaryReloadsItselfUntilTheRunEndsAndKeepsWhatTheReaderClosed() {
    SsPlan plan = SampleScenarios.ss(4, 4);
    TestCase first = SampleScenarios.testCase("A", plan);
    TestCase second = SampleScenarios.testCase("B", plan);
    RunFolder run = SampleScenarios.create(dir.resolve("live"), first, second);
    run.setBaseline(RunFolder.open(dir.resolve("passing")));
    LiveSummary live = new LiveSummary(run, Set.of("A", "B"));
    SampleScenarios.record(run, first, SampleScenarios.keepsFirstK(plan));
    live.write(
        Set.of("A"), new RunView.Running(Instant.now().minusSeconds(600), Duration.ofMinutes(3)));
    open("live/summary.html");
    assertThat(
            (String)
                browser.run(
                    "document.getElementById('s-A').open = false; return"
                        + " document.querySelector('header').innerText"))
        .contains("RUNNING", "1 of 2 scenarios done", "About 3 min left", "NO NEWS")
        .doesNotContain("PARTIAL");
    SampleScenarios.record(run, second, Verdict.PASS);
    Reports.write(run);
    browser.find("verdict", "fails 1 of 2");
    assertThat(
            browser.run(
                "return [document.getElementById('running'), document.getElementById('s-A').open]"))
        .isEqualTo(Arrays.asList(null, false));
  }

  @Test
  void allureOpensForAPassingRun() {
    open("passing/allure.html");
    browser.find("chart__caption", "100%");
    browser.find("widget", "Acme TD-100");
    for (String tab : List.of("graph", "timeline", "categories", "suites")) {
      browser.find("a[href='#" + tab + "']").click();
      browser.find("a.side-nav__link_active[href='#" + tab + "']");
    }
    assertThat(browser.find("node__title", "USTS").isDisplayed()).isTrue();
  }

  @Test
  void aFailureInAllureLeadsFromItsRequirementToItsPlot() {
    open("failing/allure.html");
    browser.find("widget", "UE fault: makes timing steps of the wrong size");
    browser.find("widget", "Bench fault (ERROR)");
    browser.find(".history-trend svg");
    browser.find("a[href='#requirements']").click();
    browser
        .driver
        .findElement(By.xpath("//*[@class='node__name'][normalize-space()='SS']"))
        .click();
    browser.find("node__name", "REQ-SS-01 A step is k/8 chip.").click();
    browser.find("node__name", "SS-RECONF-01").click();
    browser.find("status-details__message", "moved +0.125 chip");
    browser.find("attachment-row", "Plot").click();
    browser.driver.switchTo().frame(browser.find("object.attachment__embed"));
    assertThat(browser.find("alarm", "first violation").isDisplayed()).isTrue();
    browser.driver.switchTo().defaultContent();
  }

  @Test
  void markupStaysTextInTheSummary() {
    open("awkward/summary.html");
    assertThat(browser.find("header").getText())
        .contains("EMULATOR", "PARTIAL RUN", SampleRuns.MARKUP);
    assertNothingInjected();
  }

  @Test
  void markupStaysTextInAllure() {
    open("awkward/allure.html");
    assertThat(browser.find("widget", "Serial number").getText()).contains(SampleRuns.MARKUP);
    assertNothingInjected();
    browser.find("a[href='#suites']").click();
    browser.find("node__name", "SS").click();
    browser.find("node__name", "HYPERLINK").click();
    browser.find("node__name", "@</title>").click();
    browser.find("attachment-row", "attempt 2").click();
    assertThat(browser.find(".attachment__text").getText()).contains(SampleRuns.MARKUP);
    assertThat(browser.find(".step__name").getText()).contains(SampleRuns.MARKUP);
    assertThat(browser.find(".status-details__message").getText().replace("\u2060", ""))
        .contains(SampleRuns.MARKUP);
    browser.find(".status-details__trace-toggle").click();
    assertNothingInjected();
    browser.find("tab", "History").click();
    browser.find(".test-result-history");
    assertNothingInjected();
  }

  private static void assertNothingInjected() {
    assertThat(browser.run("return document.querySelectorAll('#injected, img[onerror]').length"))
        .isEqualTo(0L);
  }

  private void open(String name) {
    page = dir.resolve(name);
    browser.open(page);
  }
}

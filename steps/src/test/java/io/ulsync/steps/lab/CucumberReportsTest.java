package io.ulsync.steps.lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cucumber.core.cli.Main;
import io.cucumber.java.en.Then;
import io.cucumber.junit.platform.engine.Constants;
import io.qameta.allure.Allure;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.junitplatform.AllureJunitPlatform;
import io.ulsync.emulator.EmulatorServer;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.Command;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.steps.Call;
import io.ulsync.steps.UlsyncSuite;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** What Cucumber's own report shows when Maven or an IDE runs a UE that ignores 'down'. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class CucumberReportsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String OWN_GLUE = CucumberReportsTest.class.getPackageName();
  private static final String HEAD =
      """
      Feature: F
      Background:
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is 1 and M is 1
      """;

  @TempDir Path dir;

  /** A lab's own step, which adds to the plan after it has asked for a verdict. */
  public static final class LateSteps {
    private final Call call;

    public LateSteps(Call call) {
      this.call = call;
    }

    @Then("TS1 can go back")
    public void back() {
      call.judge();
      call.ss().command(List.of(Map.of(1, Command.DOWN)), 2);
    }
  }

  /** Runs a feature on the JUnit Platform, and returns the scenarios of Cucumber's JSON report. */
  private List<JsonNode> run(String feature, TestExecutionListener... listeners)
      throws IOException {
    return run(
        feature,
        file ->
            LauncherFactory.create(
                    LauncherConfig.builder()
                        .enableTestExecutionListenerAutoRegistration(false)
                        .build())
                .execute(
                    LauncherDiscoveryRequestBuilder.request()
                        .selectors(DiscoverySelectors.selectFile(file))
                        .configurationParameter(
                            Constants.GLUE_PROPERTY_NAME, UlsyncSuite.GLUE + "," + OWN_GLUE)
                        .configurationParameter(Constants.PLUGIN_PROPERTY_NAME, "json:" + report())
                        .build(),
                    listeners));
  }

  private List<JsonNode> run(String feature, Consumer<String> cucumber) throws IOException {
    Properties before = (Properties) System.getProperties().clone();
    UeSettings ue =
        UeSettings.defaults()
            .with("capabilities", "SS")
            .withFault(Fault.named("down-ignored").orElseThrow());
    try (EmulatorServer server = EmulatorServer.pty(ue, dir.resolve("ue"), 0)) {
      System.setProperty("ulsync.ue", server.address());
      System.setProperty("ulsync.runs", dir.resolve("runs").toString());
      cucumber.accept(Files.writeString(dir.resolve("a.feature"), feature).toString());
    } finally {
      System.setProperties(before);
    }
    List<JsonNode> scenarios = new ArrayList<>();
    JSON.readTree(report().toFile()).at("/0/elements").forEach(scenarios::add);
    scenarios.removeIf(element -> !element.get("type").asText().equals("scenario"));
    return scenarios;
  }

  private Path report() {
    return dir.resolve("cucumber.json");
  }

  private static List<String> statuses(JsonNode scenario, String part) {
    return scenario.path(part).findValuesAsText("status");
  }

  private RunFolder stored() throws IOException {
    try (Stream<Path> runs = Files.list(dir.resolve("runs"))) {
      return RunFolder.open(runs.findFirst().orElseThrow());
    }
  }

  @Test
  void theLastStepBearsTheVerdictAndNoHookFails() throws IOException {
    List<JsonNode> scenarios =
        run(
            HEAD
                + """
                Scenario Outline: Rows
                When the network commands TS1 up for 4 sub-frames
                Then TS1 has advanced by 4 steps
                When the network commands TS1 <way> for 2 sub-frames
                Then the uplink timing follows the specification
                But the uplink timing follows the specification
                Examples:
                | way  |
                | down |
                | up   |
                Scenario: Own step
                When the network commands TS1 up for 4 sub-frames
                Then TS1 can go back
                Scenario: When last
                When the network commands TS1 up for 4 sub-frames
                Then the uplink timing follows the specification
                When the network commands TS1 down for 2 sub-frames
                Scenario: No Then
                When the network commands TS1 up for 4 sub-frames
                """);
    assertThat(scenarios)
        .map(scenario -> String.join(" ", statuses(scenario, "steps")))
        .containsExactly(
            "passed passed passed passed failed",
            "passed passed passed passed passed",
            "passed failed",
            "passed passed failed",
            "failed");
    assertThat(scenarios).flatMap(scenario -> statuses(scenario, "after")).containsOnly("passed");
    assertThat(scenarios.get(2).at("/steps/1/result/error_message").asText())
        .startsWith("java.lang.AssertionError: FAIL F.Own-step");
    assertThat(stored().results())
        .map(result -> result.verdict())
        .containsExactly(Verdict.FAIL, Verdict.PASS, Verdict.FAIL, Verdict.FAIL, Verdict.ERROR);
    // The user's step sent ticks 4 and 5.
    assertThat(stored().testCase("F.Own-step").steps().get(4).share())
        .isEqualTo(new TestCase.Share(4, 6, List.of(), List.of(), List.of()));
  }

  @Test
  void allureJunit5GetsThePlotAndTheTranscriptOfEachTest() throws IOException {
    Path results = dir.resolve("allure-results");
    AllureLifecycle outer = Allure.getLifecycle();
    Allure.setLifecycle(new AllureLifecycle(new FileSystemResultsWriter(results)));
    try {
      run(HEAD + "Scenario: S\nThen TS1 can go back\n", new AllureJunitPlatform());
    } finally {
      Allure.setLifecycle(outer);
    }
    JsonNode result = allureResult(results);
    assertThat(result.get("status").asText()).isEqualTo("failed");
    Map<String, String> attached = new HashMap<>();
    for (JsonNode attachment : result.get("attachments")) {
      Path file = results.resolve(attachment.get("source").asText());
      attached.put(attachment.get("name").asText(), Files.readString(file));
    }
    assertThat(attached.get("Plot: measured and permitted timing")).contains("<svg", "FAIL");
    assertThat(attached.get("AT transcript")).contains("AT", "OK");
  }

  @Test
  void ulsyncsOwnReportsMarkTheStepThatSentTheCommand() throws IOException {
    run(
        HEAD
            + """
            Scenario: S
            When the network commands TS1 up for 4 sub-frames
            And the network commands TS1 down for 2 sub-frames
            And the network commands TS1 up for 4 sub-frames
            Then the uplink timing follows the specification
            """);
    JsonNode steps = allureResult(stored().path().resolve("allure-results")).get("steps");
    assertThat(steps.findValuesAsText("status"))
        .containsExactly("passed", "passed", "passed", "passed", "failed", "skipped", "skipped");
    assertThat(steps.at("/4/statusDetails/message").asText()).contains("(tick 5)");
    assertThat(Files.readString(stored().path().resolve("summary.html")))
        .contains(">And the network commands TS1 down for 2 sub-frames  ← FAIL\n</strong>");
  }

  private static JsonNode allureResult(Path results) throws IOException {
    try (Stream<Path> files = Files.list(results)) {
      List<Path> found = files.filter(file -> file.toString().endsWith("-result.json")).toList();
      assertThat(found).hasSize(1);
      return JSON.readTree(found.get(0).toFile());
    }
  }

  @Test
  void notApplicableSkipsTheStep() throws IOException {
    List<JsonNode> scenarios =
        run(
            """
            Feature: F
            Scenario: S
            Given a downlink DPCH with offset T 10
            Then every FDD channel follows the specification
            """);
    assertThat(statuses(scenarios.get(0), "steps")).containsExactly("passed", "skipped");
    assertThat(stored().verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
  }

  /** A jar that was shaded without merging its service files can lose ulsync's backend. */
  @Test
  void withoutTheBackendAHookStillRunsAndJudges() throws IOException {

    ClassLoader without =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            List<URL> found = Collections.list(super.getResources(name));
            found.removeIf(
                url ->
                    name.endsWith("BackendProviderService")
                        && !url.getPath().contains("cucumber-java"));
            return Collections.enumeration(found);
          }
        };
    Consumer<String> cucumber =
        file ->
            Main.run(
                new String[] {
                  "-g",
                  UlsyncSuite.GLUE,
                  "-g",
                  OWN_GLUE,
                  "-p",
                  "json:" + report(),
                  "--no-summary",
                  file
                },
                without);
    JsonNode scenario = run(HEAD + "Scenario: S\nThen TS1 can go back\n", cucumber).get(0);
    assertThat(statuses(scenario, "steps")).containsExactly("passed");
    assertThat(statuses(scenario, "after")).containsExactly("failed");
    assertThat(stored().verdict()).isEqualTo(Verdict.FAIL);
  }
}

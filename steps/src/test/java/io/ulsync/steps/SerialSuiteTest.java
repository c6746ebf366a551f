package io.ulsync.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.emulator.EmulatorServer;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** The {@code @Suite}, over jSerialComm on a pseudo-terminal. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class SerialSuiteTest {
  @TempDir Path dir;

  private TestExecutionSummary run(UeSettings ue, String tags) throws IOException {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    Properties before = (Properties) System.getProperties().clone();
    try (EmulatorServer server = EmulatorServer.pty(ue, dir.resolve("ue"), 0)) {
      System.setProperty("ulsync.ue", server.address());
      System.setProperty("ulsync.runs", dir.resolve("runs").toString());
      System.setProperty("cucumber.filter.tags", tags);
      LauncherFactory.create(
              LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build())
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(UlsyncSuite.class))
                  .build(),
              listener);
    } finally {
      System.setProperties(before);
    }
    return listener.getSummary();
  }

  private RunFolder stored() throws IOException {
    try (Stream<Path> runs = Files.list(dir.resolve("runs"))) {
      return RunFolder.open(runs.findFirst().orElseThrow());
    }
  }

  @Test
  void theWholeSuitePasses() throws IOException {
    TestExecutionSummary summary = run(UeSettings.defaults(), "@ss or @usts or @fdd");
    int scenarios = Suite.compile(FeatureFiles.read(List.of()), List.of()).cases().size();
    assertThat(summary.getFailures()).map(failure -> failure.getException().toString()).isEmpty();
    assertThat(summary.getTestsSucceededCount()).isEqualTo(scenarios);
    assertThat(stored().results())
        .hasSize(scenarios)
        .allMatch(result -> result.verdict() == Verdict.PASS);
    assertThat(stored().path().resolve("allure.html")).exists();
  }

  @Test
  void aFailIsAFailureAndNotApplicableIsNoPass() throws IOException {
    UeSettings ue =
        UeSettings.defaults()
            .with("capabilities", "SS")
            .withFault(Fault.named("stale-k").orElseThrow());
    TestExecutionSummary summary = run(ue, "@SS-CODING-01 or @SS-CODING-02 or @SS-RECONF-01");
    assertThat(summary.getTestsSucceededCount()).isEqualTo(1);
    assertThat(summary.getTestsAbortedCount()).isEqualTo(1);
    assertThat(summary.getFailures())
        .singleElement()
        .satisfies(
            failure ->
                assertThat(failure.getException())
                    .isInstanceOf(AssertionError.class)
                    .hasMessageStartingWith("FAIL SS-RECONF-01"));
  }
}

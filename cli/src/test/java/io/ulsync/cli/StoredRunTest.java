package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.ulsync.oracle.Rule;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.steps.run.RunInfos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs and bench files as each format wrote them, one folder for each: format-N holds run/, and the
 * old.feature, bench.toml and known.toml that made it. They are never regenerated, and every
 * release must open them whole.
 */
@Tag("slow")
class StoredRunTest {
  private static final Path STORED = Path.of("src/test/resources/stored-runs");
  private static final List<String> NEWER_THAN_FORMAT_1 =
      List.of("combining", "new-allocation", "advance-range");

  @TempDir Path dir;
  private Path run;
  private JsonNode info;
  private final Map<String, String> verdicts = new HashMap<>();

  static List<String> formats() throws IOException {
    try (Stream<Path> folders = Files.list(STORED)) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }

  private void copy(String format) throws IOException {
    Path stored = STORED.resolve(format);
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, dir.resolve(stored.relativize(file)));
        if (file.endsWith("result.json") && file.startsWith(stored.resolve("run"))) {
          JsonNode result = Cli.json(file).get("result");
          verdicts.put(result.get("id").asText(), result.at("/judgement/verdict").asText());
        }
      }
    }
    run = dir.resolve("run");
    info = Cli.json(run.resolve("run.json"));
    assertThat("format-" + info.get("format")).isEqualTo(format);
    // With each FAIL known, the ERROR sets the exit status.
    assertThat(verdicts.values()).contains("PASS", "FAIL", "NOT_APPLICABLE", "ERROR");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void itsPagesAreRebuilt(String format) throws IOException {
    copy(format);
    Cli.call("report", run).exits(0);
    assertThat(Cli.verdicts(run)).isEqualTo(verdicts);
    assertThat(Cli.json(run.resolve("results.json")).get("declarations"))
        .isEqualTo(info.get("declarations"));
    assertThat(Files.readString(run.resolve("summary.html")))
        .contains(
            "keeps the first k",
            info.get("bench").asText(),
            info.get("knownFailures").elements().next().asText(),
            "data:image/svg+xml",
            "Rules that are assumptions",
            "Changes since");
    assertThat(run.resolve("SHA256SUMS"))
        .hasSameTextualContentAs(STORED.resolve(format + "/run/SHA256SUMS"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void itsEvidenceGivesTheSameVerdicts(String format) throws IOException {
    copy(format);
    Cli.call("rejudge", run, "--out", dir.resolve("again")).exits(3);
    assertThat(Cli.verdicts(dir.resolve("again"))).isEqualTo(verdicts);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void itsFeaturesBenchFileAndKnownFailuresStillWork(String format) throws IOException {
    copy(format);
    Path now = dir.resolve("now");
    JsonNode settings = info.get("settings");
    Cli.call(
            "run",
            dir.resolve("old.feature"),
            "--bench",
            dir.resolve("bench.toml"),
            "--known-failures",
            dir.resolve("known.toml"),
            "--baseline",
            run,
            "--fault",
            settings.get("--fault").asText(),
            "--set",
            "capabilities=" + settings.get("--set capabilities").asText(),
            "--out",
            now)
        .exits(3);
    assertThat(Cli.verdicts(now)).isEqualTo(verdicts);
    Cli.call("compare", run, now).exits(0);
    Cli.call("compare", now, run).exits(0);
    assertThat(Cli.call("history", dir, "--out", dir.resolve("history.html")).exits(0).out())
        .contains("(2 runs)", "1 open failure")
        .doesNotContain("Damaged");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void itIsMergedAsAShardWithItsOwnRulesAndDeclarations(String format) throws IOException {
    copy(format);
    edit("\"shard\": 0", "\"shard\": 1");
    Path merged = dir.resolve("merged");
    Cli.call("merge", run, "--out", merged).exits(3);
    assertThat(Cli.verdicts(merged)).isEqualTo(verdicts);
    assertThat(Cli.json(merged.resolve("results.json")).get("declarations"))
        .isEqualTo(info.get("declarations"));
    assertThat(RunFolder.open(merged).rules()).isNotEmpty().isEqualTo(RunFolder.open(run).rules());
  }

  /** From format 2 there is a second run: a call from a recording, with SFN' unknown. */
  @ParameterizedTest
  @ValueSource(strings = {"format-2", "format-3"})
  void aRecordedCallIsKeptWithoutItsRecording(String format) throws IOException {
    copy(format);
    Path call = dir.resolve("call");
    Cli.call("report", call).exits(0);
    assertThat(call.resolve("summary.html")).content().contains("call.sigmf");
    Cli.call("rejudge", call, "--out", dir.resolve("again")).exits(0);
    assertThat(Cli.verdicts(dir.resolve("again"))).isEqualTo(Map.of("OLD-05", "PASS"));
  }

  @Test
  void aRunOfFormat2IsResumed() throws IOException {
    copy("format-2");
    Disk.delete(run.resolve("scenarios/OLD-04"));
    edit("\"bench.toml\"", new TextNode(dir.resolve("bench.toml").toString()).toString());
    edit("development", RunInfos.harnessVersion());
    Cli.call("run", dir.resolve("old.feature"), "--resume", run).exits(3);
    assertThat(Cli.verdicts(run)).isEqualTo(verdicts);
    Cli.call("rejudge", run, "--out", dir.resolve("again")).exits(3);
    assertThat(Cli.verdicts(dir.resolve("again"))).isEqualTo(verdicts);
  }

  @Test
  void format1ShowsItsWaiverAndItsOwnRulesAndNoLaterDeclaration() throws IOException {
    copy("format-1");
    edit("\"max-deviation\": \"3\"", "\"max-deviation\": \"1.5\"");
    Cli.call("report", run).exits(0);
    JsonNode results = Cli.json(run.resolve("results.json"));
    assertThat(results.get("waivers").findValuesAsText("name")).containsExactly("max-deviation");
    assertThat(results.at("/declarationSources/uncertainty").asText()).isEqualTo("declared");
    assertThat(results.at("/declarationSources/latency").asText()).isEqualTo("default");
    // Its copy of the baseline does not say whether that had the waiver too.
    assertThat(results.at("/comparison/newWaivers")).isEmpty();
    assertThat(RunFolder.open(run).rules())
        .extracting(Rule::id)
        .contains("SS-1", "SS-14", "USTS-4", "FDD-UL_DPCCH")
        .doesNotContain("SS-15");
    for (String file :
        List.of("results.json", "junit.xml", "allure-results/environment.properties")) {
      assertThat(Files.readString(run.resolve(file))).doesNotContain(NEWER_THAN_FORMAT_1);
    }
    assertThat(Files.readString(run.resolve("summary.html")))
        .doesNotContain(NEWER_THAN_FORMAT_1.stream().map(name -> "<td>" + name + "</td>").toList());
  }

  private void edit(String from, String to) throws IOException {
    Path file = run.resolve("run.json");
    assertThat(Files.readString(file)).contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
    Files.deleteIfExists(run.resolve("SHA256SUMS"));
  }
}

package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A run and a bench file as format 1 wrote them. They are never regenerated: every release must
 * open them whole.
 */
class StoredRunTest {
  private static final Path STORED = Path.of("src/test/resources/stored-runs/format-1");
  private static final Map<String, String> VERDICTS =
      Map.of(
          "SS-CODING-01",
          "PASS",
          "SS-CODING-02",
          "NOT_APPLICABLE",
          "SS-RECONF-01",
          "FAIL",
          "USTS-INIT-04",
          "PASS",
          "FDD-ALL-03",
          "PASS",
          "OLD-01",
          "PASS",
          "OLD-02",
          "PASS",
          "OLD-03",
          "ERROR");

  @TempDir Path dir;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, dir.resolve(STORED.relativize(file)));
      }
    }
  }

  @Test
  void itsPagesAreRebuilt() throws IOException {
    Cli.call("report", dir.resolve("run")).exits(0);
    assertThat(Cli.verdicts(dir.resolve("run"))).isEqualTo(VERDICTS);
    assertThat(Files.readString(dir.resolve("run/summary.html")))
        .contains(
            "keeps the first k",
            "Stored bench",
            "A known fault of this build",
            "data:image/svg+xml");
    assertThat(dir.resolve("run/SHA256SUMS"))
        .hasSameTextualContentAs(STORED.resolve("run/SHA256SUMS"));
  }

  @Test
  void itsEvidenceGivesTheSameVerdicts() {
    Cli.call("rejudge", dir.resolve("run"), "--out", dir.resolve("again")).exits(3);
    assertThat(Cli.verdicts(dir.resolve("again"))).isEqualTo(VERDICTS);
  }

  @Test
  void itsFeaturesBenchFileAndKnownFailuresStillWork() {
    Cli.call(
            "run",
            dir.resolve("old.feature"),
            "--bench",
            dir.resolve("bench.toml"),
            "--known-failures",
            dir.resolve("known.toml"),
            "--baseline",
            dir.resolve("run"),
            "--fault",
            "stale-k",
            "--set",
            "capabilities=SS USTS FDD HOLD",
            "--out",
            dir.resolve("now"))
        .exits(3);
    assertThat(Cli.verdicts(dir.resolve("now"))).isEqualTo(VERDICTS);
    Cli.call("compare", dir.resolve("run"), dir.resolve("now")).exits(0);
  }
}

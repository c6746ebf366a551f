package io.ulsync.analysis.ss;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StorageChecksTest {
  /** ShippedSuiteTest holds the manual's figures to the suite. */
  @Test
  void theFiguresAreThoseOfTheManual() throws IOException {
    String page = Files.readString(Path.of("../docs/test-interface.md"));
    assertThat(page)
        .contains(
            "| Ticks | " + Prose.grouped(StorageChecks.TICKS) + " |",
            "`%SSTX` lines | " + Prose.grouped(StorageChecks.DIGITS) + " |");
    StorageChecks.LINES.forEach(
        (command, most) -> assertThat(page).contains("| `" + command + "` lines | " + most + " |"));
  }
}

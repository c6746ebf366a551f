package io.ulsync.cli.air;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.cli.console.Terminal;
import io.ulsync.radio.format.Recording;
import io.ulsync.radio.format.SampleType;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressBarTest {
  @Test
  void itAppearsOnlyOnceReadingTakesAWhile(@TempDir Path dir) throws IOException {
    Recording recording =
        Recording.open(Files.write(dir.resolve("a.raw"), new byte[4000]), 2e6, SampleType.INT16);
    StringWriter out = new StringWriter();
    AtomicLong now = new AtomicLong();
    ProgressBar bar =
        new ProgressBar(
            new Terminal(new PrintWriter(out), new PrintWriter(out), true), recording, now::get);
    bar.accept(100);
    assertThat(out.toString()).isEmpty();
    now.set(2_000_000_000L);
    bar.accept(250);
    assertThat(out.toString())
        .endsWith("[" + "#".repeat(10) + ".".repeat(30) + "] 25%, 6.0 s left");
  }
}

package io.ulsync.reports.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.reports.SampleScenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceReaderTest {
  private static final Plan PLAN = SampleScenarios.ss(8, 8);
  private static final String HEADER = String.join(",", TraceWriter.header(PLAN));

  @TempDir Path dir;

  private List<long[]> read(Path file) {
    List<long[]> rows = new ArrayList<>();
    new TraceReader(file, PLAN).read(row -> rows.add(row.clone()));
    return rows;
  }

  private List<long[]> read(String text) throws IOException {
    return read(Files.writeString(dir.resolve("trace.csv"), text));
  }

  /** The file fills the buffer several times, and has more values than the cache has places. */
  @Test
  void whatWasWrittenIsReadBack() {
    Random random = new Random(1);
    long[] steps = {Chips.UNITS_PER_EIGHTH, Chips.UNITS_PER_THOUSANDTH, 1, 0};
    List<long[]> rows = new ArrayList<>();
    Path file = dir.resolve("trace.csv");
    try (TraceWriter writer = new TraceWriter(file, PLAN)) {
      for (int tick = 0; tick < 3000; tick++) {
        rows.add(
            LongStream.generate(() -> steps[random.nextInt(steps.length)])
                .limit(PLAN.columns().size())
                .map(step -> step == 0 ? Trace.MISSING : step * (random.nextInt(2000) - 1000))
                .toArray());
        writer.row(rows.get(tick));
      }
      writer.finish();
    }
    assertThat(read(file)).containsExactlyElementsOf(rows);
  }

  @Test
  void linesMayEndWithCrLfAndTheLastWithNothing() throws IOException {
    assertThat(read(HEADER + "\r\n0,0,,,,,,1\r\n1,1,,,,,,-2"))
        .map(row -> row[5])
        .containsExactly(Chips.UNITS_PER_CHIP, -2 * Chips.UNITS_PER_CHIP);
  }

  @Test
  void aDamagedLineIsNamed() {
    for (String line : List.of("", "0,0,,,,,", "0,0,,,,,,,", "0".repeat(40_000))) {
      assertThatThrownBy(() -> read(HEADER + "\n" + line + "\n")).hasMessageContaining("line 2 ");
    }
    assertThatThrownBy(() -> read("tick\n")).hasMessageContaining("line 1 ");
    assertThatThrownBy(() -> read(HEADER + "\n0,0,x,,,,,\n")).hasMessageContaining("\"x\"");
  }
}

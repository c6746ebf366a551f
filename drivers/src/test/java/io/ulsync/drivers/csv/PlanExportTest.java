package io.ulsync.drivers.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.Device;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.export.PlanExport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanExportTest {
  @TempDir Path dir;

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(dir.resolve(name));
  }

  @Test
  void ssHasItsConfigurationsAndEveryChannelInEveryTick() throws IOException {
    SsPlan plan = Samples.ss(8190, 2);
    assertThat(PlanExport.write(plan, dir))
        .map(file -> file.getFileName().toString())
        .containsExactly("test.csv", "configuration.csv", "symbols.csv", "trace-template.csv");
    assertThat(lines("test.csv")).contains("format,1", "start,8190", "chip-rate,1280000");
    assertThat(lines("configuration.csv"))
        .contains("0,8190,1,1,uplink,1 2,,,,,,", "2,0,2,1,downlink,4,16,QPSK,one,1,2,1 2");
    // Table 8D: up is 11, down 00 and do nothing 01. Two symbols for two slots always pair in
    // order.
    assertThat(lines("symbols.csv"))
        .hasSize(1 + 2 * plan.ticks())
        .contains(
            "0,8190,4,1,16,QPSK,1,0b11",
            "0,8190,4,2,16,QPSK,1,0b00",
            "2,0,4,1,16,QPSK,1,0b00",
            "4,2,4,1,16,QPSK,1,0b01");
  }

  @Test
  void ustsHasItsBitsAndMessagesByFrame() throws IOException {
    PlanExport.write(Samples.usts(), dir);
    assertThat(lines("frames.csv"))
        .endsWith(
            "0,4094,,-4",
            "1,4095,,",
            "2,0,0b000000000000001,",
            "3,1,0b111111111111111,",
            "4,2,0b000000000000001,",
            "5,3,,");
    assertThat(lines("configuration.csv")).contains("scrambling,1234", "sf,64", "dpdch,16");
  }

  @Test
  void fddHasItsParameters() throws IOException {
    PlanExport.write(Samples.fdd(), dir);
    assertThat(lines("configuration.csv")).containsExactly("name,value", "DPCH,4");
  }

  static Stream<Plan> plans() {
    return Stream.of(Samples.ss(8190, 8), Samples.usts(), Samples.fdd());
  }

  @ParameterizedTest
  @MethodSource("plans")
  void theTemplateIsInconclusiveEmptyAndPassesWithAGoodUesReadings(Plan plan) throws IOException {
    PlanExport.write(plan, dir);
    Path template = dir.resolve("trace-template.csv");
    assertThat(judge(template, plan)).isEqualTo(Verdict.INCONCLUSIVE);
    Trace trace;
    try (Device ue = Bench.defaults().connector().connect(Transcript.discarding())) {
      trace = ue.run(plan, 0, plan.ticks());
    }
    Files.write(
        template,
        lines("trace-template.csv").stream().map(line -> fill(line, plan, trace)).toList());
    assertThat(judge(template, plan)).isEqualTo(Verdict.PASS);
  }

  private static String fill(String line, Plan plan, Trace trace) {
    String[] cells = line.split(",", -1);
    for (int i = 2; cells[0].matches("\\d+") && i < cells.length; i++) {
      cells[i] = plan.columns().get(i - 2).format(trace.reading(Integer.parseInt(cells[0]), i - 2));
    }
    plan.values().stream()
        .filter(value -> value.name().equals(cells[0]))
        .forEach(value -> cells[1] = value.format(trace.values().get(value.name())));
    return String.join(",", cells);
  }

  private static Verdict judge(Path file, Plan plan) throws IOException {
    Judge judge = plan.newJudge(Declarations.defaults(), BandListener.NONE);
    return judge
        .finish(new TraceImport(file, plan, new TraceImport.Options(null, null)).feed(judge::row))
        .verdict();
  }

  @Test
  void nothingIsOverwrittenAndALoopIsRefused() throws IOException {
    Files.writeString(dir.resolve("trace-template.csv"), "mine");
    assertThatThrownBy(() -> PlanExport.write(Samples.fdd(), dir))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("exists already");
    assertThatThrownBy(() -> PlanExport.write(Samples.loop(), dir))
        .hasMessageContaining("closed loop");
    assertThat(lines("trace-template.csv")).containsExactly("mine");
    assertThat(dir.toFile().list()).hasSize(1);
  }
}

package io.ulsync.reports.plot;

import static io.ulsync.reports.Outputs.select;
import static io.ulsync.reports.SampleScenarios.EIGHTH;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.reports.Outputs;
import io.ulsync.reports.Reports;
import io.ulsync.reports.SampleScenarios;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PlotTest {
  @TempDir Path dir;

  @Test
  void aMillionTicksStaySmallAndZoomOnTheirOneViolation() throws Exception {
    SsPlan plan = SampleScenarios.ss(400_000, 600_000);
    TestCase soak = SampleScenarios.testCase("SOAK", plan);
    RunFolder run = SampleScenarios.create(dir, soak);
    Readings readings =
        SampleScenarios.ue(
            plan, tick -> tick == 777_777 ? 3 * EIGHTH : plan.configAt(tick).k() * EIGHTH);
    SampleScenarios.record(
        run,
        soak,
        readings,
        List.of(new Attempt(null, "first\n" + "< OK\n".repeat(400_000) + "last\n")),
        SampleScenarios.START,
        1);
    Path plot = dir.resolve("scenarios/SOAK/plot.svg");
    assertThat(Files.size(plot)).isLessThan(60_000);
    assertThat(select(plot, "//text"))
        .contains(
            "TS1 around the first violation: its move in each sub-frame",
            "777777",
            "TS2, whole test",
            "reconfiguration");

    Reports.write(run);
    assertThat(Files.size(dir.resolve("summary.html"))).isLessThan(150_000);
    assertThat(Files.size(dir.resolve("allure.html"))).isLessThan(4_500_000);
    var attachments = Outputs.allureResult(run, "SOAK").get("attachments");
    assertThat(attachments.at("/1/name").asText())
        .isEqualTo("Trace (cut; the whole file is scenarios/SOAK/trace.csv)");
    assertThat(
            Files.readString(
                dir.resolve("allure-results").resolve(attachments.at("/2/source").asText())))
        .startsWith("first\n")
        .contains("the whole file is scenarios/SOAK/attempt-1.txt")
        .endsWith("last\n");
  }

  @Test
  void aGlitchOfOneTickSurvivesInItsColumn() {
    PlotColumns columns = new PlotColumns(0, 1_000_000, 400);
    for (int tick = 0; tick < 1_000_000; tick++) {
      columns.add(tick, tick == 7501 ? -9 : 5, 4, 6);
    }
    assertThat(columns.least[3]).isEqualTo(-9);
    assertThat(columns.most[3]).isEqualTo(5);
    assertThat(Arrays.stream(columns.least).filter(value -> value != 5)).hasSize(1);
  }

  @Test
  void theCloseUpHasTheMoveAndThePermittedMoves() {
    Series series = new Series("TS1", 10);
    series.keep(4, 100, 99, 101);
    series.keep(5, 103, 106, 108);
    PlotColumns moves = series.detail(4, 7, true);
    assertThat(moves.least).containsExactly(Trace.MISSING, 3, Trace.MISSING);
    assertThat(List.of(moves.low[1], moves.high[1])).containsExactly(6L, 8L);
  }

  @Test
  void aPassHasAxesUnitsAndALegendButNoViolation() throws Exception {
    SsPlan plan = SampleScenarios.ss(4, 4);
    assertThat(texts(plan, SampleScenarios.conformant(plan, EIGHTH)))
        .contains(
            "TS1",
            "TS2",
            "advance (chips)",
            "tick (sub-frames of 5 ms, from SFN' 0)",
            "measured",
            "permitted")
        .doesNotContain("first violation", "missing reading", "TS3");
  }

  @Test
  void aClosedLoopAddsItsArrivalError() throws Exception {
    PathDelay path = new PathDelay(Chips.ZERO, List.of(new PathDelay.Leg(Chips.whole(4), 200)));
    UstsPlan plan =
        new UstsPlan(
            0, 200, SampleScenarios.usts(1).codes(), List.of(), List.of(), List.of(), path);
    Trace.Builder still = Trace.builder(plan, 0, 200);
    IntStream.range(0, 200).forEach(tick -> still.row(tick, new long[2]));
    assertThat(texts(plan, Readings.of(still.build())))
        .contains("arrival error around the first violation", "lateness (chips)");
  }

  @Test
  void noReadingsAtAllStillGiveAPlot() throws Exception {
    assertThat(texts(SampleScenarios.ss(4, 4), rows -> Map.of()))
        .contains("missing reading", "TS1");
  }

  /** The uplink DPCCH is due at 256 * 10 + 1024, within 1.5 chips and one uncertainty. */
  @Test
  void fddShowsEachErrorAgainstItsTolerance() throws Exception {
    Trace trace =
        Trace.builder(SampleScenarios.fdd(), 0, 1)
            .value("UL_DPCCH", Chips.whole(3586).units())
            .value("UL_DPDCH", Chips.whole(3586).units())
            .build();
    assertThat(texts(SampleScenarios.fdd(), Readings.of(trace)))
        .contains(
            "uplink DPCCH",
            "3586.000",
            "+2.000 of ±1.501",
            "0.000 of ±0.002",
            "not judged: a reading is missing");
  }

  private List<String> texts(Plan plan, Readings readings) throws Exception {
    TestCase testCase = SampleScenarios.testCase("A", plan);
    SampleScenarios.record(SampleScenarios.create(dir, testCase), testCase, readings);
    return select(dir.resolve("scenarios/A/plot.svg"), "//text");
  }
}

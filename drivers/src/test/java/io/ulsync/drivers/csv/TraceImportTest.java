package io.ulsync.drivers.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In the tables, ¶ is a line end. A chip lasts 781.25 ns, so 20 chips are 15625 ns. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class TraceImportTest {
  private static final Plan PLAN = Samples.quiet(8191, 2);

  @TempDir static Path dir;

  private static Imported read(String text, Plan plan, String unit, String sign)
      throws IOException {
    return Imported.of(
        Files.writeString(dir.resolve("trace.csv"), text.replace('¶', '\n')), plan, unit, sign);
  }

  private static Imported read(String text, Plan plan) throws IOException {
    return read(text, plan, null, null);
  }

  static Stream<String> forms() {
    return Stream.of(
        "tick,SFN',TS1,TS2,TS3,TS4,TS5,TS6¶0,8191,20,-1,,,,¶1,0,20.125,-1,,,,¶",
        "Timing of \"UE 7, run 2¶Date,1.2.2025¶¶ sfn′ , ts 2 , Ts1 ¶¶8191, −1 ,"
            + " +20¶,,¶0,\u00a0–1,20.125",
        "sep=;¶SFN’;TS1;TS2;TS1 power (dBm);note¶8191;20;-1;-3,5;\"a;¶b\"¶0;20,125;-1;-3,5;5\""
            + " wire¶",
        "tick\tTS1 (1/8 chip)\tTS2 [Eighths]¶0\t160\t-8¶1\t161\t-8¶Mean\t160.5\t-8¶End of log¶",
        "\"tick\",\"TS1\",\"TS2\"¶\"0\",\"20\",\"-1\"¶\"1\",\"20,125\",\"-1\"¶",
        "SFN,sub-frame,slot,delay"
            + " (ns)¶4095,1,TS1,-15625¶4095,1,TS2,781.25¶0,0,2,781.25¶0,0,1,-15722.65625¶",
        "time (s);SFN';Timeslot;TA_µs¶0,1;8190;1;9¶0,2;8191;1;15,625¶0,2;8191;2;-0,78125¶0,3;0;1;15,72265625¶0,3;0;2;-0,78125¶0,4;1;1;9¶",
        "tick;TS1 (thousandths);TS2 (thousandths)¶0;20 000;-1'000¶1;20.125,0;-1.000,0¶",
        "tick,TS1 delay (s),TS2 delay (s),TS3 delay"
            + " (s)¶0.000,-1.5625E-05,7.8125e-7,9.91E+37¶1.000,-1.572265625E-05,7.8125e-7,NCAP¶",
        "tick,TS1,TS2¶,(chips),(chips)¶-1,5,5,¶0,20,-1,¶0,20,-1,¶tick,TS1,TS2¶1,'20.125,=\"-1\",¶2,5,5,¶",
        "上行定时¶tick，TS1（chips），TS2（chips）¶０，２０，－１¶1,20．125，-1¶",
        "tick,TS1,TS2,备注¶0,２０,\u3000-1,好，继续¶1,20.125,-1,¶",
        "tick,reliability,TS1,TS2¶0,0,20,-1¶1,3,7,7¶1,0,20.125,-1¶",
        "tick;TS1;TS2¶0;20.000;-1.000¶1;20.125;-1.000¶");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameReadings(String text) throws IOException {
    assertThat(read(text, PLAN).readings()).isEqualTo("20/-1 20.125/-1");
  }

  @Test
  void optionsStandInForTheHeaderButNeverOverruleIt() throws IOException {
    Imported imported =
        read("Delays in ns¶tick,TS1 offset,TS2,temp¶0,781.25,NaN,7¶9,1,1,7¶", PLAN, "NS", "Delay");
    assertThat(imported.readings()).isEqualTo("-1/ /");
    assertThat(imported.notes())
        .containsExactly(
            "A row per tick: \"TS1 offset\", \"TS2\" as delay in ns.",
            "Columns not read: \"temp\".",
            "Rows skipped: 0 before the scenario and 1 after it.");
    assertThatThrownBy(() -> read("tick,TS1 (ns)¶0,1", PLAN, "us", null))
        .hasMessageContaining("says ns, but --unit says us");
    assertThatThrownBy(() -> read("tick,TS1 delay¶0,1", PLAN, null, "advance"))
        .hasMessageContaining("says delay, but --sign says advance");
    assertThatThrownBy(() -> read("", PLAN, "ms", null))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("eighths");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "tick;TS1 (ns)¶0;15,625¶1;15,723¶ | :2: \"15,625\" may have three decimals or a thousands",
        "tick;TS1 (ns)¶0;15.625¶1;781,25¶ | :2: \"15.625\" may have",
        "tick;TS1¶0;20.25¶1;20,125¶ | :3: \"20,125\" has \",\" where earlier",
        "tick,TS1,TS2¶0,20,125,20,25¶ | :2: The row has 5 cells",
        "tick,TS1,TS2,TS3¶0,20,125,,¶ | :2: The row has 5 cells",
        "tick,TS1,TS2,TS3¶0,20,125¶ | :2: The row has 3 cells",
        "tick,TS1¶0,20¶0,21¶ | :3: TS1 has two readings in tick 0: 20 and 21",
        "SFN',TS1¶0,20¶8191,21¶ | :3: The row goes back",
        "tick,TS1¶1,20¶2,20¶ | :2: The first tick is 1",
        "tick,SFN',TS1¶0,0,20¶ | :2: Tick 0 has SFN' 0 here, but 8191",
        "SFN,TS1¶0,20¶ | :1: The header does not give the sub-frame",
        "SFN,subframe,TS1¶0,2,20¶ | :2: The sub-frame is \"2\"",
        "SFN',TS1¶8192,20¶ | :2: SFN' is 8192",
        "SFN',TS1¶100,20¶ | No row lies within the scenario",
        "tick,TS1¶0,20¶,21¶ | :3: The row has a reading",
        "tick,TS1,TS2¶0,20，21¶ | U+FF0C (fullwidth comma)",
        "tick,TS1,TS2¶0，20，21¶ | U+FF0C (fullwidth comma)",
        "tick,TS1¶0,2O¶ | :2: \"2O\" is not a number",
        "tick,TS1¶0,20½¶ | :2: \"20½\" is not a number",
        "tick,TS1¶0,1e20¶ | :2: \"1e20\" is past the limit",
        "tick,TS1,TS3¶0,20,0¶ | :2: TS3 is not allocated here and reads 0",
        "tick,slot,advance¶0,0,20¶ | :2: The slot is \"0\"",
        "tick,slot,offset¶0,1,20¶ | :1: The column \"offset\" does not say whether",
        "tick,TS1 (ms)¶0,20¶ | :1: The column \"TS1 (ms)\" is not understood",
        "tick,TS1 (1/4 chip)¶0,20¶ | is not understood",
        "tick,TS1 (ns),TS2¶0,1,1¶ | :1: The column \"TS2\" gives no unit",
        "All times in ns¶tick,TS1¶0,1¶ | :2: The column \"TS1\" gives no unit",
        "Burst delay¶tick,TS1¶0,1¶ | gives no sign",
        "tick,TS1¶,ns¶0,1¶ | :2: The file has \"ns\"",
        "tick,TS1¶,ms¶0,1¶ | :2: The file has \"ms\"",
        "tick,TS1¶unit,ms¶0,1¶ | :2: The file has \"ms\"",
        "tick,TS1,unit¶0,1,ns¶ | :2: The file has \"ns\"",
        "tick,TS1,ts 1¶0,1,1¶ | may hold the same thing",
        "tick,advance¶0,1¶ | does not tell the scenario's uplink slots apart",
        "tick,TS1¶0,20.125¶1,20.1 | :3: The file ends in \"20.1\"",
        "tick,TS1,TS2¶0,20.125,1¶1,2 | :3: The row has 2 cells and the header 3, so the file seems"
            + " cut short",
        "tick,TS1¶0,\"20¶1,20¶ | :2: A quote in this row is not closed",
        "ulsync trace format 2¶tick,TS1¶0,1¶ | :1: The trace has format 2",
        "0,20,20¶ | No header is found",
        "¶ | The file is empty"
      })
  void whatCouldBeMisreadIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, PLAN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLaterNumberCanProveTheDecimalMark() throws IOException {
    assertThat(read("tick;TS1 (eighths)¶0;1,000¶1;0,5¶", PLAN).readings())
        .isEqualTo("0.125/ 0.0625/");
  }

  @Test
  void ticksMayHaveThousandsSeparators() throws IOException {
    assertThat(read("tick;TS1¶999;1¶1.000;2¶1.001;3¶", Samples.quiet(0, 1002)).readings())
        .endsWith("/ 1/ 2/ 3/");
  }

  /** Each reading is its own tick, so that a shift shows. */
  private static String log(Plan plan, IntStream ticks) {
    return ticks
        .mapToObj(tick -> Math.floorMod(plan.start() + tick, 8192) + "," + tick + "\n")
        .collect(Collectors.joining("", "SFN',TS1\n", ""));
  }

  @Property(tries = 150, seed = "5")
  void aLogIsPlacedRightlyOrRefused(@ForAll Random random) throws IOException {
    Plan plan =
        Samples.quiet(random.nextInt(8192), 1 + random.nextInt(random.nextBoolean() ? 50 : 20_000));
    int from =
        random.nextBoolean()
            ? -random.nextInt(random.nextBoolean() ? 5 : 12_000)
            : random.nextInt(Math.min(8192, plan.ticks()));
    // A log that starts late and runs a lap too long has the very counters of one that starts
    // early.
    int to = plan.ticks() + random.nextInt(random.nextBoolean() ? 1 : from > 0 ? 8192 : 12_000);
    Path file =
        Files.writeString(
            Files.createTempFile("trace", ".csv"), log(plan, IntStream.range(from, to)));
    try {
      assertThat(Imported.of(file, plan, null, null).readings())
          .isEqualTo(
              IntStream.range(0, plan.ticks())
                  .mapToObj(tick -> tick < from ? "/" : tick + "/")
                  .collect(Collectors.joining(" ")));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("more than one lap");
      assertThat(from > -5 && from <= 0 && to == plan.ticks())
          .as("a log that fits the scenario closely")
          .isFalse();
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aGapThatMayHideALapIsRefused() {
    Plan plan = Samples.quiet(0, 9000);
    assertThatThrownBy(
            () ->
                read(
                    log(
                        plan,
                        IntStream.concat(IntStream.range(0, 10), IntStream.range(8210, 9000))),
                    plan))
        .hasMessageContaining(":12: Rows are missing");
  }

  @Test
  void valuesComeFromTheFileOrFromBesideIt(@TempDir Path run) throws IOException {
    String rows = "SFN,advance (us),power¶4095,6.25,-2¶0,6.25,¶";
    String codes = "Name,Value¶Scrambling,\"1,234\"¶dpcch,0¶colour,7¶SF,64¶";
    // At 3.84 Mcps, 6.25 us are 24 chips.
    String expected = "/ 24/-2 24/ / / / scrambling=1234 dpcch=0 sf=64 dpdch=";
    assertThat(read(rows + codes, Samples.usts()).readings()).isEqualTo(expected);
    assertThat(read(codes + "¶" + rows, Samples.usts()).readings()).isEqualTo(expected);
    Files.writeString(run.resolve("values.csv"), codes.replace('¶', '\n'));
    assertThat(
            Imported.of(
                    Files.writeString(run.resolve("trace.csv"), rows.replace('¶', '\n')),
                    Samples.usts(),
                    null,
                    null)
                .readings())
        .isEqualTo(expected);
    Files.writeString(run.resolve("values.csv"), "name,value\nDL_DPCH,1024\n");
    assertThat(
            Imported.of(
                    Files.writeString(run.resolve("trace.csv"), "tick,SFN\n0,0\n"),
                    Samples.fdd(),
                    null,
                    null)
                .readings())
        .isEqualTo("DL_DPCH=1024 UL_DPCCH=");
  }

  @Test
  void anEventIsATimeWithNoSign() throws IOException {
    assertThat(
            read("Event;Time (µs)¶dl-dpch;250¶Uplink DPCCH;-12,5", Samples.fdd(), null, "delay")
                .readings())
        .isEqualTo("DL_DPCH=960 UL_DPCCH=-48");
    assertThatThrownBy(() -> read("name;value¶DL_DPCH;1.024¶UL_DPCCH;2.048", Samples.fdd()))
        .hasMessageContaining("thousands");
    assertThatThrownBy(() -> read("name,value¶DL_DPCH,1¶DL_DPCH,2", Samples.fdd()))
        .hasMessageContaining("two values");
  }

  @ParameterizedTest
  @CsvSource({
    "TS1 (eighths),160,161,1/16",
    "TS1 (ns),15625,15723,0.00064",
    "TS1,20,20.13,0.005",
    "TS1,20,20.25,0",
    "TS1 (chips),20,21,0.5",
    "TS1 (s),1.56E-05,2E-05,0.064"
  })
  void theResolutionIsHalfTheLastDigit(String heading, String first, String second, String chips)
      throws IOException {
    assertThat(read("tick," + heading + "¶0," + first + "¶1," + second + "¶", PLAN).resolution())
        .isEqualTo(Chips.parse(chips));
  }

  @Test
  void inputPastTheLimitsIsRefused() {
    assertThatThrownBy(() -> read("x".repeat(70_000), PLAN))
        .hasMessageContaining(":1: The line is longer");
    assertThatThrownBy(() -> read("tick,TS1¶0,\"" + "1,20¶".repeat(20_000) + "\"", PLAN))
        .hasMessageContaining(":2: A quote");
    assertThatThrownBy(() -> read("tick,TS1¶" + "0,20¶".repeat(300_000), PLAN))
        .hasMessageContaining("no new tick");
    assertThatThrownBy(() -> read("title¶".repeat(1000) + "tick,TS1¶0,1¶", PLAN))
        .hasMessageContaining("No header");
  }

  static Stream<byte[]> files() {
    return Stream.concat(
            forms(),
            Stream.of(
                "SFN,advance,power¶4095,1,2¶name,value¶sf,64¶", "name;time (us)¶DL_DPCH;1.024,5¶"))
        .map(text -> text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
  }

  @MethodSource("files")
  @FuzzTest(maxDuration = "90s")
  void anyFileGivesEveryTickOrAClearError(byte[] data) throws IOException {
    Path file = Files.write(dir.resolve("fuzz.csv"), data);
    for (Plan plan : List.of(PLAN, Samples.usts(), Samples.fdd())) {
      TraceImport trace = new TraceImport(file, plan, new TraceImport.Options(null, null));
      AtomicInteger rows = new AtomicInteger();
      try {
        trace.feed(row -> rows.incrementAndGet());
        assertThat(rows).hasValue(plan.ticks());
        assertThat(trace.resolution().units()).isNotNegative();
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith(file.toString()).endsWith(".").doesNotContain("\n");
      }
    }
  }
}

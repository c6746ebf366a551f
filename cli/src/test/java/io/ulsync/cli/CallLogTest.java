package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.ulsync.analysis.qualify.Qualification;
import io.ulsync.analysis.qualify.RecordedQualification;
import io.ulsync.drivers.csv.CallLog;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.emulator.Build;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Calls judged from logs. The UE here is at 20 chips, and makes a step of 2/8 a sub-frame after
 * each command.
 */
@Tag("slow")
class CallLogTest {
  private static final int[] MOVES = {1, 1, 0, -1, 0, 0, 1, -1, -1, 0, 1, 0};
  private static final List<String> NAMES = List.of("down", "nothing", "up");
  private static final List<String> BITS = List.of("00", "01", "11");

  @TempDir Path dir;
  private int runs;

  private Path feature(String slots, int k) throws IOException {
    return Files.writeString(
        dir.resolve("call.feature"),
        """
        Feature: Calls
          @CALL-01 @REQ-SS-15
          Scenario: A call
            Given a call on uplink slot %s
            And one QPSK SS symbol in TS4
            And k is %s and M is 1
            When the network sends what was recorded
            Then the uplink timing follows the specification
        """
            .formatted(slots, "" + k));
  }

  private static String advance(int tick) {
    return "" + (20 + IntStream.range(0, tick).map(i -> MOVES[i]).sum() / 4.0);
  }

  private Path file(String name, String header, IntFunction<String> row) throws IOException {
    return Files.write(
        dir.resolve(name),
        Stream.concat(
                Stream.of(header),
                IntStream.range(0, MOVES.length).mapToObj(row).filter(Objects::nonNull))
            .toList());
  }

  private Path timings() throws IOException {
    return file("t.csv", "tick,TS1", tick -> tick + "," + advance(tick));
  }

  private Path log(String header, IntFunction<String> command) throws IOException {
    return file(
        "log.csv",
        "SFN'," + header + ",TS1",
        tick -> (8188 + tick) % 8192 + "," + command.apply(MOVES[tick]) + "," + advance(tick));
  }

  private Path run() {
    return dir.resolve("run" + runs);
  }

  private Cli judge(Object... files) throws IOException {
    runs++;
    Path feature =
        Files.exists(dir.resolve("call.feature")) ? dir.resolve("call.feature") : feature("TS1", 2);
    return Cli.call(
        Stream.concat(
                Stream.of("judge", "CALL-01", files[0], feature, "--out", run()),
                Stream.of(files).skip(1))
            .toArray());
  }

  private CallLog read(Path timings, Path symbols) throws IOException {
    Plan scenario =
        Suite.compile(FeatureFiles.read(List.of(feature("TS1", 2))), List.of())
            .find("CALL-01")
            .plan();
    return CallLog.read(timings, symbols, (SsPlan) scenario, new TraceImport.Options(null, null));
  }

  private static String words(CallLog log) {
    return log.call().plan().transmissions().get(0).symbols();
  }

  @Test
  void aCallIsJudgedCreditedAndRejudgedWithoutItsFiles() throws IOException {
    Path symbols =
        file(
            "s.csv",
            "tick,SFN',slot,code,SF,modulation,SS symbols,bits",
            tick -> tick + "," + (100 + tick) + ",4,1,16,QPSK,1,0b" + BITS.get(1 + MOVES[tick]));
    assertThat(judge(timings(), "--symbols", symbols).exits(0).out())
        .contains("TS1 was given 4 ups and 3 downs");
    JsonNode result = Cli.json(run().resolve("results.json")).at("/scenarios/0");
    assertThat(result.get("requirements"))
        .map(JsonNode::asText)
        .containsExactly("REQ-SS-02", "REQ-SS-08", "REQ-SS-09", "REQ-SS-27");
    Files.delete(symbols);
    Files.delete(timings());
    Cli.call("rejudge", run(), "--out", dir.resolve("same")).exits(0);
    Cli.call("rejudge", run(), "--declare", "latency=8", "--out", dir.resolve("late")).exits(1);
    assertThat(RunFolder.open(run()).testCase("CALL-01").plan().start()).isEqualTo(100);
  }

  @Test
  void everyWayOfWritingACommandGivesTheSameWords() throws IOException {
    String expected =
        IntStream.of(MOVES)
            .mapToObj(move -> "013".substring(move + 1, move + 2))
            .collect(Collectors.joining());
    List<IntFunction<String>> ways =
        List.of(
            move -> NAMES.get(1 + move),
            move -> NAMES.get(1 + move).replace("nothing", "do nothing").toUpperCase(Locale.ROOT),
            move -> BITS.get(1 + move),
            move -> "0b" + BITS.get(1 + move),
            move -> "" + Integer.parseInt(BITS.get(1 + move)),
            move -> "" + move);
    for (IntFunction<String> way : ways) {
      CallLog log = read(log("SS command", way), null);
      assertThat(words(log)).as(way.apply(0)).isEqualTo(expected);
      assertThat(log.call().plan().start()).isEqualTo(8188);
    }
  }

  @Test
  void filesThatBeginApartAreMatchedAndWhatIsMissingIsUnread() throws IOException {
    Path symbols =
        file(
            "s.csv",
            "Symbols of call 7\r\ntick;slot;bits",
            tick ->
                tick == 4
                    ? null
                    : (500 + tick) + ";TS4;" + (tick == 5 ? "?" : BITS.get(1 + MOVES[tick])));
    Path timings =
        file(
            "t.csv",
            "tick,SFN',TS1",
            tick ->
                tick < 2 || tick > 9
                    ? null
                    : (500 + tick) + "," + (40 + tick) + "," + advance(tick));
    CallLog log = read(timings, symbols);
    assertThat(words(log)).isEqualTo("10223001");
    assertThat(log.call().plan().start()).isEqualTo(42);
    assertThat(log.call().trace().reading(0, 0)).isEqualTo(Chips.parse("20.5").units());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tick,slot,code,bits            | %s,5,2,11       | has SS on TS5 code 2, but the scenario has it on TS4 code 1
          tick,slot,code,modulation,bits | %s,4,1,8PSK,110 | s.csv:2: TS4 code 1 has the modulation "8PSK" here, but QPSK
          tick,bits                      | %s,12           | s.csv:2: "12" is no SS word of QPSK
          tick,command                   | %s,up down      | is not one SS word
          tick,command                   | %s,1            | only 0 and 1
          SFN',bits                      | %s,11           | rows cannot be matched
          tick,power                     | %s,11           | No header
          tick,bits                      | %s000000,11     | longer than the limit
          """)
  void whatCouldBeMisreadIsRefused(String header, String row, String message) throws IOException {
    Path symbols = file("s.csv", header, tick -> row.formatted("" + tick));
    assertThatThrownBy(() -> read(timings(), symbols))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void otherSlotsAreNamedAndAreNoFail() throws IOException {
    feature("TS2", 2);
    assertThat(judge(log("command", move -> NAMES.get(1 + move))).exits(2).err())
        .contains("timings of TS1, but the scenario's uplink is TS2");
    assertThat(run()).doesNotExist();
  }

  @Test
  void aWrongKFails() throws IOException {
    feature("TS1", 1);
    assertThat(judge(log("command", move -> NAMES.get(1 + move))).exits(1).out())
        .contains("step size", "would pass with k = 2 and M = 1");
  }

  @Test
  void aQuietCallIsInconclusive() throws IOException {
    assertThat(
            judge(file("log.csv", "tick,command,advance", tick -> tick + ",nothing,20"))
                .exits(3)
                .out())
        .contains("INCONCLUSIVE", "Provoke steps");
  }

  @Test
  void aScenarioThatAwaitsARecordingIsNeitherRunNorExported() throws IOException {
    Path feature = feature("TS1", 2);
    assertThat(Cli.call("run", feature, "--out", run()).exits(2).err())
        .contains("ulsync judge CALL-01");
    assertThat(Cli.call("export", "CALL-01", feature, "--out", run()).exits(2).err())
        .contains("ulsync judge CALL-01");
    assertThat(run()).doesNotExist();
    assertThat(Cli.call("judge", "SS-CODING-01", timings(), "--symbols", timings()).exits(2).err())
        .contains("--symbols");
  }

  @Test
  void callBoxCallsPassEveryBuildAndCatchAWrongStepAWrongSlotAndALostStep() {
    List<Fault> faults =
        Stream.of("step-long", "per-frame", "every-50th-step-lost")
            .map(name -> Fault.named(name).orElseThrow())
            .toList();
    Qualification result = RecordedQualification.of(UeSettings.defaults(), faults);
    assertThat(result.faults()).hasSize(3);
    assertThat(result.survivors()).isEmpty();
    assertThat(result.builds()).hasSameSizeAs(Build.conformant());
    assertThat(result.buildsNotPassed()).isEmpty();
  }
}

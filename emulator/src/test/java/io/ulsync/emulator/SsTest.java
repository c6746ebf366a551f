package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SsTest {
  private static final String ONE_SLOT = "SSDL=4,16,2,1,0,1,1 SSUL=1";

  private static AtConsole call(String commands, String... settings) {
    return AtConsole.with(settings).load("TNEW=\"SS\",0 " + commands);
  }

  @Test
  void twoUpsAtK2MoveTheNextTwoSubframes() {
    assertThat(call("SSCFG=0,2,1 " + ONE_SLOT + " SSTX=4,1,0,2,\"3\"").run(4))
        .containsExactly("0,20000,,,,,", "1,20250,,,,,", "2,20500,,,,,", "3,20500,,,,,");
  }

  @Test
  void oneSymbolServesTwoSlotsInTheOrder0110() {
    assertThat(call("SSCFG=0,8,1 SSDL=4,16,2,1,0,1,1 SSUL=3,1 SSTX=4,1,0,4,\"3\"").run(5))
        .containsExactly(
            "0,20000,,20000,,,",
            "1,21000,,20000,,,",
            "2,21000,,21000,,,",
            "3,21000,,22000,,,",
            "4,22000,,22000,,,");
  }

  @Test
  void theEquationFollowsTheWrap() {
    // (8191 + 2730) mod 3 = 1, and then 0.
    AtConsole ue =
        AtConsole.with()
            .load("TNEW=\"SS\",8191 SSCFG=0,8,1 SSDL=4,16,2,1,0,1,1 SSUL=1,2,3 SSTX=4,1,0,2,\"0\"");
    assertThat(ue.run(3))
        .containsExactly(
            "8191,20000,20000,20000,,,", "0,20000,19000,20000,,,", "1,19000,19000,20000,,,");
  }

  @Test
  void channelsAreChosenByPAndNumberedByCode() {
    // Codes 9 and 5 carry SS, and code 2 user data. Code 5 is SSpos 0.
    AtConsole ue =
        call(
            "SSCFG=0,1,1 SSDL=4,16,3,1,1,3,9,5,2 SSUL=1,2 SSTX=4,9,0,1,\"0\" SSTX=4,5,0,1,\"6\""
                + " SSTX=4,2,0,1,\"0\"");
    assertThat(ue.run(2)).endsWith("1,20125,19875,,,,");
  }

  @Test
  void aLaterLineOverridesTheMiddleOfAnEarlierOne() {
    AtConsole ue = call("SSCFG=0,8,1 " + ONE_SLOT + " SSTX=4,1,0,5,\"31\" SSTX=4,1,2,1,\"0\"");
    assertThat(ue.moved(1, 7)).containsExactly(0L, 1000L, 1000L, 0L, 0L, 1000L, 1000L);
  }

  @ParameterizedTest
  @CsvSource({
    "exact,4,3500",
    "shortest,4,3111",
    "longest,4,4000",
    "grid-7,5,4000",
    "grid-9,3,2333"
  })
  void sevenStepsAreRoundedOnlyOnce(String step, int k, long total) {
    AtConsole ue = call("SSCFG=0," + k + ",1 " + ONE_SLOT + " SSTX=4,1,0,7,\"3\"", "step=" + step);
    assertThat(ue.moved(1, 8)).endsWith(total);
  }

  @ParameterizedTest
  @CsvSource({"0,0,1", "0,1,2", "6,1,2", "6,2,3", "4,3,2", "4,4,3", "6,8,3", "0,14,3", "6,14,4"})
  void aCommandOfTick1ActsAfterTheLatency(int ts, int latency, int tick) {
    AtConsole ue =
        call(
            "SSCFG=0,1,1 SSDL=%s,16,2,1,0,1,1 SSUL=1 SSTX=%s,1,1,1,\"3\"".formatted(ts, ts),
            "latency=" + latency);
    assertThat(ue.moved(1, 6).indexOf(125L)).isEqualTo(tick);
  }

  @ParameterizedTest
  @CsvSource({"sfn,2", "activation,3"})
  void thePhaseDecidesTheFirstUpdate(String phase, int tick) {
    AtConsole ue =
        AtConsole.with("update-phase=" + phase)
            .load("TNEW=\"SS\",4 SSCFG=0,1,3 " + ONE_SLOT + " SSTX=4,1,0,9,\"3\"");
    assertThat(ue.moved(1, 6).indexOf(125L)).isEqualTo(tick);
  }

  @ParameterizedTest
  @CsvSource({
    "majority,0331,125",
    "majority,3111,0",
    "sum,3111,125",
    "newest,3330,-125",
    "oldest,0333,-125",
    "unanimous,3331,0",
    "unanimous,0000,-125",
    "prefer-up,0030,125",
    "prefer-up,0000,-125",
    "prefer-down,3033,-125",
    "prefer-still,3033,0",
    "prefer-still,3333,125"
  })
  void fourCommandsBecomeOneMove(String combining, String symbols, long move) {
    AtConsole ue =
        call(
            "SSCFG=0,1,4 " + ONE_SLOT + " SSTX=4,1,0,4,\"" + symbols + "\"",
            "combining=" + combining);
    assertThat(ue.moved(1, 5)).containsExactly(0L, 0L, 0L, 0L, move);
  }

  @ParameterizedTest
  @CsvSource({
    "old-k=drop,0,1000",
    "old-k=per-command,0,125",
    "pending-commands=drop,0,0",
    "old-update=make,1000,2000"
  })
  void aCommandWaitsThroughAReconfiguration(String setting, long atTick2, long atTick3) {
    // M = 2 is due at tick 2, and M = 3 at tick 3. Both updates may use the command of tick 1.
    AtConsole ue =
        call(
            "SSCFG=0,1,2 " + ONE_SLOT + " SSCFG=2,8,3 SSTX=4,1,1,1,\"3\"",
            setting,
            "combining=sum");
    assertThat(ue.moved(1, 4)).containsExactly(0L, 0L, atTick2, atTick3);
  }

  @ParameterizedTest
  @CsvSource({
    "off,12000",
    "own-slot,6000",
    "fixed-average,5000",
    "once-beyond,7000",
    "earliest,2000"
  })
  void oneOfTwoSlotsStopsAtTheDeviationLimit(String limit, long reached) {
    // With two symbols, TS1 gets SSpos 0 and 1 in turn. Its deviation is half its lead.
    AtConsole ue =
        call(
            "SSCFG=0,8,1 SSDL=4,16,2,1,1,2,1,2 SSUL=1,2 SSTX=4,1,0,12,\"31\" SSTX=4,2,0,12,\"13\"",
            "deviation-limit=" + limit);
    assertThat(ue.moved(1, 13)).endsWith(reached);
  }

  @ParameterizedTest
  @CsvSource({"average,20500", "first-slot,20000", "initial,23000"})
  void aNewSlotStartsWhereTheSettingSays(String newSlot, String advance) {
    AtConsole ue =
        call(
            "SSCFG=0,1,1 SSDL=5,16,2,1,0,1,1 SSUL=1,2 SSCFG=2,1,1 SSUL=2,4",
            "slot-spread=1",
            "new-slot=" + newSlot);
    assertThat(ue.run(3)).endsWith("1,20000,21000,,,,", "2,,21000,," + advance + ",,");
  }

  @Test
  void holdLetsATestGoOnTickByTick() {
    AtConsole ue =
        call("SSCFG=0,1,1 " + ONE_SLOT + " SSTX=4,1,0,1,\"3\" TRUN=1 SSTX=4,1,1,1,\"3\"");
    assertThat(ue.send("AT%TRUN=2")).containsExactly("OK", "%TDONE: 3");
    assertThat(ue.send("AT%TGET=2,5")).containsExactly("%TGET: 2,20250,,,,,", "OK");
  }

  @Test
  void noiseIsBoundedSeededAndTheSameOnEveryRead() {
    String commands = "SSCFG=0,1,1 " + ONE_SLOT;
    AtConsole ue = call(commands, "noise=0.002");
    List<String> rows = ue.run(200);
    assertThat(rows.stream().map(row -> row.split(",")[1]))
        .containsOnly("19998", "19999", "20000", "20001", "20002");
    assertThat(ue.rows(200)).isEqualTo(rows);
    assertThat(call(commands, "noise=0.002").run(200)).isEqualTo(rows);
    assertThat(call(commands, "noise=0.002", "seed=2").run(200)).isNotEqualTo(rows);
  }

  @Test
  void perFrameSendsEveryCommandOfTheFirstFrameToOneSlot() {
    // x = 2 SFN' and four slots: (0 + 0) mod 4 = 0, (2 + 0) mod 4 = 2, (4 + 1) mod 4 = 1.
    AtConsole ue =
        new AtConsole(UeSettings.defaults().withFault(Fault.named("per-frame").orElseThrow()));
    ue.load("TNEW=\"SS\",0 SSCFG=0,8,1 SSDL=4,16,2,1,0,1,1 SSUL=1,2 SSTX=4,1,0,3,\"3\"");
    assertThat(ue.run(4)).endsWith("2,22000,20000,,,,", "3,22000,21000,,,,");
  }
}

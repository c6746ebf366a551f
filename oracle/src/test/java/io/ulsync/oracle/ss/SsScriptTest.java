package io.ulsync.oracle.ss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Plan;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SsScriptTest {
  private static DownlinkSlot slot(
      int ts, int sf, SsSymbols ss, int nss, int nrm, Integer... codes) {
    return new DownlinkSlot(ts, sf, Modulation.QPSK, ss, nss, nrm, List.of(codes));
  }

  private static SsScript script(List<Integer> uplink, DownlinkSlot... downlink) {
    SsScript script = new SsScript();
    script.uplink(List.of(uplink));
    script.downlink(List.of(downlink));
    script.stepSize(2);
    script.period(1);
    return script;
  }

  @Test
  void channelsAreChosenByPAndNumberedBySlotCodeAndTime() {
    SsConfig config =
        script(
                List.of(1),
                slot(5, 16, SsSymbols.ONE, 3, 2, 9, 4, 1),
                slot(5, 16, SsSymbols.ALL, 0, 2, 6, 2),
                slot(3, 16, SsSymbols.NONE, 0, 1, 1),
                slot(0, 1, SsSymbols.ALL, 2, 1, 1))
            .config();
    assertThat(config.symbols())
        .hasSize(19)
        .map(Symbol::toString)
        .startsWith("TS0 code 1 symbol 0", "TS0 code 1 symbol 1")
        .endsWith("TS0 code 1 symbol 15", "TS5 code 4", "TS5 code 6", "TS5 code 9");
  }

  @Property(seed = "2", tries = 200)
  void intentFollowsTheEquationAcrossTheWrap(
      @ForAll @IntRange(min = 1, max = 6) int slots,
      @ForAll @IntRange(min = 1, max = 16) int symbols,
      @ForAll @IntRange(min = 8100, max = 8191) int start) {
    DownlinkSlot downlink =
        slot(
            0,
            16,
            SsSymbols.ONE,
            symbols - 1,
            symbols,
            IntStream.rangeClosed(1, symbols).boxed().toArray(Integer[]::new));
    SsScript script = script(IntStream.rangeClosed(1, slots).boxed().toList(), downlink);
    script.startAt(start);
    script.command(
        List.of(Map.of(1, Command.UP), Map.of(1, Command.DOWN), Map.of(1, Command.DOWN)), 200);
    Air air = new Air(script.build().orElseThrow());
    for (int tick = 0; tick < 200; tick++) {
      for (int pos = 0; pos < symbols; pos++) {
        int x = (start + tick) % 8192 * symbols + pos;
        int forFirstSlot = tick % 3 == 0 ? 0b11 : 0b00;
        assertThat(air.word(downlink, pos + 1, 0, tick))
            .isEqualTo((x + x / slots) % slots == 0 ? forFirstSlot : 0b01);
      }
    }
  }

  @Test
  void userDataSaysTheOppositeAndARepeatingPatternIsStoredOnce() {
    SsScript script =
        script(
            List.of(1), slot(4, 1, SsSymbols.ONE, 0, 1, 1), slot(5, 16, SsSymbols.NONE, 0, 1, 7));
    script.command(List.of(Map.of(1, Command.UP)), 1000);
    assertThat(script.build().orElseThrow().transmissions())
        .containsExactly(
            new Transmission(4, 1, 0, 1000, "3" + "0".repeat(15)),
            new Transmission(5, 7, 0, 1000, "0"));
  }

  @Test
  void changingCommandsAgreeWithinAPeriodAndDifferBetweenNeighbours() {
    SsScript script = script(List.of(1, 2, 3), slot(4, 16, SsSymbols.ONE, 0, 1, 1));
    script.period(4);
    List<Map<Integer, Command>> rows = Shuffle.rows(script.config(), 2, 400);
    int[] away = new int[4];
    for (int offset = 2; offset < 398; offset += 4) {
      Map<Integer, Command> row = rows.get(offset);
      assertThat(rows.subList(offset, offset + 4)).containsOnly(row);
      assertThat(row.get(2)).isNotIn(row.get(1), row.get(3));
      row.forEach((ts, command) -> assertThat(away[ts] += command.sign()).isBetween(-4, 4));
    }
  }

  @Test
  void aChangeWaitsForTheRadioFrameAndThePlanForItsLastCommand() {
    SsScript script = script(List.of(1), slot(4, 16, SsSymbols.ONE, 0, 1, 1));
    script.command(List.of(Map.of(1, Command.UP)), 3);
    assertThatThrownBy(() -> script.period(8))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContaining("SFN' 3 is in mid-frame");
    script.awaitRadioFrame();
    script.period(8);
    script.command(List.of(Map.of(1, Command.UP)), 1);
    SsPlan plan = script.build().orElseThrow();
    assertThat(plan.reconfigurations()).containsExactly(4);
    // Up to two sub-frames of latency, then up to M until the next update.
    assertThat(plan.ticks()).isEqualTo(5 + 2 + 8);
  }

  @Test
  void aScenarioTooLargeToHoldIsRefused() {
    SsScript script = script(List.of(1, 2), slot(0, 1, SsSymbols.ALL, 0, 1, 1));
    assertThatThrownBy(() -> script.command(List.of(Map.of()), Plan.MAX_TICKS))
        .isInstanceOf(InvalidPlanException.class);
    assertThatThrownBy(() -> script.shuffle(100_001))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContaining("100000");
  }
}

package io.ulsync.radio.tdscdma.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulsync.radio.dsp.Iq;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class SignalTest {
  @Test
  void theTablesAreWhole() {
    Map.of(
            CodeTable.MIDAMBLE,
            List.of(128, 128),
            CodeTable.SYNC_DL,
            List.of(32, 64),
            CodeTable.SCRAMBLING,
            List.of(128, 16))
        .forEach(
            (table, size) -> {
              assertThat(table.count()).isEqualTo(size.get(0));
              assertThat(IntStream.range(0, table.count()).map(code -> table.signs(code).length))
                  .containsOnly(size.get(1));
            });
  }

  @Test
  void chipsTurnByAQuarterFromJ() {
    // Basic midamble 0 begins with hexadecimal B: +1, -1, +1, +1, times j, -1, -j, 1.
    assertThat(CodeTable.MIDAMBLE.chips(0, false).slice(0, 4).interleaved())
        .containsExactly(new float[] {0, 1, 1, 0, 0, -1, 1, 0}, within(0f));
  }

  @Test
  void slotsLieWhereTheSpecificationPutsThem() {
    assertThat(Slots.start(1)).isEqualTo(864 + 96 + 96 + 160);
    assertThat(Slots.start(6) + Slots.SLOT_CHIPS).isEqualTo(Slots.SUBFRAME_CHIPS);
  }

  @Test
  void severalShiftsShareAnOffset() {
    assertThat(Midamble.at(64))
        .extracting(Midamble::toString)
        .containsExactly("1/2", "2/4", "4/8", "8/16");
    assertThat(Midamble.at(1)).isEmpty();
  }

  @Test
  void codeTwoIsCodeOneWithItsSecondHalfNegated() {
    Spreading spreading = new Spreading(9, false);
    Iq one = new Iq(16);
    Iq two = new Iq(16);
    // Their multipliers are -1 and -j.
    spreading.spread(one, 0, 16, 1, 0, Complex.ONE.negate());
    spreading.spread(two, 0, 16, 2, 0, Complex.I);
    for (int i = 0; i < 16; i++) {
      assertThat(two.get(i).divide(one.get(i)).getReal()).isEqualTo(i < 8 ? 1 : -1);
    }
    assertThat(spreading.despread(two, 0, 16, 1, 0).abs()).isZero();
  }

  @Test
  void theOtherSenseTurnsCodeKIntoCodeKPlusEight() {
    Iq chips = new Iq(16);
    new Spreading(9, true).spread(chips, 0, 16, 3, 0, Complex.ONE);
    assertThat(new Spreading(9, false).despread(chips, 0, 16, 11, 0).abs()).isEqualTo(1);
  }
}

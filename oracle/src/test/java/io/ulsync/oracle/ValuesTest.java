package io.ulsync.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @Test
  void stepLimitsAreExact() {
    assertThat(Chips.parse("1/9").units() * 9).isEqualTo(Chips.UNITS_PER_CHIP);
    assertThat(Chips.parse("1/7").units() * 7).isEqualTo(Chips.UNITS_PER_CHIP);
    assertThat(Chips.parse("-0.125").signed()).isEqualTo("-0.125");
    assertThat(Chips.parse("2/9").signed()).isEqualTo("+0.222");
  }

  @Property(seed = "1", tries = 300)
  void exactTextReadsBack(
      @ForAll @LongRange(min = -6_000_000_000_000_000L, max = 6_000_000_000_000_000L) long units) {
    assertThat(Chips.parse(new Chips(units).exact()).units()).isEqualTo(units);
  }

  @ParameterizedTest
  @CsvSource({
    "uncertainty,-0.1,from 0",
    "uncertainty,much,not a number",
    "uncertainty,1e99,past the limit",
    "latency,15,0 to 14",
    "latency,1.5,whole number",
    "update-phase,frame,m-change or any",
    "combining,random,newest",
    "new-allocation,yes,keeps or realigns",
    "advance-range,96..0,such as 0..96",
    "advance-range,5..5,such as 0..96",
    "advance-range,0..far,not a number",
    "step-tolerance,1/7..1/9,around 1/8",
    "step-tolerance,0..1/7,above 0",
    "colour,red,no declaration"
  })
  void badDeclarationsAreRefusedWithTheirCause(String name, String value, String cause) {
    assertThatThrownBy(() -> Declarations.defaults().with(name, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(name)
        .hasMessageContaining(cause);
  }

  @Test
  void aToleranceThatTheUnitCannotHoldIsRoundedOutwards() {
    Range step = Declarations.defaults().with("step-tolerance", "1/11..2/13").stepTolerance();
    assertThat(step.low().units() * 11).isLessThan(Chips.UNITS_PER_CHIP);
    assertThat(step.high().units() * 13).isGreaterThan(2 * Chips.UNITS_PER_CHIP);
  }

  @Test
  void aVerdictOnlyGetsWorse() {
    assertThat(Verdict.PASS.worse(Verdict.NOT_APPLICABLE)).isEqualTo(Verdict.PASS);
    assertThat(Verdict.INCONCLUSIVE.worse(Verdict.PASS)).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(Verdict.ERROR.worse(Verdict.FAIL)).isEqualTo(Verdict.FAIL);
  }

  /** Up to six digits on each side of the point take a quick path. A sign or a seventh does not. */
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "7., 7000000",
    "0.000001, 1",
    "12.5, 12500000",
    "999999.999999, 999999999999",
    "1000000, 1000000000000",
    "0.1250000, 125000",
    ".5, 500000",
    "+1.5, 1500000",
    "-1.5, -1500000",
    "1/8, 125000",
    "1e2, 100000000",
    "1.5e1, 15000000",
    "' 2', 2000000"
  })
  void everyWayOfWritingANumberGivesTheSameTime(String text, long millionths) {
    assertThat(Chips.parse(text).units()).isEqualTo(millionths * 63);
  }

  @Property(seed = "3", tries = 300)
  void theQuickPathAgreesWithDecimalArithmetic(
      @ForAll @LongRange(max = 999_999_999) long digits,
      @ForAll @LongRange(max = 8) long decimals) {
    BigDecimal number = BigDecimal.valueOf(digits, (int) decimals);
    assertThat(Chips.parse(number.toPlainString())).isEqualTo(Chips.of(number));
  }

  /** "/" and ":" are the characters next to the digits. */
  @ParameterizedTest
  @ValueSource(strings = {"", ".", "1.2.3", "1,5", "1:", "1/", "1.:", "1./"})
  void whatIsNoNumberIsRefused(String text) {
    assertThatThrownBy(() -> Chips.parse(text)).isInstanceOf(IllegalArgumentException.class);
  }
}

package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UeSettingsTest {
  private final UeSettings defaults = UeSettings.defaults();

  @Test
  void everyDefaultIsAValidValueInItsStandardSpelling() {
    for (Setting setting : UeSettings.known()) {
      assertThat(defaults.with(setting.key(), setting.defaultValue())).isEqualTo(defaults);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "step,' Longest ',longest",
    "latency,08,8",
    "noise,.0100,0.01",
    "capabilities,'hold, ss',SS HOLD"
  })
  void aChangeMakesACopy(String key, String value, String standard) {
    assertThat(defaults.with(key, value).get(key)).isEqualTo(standard);
    assertThat(defaults).isEqualTo(UeSettings.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "stp,exact,combining",
    "step,big,shortest",
    "latency,15,0 to 14",
    "fach-error,0.0626,0.0625",
    "noise,0.00001,4 decimals",
    "line,79,80",
    "capabilities,SS LTE,USTS",
    "serial-number,'a\rb',printable"
  })
  void aBadSettingIsNamedWithItsRemedy(String key, String value, String remedy) {
    assertThatThrownBy(() -> defaults.with(key, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(key, remedy);
  }
}

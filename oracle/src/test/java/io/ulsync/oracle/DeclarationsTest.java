package io.ulsync.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ulsync.oracle.choice.Combining;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationsTest {
  private static final Declarations DEFAULTS = Declarations.defaults();

  @ParameterizedTest
  @CsvSource({
    "max-deviation,2.999,true",
    "max-deviation,3.0,false",
    "max-deviation,4,false",
    "step-tolerance,0.111..1/7,true",
    "step-tolerance,1/9..0.143,true",
    "step-tolerance,0.12..0.13,false",
    "fdd-tolerance,1.501,true",
    "fdd-tolerance,1,false",
    "fach-tolerance,1/16,false",
    "fach-tolerance,0.063,true",
    "advance-range,10..20,false",
    "latency,14,false"
  })
  void onlyWhatIsLooserThanAFigureInATextIsAWaiver(String name, String value, boolean waived) {
    assertThat(DEFAULTS.with(name, value).waivers().stream().map(Waiver::name))
        .isEqualTo(waived ? List.of(name) : List.of());
  }

  @Test
  void aDeclaredValueWinsOverAMeasuredOneEvenIfItIsTheDefault() {
    assertThat(DEFAULTS.withMeasured("latency", "8").latency()).isEqualTo(8);
    assertThat(DEFAULTS.with("latency", "1").withMeasured("latency", "8").latency()).isEqualTo(1);
  }

  @Test
  void readingsWithoutAnOriginHaveEndsOnlyIfDeclared() {
    assertThat(DEFAULTS.withoutOrigin().advanceRange()).isEmpty();
    assertThat(DEFAULTS.with("advance-range", "0..96").withoutOrigin().advanceRange()).isPresent();
  }

  @Test
  void whatWasFoundOutCarriesOverAndWhatWasDeclaredDoesNot() {
    Declarations earlier =
        DEFAULTS.withMeasured("latency", "8").withoutOrigin().with("combining", "sum");
    Declarations stored = Declarations.restore(earlier.asMap(), earlier.sources());
    Declarations now = DEFAULTS.continuing(stored);
    assertThat(now.latency()).isEqualTo(8);
    assertThat(now.source("latency")).isEqualTo(Declarations.Source.MEASURED);
    assertThat(now.advanceRange()).isEmpty();
    assertThat(now.combining()).isEqualTo(Combining.ANY);
    assertThat(DEFAULTS.with("latency", "2").continuing(stored).latency()).isEqualTo(2);
  }

  @Test
  void aTypedValueIsTheSameAsItsText() {
    assertThat(Declaration.COMBINING.declare(DEFAULTS, Combining.PREFER_UP))
        .isEqualTo(DEFAULTS.with("combining", "prefer-up"));
    assertThat(Declaration.REALIGNS.declare(DEFAULTS, true))
        .isEqualTo(DEFAULTS.with("new-allocation", "realigns"));
    assertThat(Declaration.ADVANCE_RANGE.declare(DEFAULTS, Optional.empty()))
        .isEqualTo(DEFAULTS.with("advance-range", "none"));
    Declaration.all().forEach(DeclarationsTest::assertThatItsValueReadsBack);
  }

  private static <T> void assertThatItsValueReadsBack(Declaration<T> declaration) {
    // Ninths and sevenths have no exact decimal, so the tolerance is given one that has.
    T value = declaration.in(DEFAULTS.with("step-tolerance", "0.1..0.2"));
    assertThat(Declaration.named(declaration.name())).containsSame(declaration);
    assertThat(declaration.in(DEFAULTS.with(declaration.name(), declaration.spell(value))))
        .as(declaration.name())
        .isEqualTo(value);
  }

  @Test
  void aDeclarationKnowsWhereItsValueCameFrom() {
    Declarations measured = Declaration.LATENCY.measured(DEFAULTS, 8);
    Declarations declared = Declaration.LATENCY.declare(measured, 3);
    assertThat(
            List.of(
                measured,
                declared,
                Declaration.LATENCY.measured(declared, 8),
                Declaration.LATENCY.reset(declared)))
        .extracting(Declaration.LATENCY::in, Declaration.LATENCY::source)
        .containsExactly(
            tuple(8, Declarations.Source.MEASURED),
            tuple(3, Declarations.Source.DECLARED),
            tuple(3, Declarations.Source.DECLARED),
            tuple(1, Declarations.Source.DEFAULT));
  }
}

package io.ulsync.steps.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cucumber.java.en.Given;
import io.ulsync.steps.Call;
import io.ulsync.steps.suite.FeatureSource;
import io.ulsync.steps.suite.Suite;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnStepsTest {
  /** A lab's own phrases. */
  public static final class Steps {
    private final Call call;

    public Steps(Call call) {
      this.call = call;
    }

    @Given("步长为：{int}")
    @Given("^our step size is (\\d+)$")
    public void step(int k) {
      call.ss().stepSize(k);
    }
  }

  private static Suite compile(String first) {
    String text = "Feature: F\nScenario: S\n" + first + "\nAnd a call on uplink slot TS1\n";
    return Suite.compile(
        List.of(new FeatureSource("a", text)), List.of(OwnStepsTest.class.getPackageName()));
  }

  @Test
  void theyKeepTheirPunctuationAndAreNotLostEither() {
    assertThat(compile("Prose.\nGiven 步长为：2").cases().get(0).steps()).hasSize(2);
    for (String lost : List.of("Given: 步长为：2", "Givn our step size is 2")) {
      assertThatThrownBy(() -> compile(lost)).hasMessageStartingWith("a:3: ");
    }
  }
}

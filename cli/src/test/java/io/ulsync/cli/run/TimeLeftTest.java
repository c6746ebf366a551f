package io.ulsync.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  private final AtomicLong clock = new AtomicLong();

  @Test
  void atFirstItIsTheAirTimeWhichRunsDownOnlyWithinTheScenarioInHand() {
    TimeLeft time = new TimeLeft(List.of(4000L, 6000L), clock::get);
    assertThat(time.left()).hasSeconds(10);
    clock.set(3000);
    assertThat(time.left()).hasSeconds(7);
    clock.set(60_000);
    assertThat(time.left()).hasSeconds(6);
  }

  @Test
  void shortScenariosDoNotInflateALongOne() {
    TimeLeft time = new TimeLeft(List.of(100L, 100L, 40_000L), clock::get);
    time.done(600, true);
    time.done(600, true);
    assertThat(time.left()).hasMillis(40_500);
  }

  /** Each takes 1 s and three times its air time, so 31 s are left. */
  @Test
  void aSlowLinkIsLearnedAndATimeOutIsNot() {
    TimeLeft time = new TimeLeft(List.of(1000L, 21_000L, 1000L, 10_000L), clock::get);
    time.done(4000, true);
    time.done(64_000, true);
    time.done(90_000, false);
    assertThat(time.left().toMillis()).isBetween(30_900L, 31_100L);
  }

  @Test
  void aSimulatorMayBeFasterThanTheAir() {
    TimeLeft time = new TimeLeft(List.of(1000L, 50_000L), clock::get);
    time.done(100, true);
    assertThat(time.left()).hasSeconds(5);
  }
}

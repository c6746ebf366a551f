package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The builds keep the rules and the faults break them, as judged from their bytes. */
@Tag("slow")
class ConformanceTest {
  private static final int SEEDS = 400;
  private static final Map<Integer, RandomSsCall> CALLS = new HashMap<>();

  static Stream<Build> builds() {
    return Build.conformant().stream();
  }

  static Stream<Fault> faults() {
    return Fault.all().stream();
  }

  /** The others need a declared way of combining, or two calls: {@link SsLossTest} has them. */
  static Stream<Fault> faultsOfOneCall() {
    return faults().filter(fault -> !SsLossTest.FAULTS.contains(fault.name()));
  }

  @ParameterizedTest
  @MethodSource("builds")
  void aBuildKeepsTheRules(Build build) {
    for (String mode : List.of("SS", "USTS", "FDD")) {
      if (build.settings().choices().has(mode)) {
        assertThat(IntStream.range(0, 40).filter(seed -> fails(mode, seed, build.settings())))
            .as(mode)
            .isEmpty();
      }
    }
  }

  @Test
  void anyMixOfChoicesKeepsTheRules() {
    for (int seed = 0; seed < SEEDS; seed++) {
      UeSettings mix = mix(seed);
      assertThat(fails("SS", seed, mix)).as("seed %s, %s", seed, mix).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("faultsOfOneCall")
  void aFaultBreaksARuleOfItsMode(Fault fault) {
    UeSettings ue = UeSettings.defaults().withFault(fault);
    assertThat(IntStream.range(0, SEEDS).anyMatch(seed -> shows(fault, seed, ue))).isTrue();
  }

  @ParameterizedTest
  @MethodSource("faultsOfOneCall")
  void aFaultShowsAmongOtherChoicesToo(Fault fault) {
    assertThat(
            IntStream.range(0, 2 * SEEDS)
                .anyMatch(seed -> shows(fault, seed % SEEDS, mix(seed).withFault(fault))))
        .isTrue();
  }

  @ParameterizedTest
  @MethodSource("io.ulsync.emulator.AimedSsCalls#all")
  void anAimedCallFailsNoConformantUe(String plan) {
    for (int seed = 0; seed < 20; seed++) {
      RandomSsCall call = new RandomSsCall(seed, plan);
      assertThat(SsReferee.fails(call, UeSettings.defaults())).as("seed %s", seed).isFalse();
      assertThat(SsReferee.fails(call, mix(seed))).as("mix %s", seed).isFalse();
    }
  }

  @Test
  void aFaultLeavesTheOtherModesAlone() {
    UeSettings ue = UeSettings.defaults().withFault(Fault.named("inverted").orElseThrow());
    assertThat(fails("USTS", 1, ue)).isFalse();
    assertThat(fails("FDD", 1, ue)).isFalse();
  }

  @Test
  void faultsAndBuildsHaveNamesThatCanBeTyped() {
    assertThat(faults().map(Fault::name))
        .doesNotHaveDuplicates()
        .contains("per-frame", "stale-k")
        .allMatch(name -> name.matches("[a-z0-9-]+"));
    assertThat(builds().map(Build::name))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z0-9-]+"));
    assertThat(Fault.named("none such")).isEmpty();
  }

  @Test
  void theBuildsMakeEveryChoice() {
    for (Setting setting : choices()) {
      assertThat(builds().map(build -> build.settings().get(setting.key())))
          .as(setting.key())
          .contains(setting.values().split(", "));
    }
  }

  private static List<Setting> choices() {
    return UeSettings.known().stream()
        .filter(s -> s.values().matches("[a-z0-9-]+(, [a-z0-9-]+)+"))
        .toList();
  }

  private static UeSettings mix(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    UeSettings mix =
        UeSettings.defaults()
            .with("latency", "" + random.nextInt(15))
            .with("slot-spread", "0." + random.nextInt(999));
    for (Setting setting : choices()) {
      String[] values = setting.values().split(", ");
      mix = mix.with(setting.key(), values[random.nextInt(values.length)]);
    }
    return mix;
  }

  private static boolean shows(Fault fault, int seed, UeSettings ue) {
    return AimedSsCalls.at(fault)
        .map(plan -> SsReferee.fails(new RandomSsCall(seed, plan), ue))
        .orElseGet(() -> fails(fault.mode(), seed, ue));
  }

  private static boolean fails(String mode, int seed, UeSettings ue) {
    return switch (mode) {
      case "SS" ->
          SsReferee.fails(
              ue.choices().has("SF1")
                  ? CALLS.computeIfAbsent(seed, s -> new RandomSsCall(s, false))
                  : new RandomSsCall(seed, true),
              ue);
      case "USTS" -> UstsReferee.fails(seed, ue);
      default -> FddReferee.fails(seed, ue);
    };
  }
}

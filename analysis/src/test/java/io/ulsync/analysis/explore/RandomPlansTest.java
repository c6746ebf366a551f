package io.ulsync.analysis.explore;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.analysis.qualify.Emulated;
import io.ulsync.drivers.Capabilities;
import io.ulsync.emulator.Build;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.usts.CodeAllocator;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.steps.suite.FeatureSource;
import io.ulsync.steps.suite.Suite;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class RandomPlansTest {
  private static final Capabilities ALL = new Capabilities(EnumSet.allOf(Capability.class), 1024);

  @Property(seed = "7", tries = 300)
  void noConformantUeFailsARandomPlan(@ForAll @LongRange(max = 1_000_000) long seed) {
    SsPlan plan = new Drafts(seed, ALL).next().plan();
    for (Build build : Build.conformant()) {
      try (Emulated ue = Emulated.declared(build.settings())) {
        Judgement judgement = ue.judge(plan);
        assertThat(judgement.verdict())
            .as("%s: %s", build.name(), judgement.reason())
            .isNotIn(Verdict.FAIL, Verdict.ERROR);
      }
    }
  }

  /** The path is as steep as the smallest step can just follow, give or take {@code percent}. */
  @Property(seed = "8", tries = 60)
  void everyConformantUeKeepsToTheLoopBound(
      @ForAll @IntRange(min = 1, max = 8) int k,
      @ForAll @IntRange(min = 1, max = 8) int m,
      @ForAll @IntRange(min = 8000, max = 8191) int start,
      @ForAll @IntRange(min = -90, max = 90) int percent,
      @ForAll boolean usts) {
    int leg = 60 * (usts ? 2 : m);
    long change = 60 * (usts ? 1 : k) * Chips.UNITS_PER_CHIP / 9 * percent / 100;
    PathDelay path =
        new PathDelay(
            Chips.parse("0.4"),
            List.of(
                new PathDelay.Leg(new Chips(change), leg),
                new PathDelay.Leg(new Chips(-change), leg),
                new PathDelay.Leg(Chips.ZERO, leg)));
    Plan plan =
        usts
            ? new UstsPlan(
                start % 4096,
                path.ticks(),
                new CodeAllocator(1).allocate(8),
                List.of(),
                List.of(),
                List.of(),
                path)
            : new SsPlan(
                start,
                path.ticks(),
                List.of(
                    new SsConfig(
                        0,
                        k,
                        m,
                        List.of(Drafts.plain(start % 2 * 6, Modulation.QPSK)),
                        List.of(List.of(1)))),
                List.of(),
                List.of(),
                path);
    for (Build build : Build.conformant()) {
      try (Emulated ue = Emulated.declared(build.settings())) {
        Judgement judgement = ue.judge(plan);
        // A random path may lead nowhere but against the end at which such a UE begins.
        if (Set.of("floor", "ceiling", "cable").contains(build.name())
            && judgement.verdict() == Verdict.INCONCLUSIVE) {
          assertThat(judgement.reason()).contains("end of");
          continue;
        }
        assertThat(judgement.verdict())
            .as("%s: %s", build.name(), judgement.reason())
            .isEqualTo(build.name().equals("basic") ? Verdict.NOT_APPLICABLE : Verdict.PASS);
      }
    }
  }

  @Test
  void aDraftsFeatureCompilesToItsPlan() {
    Drafts drafts = new Drafts(11, ALL);
    List<Draft> all = Stream.generate(drafts::next).limit(100).toList();
    List<FeatureSource> sources =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    new FeatureSource(
                        "f" + i,
                        all.get(i).feature("F", "S").replace("EXPLORE-01", "EXPLORE-" + i)))
            .toList();
    assertThat(Suite.compile(sources, List.of()).cases())
        .map(TestCase::plan)
        .containsExactlyElementsOf(all.stream().map(Draft::plan).toList());
  }
}

package io.ulsync.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.procedure.ss.SsDriver;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.Request;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.fdd.FddConfiguration;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddSequence;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Requirements;
import io.ulsync.steps.suite.Shards;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ShippedSuiteTest {
  private static final Suite SUITE = Suite.compile(FeatureFiles.read(List.of()), List.of());

  private static long airMillis(String tags) {
    return SUITE.select(tags).stream().mapToLong(Suite::airMillis).sum();
  }

  @Test
  void everyRequirementHasAScenarioOrAReasonAndEveryTagARequirement() {
    Set<String> tagged =
        SUITE.cases().stream().flatMap(c -> c.requirements().stream()).collect(Collectors.toSet());
    assertThat(tagged)
        .containsExactlyInAnyOrderElementsOf(
            Requirements.shipped().stream()
                .filter(r -> r.exemption() == null)
                .map(Requirement::id)
                .toList());
  }

  @Test
  void scenariosCompiledOnDemandAreThoseOfTheWholeSuite() {
    Suite onDemand = Suite.shipped(List.of());
    // The last row of an outline.
    String row =
        SUITE.cases().stream()
            .map(c -> c.id())
            .filter(id -> id.contains("/"))
            .reduce((first, second) -> second)
            .orElseThrow();
    assertThat(onDemand.find(row)).isEqualTo(SUITE.find(row));
    assertThat(onDemand.select("@smoke")).isEqualTo(SUITE.select("@smoke"));
    assertThat(onDemand.hash()).isEqualTo(Suite.hash(SUITE.cases()));
    assertThat(onDemand.size()).isEqualTo(SUITE.cases().size());
    assertThat(onDemand.cases()).isEqualTo(SUITE.cases());
  }

  @Test
  void everySubClauseIsInTheCatalogue() {
    Stream<String> fdd =
        Stream.of("1 2 2A 3 3A 4 5 6.1 6.2 6.3 7 8 9 10 11 12 13 14 15".split(" "))
            .map(number -> "TS 25.211 7." + number);
    assertThat(Requirements.shipped())
        .map(Requirement::clause)
        .containsAll(fdd.toList())
        .contains("USTS 9.1", "USTS 9.2", "USTS 9.3", "TS 25.221 CR 122");
  }

  @Test
  void everyScenarioHasAnIdTagARequirementAndItsProceduresTag() {
    assertThat(SUITE.cases())
        .allSatisfy(
            c -> {
              assertThat(c.tags())
                  .contains(
                      "@" + c.id().split("/")[0],
                      "@" + c.plan().procedure().name().toLowerCase(Locale.ROOT));
              assertThat(c.requirements()).isNotEmpty();
              assertThat(c.tags().contains("@closed-loop"))
                  .isEqualTo(c.plan().closedLoop().isPresent());
            });
  }

  @Test
  void theSuiteKeepsToItsAirTime() {
    assertThat(airMillis("@ss")).isLessThanOrEqualTo(150_000);
    assertThat(airMillis("@smoke")).isLessThanOrEqualTo(15_000);
  }

  /** A maker sizes its buffers by these figures. They are for the shortest line that is allowed. */
  @Test
  void theInterfacePageGivesWhatTheSuiteNeedsOfADevice() throws IOException {
    Map<String, Long> most = new LinkedHashMap<>();
    for (TestCase testCase : SUITE.select("@ss and not @closed-loop")) {
      Plan plan = testCase.plan();
      List<Request> lines =
          Procedures.setUp(plan, 0, plan.ticks(), request -> request.standard().length() <= 80);
      Function<Operation, Stream<Request>> of =
          kind -> lines.stream().filter(line -> line.operation() == kind);
      most.merge("Ticks", (long) plan.ticks(), Math::max);
      most.merge("`%SSCFG` lines", of.apply(SsDriver.CONFIG).count(), Math::max);
      most.merge("`%SSDL` lines", of.apply(SsDriver.DOWNLINK).count(), Math::max);
      most.merge("`%SSUL` lines", of.apply(SsDriver.UPLINK).count(), Math::max);
      most.merge("`%SSTX` lines", of.apply(SsDriver.SYMBOLS).count(), Math::max);
      most.merge(
          "Digits in all `%SSTX` lines",
          of.apply(SsDriver.SYMBOLS)
              .mapToLong(line -> line.standard().split("\"")[1].length())
              .sum(),
          Math::max);
    }
    assertThat(Files.readString(Path.of("../docs/test-interface.md")))
        .contains(
            most.entrySet().stream()
                .map(e -> String.format(Locale.ROOT, "| %s | %,d |", e.getKey(), e.getValue()))
                .toList());
  }

  @Test
  void everyFddEventIsJudged() {
    assertThat(
            SUITE.select("@fdd").stream()
                .flatMap(c -> FddSequence.of(c.plan()).events().stream())
                .distinct())
        .containsExactlyInAnyOrder(FddEvent.values());
  }

  /** The pairs are those that share a formula in TS 25.211 clause 7. */
  @ParameterizedTest
  @CsvSource({
    "DL_DPCH, DPCH, FDPCH, 300",
    "UL_DPCCH, DPCH, FDPCH, 300",
    "UL_DPDCH, DPCH, FDPCH, 300",
    "E_DPCCH, DPCH, FDPCH, 300",
    "E_DPDCH, DPCH, FDPCH, 300",
    "S_DPCCH, DPCH, FDPCH, 300",
    "S_CCPCH, SCCPCH, MBSFN, 300",
    "PICH_END, SCCPCH, MBSFN, 300",
    "MICH_END, SCCPCH, MBSFN, 300",
    "PREAMBLE, ACCESSSLOT, AICHTIMING, 30",
    "PREAMBLE_BEFORE, ACCESSSLOT, AICHTIMING, 30",
    "MESSAGE, ACCESSSLOT, AICHTIMING, 30",
    "FACH_F_DPCH, ACCESSSLOT, SOFFSET, 150",
    "FACH_UL, ACCESSSLOT, SOFFSET, 150",
    "HS_SCCH, HSSUBFRAME, FDPCH, 10",
    "HS_PDSCH, HSSUBFRAME, FDPCH, 10",
    "HS_DPCCH, DPCH, HSSUBFRAME, 750",
    "HS_DPCCH, HSSUBFRAME, FDPCH, 10",
    "E_HICH, DPCH, TTI, 300",
    "E_HICH, DPCH, FDPCH, 300",
    "E_RGCH, DPCH, TTI, 300",
    "E_RGCH, DPCH, SERVING, 300",
    "E_RGCH, TTI, SERVING, 4",
    "F_TPICH, FTPICH, SOFTER, 300",
    "F_TPICH, DPCH, FDPCH, 300"
  })
  void anFddEventIsJudgedAtEveryPairOfValuesWithoutHold(
      FddEvent event, FddParameter one, FddParameter other, int pairs) {
    assertThat(
            SUITE.select("@fdd and not @mid-call").stream()
                .flatMap(c -> FddSequence.of(c.plan()).configurations().stream())
                .filter(call -> call.events().contains(event))
                .map(call -> List.of(call.get(one), call.get(other)))
                .distinct())
        .hasSize(pairs);
  }

  @Test
  void everyFddParameterChangesAloneInMidCallBothWays() {
    Set<String> changes = new HashSet<>();
    for (TestCase testCase : SUITE.select("@fdd and @mid-call")) {
      List<FddConfiguration> call = FddSequence.of(testCase.plan()).configurations();
      for (int tick = 1; tick < call.size(); tick++) {
        FddConfiguration now = call.get(tick);
        FddParameter changed = now.set().iterator().next();
        if (now.set().size() == 1 && now.events().size() == FddEvent.values().length) {
          changes.add(
              changed + (now.get(changed) > call.get(tick - 1).get(changed) ? " up" : " down"));
        }
      }
    }
    assertThat(changes).hasSize(2 * FddParameter.values().length);
  }

  @Test
  void shardsAreEvenAndDoNotDependOnTheOrderOfFiles() {
    List<Selection.Entry> entries = Shards.assign(SUITE.cases(), 3);
    Map<Integer, Long> load =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    Selection.Entry::shard,
                    Collectors.summingLong(entry -> Suite.airMillis(SUITE.find(entry.id())))));
    assertThat(load).containsOnlyKeys(1, 2, 3);
    assertThat(Collections.max(load.values()) - Collections.min(load.values())).isLessThan(100);
    List<TestCase> reversed = new ArrayList<>(SUITE.cases());
    Collections.reverse(reversed);
    assertThat(new HashSet<>(Shards.assign(reversed, 3))).isEqualTo(new HashSet<>(entries));
  }
}

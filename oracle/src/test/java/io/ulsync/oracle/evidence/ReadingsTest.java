package io.ulsync.oracle.evidence;

import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReadingsTest {
  private static final Plan PLAN = plan(0, "1111", config(0, 2, 1, 4, 1));

  @Test
  void ticksThatATraceLacksAreMissing() {
    Trace middle = Trace.builder(PLAN, 1, 3).set(1, 0, 10).set(2, 0, 20).value("sf", 4).build();
    Trace whole = Trace.builder(PLAN, 0, 4).set(1, 0, 10).set(2, 0, 20).value("sf", 4).build();
    assertThat(Readings.of(middle).trace(PLAN)).isEqualTo(whole);
  }

  @Test
  void aTraceWithoutTicksGivesOnlyItsValues() {
    List<long[]> rows = new ArrayList<>();
    assertThat(Readings.of(Trace.builder(PLAN, 2, 2).value("sf", 4).build()).feed(rows::add))
        .isEqualTo(Map.of("sf", 4L));
    assertThat(rows).isEmpty();
  }
}

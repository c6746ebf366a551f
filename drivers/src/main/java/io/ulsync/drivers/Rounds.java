package io.ulsync.drivers;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a plan that is no closed loop, in the rounds or the separate tests that it asks for. */
public final class Rounds {
  /** Is given each round's readings before the next round begins, and returns those to keep. */
  interface Check {
    Trace of(Trace round) throws IOException;
  }

  private Rounds() {}

  /** Runs the plan once and trusts every reading, as for a device in this process. */
  public static Trace replay(Device device, Plan plan) throws IOException {
    List<Plan> parts = plan.parts();
    if (parts.isEmpty()) {
      return run(device, plan, round -> round);
    }
    List<Trace> traces = new ArrayList<>();
    for (Plan part : parts) {
      traces.add(replay(device, part));
    }
    return joined(plan, traces);
  }

  /** Runs a plan that has no parts. {@code check} sees every round but the last. */
  static Trace run(Device device, Plan plan, Check check) throws IOException {
    if (plan.pauses().isEmpty()) {
      return device.run(plan, 0, plan.ticks());
    }
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    int from = 0;
    for (int to : plan.pauses()) {
      trace.add(check.of(device.run(plan, from, to)));
      from = to;
    }
    return trace.add(device.run(plan, from, plan.ticks())).build();
  }

  /** The trace of a sweep, from those of its parts. */
  static Trace joined(Plan sweep, List<Trace> parts) {
    Trace.Builder trace = Trace.builder(sweep, 0, sweep.ticks());
    for (int tick = 0; tick < parts.size(); tick++) {
      for (Map.Entry<String, Long> value : parts.get(tick).values().entrySet()) {
        trace.value(Quantity.numbered(value.getKey(), tick), value.getValue());
      }
    }
    return trace.build();
  }
}

package io.ulsync.analysis.doctor;

import io.ulsync.analysis.ProcedureAnalysis;
import io.ulsync.analysis.doctor.checks.Breach;
import io.ulsync.analysis.doctor.checks.Conversation;
import io.ulsync.analysis.doctor.checks.LineChecks;
import io.ulsync.analysis.procedures.Analyses;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.setup.Request;
import io.ulsync.oracle.Plan;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A shipped scenario, loaded to learn whether a device's refusal of a line would spoil a run. */
final class ShippedScenario {

  private static final int MOST_TICKS_RUN = 24;

  // These have too many values to try each. Their least and their most are tried.
  private static final Set<String> MEASURES =
      Set.of("start", "tick", "count", "scrambling", "dpcch", "dpdch", "eighths", "value");

  private final String id;
  private final Plan plan;
  private final Map<String, Long> demands;

  /** The suite is compiled only if a device refuses something. */
  private static final class Compiled {
    static final List<ShippedScenario> ALL =
        Suite.shipped(List.of()).cases().stream()
            // A sweep has no line beyond the least and the most values, which other scenarios have.
            .filter(test -> test.plan() != null && test.plan().parts().isEmpty())
            .map(test -> new ShippedScenario(test.id(), Objects.requireNonNull(test.plan())))
            .toList();
  }

  private ShippedScenario(String id, Plan plan) {
    this.id = id;
    this.plan = plan;
    demands = demands();
  }

  String id() {
    return id;
  }

  /**
   * A few scenarios that together have every value of every small field that the suite has, and the
   * most of everything else. To load all would take a minute on a serial link.
   */
  static List<ShippedScenario> pick(Capabilities capabilities) {
    List<ShippedScenario> all =
        Compiled.ALL.stream()
            .filter(scenario -> capabilities.obstacle(scenario.plan).isEmpty())
            .toList();
    Map<String, Long> most = new HashMap<>();
    Map<String, ShippedScenario> holders = new HashMap<>();
    for (ShippedScenario scenario : all) {
      scenario.demands.forEach(
          (demand, amount) -> {
            if (amount > most.getOrDefault(demand, Long.MIN_VALUE)) {
              most.put(demand, amount);
              holders.put(demand, scenario);
            }
          });
    }
    return all.stream().filter(holders::containsValue).toList();
  }

  private int firstRun() {
    return plan.closedLoop()
        .map(loop -> loop.roundEnd(0))
        .orElse(plan.pauses().isEmpty() ? plan.ticks() : plan.pauses().get(0));
  }

  private List<Request> requests(int longest) {
    return Procedures.setUp(plan, 0, firstRun(), request -> request.standard().length() <= longest);
  }

  /** How much this scenario needs of each thing. What has no amount is given as 0. */
  private Map<String, Long> demands() {
    Map<String, Long> demands = new HashMap<>(Analyses.of(plan.procedure()).demands(plan));
    demands.put(plan.procedure() + " shortest run", (long) -firstRun());
    plan.values().forEach(value -> demands.put("reads " + value.bareName(), 0L));
    for (Request request : requests(LineChecks.SHORTEST_LINE)) {
      demands.merge(request.operation() + " lines", 1L, Long::sum);
      for (int field = 0; field < request.values().size(); field++) {
        add(request, field, demands);
      }
    }
    for (Request request : requests(Integer.MAX_VALUE)) {
      demands.merge(
          request.operation() + " longest", (long) request.standard().length(), Math::max);
    }
    return demands;
  }

  private static void add(Request request, int field, Map<String, Long> demands) {
    List<String> names = request.operation().fields();
    String value = request.values().get(field);
    // Each mode's start, and each named parameter's value, has a range of its own.
    String of = names.get(0).matches("mode|name") ? request.values().get(0) : "";
    String name = request.operation() + " " + of + " " + names.get(field);
    if (MEASURES.contains(names.get(field))) {
      demands.merge(name + " most", Long.parseLong(value), Math::max);
      demands.merge(name + " least", -Long.parseLong(value), Math::max);
    } else if (field == names.size() - 1 && request.standard().endsWith("\"")) {
      demands.merge(name + " digits", (long) value.length(), Long::sum);
      value.chars().distinct().forEach(digit -> demands.put(name + " has " + digit, 0L));
    } else {
      List<String> items = List.of(value.split(",", -1));
      demands.merge(name + " items", (long) items.size(), Math::max);
      items.forEach(item -> demands.put(name + " is " + item, 0L));
    }
  }

  /** Loads it as a run would, and runs it if it is short. */
  void load(Conversation device) throws Breach, IOException {
    int longest = device.console().longestSent();
    List<String> lines = requests(longest).stream().skip(1).map(Request::standard).toList();
    ProcedureAnalysis procedure = Analyses.of(plan.procedure());
    device.load(procedure.fixture(), plan.start(), lines);
    if (firstRun() <= MOST_TICKS_RUN) {
      device.run(firstRun());
    }
    procedure.readValues(device, plan);
  }
}

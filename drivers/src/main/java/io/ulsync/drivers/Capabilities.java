package io.ulsync.drivers;

import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Plan;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a device can do, and the most ticks that it takes in one test. */
public record Capabilities(Set<Capability> set, int maxTicks) {
  /** The most ticks of a live test on any device, since its trace is held in memory. */
  public static final int MAX_LIVE_TICKS = 1_000_000;

  public Capabilities {
    set = Set.copyOf(set);
  }

  public boolean has(Capability capability) {
    return set.contains(capability);
  }

  public List<String> tokens() {
    return set.stream().sorted().map(Capability::token).toList();
  }

  /** Why the plan is beyond these capabilities, if it is. */
  public Optional<String> obstacle(Plan plan) {
    List<String> lacking =
        plan.needs().stream().filter(need -> !has(need)).sorted().map(Capability::token).toList();
    if (!lacking.isEmpty()) {
      return Optional.of("The device lacks " + String.join(" and ", lacking) + ".");
    }
    int limit = Math.min(maxTicks, MAX_LIVE_TICKS);
    return plan.ticks() <= limit
        ? Optional.empty()
        : Optional.of(
            "The scenario lasts %s ticks, and a live test on this device takes at most %s."
                .formatted(plan.ticks(), limit));
  }
}

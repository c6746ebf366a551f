package io.ulsync.emulator;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The conformant rules with a memory of the call, for faults that depend on what went before. */
class SsCallRules extends SsRules {
  private final Set<Integer> released = new HashSet<>();
  private @Nullable SsConfig current;
  private @Nullable SsConfig previous;
  private int firstSfn;
  private int now;

  SsCallRules(UeSettings settings) {
    super(settings);
  }

  @Override
  int sfn(int start, int tick, SsConfig config) {
    firstSfn = start;
    now = tick;
    current = config;
    return super.sfn(start, tick, config);
  }

  @Override
  SsConfig reconfigure(SsConfig old, SsConfig next) {
    previous = old;
    old.slots().stream().filter(ts -> !next.slots().contains(ts)).forEach(released::add);
    return next;
  }

  /** The sub-frame last received. */
  final int tick() {
    return now;
  }

  final int sfnAt(int tick) {
    return (firstSfn + tick) % SFN_PERIOD;
  }

  final SsConfig config() {
    return Objects.requireNonNull(current);
  }

  /** The configuration before the last reconfiguration, or else the only one. */
  final SsConfig previous() {
    return previous == null ? config() : previous;
  }

  /** Whether the slot was ever taken away, even if it has been given back since. */
  final boolean wasReleased(int ts) {
    return released.contains(ts);
  }
}

package io.ulsync.emulator.faults.ss;

import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The conformant rules with a memory of the call, for faults that depend on what went before. */
class CallMemory extends SsBehaviour {
  private final Set<Integer> released = new HashSet<>();
  private @Nullable Signalling current;
  private @Nullable Signalling previous;
  private int firstSfn;
  private int now;

  CallMemory(Choices settings) {
    super(settings);
  }

  @Override
  public int sfn(int start, int tick, Signalling config) {
    firstSfn = start;
    now = tick;
    current = config;
    return super.sfn(start, tick, config);
  }

  @Override
  public Signalling reconfigure(Signalling old, Signalling next) {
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

  final Signalling config() {
    return Objects.requireNonNull(current);
  }

  /** The configuration before the last reconfiguration, or else the only one. */
  final Signalling previous() {
    return previous == null ? config() : previous;
  }

  /** Whether the slot was ever taken away, even if it has been given back since. */
  final boolean wasReleased(int ts) {
    return released.contains(ts);
  }
}

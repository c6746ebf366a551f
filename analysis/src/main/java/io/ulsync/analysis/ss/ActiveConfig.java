package io.ulsync.analysis.ss;

import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One configuration of an SS call, with what the reconfigurations up to it have changed. */
final class ActiveConfig {
  final SsConfig config;
  final List<Symbol> symbols;
  final List<Integer> slots;
  final @Nullable ActiveConfig previous;

  /** How many reconfigurations led here. */
  final int number;

  /** The first tick at which it no longer holds. */
  final int end;

  final int firstK;

  /** The distinct sets of {@link ConfigChange} bits of the reconfigurations so far. */
  final int[] changes;

  /** A bit for each slot that the call began with, and for each that it has ever lost. */
  final int firstSlots;

  final int released;

  private final Map<Integer, List<Integer>> controlled = new HashMap<>();
  private @Nullable ToIntFunction<ActiveConfig> lastAttribute;
  private int lastValue;

  private ActiveConfig(SsConfig config, int end, @Nullable ActiveConfig previous) {
    this.config = config;
    this.end = end;
    this.previous = previous;
    symbols = config.symbols();
    slots = config.uplinkSlots();
    if (previous == null) {
      number = 0;
      firstK = config.k();
      changes = new int[0];
      firstSlots = slotBits();
      released = 0;
    } else {
      number = previous.number + 1;
      firstK = previous.firstK;
      int[] all = Arrays.copyOf(previous.changes, previous.changes.length + 1);
      all[all.length - 1] = ConfigChange.between(previous.config, config);
      changes = Arrays.stream(all).distinct().toArray();
      firstSlots = previous.firstSlots;
      released = previous.released | (previous.slotBits() & ~slotBits());
    }
  }

  static List<ActiveConfig> of(SsPlan plan) {
    List<SsConfig> configs = plan.configs();
    List<ActiveConfig> all = new ArrayList<>();
    for (int i = 0; i < configs.size(); i++) {
      int end = i + 1 < configs.size() ? configs.get(i + 1).tick() : plan.ticks();
      all.add(new ActiveConfig(configs.get(i), end, i == 0 ? null : all.get(i - 1)));
    }
    return all;
  }

  private int slotBits() {
    int bits = 0;
    for (int ts : slots) {
      bits |= 1 << ts;
    }
    return bits;
  }

  /** With n uplink slots, the association repeats every n * n sub-frames. */
  List<Integer> controlledSlots(int sfn) {
    return controlled.computeIfAbsent(sfn % (slots.size() * slots.size()), config::controlledSlots);
  }

  /** Whether one reconfiguration so far made all of some changes and none of others. */
  boolean changed(int made, int notMade) {
    for (int bits : changes) {
      if ((bits & made) == made && (bits & notMade) == 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * An attribute is read for all checks of a configuration in turn, so its last value is cached.
   */
  @SuppressWarnings("ReferenceEquality")
  int cached(ToIntFunction<ActiveConfig> attribute) {
    if (attribute != lastAttribute) {
      lastValue = attribute.applyAsInt(this);
      lastAttribute = attribute;
    }
    return lastValue;
  }
}

package io.ulsync.emulator.ss;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/** The timing advance of each uplink slot, and which of the slots are in use. Immutable. */
public final class Advances {
  private final List<Integer> slots;
  private final long[] byTs;

  private Advances(List<Integer> slots, long[] byTs) {
    this.slots = slots;
    this.byTs = byTs;
  }

  /** No slot in use yet, and each ready to start a spread beyond the one before. */
  static Advances initial(long first, long spread, Ends ends) {
    long[] byTs = new long[7];
    Arrays.setAll(byTs, ts -> ends.within(first + (ts - 1) * spread));
    return new Advances(List.of(), byTs);
  }

  /** The slots in use, in time order. */
  public List<Integer> slots() {
    return slots;
  }

  public long of(int ts) {
    return byTs[ts];
  }

  public long sum() {
    long sum = 0;
    for (int ts : slots) {
      sum += byTs[ts];
    }
    return sum;
  }

  public long average() {
    return sum() / slots.size();
  }

  public Advances using(List<Integer> slots) {
    return new Advances(slots, byTs);
  }

  public Advances with(int ts, long advance) {
    long[] changed = byTs.clone();
    changed[ts] = advance;
    return new Advances(slots, changed);
  }

  /** Gives each slot in use a new advance. */
  public Advances map(IntToLongFunction advance) {
    long[] changed = byTs.clone();
    slots.forEach(ts -> changed[ts] = advance.applyAsLong(ts));
    return new Advances(slots, changed);
  }

  public Advances moved(int ts, long step) {
    return with(ts, byTs[ts] + step);
  }
}

package io.ulsync.oracle.internal.ss;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.internal.Moves;
import io.ulsync.oracle.internal.Track;
import java.util.ArrayList;
import java.util.List;

/** Rule 16: where the slots may restart when the set of uplink slots changes. */
public final class Realignment {
  private final Declarations declarations;
  private final List<Range> averages = new ArrayList<>();
  private List<Integer> slots = List.of();
  private int tick = -1;

  public Realignment(Declarations declarations) {
    this.declarations = declarations;
  }

  /** Takes the slots of a configuration, before any track has taken its first tick. */
  public void allocate(int from, List<Integer> uplink, Track[] tracks) {
    List<Integer> old = slots;
    slots = uplink;
    List<Integer> kept = old.stream().filter(slots::contains).toList();
    if (!declarations.realigns() || old.equals(slots) || kept.isEmpty()) {
      return;
    }
    if (old.stream().anyMatch(ts -> !tracks[ts - 1].known())) {
      kept.forEach(ts -> tracks[ts - 1].forget());
      return;
    }
    tick = from;
    averages.clear();
    // The UE may take the average before it releases a slot, or after.
    for (List<Integer> among : List.of(old, kept)) {
      averages.add(Range.ofUnits(average(among, tracks, -1), average(among, tracks, 1)));
    }
  }

  private long average(List<Integer> among, Track[] tracks, int sign) {
    long sum = among.stream().mapToLong(ts -> tracks[ts - 1].edge(sign)).sum();
    // It may round the average to its own grid, which is no coarser than its smallest step.
    return sum / among.size() + sign * declarations.stepTolerance().high().units();
  }

  public boolean at(int now) {
    return now == tick;
  }

  /** Permits the jump to an average, with a step of up to {@code reach} before or after it. */
  public void addTo(Moves moves, Track track, long reach) {
    for (Range average : averages) {
      moves.add(
          average.low().units() - reach - track.edge(1),
          average.high().units() + reach - track.edge(-1));
    }
  }
}

package io.ulsync.oracle.call;

import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A call's symbols and the UE's readings, tick for tick.
 *
 * @param plan as {@link CallWords#plan} makes it
 * @param trace of all the plan's ticks
 */
public record ObservedCall(SsPlan plan, Trace trace) {
  public SsConfig config() {
    return plan.configs().get(0);
  }

  RecordedCall recorded() {
    return Objects.requireNonNull(plan.recorded());
  }

  /** The slots that have any reading, whether or not the plan allocates them. */
  public List<Integer> slotsSeen() {
    return IntStream.rangeClosed(1, 6)
        .filter(
            ts ->
                IntStream.range(0, plan.ticks())
                    .anyMatch(tick -> trace.reading(tick, ts - 1) != Trace.MISSING))
        .boxed()
        .toList();
  }

  /** The part from the first to the last sub-frame that has a reading of every slot, if any has. */
  public Optional<ObservedCall> trimmed() {
    List<Integer> slots = config().uplinkSlots();
    IntSummaryStatistics whole =
        IntStream.range(0, plan.ticks())
            .filter(
                tick -> slots.stream().allMatch(ts -> trace.reading(tick, ts - 1) != Trace.MISSING))
            .summaryStatistics();
    if (whole.getCount() == 0) {
      return Optional.empty();
    }
    int from = whole.getMin();
    SsPlan part = part(from, whole.getMax() + 1);
    Trace.Builder rows = Trace.builder(part, 0, part.ticks());
    for (int tick = 0; tick < part.ticks(); tick++) {
      rows.row(tick, trace.row(from + tick));
    }
    return Optional.of(new ObservedCall(part, rows.build()));
  }

  /** The plan of some ticks, as if the recording had held only those. */
  SsPlan part(int from, int to) {
    List<Transmission> sent = new ArrayList<>();
    for (Transmission all : plan.transmissions()) {
      int width = all.symbols().length() / all.count();
      sent.add(
          new Transmission(
              all.ts(),
              all.code(),
              0,
              to - from,
              all.symbols().substring(from * width, to * width)));
    }
    RecordedCall recorded =
        new RecordedCall(recorded().startKnown(), (recorded().countOffset() + from) % config().m());
    return new SsPlan(
        plan.counterAt(from), to - from, plan.configs(), sent, List.of(), null, null, recorded);
  }

  /** The same call under another k, M or uplink. */
  public ObservedCall under(SsConfig other) {
    return new ObservedCall(
        new SsPlan(
            plan.start(),
            plan.ticks(),
            List.of(other),
            plan.transmissions(),
            List.of(),
            null,
            null,
            recorded()),
        trace);
  }

  ObservedCall from(int start, int countOffset) {
    RecordedCall recorded = new RecordedCall(recorded().startKnown(), countOffset);
    return new ObservedCall(
        new SsPlan(
            start,
            plan.ticks(),
            plan.configs(),
            plan.transmissions(),
            List.of(),
            null,
            null,
            recorded),
        trace);
  }
}

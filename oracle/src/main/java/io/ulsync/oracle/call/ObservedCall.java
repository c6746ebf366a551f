package io.ulsync.oracle.call;

import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A call's symbols and the UE's readings, tick for tick.
 *
 * @param plan as {@link HeardWords#plan} makes it
 * @param trace of all the plan's ticks
 */
public record ObservedCall(SsPlan plan, Trace trace) {
  public SsConfig config() {
    return plan.configs().get(0);
  }

  RecordedCall recorded() {
    return (RecordedCall) plan.commands();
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
    return Optional.of(cut(whole.getMin(), whole.getMax() + 1));
  }

  /** Some ticks, as if the recording had held only those. */
  public ObservedCall cut(int from, int to) {
    SsPlan part = part(from, to);
    Trace.Builder rows = Trace.builder(part, 0, part.ticks());
    for (int tick = 0; tick < part.ticks(); tick++) {
      rows.row(tick, trace.row(from + tick));
    }
    return new ObservedCall(part, rows.build());
  }

  /** The first tick's SFN', if that is known. */
  public OptionalInt start() {
    return recorded().startKnown() ? OptionalInt.of(plan.start()) : OptionalInt.empty();
  }

  /** The same call, with the SFN' of its first tick taken to be this one, or to be unknown. */
  public ObservedCall startingAt(OptionalInt start) {
    return with(start.orElse(0), config(), new RecordedCall(start.isPresent(), 0));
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
    return new SsPlan(recorded, plan.counterAt(from), to - from, plan.configs(), sent, List.of());
  }

  /** The same readings with other words. */
  public ObservedCall hearing(HeardWords words) {
    return new ObservedCall(words.plan(start()), trace);
  }

  /** The same call under another k, M or uplink. */
  public ObservedCall under(SsConfig other) {
    return with(plan.start(), other, recorded());
  }

  ObservedCall from(int start, int countOffset) {
    return with(start, config(), new RecordedCall(recorded().startKnown(), countOffset));
  }

  private ObservedCall with(int start, SsConfig config, RecordedCall recorded) {
    return new ObservedCall(
        new SsPlan(recorded, start, plan.ticks(), List.of(config), plan.transmissions(), List.of()),
        trace);
  }
}

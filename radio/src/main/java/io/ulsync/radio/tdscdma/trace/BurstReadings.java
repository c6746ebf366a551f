package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.CallFacts;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.SignalFacts;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import io.ulsync.radio.tdscdma.reception.Subframe;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the uplink's timing in some sub-frames, and the facts of how well it was measured. */
public final class BurstReadings {
  /** Readings are kept to a ten-thousandth of a chip, which is well inside their noise. */
  private static final long RESOLUTION_UNITS = Chips.UNITS_PER_CHIP / 10_000;

  private final Reception reception;
  private final SsPlan plan;
  private final long first;
  private final Trace.Builder trace;
  private final Uncertainty uncertainty = new Uncertainty();
  private final BitSet unconfirmed = new BitSet();
  private double clockSigmaChips;
  private boolean gaps;
  private boolean callWasUp;

  /** {@code plan} gives the slots and the length, and {@code first} the sub-frame of its tick 0. */
  public BurstReadings(Reception reception, SsPlan plan, long first) {
    this.reception = reception;
    this.first = first;
    this.plan = plan;
    trace = Trace.builder(plan, 0, plan.ticks());
    reception.replay(
        first - 1,
        plan.ticks() + 1,
        (frame, index) -> {
          if (index == 0) {
            callWasUp = frame.hasUplink();
          } else {
            take(frame, index - 1);
          }
        });
  }

  private void take(Subframe frame, int tick) {
    SsConfig config = plan.configAt(tick);
    List<Integer> uplink = config.uplinkSlots();
    unconfirmed.set(tick, !frame.confirmed());
    clockSigmaChips += frame.clockSigmaChips() / plan.ticks();
    int found = 0;
    for (Burst burst : frame.bursts()) {
      boolean allocated = uplink.contains(burst.ts());
      if (burst.timed() && (allocated || intrudes(burst, config, uplink))) {
        long rounded = Math.round(burst.advanceChips() * Chips.UNITS_PER_CHIP / RESOLUTION_UNITS);
        trace.set(tick, burst.ts() - 1, RESOLUTION_UNITS * rounded);
      }
      if (burst.timed() && allocated) {
        uncertainty.add(burst);
        found++;
      }
    }
    gaps |= found < uplink.size();
  }

  /**
   * Whether a burst outside the plan's slots is the UE's. The cell may use further slots, but only
   * after the last uplink slot.
   */
  private static boolean intrudes(Burst burst, SsConfig config, List<Integer> uplink) {
    return burst.ts() > 0
        && config.downlink().stream().noneMatch(slot -> slot.ts() == burst.ts())
        && (burst.chips() == null || burst.ts() < uplink.get(uplink.size() - 1));
  }

  public Trace trace() {
    return trace.build();
  }

  /** The facts of a piece of a call, which begins and ends where the recording is sound. */
  public Facts facts(@Nullable CallFacts call) {
    return facts(new BitSet(), List.of(), call);
  }

  /** The facts of a planned test, with what the downlink showed of its words. */
  Facts facts(BitSet faintTicks, List<SignalFacts.Turn> turns) {
    return facts(faintTicks, turns, null).withIf(callWasUp, Circumstance.CALL_WAS_UP);
  }

  private Facts facts(BitSet faintTicks, List<SignalFacts.Turn> turns, @Nullable CallFacts call) {
    ReceptionSummary.Cell cell = reception.cell();
    List<SlotStatistics> uplink =
        reception.survey().slots().stream()
            .filter(slot -> !slot.downlink() && slot.bursts() > slot.untimed())
            .toList();
    SignalFacts signal =
        new SignalFacts(
            first,
            cell.samplesPerChip(),
            cell.downlink() ? clockSigmaChips : 0,
            cell.reflectionPower(),
            uplink.stream().mapToDouble(SlotStatistics::ecN0Db).min().orElse(0),
            uplink.stream().mapToLong(SlotStatistics::untimed).sum(),
            faintTicks,
            cell.downlink() ? unconfirmed : new BitSet(),
            turns);
    Facts whole = reception.facts();
    Chips bound = uncertainty.bound();
    return new Facts(
            whole.measuredBy(), whole.circumstances(), Chips.ZERO, bound, signal, call, null)
        .withIf(gaps, Circumstance.BURSTS_MISSING)
        .withIf(uplink.isEmpty(), Circumstance.NO_UPLINK)
        .withIf(uncertainty.clockLimited(), Circumstance.CLOCK_LIMITED)
        .withIf(uncertainty.uneven(), Circumstance.UNEVEN_NOISE);
  }
}

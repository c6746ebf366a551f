package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.Subframe;
import java.util.BitSet;
import java.util.List;

/** Gathers the readings of a test's sub-frames. */
final class BurstReadings {
  /** Readings are kept to a ten-thousandth of a chip, which is well inside their noise. */
  private static final long GRAIN = Chips.UNITS_PER_CHIP / 10_000;

  private final SsPlan plan;
  private final Trace.Builder trace;
  private final Uncertainty uncertainty = new Uncertainty();
  private final BitSet unconfirmed = new BitSet();
  private double clockNoise;
  private boolean gaps;
  private boolean callWasUp;

  BurstReadings(Reception reception, SsPlan plan, long first) {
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
    clockNoise += frame.clockSigmaChips() / plan.ticks();
    int found = 0;
    for (Burst burst : frame.bursts()) {
      boolean allocated = uplink.contains(burst.ts());
      if (burst.timed() && (allocated || intrudes(burst, config, uplink))) {
        trace.set(
            tick,
            burst.ts() - 1,
            GRAIN * Math.round(burst.advanceChips() * Chips.UNITS_PER_CHIP / GRAIN));
      }
      if (burst.timed() && allocated) {
        uncertainty.add(burst);
        found++;
      }
    }
    gaps |= found < uplink.size();
  }

  /** A cell may use slots that the test does not, but none before an uplink slot. */
  private static boolean intrudes(Burst burst, SsConfig config, List<Integer> uplink) {
    return burst.ts() > 0
        && config.downlink().stream().noneMatch(slot -> slot.ts() == burst.ts())
        && (burst.chips() == null || burst.ts() < uplink.get(uplink.size() - 1));
  }

  Trace trace() {
    return trace.build();
  }

  Uncertainty uncertainty() {
    return uncertainty;
  }

  /** The ticks in which samples may have been lost. */
  BitSet unconfirmed() {
    return unconfirmed;
  }

  /** The mean of {@link Subframe#clockNoise()}. */
  double clockNoise() {
    return clockNoise;
  }

  /** Whether an allocated slot lacks a reading. */
  boolean gaps() {
    return gaps;
  }

  boolean callWasUp() {
    return callWasUp;
  }
}

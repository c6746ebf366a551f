package io.ulsync.benchmarks;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.format.Waveforms;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The recording of a conformant UE in {@link LongTrace}'s scenario, as float32 at 5.12 MS/s. */
final class LongCall {
  static final String RATE = "5.12e6";

  /** The sub-frames before and after the test. */
  private static final int MARGIN = 2;

  /** The association repeats every 3 sub-frames, and the phase of SYNC-DL every 4. */
  private static final int SFN_CYCLE = 12;

  private final SsPlan plan;
  private final Trace advances;
  private final TransmitSignal programme;
  private final Map<Integer, byte[]> made = new HashMap<>();

  /** Writes the scenario to {@code feature} in the workshop. */
  LongCall(Workshop workshop, String feature, int ticks) throws IOException {
    workshop.write(feature, LongTrace.feature(ticks));
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1, 2, 3)));
    script.downlink(
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 2, 3, List.of(1, 2, 3))));
    script.stepSize(2);
    script.period(1);
    script.command(
        Arrays.stream(LongTrace.STEPS)
            .map(row -> Map.of(1, command(row[0]), 2, command(row[1]), 3, command(row[2])))
            .toList(),
        ticks - LongTrace.SETTLING);
    plan = script.build().orElseThrow();
    Trace.Builder trace = Trace.builder(plan, 0, ticks);
    for (int slot = 0; slot < 3; slot++) {
      long advance = Chips.parse("20.037").units();
      for (int tick = 0; tick < ticks; tick++) {
        trace.set(tick, slot, advance);
        advance +=
            tick < ticks - LongTrace.SETTLING
                ? 2 * Chips.UNITS_PER_EIGHTH * LongTrace.STEPS[tick % LongTrace.STEPS.length][slot]
                : 0;
      }
    }
    advances = trace.build();
    Transmitter cell = Transmitter.of(37);
    programme = cell.downlink(plan).and(cell.uplink(plan, advances));
  }

  private static Command command(int sign) {
    return Arrays.stream(Command.values())
        .filter(each -> each.sign() == sign)
        .findFirst()
        .orElseThrow();
  }

  SsPlan plan() {
    return plan;
  }

  Trace advances() {
    return advances;
  }

  /** Every sample afresh, through this cable. */
  SampleFeed through(Cable cable) {
    return cable.record(programme, -MARGIN, plan.ticks() + MARGIN);
  }

  /**
   * At 30 dB. A sub-frame like an earlier one reuses its samples, so that this keeps up with a
   * pipe.
   */
  void write(OutputStream out) throws IOException {
    for (int tick = -MARGIN; tick < plan.ticks() + MARGIN; tick++) {
      boolean regular = tick >= 0 && tick < plan.ticks() - LongTrace.SETTLING;
      int likeness = tick % LongTrace.STEPS.length * SFN_CYCLE + plan.counterAt(tick) % SFN_CYCLE;
      byte[] samples = regular ? made.get(likeness) : null;
      if (samples == null) {
        ByteArrayOutputStream fresh = new ByteArrayOutputStream();
        // The carrier makes whole turns in a sub-frame.
        Cable cable =
            new Cable(Slots.FRAMING, Double.parseDouble(RATE), SampleType.FLOAT32)
                .noise(30, tick)
                .clock(0, 9000);
        Waveforms.copy(cable.record(programme, tick, tick + 1), fresh);
        samples = fresh.toByteArray();
      }
      if (regular) {
        made.put(likeness, samples);
      }
      out.write(samples);
    }
  }
}

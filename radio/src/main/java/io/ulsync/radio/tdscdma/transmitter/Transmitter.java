package io.ulsync.radio.tdscdma.transmitter;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.dsp.TransmitBurst;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.tdscdma.signal.CodeTable;
import io.ulsync.radio.tdscdma.signal.Constellation;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.signal.Spreading;
import io.ulsync.radio.tdscdma.signal.SyncPhases;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;

/**
 * The bursts of a cell and of a UE in it, each with a power of 1. User data is random.
 *
 * @param code the number of the cell's scrambling and basic midamble code
 * @param alternating whether odd radio frames use that number XOR 1
 * @param reversed whether SYNC-DL and the scrambling code turn by (−j)^i
 * @param callUp whether the call goes on, with no commands, before and after the test
 */
public record Transmitter(
    int code,
    Midamble uplinkMidamble,
    Midamble downlinkMidamble,
    boolean alternating,
    boolean reversed,
    boolean callUp,
    long seed) {
  /** Where the data field after the midamble begins in a burst, in chips. */
  private static final int SECOND_FIELD = Slots.DATA_FIELD_CHIPS + Slots.MIDAMBLE_CHIPS;

  /** The channels of TS0 where a test has none there. */
  private static final DownlinkSlot BEACON =
      new DownlinkSlot(0, 16, Modulation.QPSK, SsSymbols.NONE, 0, 2, List.of(1, 2));

  public Transmitter {
    if (code < 0 || code >= CodeTable.MIDAMBLE.count()) {
      throw new IllegalArgumentException(
          "There is no cell " + code + ". Cells are numbered from 0 to 127.");
    }
  }

  /** A cell with eight midambles, whose call is the test and no more. */
  public static Transmitter of(int code) {
    return new Transmitter(code, new Midamble(2, 8), new Midamble(1, 8), false, false, false, 1);
  }

  /** TS0, SYNC-DL and the plan's channels, with its words after their midambles. */
  public TransmitSignal downlink(SsPlan plan) {
    Air air = new Air(plan);
    return tick -> {
      int sfn = sfn(plan, tick);
      SplittableRandom random = random(tick, 0);
      List<DownlinkSlot> slots =
          new ArrayList<>(
              inCall(plan, tick) ? plan.configAt(within(plan, tick)).downlink() : List.of());
      if (slots.stream().noneMatch(slot -> slot.ts() == 0)) {
        slots.add(BEACON);
      }
      List<TransmitBurst> sent = new ArrayList<>();
      Iq syncDl = CodeTable.SYNC_DL.chips(code / 4, reversed).times(Iq.turn(SyncPhases.at(sfn)));
      sent.add(new TransmitBurst(Slots.SYNC_DL_START, syncDl));
      for (int ts : slots.stream().map(DownlinkSlot::ts).distinct().sorted().toList()) {
        List<DownlinkSlot> shared = slots.stream().filter(slot -> slot.ts() == ts).toList();
        sent.add(new TransmitBurst(Slots.start(ts), downlinkBurst(air, tick, sfn, shared, random)));
      }
      return sent;
    };
  }

  private Iq downlinkBurst(
      Air air, int tick, int sfn, List<DownlinkSlot> shared, SplittableRandom random) {
    Iq chips = withMidamble(sfn, shared.get(0).ts() == 0 ? Midamble.BEACON : downlinkMidamble);
    Spreading spreading = new Spreading(codeAt(sfn), reversed);
    double amplitude = 1 / Math.sqrt(shared.stream().mapToInt(slot -> slot.codes().size()).sum());
    for (DownlinkSlot slot : shared) {
      List<Complex> points =
          Constellation.of(slot.modulation()).stream()
              .map(point -> point.multiply(amplitude))
              .toList();
      for (int channel : slot.codes()) {
        for (int index = 0; index < Slots.DATA_FIELD_CHIPS / slot.sf(); index++) {
          boolean planned = index < slot.width() && !slot.equals(BEACON);
          int after =
              planned ? air.word(slot, channel, index, tick) : random.nextInt(points.size());
          spreading.spread(
              chips, 0, slot.sf(), channel, index, points.get(random.nextInt(points.size())));
          spreading.spread(chips, SECOND_FIELD, slot.sf(), channel, index, points.get(after));
        }
      }
    }
    return chips;
  }

  /** A burst for each reading, early by that advance, and with a carrier phase of its own. */
  public TransmitSignal uplink(SsPlan plan, Trace advances) {
    return tick -> {
      int row = within(plan, tick);
      if (!inCall(plan, tick) || row >= advances.to()) {
        return List.of();
      }
      SplittableRandom random = random(tick, 1);
      List<TransmitBurst> sent = new ArrayList<>();
      for (int ts = 1; ts < Slots.COUNT; ts++) {
        long advance = advances.reading(row, ts - 1);
        if (advance != Trace.MISSING
            && Math.abs(advance) < Slots.SLOT_CHIPS * Chips.UNITS_PER_CHIP) {
          double startChips = Slots.start(ts) - (double) advance / Chips.UNITS_PER_CHIP;
          sent.add(new TransmitBurst(startChips, uplinkBurst(sfn(plan, tick), random)));
        }
      }
      return sent;
    };
  }

  private Iq uplinkBurst(int sfn, SplittableRandom random) {
    Iq chips = withMidamble(sfn, uplinkMidamble);
    Spreading spreading = new Spreading(codeAt(sfn), reversed);
    List<Complex> points = Constellation.of(Modulation.QPSK);
    for (int index = 0; index < Slots.DATA_FIELD_CHIPS / 16; index++) {
      spreading.spread(chips, 0, 16, 1, index, points.get(random.nextInt(4)));
      spreading.spread(chips, SECOND_FIELD, 16, 1, index, points.get(random.nextInt(4)));
    }
    return chips.times(Iq.turn(random.nextDouble(2 * Math.PI)));
  }

  private Iq withMidamble(int sfn, Midamble midamble) {
    Iq chips = new Iq(Slots.BURST_CHIPS);
    chips.put(Slots.DATA_FIELD_CHIPS, midamble.chips(codeAt(sfn)), 0, Slots.MIDAMBLE_CHIPS);
    return chips;
  }

  private int codeAt(int sfn) {
    return alternating ? code ^ ((sfn >> 1) & 1) : code;
  }

  private boolean inCall(SsPlan plan, int tick) {
    return callUp || tick == within(plan, tick);
  }

  private static int within(SsPlan plan, int tick) {
    return Math.max(0, Math.min(tick, plan.ticks() - 1));
  }

  private static int sfn(SsPlan plan, int tick) {
    return Math.floorMod(plan.start() + tick, Procedure.SS.wrap());
  }

  private SplittableRandom random(int tick, int direction) {
    return new SplittableRandom((seed << 32) + 2L * tick + direction).split();
  }
}

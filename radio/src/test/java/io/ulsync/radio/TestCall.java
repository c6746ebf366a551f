package io.ulsync.radio;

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
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A call with M = 1 in which every slot is given a command in every sub-frame. */
public record TestCall(SsPlan plan, int k, List<Integer> slots, List<Map<Integer, Command>> rows) {
  public static DownlinkSlot spread(int ts, Modulation modulation, int codes) {
    return new DownlinkSlot(
        ts,
        16,
        modulation,
        SsSymbols.ONE,
        codes - 1,
        codes,
        IntStream.rangeClosed(1, codes).map(i -> 1 + (5 * i) % 16).boxed().toList());
  }

  public static DownlinkSlot unspread(int ts, Modulation modulation) {
    return new DownlinkSlot(ts, 1, modulation, SsSymbols.ALL, 0, 1, List.of(1));
  }

  /** A letter for each sub-frame: u, d or n. Each later slot is one letter further on. */
  public static TestCall of(
      int start, int k, List<Integer> slots, DownlinkSlot downlink, String commands) {
    List<Map<Integer, Command>> rows = new ArrayList<>();
    for (int tick = 0; tick < commands.length(); tick++) {
      Map<Integer, Command> row = new HashMap<>();
      for (int i = 0; i < slots.size(); i++) {
        row.put(
            slots.get(i),
            Command.values()["dnu".indexOf(commands.charAt((tick + i) % commands.length()))]);
      }
      rows.add(row);
    }
    SsScript script = new SsScript();
    script.startAt(start);
    script.uplink(List.of(slots));
    script.downlink(List.of(downlink));
    script.stepSize(k);
    script.period(1);
    script.command(rows, rows.size());
    return new TestCall(script.build().orElseThrow(), k, slots, rows);
  }

  /** One slot, one QPSK symbol and k = 1. */
  public static TestCall plain(String commands) {
    return of(0, 1, List.of(1), spread(4, Modulation.QPSK, 1), commands);
  }

  /** A UE that starts at an advance, and makes each step in the next sub-frame. */
  public Trace obeyed(double initial) {
    return obeyed(initial, k / 8.0);
  }

  public Trace obeyed(double initial, double step) {
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    for (int ts : slots) {
      double advance = initial;
      for (int tick = 0; tick < plan.ticks(); tick++) {
        trace.set(tick, ts - 1, Math.round(advance * Chips.UNITS_PER_CHIP));
        advance += tick < rows.size() ? step * rows.get(tick).get(ts).sign() : 0;
      }
    }
    return trace.build();
  }

  public TransmitSignal both(Transmitter transmitter, double downlinkDb, Trace advances) {
    return transmitter.downlink(plan).amplified(downlinkDb).and(transmitter.uplink(plan, advances));
  }

  /** From 2.4 sub-frames before the test until 1.6 after it. */
  public Tape record(Cable cable, TransmitSignal programme) {
    return Tape.of(cable.record(programme, -2.4, plan.ticks() + 1.6));
  }

  /** The largest difference of a measured trace from the true one, in chips. */
  public static double worstError(Trace measured, Trace truth) {
    double worst = 0;
    for (int tick = 0; tick < truth.to(); tick++) {
      for (int column = 0; column < 6; column++) {
        if (measured.reading(tick, column) != Trace.MISSING) {
          worst =
              Math.max(
                  worst,
                  Math.abs((double) measured.reading(tick, column) - truth.reading(tick, column))
                      / Chips.UNITS_PER_CHIP);
        }
      }
    }
    return worst;
  }
}

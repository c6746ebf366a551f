package io.ulsync.analysis.explore;

import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Generates valid random SS tests within a device's capabilities. The same seed gives the same
 * tests everywhere.
 */
final class Drafts {
  private final Random random;
  private final Capabilities capabilities;

  Drafts(long seed, Capabilities capabilities) {
    random = new Random(seed);
    this.capabilities = capabilities;
  }

  /** The simplest downlink slot. */
  static DownlinkSlot plain(int ts, Modulation modulation) {
    return new DownlinkSlot(ts, 16, modulation, SsSymbols.ONE, 0, 1, List.of(1));
  }

  Draft next() {
    int start =
        switch (random.nextInt(3)) {
          case 0 -> random.nextInt(8);
          case 1 -> Procedure.SS.wrap() - between(1, 60);
          default -> random.nextInt(Procedure.SS.wrap());
        };
    int lastUplink = between(1, 6);
    SsConfig config =
        new SsConfig(0, between(1, 8), between(1, 8), downlink(lastUplink), uplink(lastUplink));
    List<Draft.Phase> phases = new ArrayList<>();
    for (int left = between(1, 4); left > 0; left--) {
      Map<Integer, Command> orders = new TreeMap<>();
      if (random.nextBoolean()) {
        for (int ts : config.uplinkSlots()) {
          orders.put(ts, List.of(Command.DOWN, Command.NOTHING, Command.UP).get(between(0, 2)));
        }
      }
      phases.add(new Draft.Phase(config, orders, between(1, 8 * config.m() + 16)));
      config =
          new SsConfig(
              0,
              random.nextBoolean() ? between(1, 8) : config.k(),
              random.nextBoolean() ? between(1, 8) : config.m(),
              random.nextInt(3) == 0 ? downlink(lastUplink) : config.downlink(),
              random.nextInt(3) == 0 ? uplink(lastUplink) : config.uplink());
    }
    return new Draft(start, phases);
  }

  private List<List<Integer>> uplink(int lastUplink) {
    return IntStream.range(0, random.nextInt(4) == 0 ? 2 : 1)
        .mapToObj(
            cctrch ->
                some(IntStream.rangeClosed(1, lastUplink), lastUplink).stream().sorted().toList())
        .toList();
  }

  private List<DownlinkSlot> downlink(int lastUplink) {
    List<DownlinkSlot> slots = new ArrayList<>();
    for (int ts :
        some(IntStream.concat(IntStream.of(0), IntStream.rangeClosed(lastUplink + 1, 6)), 3)) {
      boolean psk8 = capabilities.has(Capability.PSK8) && random.nextInt(3) == 0;
      Modulation modulation = psk8 ? Modulation.PSK8 : Modulation.QPSK;
      int sf = capabilities.has(Capability.SF1) && random.nextInt(4) == 0 ? 1 : 16;
      List<Integer> codes = some(IntStream.rangeClosed(1, sf), 6);
      // Sometimes two CCTrCHs share the slot.
      int split = random.nextInt(3) == 0 ? between(1, codes.size()) : codes.size();
      for (List<Integer> own :
          List.of(codes.subList(0, split), codes.subList(split, codes.size()))) {
        if (!own.isEmpty()) {
          SsSymbols ss =
              List.of(SsSymbols.NONE, SsSymbols.ONE, SsSymbols.ALL)
                  .get(between(slots.isEmpty() ? 1 : 0, 2));
          int nss = random.nextInt(8) == 0 ? 15 : between(0, own.size());
          slots.add(new DownlinkSlot(ts, sf, modulation, ss, nss, between(1, own.size()), own));
        }
      }
    }
    return slots;
  }

  /** One to {@code most} of the numbers, in any order. */
  private List<Integer> some(IntStream numbers, int most) {
    List<Integer> all = new ArrayList<>(numbers.boxed().toList());
    Collections.shuffle(all, random);
    return all.subList(0, between(1, Math.min(most, all.size())));
  }

  private int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }
}

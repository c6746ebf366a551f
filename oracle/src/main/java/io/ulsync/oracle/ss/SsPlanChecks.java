package io.ulsync.oracle.ss;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.internal.LoopCheck;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What makes the parts of an SS plan fit together. */
final class SsPlanChecks {
  private SsPlanChecks() {}

  static SsConfig configAt(List<SsConfig> configs, int tick) {
    int low = 0;
    int high = configs.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (configs.get(middle).tick() <= tick) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return configs.get(low);
  }

  static void configs(int start, int ticks, List<SsConfig> configs) {
    if (configs.isEmpty() || configs.get(0).tick() != 0) {
      throw new InvalidPlanException("The first configuration must begin at tick 0.");
    }
    for (int i = 1; i < configs.size(); i++) {
      int tick = configs.get(i).tick();
      InvalidPlanException.checkRange(
          "The tick of a reconfiguration", tick, configs.get(i - 1).tick() + 1L, ticks - 1L);
      frameStart((start + tick) % Procedure.SS.wrap());
    }
  }

  static void frameStart(int sfn) {
    if (sfn % 2 != 0) {
      throw new InvalidPlanException(
          "SFN' "
              + sfn
              + " is in mid-frame, but a reconfiguration begins with a radio frame (TS 25.221"
              + " 5A.2.2.3). Use an even SFN'.");
    }
  }

  static void transmissions(int ticks, List<SsConfig> configs, List<Transmission> transmissions) {
    Map<Integer, Integer> ends = new HashMap<>();
    for (Transmission sent : transmissions) {
      SsConfig config = configAt(configs, sent.tick());
      DownlinkSlot slot = channel(config, sent.ts(), sent.code());
      int channel = sent.ts() * 17 + sent.code();
      InvalidPlanException.checkRange(
          "The first tick of a transmission",
          sent.tick(),
          ends.getOrDefault(channel, 0),
          ticks - 1L);
      InvalidPlanException.checkRange(
          "The length of a transmission", sent.count(), 1, (long) ticks - sent.tick());
      ends.put(channel, sent.end());
      if (configAt(configs, sent.end() - 1).tick() != config.tick()) {
        throw new InvalidPlanException(
            "A transmission in TS" + sent.ts() + " spans a reconfiguration. Split it there.");
      }
      int words = 1 << slot.modulation().bits();
      if (sent.symbols().isEmpty()
          || sent.symbols().length() % slot.width() != 0
          || sent.symbols().chars().anyMatch(c -> c < '0' || c >= '0' + words)) {
        throw new InvalidPlanException(
            "TS%s needs %s %s words in each sub-frame."
                .formatted(sent.ts(), slot.width(), slot.modulation()));
      }
    }
  }

  static DownlinkSlot channel(SsConfig config, int ts, int code) {
    for (DownlinkSlot slot : config.downlink()) {
      if (slot.ts() == ts && slot.codes().contains(code)) {
        return slot;
      }
    }
    throw new InvalidPlanException(
        "The downlink has no code %s in TS%s. Name a channel of the downlink table."
            .formatted(code, ts));
  }

  static void loop(List<SsConfig> configs, PathDelay path) {
    SsConfig config = configs.get(0);
    // With several slots a UE may skip steps (rule 14), and then no bound holds for every UE.
    if (configs.size() > 1 || config.uplinkSlots().size() > 1) {
      throw new InvalidPlanException(
          "A closed loop has one uplink slot and no reconfiguration. Split the scenario.");
    }
    LoopCheck.checkSpeed(path, config.k(), config.m());
  }
}

package io.ulsync.oracle.ss;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the word that any channel carries in any tick. Fastest when asked in the order of time.
 */
public final class Air {
  private static final int CODES = 17;

  private final Map<Integer, NavigableMap<Integer, Transmission>> byChannel = new HashMap<>();
  private final @Nullable Transmission[] recent = new Transmission[7 * CODES];

  public Air(SsPlan plan) {
    for (Transmission sent : plan.transmissions()) {
      byChannel
          .computeIfAbsent(sent.ts() * CODES + sent.code(), unused -> new TreeMap<>())
          .put(sent.tick(), sent);
    }
  }

  /** The {@code index}-th word after the midamble. Where nothing was set it is 'do nothing'. */
  public int word(DownlinkSlot slot, int code, int index, int tick) {
    int channel = slot.ts() * CODES + code;
    Transmission sent = recent[channel];
    if (sent == null || tick < sent.tick() || tick >= sent.end()) {
      Map.Entry<Integer, Transmission> entry =
          byChannel.getOrDefault(channel, Collections.emptyNavigableMap()).floorEntry(tick);
      if (entry == null || tick >= entry.getValue().end()) {
        return slot.modulation().word(Command.NOTHING);
      }
      sent = entry.getValue();
      recent[channel] = sent;
    }
    return sent.word(tick, slot.width(), index);
  }
}

package io.ulsync.oracle.ss;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the word that any channel carries in any tick. Fastest when asked in the order of time.
 */
public final class Air {
  private static final int CODES = 17;

  private final List<NavigableMap<Integer, Transmission>> byChannel = new ArrayList<>();
  private final @Nullable Transmission[] recent = new Transmission[7 * CODES];

  public Air(SsPlan plan) {
    for (int i = 0; i < recent.length; i++) {
      byChannel.add(new TreeMap<>());
    }
    for (Transmission sent : plan.transmissions()) {
      byChannel.get(sent.ts() * CODES + sent.code()).put(sent.tick(), sent);
    }
  }

  /** The {@code index}-th word after the midamble. Where nothing was set it is 'do nothing'. */
  public int word(DownlinkSlot slot, int code, int index, int tick) {
    int channel = slot.ts() * CODES + code;
    Transmission sent = recent[channel];
    if (sent == null || tick < sent.tick() || tick >= sent.end()) {
      Map.Entry<Integer, Transmission> entry = byChannel.get(channel).floorEntry(tick);
      if (entry == null || tick >= entry.getValue().end()) {
        return slot.modulation().word(Command.NOTHING);
      }
      sent = entry.getValue();
      recent[channel] = sent;
    }
    return sent.word(tick, slot.width(), index);
  }
}

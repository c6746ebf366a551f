package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.reception.Subframe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/** The words that a plan puts on the air, tick by tick. */
final class PlannedWords {
  private final SsPlan plan;
  private final Air air;
  private final Map<Integer, List<Place>> places = new HashMap<>();
  private final List<CodeChannel> channels = new ArrayList<>();

  /**
   * A symbol after the midamble.
   *
   * @param ss false for one of user data
   * @param amplitude what it has if the slot's codes share its power equally
   */
  record Place(DownlinkSlot slot, int code, int index, int channel, boolean ss, double amplitude) {
    Modulation modulation() {
      return slot.modulation();
    }

    /** Empty if the slot held no burst that could be the downlink's. */
    Optional<SoftSymbol> in(Subframe frame, boolean reversed) {
      return frame
          .burst(slot.ts())
          .map(Burst::chips)
          .map(chips -> chips.symbol(slot.sf(), code, index, reversed));
    }
  }

  PlannedWords(SsPlan plan) {
    this.plan = plan;
    air = new Air(plan);
    plan.configs().forEach(config -> places.put(config.tick(), placesOf(config)));
  }

  private List<Place> placesOf(SsConfig config) {
    List<Place> all = new ArrayList<>();
    for (DownlinkSlot slot : config.downlink()) {
      int sharing =
          config.downlink().stream()
              .filter(other -> other.ts() == slot.ts())
              .mapToInt(other -> other.codes().size())
              .sum();
      for (int code : slot.codes()) {
        int channel = indexOf(CodeChannel.of(slot, code));
        for (int index = 0; index < slot.width(); index++) {
          boolean ss = index < slot.ssSymbolsOn(code);
          all.add(new Place(slot, code, index, channel, ss, 1 / Math.sqrt(sharing)));
        }
      }
    }
    return all;
  }

  /** The place of a code in {@link #channels}, to which it is added if it is new. */
  private int indexOf(CodeChannel channel) {
    for (int index = 0; index < channels.size(); index++) {
      if (channels.get(index).sameCode(channel)) {
        return index;
      }
    }
    channels.add(channel);
    return channels.size() - 1;
  }

  SsPlan plan() {
    return plan;
  }

  List<CodeChannel> channels() {
    return channels;
  }

  /** Every SS word, and the user data that a scenario makes look like a command. */
  void at(int tick, ObjIntConsumer<Place> sink) {
    for (Place place : Objects.requireNonNull(places.get(plan.configAt(tick).tick()))) {
      int word = air.word(place.slot(), place.code(), place.index(), tick);
      if (place.ss() || word != place.modulation().word(Command.NOTHING)) {
        sink.accept(place, word);
      }
    }
  }
}

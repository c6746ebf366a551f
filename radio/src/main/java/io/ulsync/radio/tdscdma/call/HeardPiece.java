package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.call.CallWords;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The words and the readings of a piece of a call, before its multipliers are settled.
 *
 * @param words under the recalled multipliers
 * @param start the first sub-frame's SFN', if that is known
 */
record HeardPiece(SsConfig config, CallWords words, OptionalInt start, Trace trace) {
  /** A call as a run has stored it. */
  static HeardPiece of(ObservedCall stored) {
    SsPlan plan = stored.plan();
    Air air = new Air(plan);
    CallWords words = new CallWords(stored.config());
    words.reach(plan.ticks() - 1L);
    for (int pos = 0; pos < words.symbols().size(); pos++) {
      Symbol symbol = words.symbols().get(pos);
      for (int tick = 0; tick < plan.ticks(); tick++) {
        int word = air.word(symbol.slot(), symbol.code(), symbol.index(), tick);
        if (symbol.slot().modulation().command(word).isPresent()) {
          words.set(tick, pos, word);
        }
      }
    }
    boolean known = Objects.requireNonNull(plan.recorded()).startKnown();
    return new HeardPiece(
        stored.config(),
        words,
        known ? OptionalInt.of(plan.start()) : OptionalInt.empty(),
        stored.trace());
  }

  int ticks() {
    return words.ticks();
  }

  Map<Lane, WordCounts> counts() {
    Map<Lane, WordCounts> counts = new LinkedHashMap<>();
    for (int pos = 0; pos < words.symbols().size(); pos++) {
      WordCounts own = counts.computeIfAbsent(Lane.of(words.symbols().get(pos)), WordCounts::new);
      for (int tick = 0; tick < ticks(); tick++) {
        own.add(words.get(tick, pos));
      }
    }
    return counts;
  }

  /** The share of its SS symbols that were not read. */
  double unread() {
    return 1
        - counts().values().stream().mapToLong(WordCounts::total).sum()
            / ((double) ticks() * words.symbols().size());
  }

  /** The same with the commands unread that an update at this tick would act on. */
  HeardPiece withoutUpdate(int update, int latency) {
    CallWords left = new CallWords(config);
    left.reach(ticks() - 1L);
    for (int pos = 0; pos < words.symbols().size(); pos++) {
      int newest = update - Latencies.delay(words.symbols().get(pos).slot().ts(), latency);
      for (int tick = 0; tick < ticks(); tick++) {
        if (words.get(tick, pos) >= 0 && (tick > newest || tick <= newest - config.m())) {
          left.set(tick, pos, words.get(tick, pos));
        }
      }
    }
    return new HeardPiece(config, left, start, trace);
  }

  ObservedCall call(Map<Lane, Integer> turns) {
    return call(turns, 0, ticks(), 0);
  }

  /**
   * Some of its ticks as a recording of their own. SFN' is known only at the piece's beginning.
   *
   * @param shift the chips to take off every reading
   */
  ObservedCall call(Map<Lane, Integer> turns, int from, int to, double shift) {
    CallWords turned = new CallWords(config);
    turned.reach(to - from - 1L);
    for (int pos = 0; pos < words.symbols().size(); pos++) {
      Lane lane = Lane.of(words.symbols().get(pos));
      int turn = turns.getOrDefault(lane, Multipliers.OPEN);
      int[] meanings =
          IntStream.range(0, 1 << lane.modulation().bits())
              .map(word -> lane.turned(word, turn))
              .toArray();
      for (int tick = from; turn != Multipliers.OPEN && tick < to; tick++) {
        if (words.get(tick, pos) >= 0) {
          turned.set(tick - from, pos, meanings[words.get(tick, pos)]);
        }
      }
    }
    SsPlan plan = turned.plan(from == 0 ? start : OptionalInt.empty());
    Trace.Builder rows = Trace.builder(plan, 0, plan.ticks());
    for (int ts : config.uplinkSlots()) {
      for (int tick = from; tick < to; tick++) {
        long reading = trace.reading(tick, ts - 1);
        if (reading != Trace.MISSING) {
          rows.set(tick - from, ts - 1, reading - Math.round(shift * Chips.UNITS_PER_CHIP));
        }
      }
    }
    return new ObservedCall(plan, rows.build());
  }
}

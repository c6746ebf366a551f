package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.call.CallWords;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.call.WordCounts;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.reception.ActiveCodeDetector;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.DownlinkChips;
import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.trace.Reception;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The channels of the downlink while a call is up, and the words that each has after its midamble.
 */
final class DownlinkScan {
  /** The chance that some word of a call is misread. */
  private static final double RISK = 1e-6;

  /** The channels are worked out from about this many sub-frames, spread over the call. */
  private static final int SAMPLE = 1000;

  /** A code that the scenario names is there if it has this share of its slot's power. */
  private static final double FAINTEST = 0.005;

  private final Reception reception;
  private final Map<Integer, SlotReader> readers = new TreeMap<>();
  private final Map<CodeChannel, List<WordCounts>> counts = new LinkedHashMap<>();

  private static final class SlotSample {
    private final boolean reversed;
    private final ActiveCodeDetector census;
    private final double[] sums = new double[SlotReader.POSITIONS];
    private double noise;
    private int bursts;

    SlotSample(boolean reversed) {
      this.reversed = reversed;
      census = new ActiveCodeDetector(reversed);
    }

    void add(DownlinkChips chips) {
      census.add(chips);
      bursts++;
      for (int at = 0; at < sums.length; at++) {
        SoftSymbol symbol = chips.symbol(sums.length, at + 1, 0, reversed);
        sums[at] += Iq.power(symbol.value()) - symbol.noisePower();
        noise += symbol.noisePower() / sums.length;
      }
    }

    Optional<SlotReader> reader(int ts, Collection<CodeChannel> expected, double sure) {
      double[] powers = Arrays.stream(sums).map(sum -> sum / bursts).toArray();
      // The census misses a code that is much weaker than another.
      Stream<Integer> weak =
          expected.stream()
              .filter(channel -> channel.ts() == ts && channel.sf() > 1)
              .map(CodeChannel::code)
              .filter(code -> powers[code - 1] > Math.max(FAINTEST, 2 * noise / bursts));
      return census
          .channels()
          .map(
              found ->
                  found.sf() == 1
                      ? found
                      : new ActiveCodeDetector.Channels(
                          found.sf(),
                          found.modulation(),
                          Stream.concat(found.codes().stream(), weak).distinct().sorted().toList()))
          .map(usage -> new SlotReader(ts, usage, reversed, powers, sure));
    }
  }

  /** {@code expected} are channels to look harder for. */
  DownlinkScan(Reception reception, CallExtent extent, Collection<CodeChannel> expected) {
    this.reception = reception;
    findChannels(extent, expected);
    for (SlotReader reader : readers.values()) {
      for (CodeChannel channel : reader.channels()) {
        counts.put(
            channel,
            Stream.generate(() -> new WordCounts(channel))
                .limit(SlotReader.POSITIONS / channel.sf())
                .toList());
      }
    }
    reception.replay(
        frame -> {
          if (extent.holds(frame)) {
            readers.values().forEach(reader -> count(reader, reader.words(frame)));
          }
        });
  }

  private void findChannels(CallExtent extent, Collection<CodeChannel> expected) {
    boolean reversed = Objects.requireNonNull(reception.survey().cell()).rotationReversed();
    int lastUplink = Collections.max(extent.usualSlots());
    // An odd stride meets every phase of a radio frame.
    long stride = (extent.ticks() / SAMPLE) | 1;
    Map<Integer, SlotSample> samples = new TreeMap<>();
    reception.replay(
        frame -> {
          for (Burst burst : frame.bursts()) {
            DownlinkChips chips = burst.chips();
            boolean downlink = burst.ts() == 0 || burst.ts() > lastUplink;
            if (downlink && chips != null && frame.number() % stride == 0 && extent.holds(frame)) {
              samples.computeIfAbsent(burst.ts(), unused -> new SlotSample(reversed)).add(chips);
            }
          }
        });
    double sure = Math.log(SlotReader.POSITIONS * (double) extent.ticks() / RISK);
    samples.forEach(
        (ts, sample) -> {
          if (10 * stride * sample.bursts >= extent.ticks()) {
            sample.reader(ts, expected, sure).ifPresent(reader -> readers.put(ts, reader));
          }
        });
  }

  private void count(SlotReader reader, int[] words) {
    for (CodeChannel channel : reader.channels()) {
      List<WordCounts> places = counts(channel);
      for (int index = 0; index < places.size(); index++) {
        places.get(index).add(words[channel.position(index)]);
      }
    }
  }

  /** By slot and code. */
  List<CodeChannel> channels() {
    return List.copyOf(counts.keySet());
  }

  /** The words of each of a channel's symbols after the midamble. */
  List<WordCounts> counts(CodeChannel channel) {
    return Objects.requireNonNull(counts.get(channel));
  }

  /** The SS words of a piece, under the recalled multipliers. */
  HeardWords read(SsConfig config, CallExtent.Piece piece) {
    CallWords words = new CallWords(config);
    words.reach(piece.ticks() - 1);
    List<Symbol> symbols = words.symbols();
    reception.replay(
        piece.first(),
        words.ticks(),
        (frame, tick) -> {
          Map<Integer, int[]> slots = new HashMap<>();
          int[] row = new int[symbols.size()];
          for (int pos = 0; pos < row.length; pos++) {
            Symbol symbol = symbols.get(pos);
            int[] all =
                slots.computeIfAbsent(
                    symbol.slot().ts(), ts -> Objects.requireNonNull(readers.get(ts)).words(frame));
            row[pos] = all[CodeChannel.of(symbol).position(symbol.index())];
          }
          // With one channel gone, the others' symbols may control other slots.
          boolean whole = Arrays.stream(row).noneMatch(word -> word == SlotReader.SILENT);
          for (int pos = 0; whole && pos < row.length; pos++) {
            if (row[pos] >= 0) {
              words.set(tick, pos, row[pos]);
            }
          }
        });
    return words.heard();
  }
}

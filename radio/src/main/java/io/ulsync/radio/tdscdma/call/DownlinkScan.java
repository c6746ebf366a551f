package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.call.CallWords;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.call.WordCounts;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.reception.ActiveCodeDetector;
import io.ulsync.radio.tdscdma.reception.ActiveCodeDetector.Channels;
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

/** Finds the downlink's channels while a call is up, and reads the words after their midambles. */
final class DownlinkScan {
  /** The accepted chance that any word of a call is misread. The words share it equally. */
  private static final double MISREAD_PROBABILITY = 1e-6;

  /** The channels are worked out from about this many sub-frames, spread over the call. Tuned. */
  private static final int SAMPLED_SUBFRAMES = 1000;

  /** A code that the scenario names is present from 23 dB under its slot's power. Tuned. */
  private static final double MIN_POWER_SHARE = 0.005;

  private final Reception reception;
  private final Map<Integer, SlotReader> readers = new TreeMap<>();
  private final Map<CodeChannel, List<WordCounts>> counts = new LinkedHashMap<>();

  private static final class SlotSample {
    private final boolean reversed;
    private final ActiveCodeDetector detector;
    private final double[] powerSums = new double[SlotReader.POSITIONS];
    private double noiseSum;
    private int bursts;

    SlotSample(boolean reversed) {
      this.reversed = reversed;
      detector = new ActiveCodeDetector(reversed);
    }

    void add(DownlinkChips chips) {
      detector.add(chips);
      bursts++;
      for (int at = 0; at < powerSums.length; at++) {
        SoftSymbol symbol = chips.symbol(powerSums.length, at + 1, 0, reversed);
        powerSums[at] += Iq.power(symbol.value()) - symbol.noisePower();
        noiseSum += symbol.noisePower() / powerSums.length;
      }
    }

    Optional<SlotReader> reader(int ts, Collection<CodeChannel> expected, double minLlr) {
      double[] powers = Arrays.stream(powerSums).map(sum -> sum / bursts).toArray();
      // The detector misses a code that is 10 dB under another, so expected codes are added.
      Stream<Integer> weak =
          expected.stream()
              .filter(channel -> channel.ts() == ts && channel.sf() > 1)
              .map(CodeChannel::code)
              .filter(code -> powers[code - 1] > Math.max(MIN_POWER_SHARE, 2 * noiseSum / bursts));
      return detector
          .channels()
          .map(found -> found.sf() == 1 ? found : with(found, weak))
          .map(found -> new SlotReader(ts, found, reversed, powers, minLlr));
    }

    private static Channels with(Channels found, Stream<Integer> more) {
      List<Integer> codes =
          Stream.concat(found.codes().stream(), more).distinct().sorted().toList();
      return new Channels(found.sf(), found.modulation(), codes);
    }
  }

  /** {@code expected} are channels that are accepted even if they are weak. */
  DownlinkScan(Reception reception, CallExtent extent, Collection<CodeChannel> expected) {
    this.reception = reception;
    findChannels(extent, expected);
    for (SlotReader reader : readers.values()) {
      for (CodeChannel channel : reader.channels()) {
        int width = SlotReader.POSITIONS / channel.sf();
        counts.put(channel, Stream.generate(() -> new WordCounts(channel)).limit(width).toList());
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
    boolean reversed = reception.cell().rotationReversed();
    int lastUplink = Collections.max(extent.usualSlots());
    // An odd stride samples both sub-frames of a radio frame, and both odd and even frames.
    long stride = (extent.ticks() / SAMPLED_SUBFRAMES) | 1;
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
    double minLlr = Math.log(SlotReader.POSITIONS * (double) extent.ticks() / MISREAD_PROBABILITY);
    // A slot counts if it has a burst in a tenth of the sampled sub-frames. Tuned.
    samples.forEach(
        (ts, sample) -> {
          if (10 * stride * sample.bursts >= extent.ticks()) {
            sample.reader(ts, expected, minLlr).ifPresent(reader -> readers.put(ts, reader));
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

  /** The SS words of a piece. The phase ambiguity of each channel is not yet resolved. */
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
          // If a channel is missing, the others may control other slots, so no word is kept.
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

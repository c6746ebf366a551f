package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.WordCounts;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares a recording's channels with a scenario's, and guesses which of them carry SS. */
record Layouts(DownlinkScan scan) {
  /** Up to this many channels every subset is tried, which makes 2^6 − 1 = 63. Tuned. */
  private static final int MAX_SUBSET_CHANNELS = 6;

  /** The channels that a configuration must have on the air. Rate matching may drop the others. */
  static List<CodeChannel> required(SsConfig config) {
    return config.downlink().stream()
        .flatMap(
            slot -> slot.codes().stream().limit(slot.nrm()).map(code -> CodeChannel.of(slot, code)))
        .toList();
  }

  private static boolean lists(SsConfig config, CodeChannel channel) {
    return config.downlink().stream()
        .anyMatch(slot -> slot.ts() == channel.ts() && slot.codes().contains(channel.code()));
  }

  /** TS0's first two codes are the broadcast channel. */
  static boolean broadcast(CodeChannel channel) {
    return channel.ts() == 0 && channel.sf() > 1 && channel.code() <= 2;
  }

  /** The channels that the scenario leaves out, beside the broadcast channel. */
  List<CodeChannel> unlisted(SsConfig config) {
    return scan.channels().stream()
        .filter(channel -> !lists(config, channel) && !broadcast(channel))
        .toList();
  }

  /**
   * The scenario's downlink, with SS added wherever the recording may have it. A channel of the
   * scenario gains SS only if its words look like commands; any other, unless they look like data.
   */
  List<DownlinkSlot> widest(SsConfig config) {
    List<CodeChannel> unlisted = unlisted(config);
    return layout(
        (channel, index) -> {
          WordCounts words = scan.counts(channel).get(index);
          boolean stated =
              config.symbols().stream()
                  .anyMatch(one -> CodeChannel.of(one).equals(channel) && one.index() == index);
          return stated
              || (unlisted.contains(channel)
                  ? mayBeSs(words)
                  : lists(config, channel) && words.likeCommands());
        });
  }

  private static boolean mayBeSs(WordCounts words) {
    return words.total() > 0 && !words.likeData();
  }

  /** The downlinks that the recording may have, the likeliest first. */
  List<List<DownlinkSlot>> guesses() {
    List<CodeChannel> dedicated =
        scan.channels().stream().filter(channel -> !broadcast(channel)).toList();
    List<CodeChannel> likeCommands =
        scan.channels().stream()
            .filter(channel -> scan.counts(channel).get(0).likeCommands())
            .toList();
    Stream<SsPlacement> whole =
        Stream.of(
            (channel, index) -> scan.counts(channel).get(index).likeCommands(),
            (channel, index) -> mayBeSs(scan.counts(channel).get(index)));
    // User data can look like commands, and commands like data if some words are reserved.
    Stream<SsPlacement> parts =
        Stream.concat(
                subsets(likeCommands), subsets(dedicated.isEmpty() ? scan.channels() : dedicated))
            .map(some -> (channel, index) -> index == 0 && some.contains(channel));
    return Stream.concat(whole, parts)
        .map(this::layout)
        .filter(slots -> slots.stream().anyMatch(slot -> slot.ss() != SsSymbols.NONE))
        .distinct()
        .toList();
  }

  /** Subsets of the channels, the largest first. Of a long list, only its prefixes are given. */
  private static Stream<List<CodeChannel>> subsets(List<CodeChannel> channels) {
    int size = channels.size();
    if (size > MAX_SUBSET_CHANNELS) {
      return IntStream.range(0, size).mapToObj(dropped -> channels.subList(0, size - dropped));
    }
    return IntStream.range(1, 1 << size)
        .mapToObj(
            mask -> BitSet.valueOf(new long[] {mask}).stream().mapToObj(channels::get).toList())
        .sorted(Comparator.comparingInt(some -> -some.size()));
  }

  private interface SsPlacement {
    boolean hasSs(CodeChannel channel, int index);
  }

  private List<DownlinkSlot> layout(SsPlacement placement) {
    List<DownlinkSlot> slots = new ArrayList<>();
    for (List<CodeChannel> channels : CodeChannel.bySlot(scan.channels())) {
      CodeChannel first = channels.get(0);
      int width = SlotReader.POSITIONS / first.sf();
      IntPredicate hasSs = index -> placement.hasSs(first, index);
      IntPredicate hasData = hasSs.negate().and(index -> scan.counts(first).get(index).likeData());
      // At SF 1 all 16 symbols are SS if a later one is, and under half of them look like data.
      boolean all =
          IntStream.range(1, width).anyMatch(hasSs)
              && IntStream.range(1, width).filter(hasData).count() < width / 2;
      List<CodeChannel> ss =
          channels.stream().filter(channel -> all || placement.hasSs(channel, 0)).toList();
      // The channels that carry SS are the first by their sequence number.
      List<Integer> codes =
          Stream.concat(ss.stream(), channels.stream().filter(channel -> !broadcast(channel)))
              .map(CodeChannel::code)
              .distinct()
              .toList();
      if (!codes.isEmpty()) {
        SsSymbols symbols = all ? SsSymbols.ALL : ss.isEmpty() ? SsSymbols.NONE : SsSymbols.ONE;
        int nss = Math.max(0, ss.size() - 1);
        slots.add(
            new DownlinkSlot(
                first.ts(), first.sf(), first.modulation(), symbols, nss, codes.size(), codes));
      }
    }
    return slots;
  }
}

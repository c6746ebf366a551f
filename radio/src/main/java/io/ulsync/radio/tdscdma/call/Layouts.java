package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.WordCounts;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets the channels that a recording has against those of a scenario, and guesses which carry SS.
 */
record Layouts(DownlinkScan scan) {
  private static final int FEW = 6;

  /** The channels that a configuration must have on the air. Rate matching may drop the others. */
  static List<CodeChannel> named(SsConfig config) {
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
   * The scenario's downlink with SS wherever else it may be. A word that never changes is no reason
   * to doubt what the scenario says of a channel.
   */
  List<DownlinkSlot> widest(SsConfig config) {
    List<CodeChannel> unlisted = unlisted(config);
    return layout(
        (channel, index) -> {
          WordCounts words = scan.counts(channel).get(index);
          return config.symbols().stream()
                  .anyMatch(
                      symbol -> CodeChannel.of(symbol).equals(channel) && symbol.index() == index)
              || (unlisted.contains(channel)
                  ? words.total() > 0 && !words.likeData()
                  : lists(config, channel) && words.likeCommands());
        });
  }

  /** The downlinks that the recording may have, the likeliest first. */
  List<List<DownlinkSlot>> guesses() {
    List<CodeChannel> own =
        scan.channels().stream().filter(channel -> !broadcast(channel)).toList();
    List<CodeChannel> varied =
        scan.channels().stream()
            .filter(channel -> scan.counts(channel).get(0).likeCommands())
            .toList();
    Stream<Carries> whole =
        Stream.of(
            (channel, index) -> scan.counts(channel).get(index).likeCommands(),
            (channel, index) ->
                !scan.counts(channel).get(index).likeData()
                    && scan.counts(channel).get(index).total() > 0);
    // User data can look like commands, and commands like data if some words are reserved.
    Stream<Carries> parts =
        Stream.concat(subsets(varied), subsets(own.isEmpty() ? scan.channels() : own))
            .map(some -> (channel, index) -> index == 0 && some.contains(channel));
    return Stream.concat(whole, parts)
        .map(this::layout)
        .filter(slots -> slots.stream().anyMatch(slot -> slot.ss() != SsSymbols.NONE))
        .distinct()
        .toList();
  }

  /** The largest first. Of many channels, only those that begin the list are tried. */
  private static Stream<List<CodeChannel>> subsets(List<CodeChannel> channels) {
    Stream<List<CodeChannel>> all =
        channels.size() > FEW
            ? IntStream.rangeClosed(1, channels.size())
                .mapToObj(count -> channels.subList(0, count))
            : IntStream.range(1, 1 << channels.size())
                .mapToObj(
                    mask ->
                        channels.stream()
                            .filter(channel -> (mask >> channels.indexOf(channel) & 1) != 0)
                            .toList());
    return all.sorted(Comparator.comparingInt(some -> -some.size()));
  }

  private interface Carries {
    boolean ss(CodeChannel channel, int index);
  }

  private List<DownlinkSlot> layout(Carries carries) {
    List<DownlinkSlot> slots = new ArrayList<>();
    for (List<CodeChannel> channels : CodeChannel.bySlot(scan.channels())) {
      CodeChannel first = channels.get(0);
      int width = SlotReader.POSITIONS / first.sf();
      boolean all =
          IntStream.range(1, width).anyMatch(index -> carries.ss(first, index))
              && IntStream.range(1, width)
                      .filter(
                          index ->
                              scan.counts(first).get(index).likeData() && !carries.ss(first, index))
                      .count()
                  < width / 2;
      List<CodeChannel> ss =
          channels.stream().filter(channel -> all || carries.ss(channel, 0)).toList();
      // The channels that carry SS are the first by their sequence number.
      List<Integer> codes =
          Stream.concat(ss.stream(), channels.stream().filter(channel -> !broadcast(channel)))
              .map(CodeChannel::code)
              .distinct()
              .toList();
      if (!codes.isEmpty()) {
        SsSymbols symbols = all ? SsSymbols.ALL : ss.isEmpty() ? SsSymbols.NONE : SsSymbols.ONE;
        slots.add(
            new DownlinkSlot(
                first.ts(),
                first.sf(),
                first.modulation(),
                symbols,
                Math.max(0, ss.size() - 1),
                codes.size(),
                codes));
      }
    }
    return slots;
  }
}

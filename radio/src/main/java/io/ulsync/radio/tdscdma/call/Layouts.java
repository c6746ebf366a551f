package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets the channels that a recording has against those of a scenario, and guesses which carry SS.
 */
record Layouts(DownlinkScan scan) {
  private static final int FEW = 6;

  /** The channels that a configuration must have on the air. Rate matching may drop the others. */
  static List<Lane> named(SsConfig config) {
    return config.downlink().stream()
        .flatMap(slot -> slot.codes().stream().limit(slot.nrm()).map(code -> Lane.of(slot, code)))
        .toList();
  }

  private static boolean lists(SsConfig config, Lane lane) {
    return config.downlink().stream()
        .anyMatch(slot -> slot.ts() == lane.ts() && slot.codes().contains(lane.code()));
  }

  /** TS0's first two codes are the broadcast channel . */
  static boolean broadcast(Lane lane) {
    return lane.ts() == 0 && lane.sf() > 1 && lane.code() <= 2;
  }

  /** The channels that the scenario leaves out, beside the broadcast channel. */
  List<Lane> unlisted(SsConfig config) {
    return scan.lanes().stream().filter(lane -> !lists(config, lane) && !broadcast(lane)).toList();
  }

  /** How the recording's channels differ from the scenario's, if they plainly do. */
  Optional<String> difference(SsConfig config) {
    List<Lane> missing =
        named(config).stream().filter(lane -> !scan.lanes().contains(lane)).toList();
    if (!missing.isEmpty()) {
      return Optional.of("The scenario has " + describe(missing) + ", which the recording lacks.");
    }
    List<Lane> more =
        unlisted(config).stream()
            .filter(lane -> scan.counts(lane).get(0).surelyCommands())
            .toList();
    return more.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "There are SS commands on "
                + describe(more)
                + ", which the scenario lacks. If that is another UE's, list it with no SS"
                + " symbols.");
  }

  /** The scenario's SS channels whose words are no commands. */
  List<Lane> likeData(SsConfig config) {
    return scan.ssWords(config).entrySet().stream()
        .filter(each -> each.getValue().likeData())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The scenario's downlink with SS wherever else it may be. A word that never changes is no reason
   * to doubt what the scenario says of a channel.
   */
  List<DownlinkSlot> widest(SsConfig config) {
    List<Lane> unlisted = unlisted(config);
    return layout(
        (lane, index) -> {
          WordCounts words = scan.counts(lane).get(index);
          return config.symbols().stream()
                  .anyMatch(symbol -> Lane.of(symbol).equals(lane) && symbol.index() == index)
              || (unlisted.contains(lane)
                  ? words.total() > 0 && !words.likeData()
                  : lists(config, lane) && words.likeCommands());
        });
  }

  /** The downlinks that the recording may have, the likeliest first. */
  List<List<DownlinkSlot>> guesses() {
    List<Lane> own = scan.lanes().stream().filter(lane -> !broadcast(lane)).toList();
    List<Lane> varied =
        scan.lanes().stream().filter(lane -> scan.counts(lane).get(0).likeCommands()).toList();
    Stream<Carries> whole =
        Stream.of(
            (lane, index) -> scan.counts(lane).get(index).likeCommands(),
            (lane, index) ->
                !scan.counts(lane).get(index).likeData()
                    && scan.counts(lane).get(index).total() > 0);
    // User data can look like commands, and commands like data if some words are reserved.
    Stream<Carries> parts =
        Stream.concat(subsets(varied), subsets(own.isEmpty() ? scan.lanes() : own))
            .map(some -> (lane, index) -> index == 0 && some.contains(lane));
    return Stream.concat(whole, parts)
        .map(this::layout)
        .filter(slots -> slots.stream().anyMatch(slot -> slot.ss() != SsSymbols.NONE))
        .distinct()
        .toList();
  }

  /** The largest first. Of many channels, only those that begin the list are tried. */
  private static Stream<List<Lane>> subsets(List<Lane> lanes) {
    Stream<List<Lane>> all =
        lanes.size() > FEW
            ? IntStream.rangeClosed(1, lanes.size()).mapToObj(count -> lanes.subList(0, count))
            : IntStream.range(1, 1 << lanes.size())
                .mapToObj(
                    mask ->
                        lanes.stream()
                            .filter(lane -> (mask >> lanes.indexOf(lane) & 1) != 0)
                            .toList());
    return all.sorted(Comparator.comparingInt(some -> -some.size()));
  }

  private interface Carries {
    boolean ss(Lane lane, int index);
  }

  private List<DownlinkSlot> layout(Carries carries) {
    List<DownlinkSlot> slots = new ArrayList<>();
    for (List<Lane> lanes : bySlot(scan.lanes())) {
      Lane first = lanes.get(0);
      int width = SlotReader.POSITIONS / first.sf();
      boolean all =
          IntStream.range(1, width).anyMatch(index -> carries.ss(first, index))
              && IntStream.range(1, width)
                      .filter(
                          index ->
                              scan.counts(first).get(index).likeData() && !carries.ss(first, index))
                      .count()
                  < width / 2;
      List<Lane> ss = lanes.stream().filter(lane -> all || carries.ss(lane, 0)).toList();
      // The channels that carry SS are the first by their sequence number.
      List<Integer> codes =
          Stream.concat(ss.stream(), lanes.stream().filter(lane -> !broadcast(lane)))
              .map(Lane::code)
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

  private static Collection<List<Lane>> bySlot(List<Lane> lanes) {
    return lanes.stream()
        .collect(Collectors.groupingBy(Lane::ts, TreeMap::new, Collectors.toList()))
        .values();
  }

  /** Such as {@code TS4 codes 1, 2 (QPSK at SF 16)}. */
  static String describe(List<Lane> lanes) {
    return lanes.isEmpty()
        ? "no channel"
        : bySlot(lanes).stream()
            .map(
                slot ->
                    "TS"
                        + slot.get(0).ts()
                        + (slot.size() > 1 ? " codes " : " code ")
                        + slot.stream()
                            .map(lane -> Integer.toString(lane.code()))
                            .collect(Collectors.joining(", "))
                        + " ("
                        + slot.get(0).modulation()
                        + " at SF "
                        + slot.get(0).sf()
                        + ")")
            .collect(Collectors.joining(" and "));
  }

  static String slots(List<Integer> slots) {
    return slots.isEmpty()
        ? "no slot"
        : slots.stream().map(ts -> "TS" + ts).collect(Collectors.joining(", "));
  }
}

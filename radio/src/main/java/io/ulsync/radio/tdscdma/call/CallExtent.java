package io.ulsync.radio.tdscdma.call;

import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.trace.Reception;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where in a recording a call is up with certain uplink slots. A break, a silence or another set of
 * slots ends a piece of it, since nothing is known of the commands and sub-frames in between.
 */
final class CallExtent {
  /** Each piece costs some passes over the reception, so only the longest are taken. */
  private static final int MOST_PIECES = 16;

  private final ReceptionSummary survey;
  private final List<Integer> uplink;
  private final Set<Integer> downlink;
  private final Set<Integer> sent;
  private final @Nullable Long firstTick;
  private final Map<List<Integer>, Long> uplinks = new LinkedHashMap<>();
  private final List<Piece> pieces = new ArrayList<>();
  private @Nullable Piece open;
  private @Nullable Piece openBefore;
  private int beaconOffset = -1;
  private boolean counted;
  private boolean afterSilence;
  private long tickZero = -1;

  /**
   * Sub-frames in a row. The first and the last have a timing of every slot.
   *
   * @param sinceStart the sub-frames from the call's tick 0 to the first, or −1 if that is unknown
   * @param sfnMod4 that of the first by SYNC-DL, or −1 if the phases do not count through them all
   */
  record Piece(long first, long ticks, long sinceStart, int sfnMod4) {
    boolean holds(long number) {
      return number >= first && number < first + ticks;
    }
  }

  /**
   * @param downlink slots that are the downlink's as long as they keep its time
   * @param firstTick the sub-frame that is tick 0, or null if the user has named none
   */
  CallExtent(
      Reception reception, List<Integer> uplink, Set<Integer> downlink, @Nullable Long firstTick) {
    survey = reception.survey();
    this.uplink = uplink;
    this.downlink = downlink;
    this.firstTick = firstTick;
    sent = uplinkSlots(survey);
    reception.replay(this::take);
    close();
    pieces.sort(Comparator.comparingLong(Piece::ticks).reversed());
    pieces.subList(Math.min(MOST_PIECES, pieces.size()), pieces.size()).clear();
  }

  /** The slots with bursts that do not keep the downlink's time, beyond a few strays. */
  static Set<Integer> uplinkSlots(ReceptionSummary survey) {
    return survey.slots().stream()
        .filter(slot -> !slot.downlink())
        .filter(
            slot ->
                10 * (slot.bursts() - slot.untimed())
                    > survey.slots().stream()
                        .filter(other -> other.downlink() && other.ts() == slot.ts())
                        .mapToLong(SlotStatistics::bursts)
                        .sum())
        .map(SlotStatistics::ts)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void take(Subframe frame) {
    if (firstTick != null && frame.number() < firstTick) {
      return;
    }
    List<Integer> slots = frame.bursts().stream().filter(this::isUplink).map(Burst::ts).toList();
    if (firstTick == null
        ? afterSilence && uplinks.isEmpty() && !slots.isEmpty()
        : firstTick == frame.number()) {
      tickZero = frame.number();
    }
    afterSilence =
        frame.segment() == 0
            && frame.startSeconds() >= 0
            && frame.bursts().stream()
                .noneMatch(
                    burst -> isUplink(burst) || (burst.ts() > 0 && downlink.contains(burst.ts())));
    if (!slots.isEmpty()) {
      uplinks.merge(slots, 1L, Long::sum);
    }
    ReceptionSummary.Segment segment = survey.segments().get(frame.segment());
    boolean last = frame.number() == segment.first() + segment.count() - 1;
    if (beaconShifts(frame)) {
      // The samples were lost at some time after the last beacon.
      open = openBefore;
      close();
    }
    boolean unsure = last || !frame.confirmed() || frame.bursts().stream().anyMatch(this::offTime);
    if (unsure) {
      tickZero = -1;
    }
    // The samples may begin or end in the middle of a burst.
    if (unsure || frame.number() == segment.first() || !slots.equals(uplink)) {
      close();
    } else {
      extend(frame);
    }
  }

  /**
   * A UE with no advance looks like the downlink, and a burst that cannot be timed like nothing.
   */
  private boolean isUplink(Burst burst) {
    return uplink.contains(burst.ts())
        ? sent.contains(burst.ts())
        : burst.timed() && !burst.downlink() && (!downlink.contains(burst.ts()) || offTime(burst));
  }

  /** A loss of whole chips can pass for another midamble shift, before it shows in the clock. */
  private boolean beaconShifts(Subframe frame) {
    int before = beaconOffset;
    beaconOffset = frame.burst(0).filter(Burst::timed).map(Burst::midambleOffset).orElse(before);
    return before >= 0 && before != beaconOffset;
  }

  /** The downlink cannot leave its time, so the recorder has. */
  private boolean offTime(Burst burst) {
    return downlink.contains(burst.ts()) && burst.timed() && burst.chips() == null;
  }

  private void extend(Subframe frame) {
    Piece before = open;
    openBefore = open;
    counted = (before == null || counted) && frame.sfnMod4() >= 0;
    if (frame.bursts().stream().filter(this::isUplink).allMatch(Burst::timed)) {
      open =
          before == null
              ? new Piece(
                  frame.number(), 1, tickZero < 0 ? -1 : frame.number() - tickZero, frame.sfnMod4())
              : new Piece(
                  before.first(),
                  frame.number() + 1 - before.first(),
                  before.sinceStart(),
                  counted ? before.sfnMod4() : -1);
    }
  }

  private void close() {
    Piece ended = open;
    openBefore = null;
    if (ended != null) {
      if (ended.ticks() > 1) {
        pieces.add(ended);
      }
      open = null;
      tickZero = -1;
    }
  }

  /** The longest first. */
  List<Piece> pieces() {
    return pieces;
  }

  boolean holds(Subframe frame) {
    return pieces.stream().anyMatch(piece -> piece.holds(frame.number()));
  }

  /** The sub-frames of the pieces. */
  long ticks() {
    return pieces.stream().mapToLong(Piece::ticks).sum();
  }

  /** The sub-frames that have any uplink burst. */
  long active() {
    return uplinks.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The uplink slots of most sub-frames; empty if there is no uplink. */
  List<Integer> usualSlots() {
    return uplinks.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(List.of());
  }

  /** What cuts the call into pieces, as clauses. */
  List<String> breaks() {
    List<ReceptionSummary.Segment> segments = survey.segments();
    List<String> causes = new ArrayList<>();
    segments.stream()
        .limit(Math.max(0, Math.min(3, segments.size() - 1)))
        .forEach(
            each ->
                causes.add(
                    String.format(
                        Locale.ROOT, "at %.3f s %s", each.toSeconds(), each.endReason())));
    long others = active() - uplinks.getOrDefault(uplink, 0L);
    // A recording's two ends may each cut a sub-frame's bursts.
    if (others > 2) {
      causes.add(others + " sub-frames have other uplink slots");
    }
    if (causes.isEmpty() && pieces.size() > 1) {
      causes.add("the UE's bursts stop at times, or the downlink is lost");
    }
    return causes;
  }
}

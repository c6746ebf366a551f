package io.ulsync.radio.tdscdma.call;

import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.signal.Slots;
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
 * Finds the pieces of a recording in which a call is up with certain uplink slots. A piece ends at
 * lost samples, at silence or at another set of slots, since the commands and the number of
 * sub-frames in between are unknown.
 */
final class CallExtent {
  /** Each piece costs some passes over the reception, so only the longest are taken. Tuned. */
  private static final int MAX_PIECES = 16;

  private final ReceptionSummary survey;
  private final List<Integer> uplink;
  private final Set<Integer> downlink;
  private final Set<Integer> activeUplinkSlots;
  private final @Nullable Long firstTick;
  private final Map<List<Integer>, Long> subframesBySlots = new LinkedHashMap<>();
  private final List<Piece> pieces = new ArrayList<>();
  private @Nullable Piece open;
  private @Nullable Piece previousOpen;
  private int beaconOffset = -1;
  private boolean sfnContinuous;
  private boolean afterSilence;
  private long tickZero = -1;

  /**
   * Consecutive sub-frames. In the first and in the last, every uplink slot was timed.
   *
   * @param firstTickInCall the first one's tick in the call, or −1 if the call's start was not seen
   * @param sfnMod4 the first one's SFN' mod 4 by SYNC-DL, or −1 unless all of them show theirs
   */
  record Piece(long first, long ticks, long firstTickInCall, int sfnMod4) {
    boolean holds(long number) {
      return number >= first && number < first + ticks;
    }
  }

  /**
   * @param downlink the downlink's slots. A burst there that is not on time is taken as the
   *     uplink's.
   * @param firstTick the sub-frame that is tick 0, or null if the user has named none
   */
  CallExtent(
      Reception reception, List<Integer> uplink, Set<Integer> downlink, @Nullable Long firstTick) {
    survey = reception.survey();
    this.uplink = uplink;
    this.downlink = downlink;
    this.firstTick = firstTick;
    activeUplinkSlots = uplinkSlots(survey);
    reception.replay(this::add);
    close();
    pieces.sort(Comparator.comparingLong(Piece::ticks).reversed());
    pieces.subList(Math.min(MAX_PIECES, pieces.size()), pieces.size()).clear();
  }

  /** The slots with uplink bursts, unless they have ten times as many downlink bursts. Tuned. */
  static Set<Integer> uplinkSlots(ReceptionSummary survey) {
    long[] downlinkBursts = new long[Slots.COUNT];
    survey.slots().stream()
        .filter(SlotStatistics::downlink)
        .forEach(slot -> downlinkBursts[slot.ts()] += slot.bursts());
    return survey.slots().stream()
        .filter(slot -> !slot.downlink())
        .filter(slot -> 10 * (slot.bursts() - slot.untimed()) > downlinkBursts[slot.ts()])
        .map(SlotStatistics::ts)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void add(Subframe frame) {
    if (firstTick != null && frame.number() < firstTick) {
      return;
    }
    List<Integer> slots = frame.bursts().stream().filter(this::isUplink).map(Burst::ts).toList();
    if (firstTick == null
        ? afterSilence && subframesBySlots.isEmpty() && !slots.isEmpty()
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
      subframesBySlots.merge(slots, 1L, Long::sum);
    }
    ReceptionSummary.Segment segment = survey.segments().get(frame.segment());
    boolean last = frame.number() == segment.end() - 1;
    if (beaconShifts(frame)) {
      // The samples were lost at some time after the last beacon.
      open = previousOpen;
      close();
    }
    boolean mayHaveLoss =
        last || !frame.confirmed() || frame.bursts().stream().anyMatch(this::leavesDownlinkTiming);
    if (mayHaveLoss) {
      tickZero = -1;
    }
    // The samples may begin or end in the middle of a burst.
    if (mayHaveLoss || frame.number() == segment.first() || !slots.equals(uplink)) {
      close();
    } else {
      extend(frame);
    }
  }

  /**
   * In the call's own slots any burst counts, even one with no advance or with no timing. In other
   * slots it must be timed, and not be the downlink's.
   */
  private boolean isUplink(Burst burst) {
    return uplink.contains(burst.ts())
        ? activeUplinkSlots.contains(burst.ts())
        : burst.timed()
            && !burst.downlink()
            && (!downlink.contains(burst.ts()) || leavesDownlinkTiming(burst));
  }

  /** Lost whole chips can look like a new midamble shift in TS0, before the clock shows them. */
  private boolean beaconShifts(Subframe frame) {
    int before = beaconOffset;
    beaconOffset = frame.burst(0).filter(Burst::timed).map(Burst::midambleOffset).orElse(before);
    return before >= 0 && before != beaconOffset;
  }

  /** The downlink's timing never changes. If it seems to, the recorder has lost samples. */
  private boolean leavesDownlinkTiming(Burst burst) {
    return downlink.contains(burst.ts()) && burst.timed() && burst.chips() == null;
  }

  private void extend(Subframe frame) {
    previousOpen = open;
    sfnContinuous = (open == null || sfnContinuous) && frame.sfnMod4() >= 0;
    if (frame.bursts().stream().filter(this::isUplink).allMatch(Burst::timed)) {
      long tick = tickZero < 0 ? -1 : frame.number() - tickZero;
      Piece start = open == null ? new Piece(frame.number(), 1, tick, frame.sfnMod4()) : open;
      long ticks = frame.number() + 1 - start.first();
      open =
          new Piece(
              start.first(), ticks, start.firstTickInCall(), sfnContinuous ? start.sfnMod4() : -1);
    }
  }

  private void close() {
    Piece ended = open;
    previousOpen = null;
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
  long uplinkSubframes() {
    return subframesBySlots.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The uplink slots of most sub-frames; empty if there is no uplink. */
  List<Integer> usualSlots() {
    return subframesBySlots.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(List.of());
  }

  /** Why the call is in pieces, as parts of a sentence. At most three breaks are named. */
  List<String> breaks() {
    List<ReceptionSummary.Segment> segments = survey.segments();
    List<String> causes = new ArrayList<>();
    for (int i = 0; i < Math.min(3, segments.size() - 1); i++) {
      ReceptionSummary.Segment cut = segments.get(i);
      causes.add(String.format(Locale.ROOT, "at %.3f s %s", cut.toSeconds(), cut.endReason()));
    }
    long others = uplinkSubframes() - subframesBySlots.getOrDefault(uplink, 0L);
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

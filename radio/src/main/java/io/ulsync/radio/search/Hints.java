package io.ulsync.radio.search;

import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.signal.Midamble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a recording beforehand. Whatever is null is searched for.
 *
 * @param cell the number of the scrambling and basic midamble code
 * @param carrier the carrier's offset in Hz, to within some kHz
 * @param ignoreDownlink whether to take the uplink as if it were alone
 * @param firstSlot the number of the earliest uplink slot, which only a downlink can show
 * @param downlinkSlots slots that carry the downlink or nothing; they help to keep time
 * @param needsDownlink whether to search on where only the uplink is found
 */
public record Hints(
    @Nullable Integer cell,
    @Nullable Boolean swapped,
    @Nullable Double carrier,
    @Nullable Midamble uplinkMidamble,
    boolean ignoreDownlink,
    int firstSlot,
    Set<Integer> downlinkSlots,
    boolean needsDownlink) {
  public static final Hints NONE = new Hints(null, null, null, null, false, 1, Set.of());

  public Hints {
    downlinkSlots = Set.copyOf(downlinkSlots);
  }

  public Hints(
      @Nullable Integer cell,
      @Nullable Boolean swapped,
      @Nullable Double carrier,
      @Nullable Midamble uplinkMidamble,
      boolean ignoreDownlink,
      int firstSlot,
      Set<Integer> downlinkSlots) {
    this(cell, swapped, carrier, uplinkMidamble, ignoreDownlink, firstSlot, downlinkSlots, false);
  }

  public Hints needingDownlink() {
    return new Hints(
        cell, swapped, carrier, uplinkMidamble, ignoreDownlink, firstSlot, downlinkSlots, true);
  }

  /** These hints, with what a plan says about its slots. */
  public Hints of(SsPlan plan) {
    Set<Integer> downlink = new TreeSet<>();
    plan.configs().forEach(config -> config.downlink().forEach(slot -> downlink.add(slot.ts())));
    plan.configs().forEach(config -> config.uplinkSlots().forEach(downlink::remove));
    return new Hints(
        cell,
        swapped,
        carrier,
        uplinkMidamble,
        ignoreDownlink,
        plan.configAt(0).uplinkSlots().get(0),
        downlink,
        needsDownlink);
  }

  boolean allowsCode(int code) {
    return cell == null || cell / 2 == code / 2;
  }

  /** Whether a carrier that was found in samples that are swapped, or not, may be the one. */
  boolean allows(boolean swap, double hertz) {
    return (swapped == null || swapped == swap)
        && (carrier == null || Math.abs(hertz - carrier) < 5000);
  }
}

package io.ulsync.radio.tdscdma.search;

import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.signal.Midamble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a recording beforehand. Whatever is null is searched for.
 *
 * @param cell the number of the scrambling and basic midamble code
 * @param cfoHz the carrier's offset in Hz, to within some kHz
 * @param ignoreDownlink whether to take the uplink as if it were alone
 * @param firstUplinkSlot the number of the earliest uplink slot, which only a downlink can show
 * @param downlinkSlots slots that carry the downlink or nothing; they help to keep time
 * @param requireDownlink whether to search on where only the uplink is found
 */
public record ReceiverSettings(
    @Nullable Integer cell,
    @Nullable Boolean iqSwapped,
    @Nullable Double cfoHz,
    @Nullable Midamble uplinkMidamble,
    boolean ignoreDownlink,
    int firstUplinkSlot,
    Set<Integer> downlinkSlots,
    boolean requireDownlink) {
  public static final ReceiverSettings NONE =
      new ReceiverSettings(null, null, null, null, false, 1, Set.of(), false);

  /** How far the carrier may be from a stated one: two bins of the {@link CfoEstimate}. */
  private static final double CFO_TOLERANCE_HZ = 5000;

  public ReceiverSettings {
    downlinkSlots = Set.copyOf(downlinkSlots);
  }

  public ReceiverSettings requiringDownlink() {
    return new ReceiverSettings(
        cell,
        iqSwapped,
        cfoHz,
        uplinkMidamble,
        ignoreDownlink,
        firstUplinkSlot,
        downlinkSlots,
        true);
  }

  /** These settings, with what a plan says about its slots. */
  public ReceiverSettings withPlan(SsPlan plan) {
    Set<Integer> downlink = new TreeSet<>();
    plan.configs().forEach(config -> config.downlink().forEach(slot -> downlink.add(slot.ts())));
    plan.configs().forEach(config -> config.uplinkSlots().forEach(downlink::remove));
    return new ReceiverSettings(
        cell,
        iqSwapped,
        cfoHz,
        uplinkMidamble,
        ignoreDownlink,
        plan.configAt(0).uplinkSlots().get(0),
        downlink,
        requireDownlink);
  }

  boolean allowsCode(int code) {
    return cell == null || cell / 2 == code / 2;
  }

  /** Whether a cell that was found with this swap and this carrier agrees with what is stated. */
  boolean allows(boolean swap, double foundHz) {
    return (iqSwapped == null || iqSwapped == swap)
        && (cfoHz == null || Math.abs(foundHz - cfoHz) < CFO_TOLERANCE_HZ);
  }
}

package io.ulsync.emulator.ss;

import java.util.List;

/**
 * What higher layers have signalled.
 *
 * @param tick the first sub-frame in which it holds
 * @param periodTick the first sub-frame since which M has had this value
 * @param k the step, in 1/8 chip
 * @param m sub-frames from one update to the next
 * @param downlink the CCTrCHs of each slot, in the order signalled
 * @param uplink the slots of each uplink CCTrCH, in the order signalled
 */
public record Signalling(
    int tick, int periodTick, int k, int m, List<Cctrch> downlink, List<List<Integer>> uplink) {
  public Signalling withK(int k) {
    return new Signalling(tick, periodTick, k, m, downlink, uplink);
  }

  public Signalling withM(int m) {
    return new Signalling(tick, periodTick, k, m, downlink, uplink);
  }

  public Signalling withDownlink(List<Cctrch> downlink) {
    return new Signalling(tick, periodTick, k, m, downlink, uplink);
  }

  public Signalling withUplink(List<List<Integer>> uplink) {
    return new Signalling(tick, periodTick, k, m, downlink, uplink);
  }

  /** Every uplink slot once, in time order. */
  public List<Integer> slots() {
    return uplink.stream().flatMap(List::stream).distinct().sorted().toList();
  }

  /** Rule 1: an SS symbol, an uplink slot, and no uplink slot after a downlink slot but TS0. */
  boolean isValid() {
    List<Integer> slots = slots();
    return !slots.isEmpty()
        && downlink.stream().anyMatch(c -> c.ss() > 0 && c.nrm() > 0)
        && downlink.stream().allMatch(c -> c.ts() == 0 || c.ts() > slots.get(slots.size() - 1));
  }
}

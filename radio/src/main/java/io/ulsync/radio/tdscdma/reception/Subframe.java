package io.ulsync.radio.tdscdma.reception;

import java.util.List;
import java.util.Optional;

/**
 * One sub-frame of a recording.
 *
 * @param segment counts the breaks before it. Within a segment no sub-frame is missing; between
 *     two, nobody knows how many are.
 * @param number counts the recording's sub-frames from 0
 * @param startSeconds when it begins in the recording
 * @param sfnMod4 SFN' mod 4 by the phase of SYNC-DL, or −1
 * @param confirmed false if samples may have been lost in it, since the downlink was not seen again
 * @param clockSigmaChips the standard deviation of the downlink's timing in this sub-frame alone
 */
public record Subframe(
    int segment,
    long number,
    double startSeconds,
    int sfnMod4,
    boolean confirmed,
    double clockSigmaChips,
    List<Burst> bursts) {
  public Subframe {
    bursts = List.copyOf(bursts);
  }

  public Optional<Burst> burst(int ts) {
    for (Burst burst : bursts) {
      if (burst.ts() == ts) {
        return Optional.of(burst);
      }
    }
    return Optional.empty();
  }

  public boolean hasUplink() {
    return bursts.stream().anyMatch(burst -> burst.timed() && !burst.downlink());
  }
}

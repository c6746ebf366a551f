package io.ulsync.oracle.evidence;

import io.ulsync.oracle.call.CodeChannel;
import java.util.BitSet;
import java.util.List;

/**
 * What the receiver measured beside the timing of the bursts.
 *
 * @param firstSubframe the sub-frame of the recording that is tick 0
 * @param clockSigmaChips the standard deviation of the downlink's timing; 0 with no downlink
 * @param reflectionPower that of the strongest reflection, as a share of the burst's
 * @param uplinkEcN0Db that of the weakest uplink slot
 * @param untimedBursts how many uplink bursts could not be timed
 * @param faintTicks those with a planned SS word that might have been another command
 * @param unconfirmedTicks those in which samples may have been lost, since the downlink ends or
 *     jumps
 * @param turns the codes whose planned words came with a constant turn of their phase
 */
public record SignalFacts(
    long firstSubframe,
    double samplesPerChip,
    double clockSigmaChips,
    double reflectionPower,
    double uplinkEcN0Db,
    long untimedBursts,
    BitSet faintTicks,
    BitSet unconfirmedTicks,
    List<Turn> turns) {
  /** A code's phase, in quarter turns from the one that the table of multipliers gives. */
  public record Turn(CodeChannel channel, int quarters) {}

  public SignalFacts {
    turns = List.copyOf(turns);
  }

  /** Where a piece of this many ticks lies, such as "sub-frames 3 to 40 of the recording". */
  public String subframes(int ticks) {
    return "sub-frames %s to %s of the recording"
        .formatted(firstSubframe, firstSubframe + ticks - 1);
  }
}

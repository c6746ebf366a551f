package io.ulsync.radio.tdscdma.reception;

import io.ulsync.radio.dsp.IqCorrection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a recording was found to hold.
 *
 * @param cell null if none was found
 * @param trouble what was seen instead of a cell; null if one was found
 * @param powerProfileDbfs dB against full scale, in equal steps over one sub-frame
 */
public record ReceptionSummary(
    @Nullable Cell cell,
    @Nullable String trouble,
    List<SlotStatistics> slots,
    List<Segment> segments,
    List<Double> powerProfileDbfs) {
  /**
   * The cell, and what the cable and the recorder did to its signal. Powers are ratios.
   *
   * @param codes the numbers of its codes: two, if odd radio frames have their own
   * @param downlink whether its downlink was recorded
   * @param rotationReversed whether SYNC-DL turns by (−j)^i
   * @param clockErrorPpm how fast the recorder's clock runs by the downlink, or NaN
   * @param samplesPerChip by the stated rate
   * @param afterSilence whether the recording shows that no burst came just before its first
   */
  public record Cell(
      List<Integer> codes,
      boolean downlink,
      boolean rotationReversed,
      double cfoHz,
      double clockErrorPpm,
      IqCorrection iqCorrection,
      double reflectionPower,
      double samplesPerChip,
      boolean afterSilence) {}

  /** Sub-frames that follow each other without a break, and why no more did. */
  public record Segment(
      long first, long count, double fromSeconds, double toSeconds, EndReason endReason) {
    /** The number of the sub-frame after its last. */
    public long end() {
      return first + count;
    }
  }

  /** Why a segment ends. */
  public enum EndReason {
    END_OF_FILE("the recording ends"),
    SIGNAL_ENDS("the signal stops"),
    MARKED_LOSS("the recording marks lost samples"),
    JUMP("the timing jumps, as it does when samples are lost"),
    SKIP("the phase of SYNC-DL skips, as it does when whole sub-frames of samples are lost");

    private final String text;

    EndReason(String text) {
      this.text = text;
    }

    /** Whether the recorder is the likely cause. */
    public boolean isLoss() {
      return this != END_OF_FILE && this != SIGNAL_ENDS;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  public ReceptionSummary {
    slots = List.copyOf(slots);
    segments = List.copyOf(segments);
    powerProfileDbfs = List.copyOf(powerProfileDbfs);
  }

  public boolean clipped() {
    return slots.stream().anyMatch(SlotStatistics::clipped);
  }
}

package io.ulsync.radio.reception;

import io.ulsync.radio.filter.Correction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a recording was found to hold.
 *
 * @param cell null if none was found, and then {@code trouble} says what was seen instead
 * @param power dB against full scale, in equal steps over one sub-frame
 */
public record Survey(
    @Nullable Cell cell,
    String trouble,
    List<SlotUse> slots,
    List<Stretch> stretches,
    List<Double> power) {
  /**
   * The cell, and what the cable and the recorder did to its signal. Powers are ratios.
   *
   * @param codes the numbers of its codes: two, if odd radio frames have their own
   * @param downlink whether its downlink was recorded
   * @param reversed whether SYNC-DL turns by (−j)^i
   * @param ppm how fast the recorder's clock runs by the downlink, or NaN
   * @param samplesPerChip by the stated rate
   * @param afterSilence whether the recording shows that no burst came just before its first
   */
  public record Cell(
      List<Integer> codes,
      boolean downlink,
      boolean reversed,
      double hertz,
      double ppm,
      Correction correction,
      double reflection,
      double samplesPerChip,
      boolean afterSilence) {}

  /** Sub-frames that follow each other without a break, and why no more did. */
  public record Stretch(
      long first, long count, double fromSeconds, double toSeconds, Ending ending) {}

  /** Why a stretch ends. */
  public enum Ending {
    END_OF_FILE("the recording ends"),
    SIGNAL_ENDS("the signal stops"),
    MARKED_LOSS("the recording marks lost samples"),
    JUMP("the timing jumps, as it does when samples are lost"),
    SKIP("the phase of SYNC-DL skips, as it does when whole sub-frames of samples are lost");

    private final String text;

    Ending(String text) {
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

  public Survey {
    slots = List.copyOf(slots);
    stretches = List.copyOf(stretches);
    power = List.copyOf(power);
  }

  public boolean clipped() {
    return slots.stream().anyMatch(SlotUse::clipped);
  }
}

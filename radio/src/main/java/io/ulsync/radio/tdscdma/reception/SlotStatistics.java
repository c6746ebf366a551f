package io.ulsync.radio.tdscdma.reception;

import io.ulsync.radio.dsp.Iq;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What one slot held in one direction, over a whole recording. */
public final class SlotStatistics {
  /** The channels are detected in the first second. */
  private static final int DETECTION_BURSTS = 200;

  private final int ts;
  private final boolean downlink;
  private final ActiveCodeDetector detector;
  private final DoubleSummaryStatistics advances = new DoubleSummaryStatistics();
  private final Set<Integer> midambleOffsets = new TreeSet<>();
  private long untimed;
  private long clipped;
  private double powerSum;
  private double noiseSum;
  private double varianceSum;

  public SlotStatistics(int ts, boolean downlink, boolean reversed) {
    this.ts = ts;
    this.downlink = downlink;
    detector = new ActiveCodeDetector(reversed);
  }

  public void add(Burst burst) {
    powerSum += burst.power();
    noiseSum += burst.noisePower();
    clipped += burst.clipped() ? 1 : 0;
    if (!burst.timed()) {
      untimed++;
      return;
    }
    advances.accept(burst.advanceChips());
    varianceSum += burst.sigmaChips() * burst.sigmaChips();
    midambleOffsets.add(burst.midambleOffset());
    if (downlink && burst.chips() != null && advances.getCount() <= DETECTION_BURSTS) {
      detector.add(burst.chips());
    }
  }

  public int ts() {
    return ts;
  }

  public boolean downlink() {
    return downlink;
  }

  public long bursts() {
    return advances.getCount() + untimed;
  }

  /** The bursts in which no midamble of the cell could be placed. */
  public long untimed() {
    return untimed;
  }

  /** Whether over a tenth of the bursts were clipped. */
  public boolean clipped() {
    return clipped > bursts() / 10;
  }

  /** The mean power, in dB against full scale. */
  public double powerDbfs() {
    return Iq.decibels(powerSum / bursts());
  }

  /** The mean power of the noise and distortion on a chip, in dB against full scale. */
  public double noiseDbfs() {
    return Iq.decibels(noiseSum / bursts());
  }

  public double ecN0Db() {
    return powerDbfs() - noiseDbfs();
  }

  public double minAdvanceChips() {
    return advances.getMin();
  }

  public double maxAdvanceChips() {
    return advances.getMax();
  }

  /** The standard deviation of one advance, in chips. */
  public double sigmaChips() {
    return Math.sqrt(varianceSum / advances.getCount());
  }

  /** Where its midambles began in the basic code. */
  public List<Integer> midambleOffsets() {
    return List.copyOf(midambleOffsets);
  }

  /** The channels that a downlink slot began with. */
  public Optional<ActiveCodeDetector.Channels> channels() {
    return detector.channels();
  }
}

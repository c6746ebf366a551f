package io.ulsync.radio.tdscdma.reception;

import io.ulsync.radio.dsp.Iq;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What one slot held in one direction, over a whole recording. */
public final class SlotStatistics {
  /** The channels are worked out from this many bursts, at the start. */
  private static final int CENSUS = 200;

  private final int ts;
  private final boolean downlink;
  private final ActiveCodeDetector census;
  private final DoubleSummaryStatistics advances = new DoubleSummaryStatistics();
  private final Set<Integer> midambleOffsets = new TreeSet<>();
  private long untimed;
  private long clipped;
  private double level;
  private double noise;
  private double variance;

  public SlotStatistics(int ts, boolean downlink, boolean reversed) {
    this.ts = ts;
    this.downlink = downlink;
    census = new ActiveCodeDetector(reversed);
  }

  public void add(Burst burst) {
    level += burst.power();
    noise += burst.noisePower();
    clipped += burst.clipped() ? 1 : 0;
    if (!burst.timed()) {
      untimed++;
      return;
    }
    advances.accept(burst.advanceChips());
    variance += burst.sigmaChips() * burst.sigmaChips();
    midambleOffsets.add(burst.midambleOffset());
    if (downlink && burst.chips() != null && advances.getCount() <= CENSUS) {
      census.add(burst.chips());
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

  /** Whether more than a few bursts had their peaks cut off. */
  public boolean clipped() {
    return clipped > bursts() / 10;
  }

  /** The mean power, in dB against full scale. */
  public double powerDbfs() {
    return Iq.decibels(level / bursts());
  }

  /** The mean power of the noise and distortion on a chip, in dB against full scale. */
  public double noiseDbfs() {
    return Iq.decibels(noise / bursts());
  }

  public double minAdvanceChips() {
    return advances.getMin();
  }

  public double maxAdvanceChips() {
    return advances.getMax();
  }

  /** The standard deviation of one advance, in chips. */
  public double sigmaChips() {
    return Math.sqrt(variance / advances.getCount());
  }

  /** Where its midambles began in the basic code. */
  public List<Integer> midambleOffsets() {
    return List.copyOf(midambleOffsets);
  }

  /** The channels that a downlink slot began with. */
  public Optional<ActiveCodeDetector.Channels> channels() {
    return census.channels();
  }
}

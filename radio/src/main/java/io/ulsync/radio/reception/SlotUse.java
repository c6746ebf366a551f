package io.ulsync.radio.reception;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What one slot held in one direction, over a whole recording. */
public final class SlotUse {
  /** The channels are worked out from this many bursts, at the start. */
  private static final int CENSUS = 200;

  private final int ts;
  private final boolean downlink;
  private final CodeCensus census;
  private final DoubleSummaryStatistics advances = new DoubleSummaryStatistics();
  private final Set<Integer> offsets = new TreeSet<>();
  private long untimed;
  private long clipped;
  private double level;
  private double noise;
  private double variance;

  public SlotUse(int ts, boolean downlink, boolean reversed) {
    this.ts = ts;
    this.downlink = downlink;
    census = new CodeCensus(reversed);
  }

  public void add(Burst burst) {
    level += burst.level();
    noise += burst.noise();
    clipped += burst.clipped() ? 1 : 0;
    if (!burst.timed()) {
      untimed++;
      return;
    }
    advances.accept(burst.advance());
    variance += burst.sigma() * burst.sigma();
    offsets.add(burst.offset());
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
  public double level() {
    return decibels(level / bursts());
  }

  /** The mean power of the noise and distortion on a chip, in dB against full scale. */
  public double noise() {
    return decibels(noise / bursts());
  }

  public double leastAdvance() {
    return advances.getMin();
  }

  public double mostAdvance() {
    return advances.getMax();
  }

  /** The standard deviation of one advance, in chips. */
  public double sigma() {
    return Math.sqrt(variance / advances.getCount());
  }

  /** Where its midambles began in the basic code. */
  public List<Integer> offsets() {
    return List.copyOf(offsets);
  }

  /** The channels that a downlink slot began with. */
  public Optional<CodeCensus.Usage> usage() {
    return census.usage();
  }

  public static double decibels(double power) {
    return 10 * Math.log10(Math.max(power, 1e-30));
  }
}

package io.ulsync.radio.dsp;

import io.ulsync.radio.format.SampleFeed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The digital front end: IQ correction, downconversion, and a matched filter that resamples to any
 * times. It runs only on the chips that are asked for.
 *
 * <p>A time is in chips from the first sample, by the recorder's clock. A caller may go back {@code
 * historyChips} from the latest time that it has asked for. Before the first sample and after the
 * last, the signal is 0.
 */
public final class FrontEnd {
  /** The matched filter's length on each side of a chip. Tuned: ReceiverLimitsTest. */
  private static final int SPAN_CHIPS = 6;

  /** The most values filtered in one go, so that the scratch space stays small at any rate. */
  private static final int FILTER_BLOCK = 512;

  /** The most samples of a block that go into its mean. It bounds the work at high rates. */
  private static final int DC_SAMPLES = 256;

  /** From this share of the largest, a value is at the top. Tuned: ReceiverLimitsTest. */
  private static final float TOP = 0.99f;

  /** From this share of the next value, it is just below. Tuned: ReceiverLimitsTest. */
  private static final float BELOW_TOP = 0.95f;

  private final SampleRing ring;
  private final double sampleRateHz;
  private final double samplesPerChip;
  private final RrcPulse pulse;
  private final float[] scratch;
  private IqCorrection correction = IqCorrection.NONE;
  private double endChips = Double.POSITIVE_INFINITY;

  public FrontEnd(SampleFeed feed, double chipRateHz, int historyChips) {
    sampleRateHz = feed.sampleRateHz();
    samplesPerChip = sampleRateHz / chipRateHz;
    ring = new SampleRing(feed, (int) (historyChips * samplesPerChip));
    pulse = new RrcPulse(samplesPerChip, SPAN_CHIPS, 1 / samplesPerChip);
    scratch = new float[2 * ((int) (FILTER_BLOCK * samplesPerChip) + pulse.length() + 2)];
  }

  public double samplesPerChip() {
    return samplesPerChip;
  }

  public IqCorrection correction() {
    return correction;
  }

  /** Makes the recording seem to end at this time, where samples are known to be lost. */
  public void endAt(double timeChips) {
    endChips = timeChips;
  }

  /** The given time, or the end of the recording if that is earlier. */
  public double upTo(double timeChips) {
    double open = Math.min(timeChips, endChips);
    long wanted = (long) Math.ceil(open * samplesPerChip);
    long held = ring.readUpTo(wanted);
    return held == wanted ? open : held / samplesPerChip;
  }

  public boolean holds(double timeChips) {
    return upTo(timeChips) >= timeChips;
  }

  public void setIqSwapped(boolean swapped) {
    correction = correction.withSwapped(swapped);
  }

  /** Estimates the DC offset and IQ imbalance between two times, and removes them from now on. */
  public void calibrate(double fromChips, double toChips, int blockChips) {
    List<Iq> blocks = new ArrayList<>();
    for (double at = Math.max(fromChips, 0); at + blockChips <= upTo(toChips); at += blockChips) {
      blocks.add(decimated(at, blockChips));
    }
    correction = IqCorrection.estimate(blocks).withSwapped(correction.swapped());
  }

  /** Follows a DC offset that drifts. Nothing must be sent in these chips. */
  public void trackDcOffset(double timeChips, int chips) {
    correction = correction.towards(decimated(timeChips, chips));
  }

  private Iq decimated(double timeChips, int chips) {
    int size = (int) (chips * samplesPerChip);
    ring.decode((long) (timeChips * samplesPerChip), size, scratch);
    int step = (size + DC_SAMPLES - 1) / DC_SAMPLES;
    Iq block = new Iq(size / step);
    for (int i = 0; i < block.size(); i++) {
      block.set(i, scratch[2 * i * step], scratch[2 * i * step + 1]);
    }
    return block;
  }

  /**
   * The share of the I and Q values that are clipped. The recorder's full scale is not known, so
   * clipping is recognised by values that pile up at the largest magnitude.
   */
  public double clippedShare(double timeChips, int chips) {
    int count = (int) (Math.min(chips, FILTER_BLOCK) * samplesPerChip);
    Arrays.fill(scratch, 0, 2 * count, 0);
    ring.decode((long) (timeChips * samplesPerChip), count, scratch);
    float most = 0;
    for (int i = 0; i < 2 * count; i++) {
      most = Math.max(most, Math.abs(scratch[i]));
    }
    float next = 0;
    for (int i = 0; i < 2 * count; i++) {
      next = Math.abs(scratch[i]) < TOP * most ? Math.max(next, Math.abs(scratch[i])) : next;
    }
    int extreme = 0;
    int below = 0;
    for (int i = 0; i < 2 * count; i++) {
      extreme += Math.abs(scratch[i]) > next ? 1 : 0;
      below += Math.abs(scratch[i]) <= next && Math.abs(scratch[i]) >= BELOW_TOP * next ? 1 : 0;
    }
    // A coarsely quantised signal also has many values at the top, but more at the level below.
    return extreme > below ? extreme / (2.0 * count) : 0;
  }

  /**
   * The filter's output at {@code count} times, {@code stepChips} apart, with a carrier of {@code
   * cfoHz} taken off. A chip comes out at the size that it has on the cable.
   */
  public Iq filter(double timeChips, double stepChips, int count, double cfoHz) {
    Iq out = new Iq(count);
    for (int done = 0; done < count; done += FILTER_BLOCK) {
      double position = (timeChips + done * stepChips) * samplesPerChip;
      int size = Math.min(FILTER_BLOCK, count - done);
      filterBlock(position, stepChips * samplesPerChip, out, done, size, cfoHz);
    }
    return out;
  }

  private void filterBlock(
      double position, double stepSamples, Iq out, int at, int count, double cfoHz) {
    long whole = (long) Math.floor(position);
    double start = position - whole;
    int length = pulse.length();
    downconvert(
        whole - pulse.tapsBefore(), (int) (start + (count - 1) * stepSamples) + length, cfoHz);
    float[] taps = pulse.taps();
    float[] x = scratch;
    for (int n = 0; n < count; n++) {
      double exact = start + n * stepSamples;
      int first = (int) exact;
      int row = pulse.row(exact - first);
      float re0 = 0;
      float im0 = 0;
      float re1 = 0;
      float im1 = 0;
      float re2 = 0;
      float im2 = 0;
      float re3 = 0;
      float im3 = 0;
      // Four sums for each part, so that one addition need not wait for the last.
      for (int i = 0; i < length; i += 4) {
        int s = 2 * (first + i);
        re0 += taps[row + i] * x[s];
        im0 += taps[row + i] * x[s + 1];
        re1 += taps[row + i + 1] * x[s + 2];
        im1 += taps[row + i + 1] * x[s + 3];
        re2 += taps[row + i + 2] * x[s + 4];
        im2 += taps[row + i + 2] * x[s + 5];
        re3 += taps[row + i + 3] * x[s + 6];
        im3 += taps[row + i + 3] * x[s + 7];
      }
      out.set(at + n, re0 + re1 + re2 + re3, im0 + im1 + im2 + im3);
    }
  }

  private void downconvert(long first, int count, double cfoHz) {
    float offsetI = (float) correction.offsetI();
    float offsetQ = (float) correction.offsetQ();
    float leak = (float) correction.leak();
    float gain = (float) (correction.swapped() ? -correction.gain() : correction.gain());
    if (first < 0 || ring.readUpTo(first + count) < first + count) {
      for (int i = 0; i < count; i++) {
        scratch[2 * i] = offsetI;
        scratch[2 * i + 1] = offsetQ;
      }
    }
    ring.decode(first, count, scratch);
    double turns = -cfoHz / sampleRateHz;
    double stepRe = Math.cos(2 * Math.PI * turns);
    double stepIm = Math.sin(2 * Math.PI * turns);
    double angle = 2 * Math.PI * (turns * first - Math.rint(turns * first));
    double re = Math.cos(angle);
    double im = Math.sin(angle);
    for (int n = 0; n < count; n++) {
      float i = scratch[2 * n] - offsetI;
      float q = gain * (scratch[2 * n + 1] - offsetQ - leak * i);
      scratch[2 * n] = i * (float) re - q * (float) im;
      scratch[2 * n + 1] = i * (float) im + q * (float) re;
      double next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
  }
}

package io.ulsync.radio.dsp;

import io.ulsync.radio.format.SampleFeed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The matched filter, run only where it is asked. A time is in chips from the first sample, by the
 * recorder's clock. A caller may go back {@code historyChips} chips from the latest that it has
 * asked for.
 */
public final class FrontEnd {
  public static final double MIN_RATE = 2e6;
  public static final double MAX_RATE = 62e6;

  private static final int SPAN = 6;

  /** The most values filtered in one go, so that the scratch space stays small at any rate. */
  private static final int PIECE = 512;

  private final SampleRing ring;
  private final double rate;
  private final double perChip;
  private final RrcPulse pulse;
  private final float[] scratch;
  private IqCorrection correction = IqCorrection.NONE;
  private double fence = Double.POSITIVE_INFINITY;

  public FrontEnd(SampleFeed feed, double chipRateHz, int historyChips) {
    rate = feed.sampleRateHz();
    perChip = rate / chipRateHz;
    ring = new SampleRing(feed, (int) (historyChips * perChip));
    pulse = new RrcPulse(perChip, SPAN, 1 / perChip);
    scratch = new float[2 * ((int) (PIECE * perChip) + pulse.length() + 2)];
  }

  public double samplesPerChip() {
    return perChip;
  }

  public IqCorrection correction() {
    return correction;
  }

  /** Makes the recording seem to end at this time, where samples are known to be lost. */
  public void fence(double time) {
    fence = time;
  }

  /** The given time, or the end of the recording if that is earlier. */
  public double upTo(double time) {
    double open = Math.min(time, fence);
    long wanted = (long) Math.ceil(open * perChip);
    long held = ring.reach(wanted);
    return held == wanted ? open : held / perChip;
  }

  public boolean holds(double time) {
    return upTo(time) >= time;
  }

  public void swap(boolean swapped) {
    correction = correction.swap(swapped);
  }

  /** Finds the DC offset and the IQ imbalance in a stretch, and undoes them from now on. */
  public void calibrate(double from, double to) {
    List<Iq> blocks = new ArrayList<>();
    int size = (int) (64 * perChip);
    for (double time = Math.max(from, 0); time + 64 <= upTo(to); time += 64) {
      blocks.add(thinned(time, size));
    }
    correction = IqCorrection.estimate(blocks).swap(correction.swapped());
  }

  /** Follows a DC offset that drifts, by 64 chips in which nothing is sent. */
  public void trim(double time) {
    correction = correction.towards(thinned(time, (int) (64 * perChip)));
  }

  /** Up to 256 samples that are spread over a block. */
  private Iq thinned(double time, int size) {
    ring.decode((long) (time * perChip), size, scratch);
    int step = (size + 255) / 256;
    Iq block = new Iq(size / step);
    for (int i = 0; i < block.size(); i++) {
      block.set(i, scratch[2 * i * step], scratch[2 * i * step + 1]);
    }
    return block;
  }

  /** The share of the values in some hundreds of chips that pile up at their extreme. */
  public double clipped(double time, int chips) {
    int count = (int) (Math.min(chips, PIECE) * perChip);
    Arrays.fill(scratch, 0, 2 * count, 0);
    ring.decode((long) (time * perChip), count, scratch);
    float most = 0;
    for (int i = 0; i < 2 * count; i++) {
      most = Math.max(most, Math.abs(scratch[i]));
    }
    float next = 0;
    for (int i = 0; i < 2 * count; i++) {
      next = Math.abs(scratch[i]) < 0.99f * most ? Math.max(next, Math.abs(scratch[i])) : next;
    }
    int extreme = 0;
    int below = 0;
    for (int i = 0; i < 2 * count; i++) {
      extreme += Math.abs(scratch[i]) > next ? 1 : 0;
      below += Math.abs(scratch[i]) <= next && Math.abs(scratch[i]) >= 0.95f * next ? 1 : 0;
    }
    // Few levels crowd the extreme too, but the level below it more.
    return extreme > below ? extreme / (2.0 * count) : 0;
  }

  /**
   * The filter's output at {@code count} times, {@code step} chips apart, with a carrier of {@code
   * hertz} taken off. A chip comes out at the size that it has on the cable.
   */
  public Iq filter(double time, double step, int count, double hertz) {
    Iq out = new Iq(count);
    for (int done = 0; done < count; done += PIECE) {
      piece(
          (time + done * step) * perChip,
          step * perChip,
          out,
          done,
          Math.min(PIECE, count - done),
          hertz);
    }
    return out;
  }

  private void piece(double position, double step, Iq out, int at, int count, double hertz) {
    long whole = (long) Math.floor(position);
    double start = position - whole;
    int length = pulse.length();
    load(whole - pulse.before(), (int) (start + (count - 1) * step) + length, hertz);
    float[] taps = pulse.taps();
    float[] x = scratch;
    for (int n = 0; n < count; n++) {
      double exact = start + n * step;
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

  private void load(long first, int count, double hertz) {
    float offsetI = (float) correction.offsetI();
    float offsetQ = (float) correction.offsetQ();
    float leak = (float) correction.leak();
    float gain = (float) (correction.swapped() ? -correction.gain() : correction.gain());
    if (first < 0 || ring.reach(first + count) < first + count) {
      for (int i = 0; i < count; i++) {
        scratch[2 * i] = offsetI;
        scratch[2 * i + 1] = offsetQ;
      }
    }
    ring.decode(first, count, scratch);
    double turns = -hertz / rate;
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

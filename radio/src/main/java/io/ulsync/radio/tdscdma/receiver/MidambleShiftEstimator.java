package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.tdscdma.search.BurstFinder;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The midamble's offset in an unbroken run of a slot's bursts. Their edges are weighed together, so
 * that a faint run has one offset, or none, but never a step where the guess changed.
 */
final class MidambleShiftEstimator {
  /** The log-odds from which the offset is used, and from which no more edges are looked at. */
  private static final double SURE = 12;

  private static final double SETTLED = 36;

  /** All of these are seen before the first of them leaves the {@link ClockEstimator}. */
  private static final int MOST_BURSTS = 48;

  private final int middle;
  private final double[] likelihood = new double[2 * BurstFinder.REACH + 1];
  private int offset;
  private double margin;
  private int bursts;
  private boolean strayed;

  private MidambleShiftEstimator(int middle) {
    this.middle = middle;
    offset = middle;
  }

  static MidambleShiftEstimator known(int offset) {
    MidambleShiftEstimator lock = new MidambleShiftEstimator(offset);
    lock.margin = SETTLED;
    return lock;
  }

  /** {@code advance} is what the burst's would be if {@code offset} were right. */
  static MidambleShiftEstimator near(int offset, double advance, MidambleShiftPrior prior) {
    MidambleShiftEstimator lock = new MidambleShiftEstimator(offset);
    Arrays.setAll(
        lock.likelihood,
        i -> prior.weigh(offset + i - BurstFinder.REACH, advance - (i - BurstFinder.REACH)));
    return lock;
  }

  int offset() {
    return offset;
  }

  boolean sure() {
    return margin >= SURE;
  }

  /** Whether some burst of the run did not keep the downlink's time. */
  boolean strayed() {
    return strayed;
  }

  void stray() {
    strayed = true;
  }

  /** Adds a burst's edges, if more are needed. {@code edges} gives them around an offset. */
  void weigh(IntFunction<double[]> edges) {
    if (margin >= SETTLED || bursts++ >= MOST_BURSTS) {
      return;
    }
    double[] more = edges.apply(middle);
    int best = 0;
    for (int i = 0; i < likelihood.length; i++) {
      likelihood[i] += more[i];
      best = likelihood[i] > likelihood[best] ? i : best;
    }
    // At an end of the range, a better one may lie beyond it.
    margin = best == 0 || best == likelihood.length - 1 ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < likelihood.length; i++) {
      margin = i == best ? margin : Math.min(margin, likelihood[best] - likelihood[i]);
    }
    offset = middle + best - BurstFinder.REACH;
  }

  /** Whether one burst's edges, around the present offset, clearly favour another. */
  static boolean refutes(double[] edges) {
    return Arrays.stream(edges).max().orElseThrow() > edges[BurstFinder.REACH] + 2 * SURE;
  }
}

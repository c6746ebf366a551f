package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.tdscdma.search.BurstFinder;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Estimates where a track's midamble begins in the basic code, by a sequential likelihood-ratio
 * test on the edges of its bursts. All bursts of the track share the result, so a changed guess
 * never looks like a step of the UE. If the test stays undecided, the track gives no readings.
 */
final class MidambleShiftEstimator {

  /** The offset is used from odds of e^12, or 160,000 to 1, against the next best. */
  private static final double SURE_LLR = 12;

  /** From three times that, no more edges are looked at, to save time. */
  private static final double SETTLED_LLR = 36;

  /** Fewer than the 64 sub-frames that the {@link ClockEstimator} holds back, so all share it. */
  private static final int MAX_BURSTS = 48;

  /** The offsets that are tried, on each side of the first guess. */
  private static final int REACH = BurstFinder.EDGE_REACH_CHIPS;

  private final int centreOffsetChips;
  private final double[] logLikelihood = new double[2 * REACH + 1];
  private int offsetChips;
  private double marginLlr;
  private int bursts;
  private boolean leftDownlinkTiming;

  private MidambleShiftEstimator(int centreOffsetChips) {
    this.centreOffsetChips = centreOffsetChips;
    offsetChips = centreOffsetChips;
  }

  static MidambleShiftEstimator known(int offsetChips) {
    MidambleShiftEstimator shift = new MidambleShiftEstimator(offsetChips);
    shift.marginLlr = SETTLED_LLR;
    return shift;
  }

  /** {@code advanceChips} is what the burst's would be if {@code offsetChips} were right. */
  static MidambleShiftEstimator near(
      int offsetChips, double advanceChips, MidambleShiftPrior prior) {
    MidambleShiftEstimator shift = new MidambleShiftEstimator(offsetChips);
    Arrays.setAll(
        shift.logLikelihood,
        i -> prior.logPrior(offsetChips + i - REACH, advanceChips - (i - REACH)));
    return shift;
  }

  int offsetChips() {
    return offsetChips;
  }

  boolean sure() {
    return marginLlr >= SURE_LLR;
  }

  /** Whether some burst of the track did not keep the downlink's time. */
  boolean leftDownlinkTiming() {
    return leftDownlinkTiming;
  }

  void markOffDownlinkTiming() {
    leftDownlinkTiming = true;
  }

  /** Adds a burst's edges, if more are needed. {@code edges} gives them around an offset. */
  void update(IntFunction<double[]> edges) {
    if (marginLlr >= SETTLED_LLR || bursts++ >= MAX_BURSTS) {
      return;
    }
    double[] more = edges.apply(centreOffsetChips);
    int best = 0;
    for (int i = 0; i < logLikelihood.length; i++) {
      logLikelihood[i] += more[i];
      best = logLikelihood[i] > logLikelihood[best] ? i : best;
    }
    // At an end of the range, a better one may lie beyond it.
    marginLlr = best == 0 || best == logLikelihood.length - 1 ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < logLikelihood.length; i++) {
      marginLlr =
          i == best ? marginLlr : Math.min(marginLlr, logLikelihood[best] - logLikelihood[i]);
    }
    offsetChips = centreOffsetChips + best - REACH;
  }

  /** Whether one burst's edges, around the present offset, clearly favour another. */
  static boolean refutes(double[] edges) {
    return Arrays.stream(edges).max().orElseThrow() > edges[REACH] + 2 * SURE_LLR;
  }
}

package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Chips;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.special.Erf;

/**
 * A bound on the error of every reading of a test. It takes the largest variance of any reading,
 * and the Gaussian quantile at which all readings together keep the bound (Bonferroni correction).
 */
final class Uncertainty {
  /** The accepted chance that any reading of a test is outside the bound. */
  private static final double EXCEEDANCE_PROBABILITY = 1e-6;

  /**
   * One burst's variance has an error of about 10%. The mean of nine in a slot has a third of it.
   */
  private static final int WINDOW_BURSTS = 9;

  /** A variance that is 5σ over its window's mean is no chance, and is not averaged. */
  private static final double OUTLIER_RATIO = 1.5;

  /** A variance may be measured too small, so 2σ of its error is added. */
  private static final double VARIANCE_MARGIN = 0.2;

  /** The noise is uneven if a burst has this many times the mean variance. Tuned. */
  private static final double UNEVEN_RATIO = 3;

  /** Covers the rounding of the filter's phase, 0.00013 chip in each direction. Tuned. */
  private static final double ROUNDING_CHIPS = 0.0005;

  private final Map<Integer, Deque<Burst>> windows = new HashMap<>();
  private long bursts;
  private double sumChips2;
  private double maxChips2;
  private double clockPartChips2;

  void add(Burst burst) {
    bursts++;
    sumChips2 += burst.varianceChips2();
    Deque<Burst> window = windows.computeIfAbsent(burst.ts(), unused -> new ArrayDeque<>());
    window.addLast(burst);
    if (window.size() > WINDOW_BURSTS) {
      window.removeFirst();
    }
    if (window.size() == WINDOW_BURSTS) {
      updateMax(window);
    }
  }

  private void updateMax(Deque<Burst> window) {
    double meanChips2 = window.stream().mapToDouble(Burst::varianceChips2).average().orElseThrow();
    for (Burst burst : window) {

      double burstChips2 =
          burst.varianceChips2() > OUTLIER_RATIO * meanChips2
              ? (1 + VARIANCE_MARGIN) * burst.varianceChips2()
              : (1 + VARIANCE_MARGIN / window.size()) * meanChips2;
      if (burstChips2 + burst.clockVarianceChips2() > maxChips2) {
        maxChips2 = burstChips2 + burst.clockVarianceChips2();
        clockPartChips2 = burst.clockVarianceChips2();
      }
    }
  }

  /** The bound, rounded up to a ten-thousandth of a chip. */
  Chips bound() {
    windows.values().forEach(this::updateMax);
    double sigmas = Math.sqrt(2) * Erf.erfcInv(EXCEEDANCE_PROBABILITY / Math.max(bursts, 1));
    double chips = Math.min(sigmas * Math.sqrt(maxChips2) + ROUNDING_CHIPS, Slots.SLOT_CHIPS);
    return Chips.of(BigDecimal.valueOf(chips).setScale(4, RoundingMode.CEILING));
  }

  /** Whether the downlink's clock, and not the burst, made most of the bound. */
  boolean clockLimited() {
    return clockPartChips2 > maxChips2 / 2;
  }

  boolean uneven() {
    return maxChips2 - clockPartChips2 > UNEVEN_RATIO * sumChips2 / bursts;
  }
}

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

/** A bound on the error of every reading of a test, from the noise in the bursts themselves. */
final class Uncertainty {
  /** The chance that some reading of a run is outside the bound. */
  private static final double RISK = 1e-6;

  /** One burst's variance is known to about 10%, so this many in a row are pooled. */
  private static final int POOLED = 9;

  /** A burst that is this much noisier than those before it answers for itself. */
  private static final double APART = 1.5;

  /** What the filter's rounding can add, in chips. */
  private static final double ROUNDING = 0.0005;

  private final Map<Integer, Deque<Burst>> recent = new HashMap<>();
  private long count;
  private double sum;
  private double worst;
  private double worstClock;

  void add(Burst burst) {
    count++;
    sum += burst.varianceChips2();
    Deque<Burst> pool = recent.computeIfAbsent(burst.ts(), unused -> new ArrayDeque<>());
    pool.addLast(burst);
    if (pool.size() > POOLED) {
      pool.removeFirst();
    }
    if (pool.size() == POOLED) {
      weigh(pool);
    }
  }

  private void weigh(Deque<Burst> pool) {
    double mean = pool.stream().mapToDouble(Burst::varianceChips2).average().orElseThrow();
    for (Burst burst : pool) {
      // The factors allow for a variance that was measured too small.
      double own =
          burst.varianceChips2() > APART * mean
              ? 1.2 * burst.varianceChips2()
              : (1 + 0.2 / pool.size()) * mean;
      if (own + burst.clockVarianceChips2() > worst) {
        worst = own + burst.clockVarianceChips2();
        worstClock = burst.clockVarianceChips2();
      }
    }
  }

  /** The bound, rounded up to a ten-thousandth of a chip. */
  Chips bound() {
    recent.values().forEach(this::weigh);
    double sigmas = Math.sqrt(2) * Erf.erfcInv(RISK / Math.max(count, 1));
    double chips = Math.min(sigmas * Math.sqrt(worst) + ROUNDING, Slots.SLOT_CHIPS);
    return Chips.of(BigDecimal.valueOf(chips).setScale(4, RoundingMode.CEILING));
  }

  /** Whether the downlink's clock, and not the burst, made most of the bound. */
  boolean clockLimited() {
    return worstClock > worst / 2;
  }

  boolean uneven() {
    return worst - worstClock > 3 * sum / count;
  }
}

package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Midamble;
import java.util.OptionalInt;

/**
 * The prior of a {@link MidambleShiftEstimator}. It favours an offset that a real midamble has, and
 * one that gives a possible downlink slot an advance of 0.
 */
record MidambleShiftPrior(int ts, boolean withDownlink, ReceiverSettings settings) {

  /**
   * A burst with a smaller advance may be the downlink's. Under 0.5, only one offset gives that.
   */
  private static final double ON_TIME_CHIPS = 0.45;

  /** In a slot that is known to be the downlink's: enough to settle the test without edges. */
  private static final double KNOWN_DOWNLINK_LLR = 40;

  /** In another slot: too little to decide without edges. Tuned; no test holds it. */
  private static final double POSSIBLE_DOWNLINK_LLR = 8;

  /** For an offset that no midamble has. Tuned; no test holds it. */
  private static final double NO_MIDAMBLE_LLR = -10;

  /** TS0 is always the downlink's, so it needs no edges. */
  boolean isBeacon() {
    return ts == 0;
  }

  boolean mayBeDownlink(double advanceChips) {
    return withDownlink && ts != 1 && Math.abs(advanceChips) < ON_TIME_CHIPS;
  }

  /** The log-odds on a midamble with this offset, which would give this advance. */
  double logPrior(int offset, double advanceChips) {
    double onTime =
        !mayBeDownlink(advanceChips)
            ? 0
            : settings.downlinkSlots().contains(ts) ? KNOWN_DOWNLINK_LLR : POSSIBLE_DOWNLINK_LLR;
    return onTime + (Midamble.at(offset).isEmpty() ? NO_MIDAMBLE_LLR : 0);
  }

  /** The offset that the user has stated, nearest to one that was found. */
  OptionalInt statedOffset(int found, double advanceChips) {
    Midamble stated = settings.uplinkMidamble();
    if (stated == null || mayBeDownlink(advanceChips)) {
      return OptionalInt.empty();
    }
    int periods = Math.round((float) (found - stated.offsetChips()) / Midamble.PERIOD_CHIPS);
    return OptionalInt.of(stated.offsetChips() + periods * Midamble.PERIOD_CHIPS);
  }
}

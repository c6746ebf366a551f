package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Midamble;
import java.util.OptionalInt;

/** What is believed about a slot's midamble before its edges are looked at. */
record MidambleShiftPrior(int ts, boolean withDownlink, ReceiverSettings hints) {
  /** A burst that is nearer than this to its slot's start may be the downlink's. */
  static final double ON_TIME = 0.45;

  /** TS0 is always the downlink's, so it needs no edges. */
  boolean fixed() {
    return ts == 0;
  }

  boolean mayBeDownlink(double advance) {
    return withDownlink && ts != 1 && Math.abs(advance) < ON_TIME;
  }

  /** The log-odds on a midamble with this offset, which would give this advance. */
  double weigh(int offset, double advance) {
    double onTime = !mayBeDownlink(advance) ? 0 : hints.downlinkSlots().contains(ts) ? 40 : 8;
    return onTime + (Midamble.at(offset).isEmpty() ? -10 : 0);
  }

  /** The offset that the user has stated, nearest to one that was found. */
  OptionalInt stated(int found, double advance) {
    Midamble stated = hints.uplinkMidamble();
    if (stated == null || mayBeDownlink(advance)) {
      return OptionalInt.empty();
    }
    int periods = Math.round((float) (found - stated.offset()) / Midamble.PERIOD);
    return OptionalInt.of(stated.offset() + periods * Midamble.PERIOD);
  }
}

package io.ulsync.oracle.internal;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;

/**
 * The interval in which one true advance can lie. Each tick widens it by the permitted moves and
 * cuts it by the reading; an empty interval proves a violation.
 */
public final class Track {
  private final String name;
  private final long uncertainty;
  private final long drift;
  private final BandListener bands;
  private boolean known;
  private long low;
  private long high;
  private long before = Trace.MISSING;
  private long latest = Trace.MISSING;
  private long excess;
  private int latestTick;
  private long cutShort;

  public Track(String name, Chips uncertainty, BandListener bands) {
    this(name, uncertainty, Chips.ZERO, bands);
  }

  /** {@code drift} is the most that the clock of the readings adds to a move. */
  public Track(String name, Chips uncertainty, Chips drift, BandListener bands) {
    this.drift = drift.units();
    this.name = name;
    this.uncertainty = uncertainty.units();
    this.bands = bands;
  }

  /** From here on the advance may be anything, as in a slot that is not allocated. */
  public void forget() {
    known = false;
    latest = Trace.MISSING;
  }

  /**
   * Takes the next tick, and says whether the reading fits. If not, it picks up again from the
   * reading.
   */
  public boolean advance(int tick, Moves moves, long reading) {
    latestTick = tick;
    before = latest;
    latest = reading;
    cutShort = 0;
    if (!known) {
      bands.sample(name, tick, reading, Trace.MISSING, Trace.MISSING);
      restart(reading);
      return true;
    }
    low -= drift;
    high += drift;
    boolean read = reading != Trace.MISSING;
    long least = read ? reading - uncertainty : Long.MIN_VALUE;
    long most = read ? reading + uncertainty : Long.MAX_VALUE;
    long bandLow = Long.MAX_VALUE;
    long bandHigh = Long.MIN_VALUE;
    long nextLow = Long.MAX_VALUE;
    long nextHigh = Long.MIN_VALUE;
    int nearest = 0;
    boolean ordinary = false;
    long reach = 0;
    excess = Long.MAX_VALUE;
    for (int i = 0; i < moves.count(); i++) {
      long from = low + moves.low(i);
      long to = high + moves.high(i);
      bandLow = Math.min(bandLow, from);
      bandHigh = Math.max(bandHigh, to);
      if (from <= most && to >= least) {
        nextLow = Math.min(nextLow, Math.max(from, least));
        nextHigh = Math.max(nextHigh, Math.min(to, most));
        ordinary |= !moves.onlyAtEnd(i);
        reach = moves.low(i) + moves.high(i);
      } else if (Math.max(from - most, least - to) < excess) {
        excess = Math.max(from - most, least - to);
        nearest = i;
      }
    }
    if (nextLow > nextHigh) {
      // A reading between two permitted moves would look as if it were inside their common band.
      bands.sample(name, tick, reading, low + moves.low(nearest), high + moves.high(nearest));
      restart(reading);
      return false;
    }
    bands.sample(name, tick, reading, bandLow, bandHigh);
    cutShort = ordinary ? 0 : reach;
    low = nextLow;
    high = nextHigh;
    return true;
  }

  private void restart(long reading) {
    known = reading != Trace.MISSING;
    low = reading - uncertainty;
    high = reading + uncertainty;
  }

  public boolean known() {
    return known;
  }

  /** The furthest that the advance can be in the direction of {@code sign}, if it is known. */
  public long edge(int sign) {
    return sign > 0 ? high : low;
  }

  /** The signed reach of a step that only an end can have held back in the latest tick, or 0. */
  public long cutShort() {
    return cutShort;
  }

  public int tick() {
    return latestTick;
  }

  public long latest() {
    return latest;
  }

  /** The measured move into the latest tick, or {@link Trace#MISSING}. */
  public long move() {
    return before == Trace.MISSING || latest == Trace.MISSING ? Trace.MISSING : latest - before;
  }

  /** Whether the latest violation shows only in the sum of several moves. */
  public boolean accumulated(Moves moves) {
    return move() == Trace.MISSING || moves.admits(move(), 2 * uncertainty + drift);
  }

  /** What was seen at the latest violation. */
  public String seen(Moves moves) {
    if (move() == Trace.MISSING) {
      return "is "
          + new Chips(excess)
          + " chip beyond the reach of the permitted moves since its last reading";
    }
    String moved = move() == 0 ? "did not move" : "moved " + new Chips(move()).signed() + " chip";
    return accumulated(moves)
        ? moved
            + ", which fits alone, but with the moves before it adds up to a bias or drift beyond"
            + " the limits"
        : moved;
  }
}

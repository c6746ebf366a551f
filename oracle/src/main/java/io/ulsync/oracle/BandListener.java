package io.ulsync.oracle;

/** Sees what the judge permits at each tick, for drawing. */
@FunctionalInterface
public interface BandListener {
  BandListener NONE = (series, tick, reading, low, high) -> {};

  /**
   * One sample of a timing series, in {@link Chips#units()}. The band holds every value that the
   * rules permit, given the readings before; at a violation it is the permitted move that is
   * nearest to the reading. The reading or both limits may be {@link Trace#MISSING}.
   */
  void sample(String series, int tick, long reading, long low, long high);
}

package io.ulsync.oracle.evidence;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How readings were taken.
 *
 * @param resolution the most that writing a reading down can have moved it: half its last digit
 * @param noise the measured bound on a reading's error
 * @param signal null unless the readings are from a radio signal
 * @param call null unless the commands were read from a radio signal too
 * @param stored null unless the readings are from a run of format 2
 */
public record Facts(
    MeasuredBy measuredBy,
    Set<Circumstance> circumstances,
    Chips resolution,
    Chips noise,
    @Nullable SignalFacts signal,
    @Nullable CallFacts call,
    @Nullable StoredDoubts stored) {

  /** Who took the readings. */
  public enum MeasuredBy {
    /** The UE gave its own figures. */
    UE,
    INSTRUMENT,
    /** A CSV file or a log, from a UE or an instrument. */
    FILE,
    /** The receiver timed the bursts against the downlink. */
    SIGNAL,
    /** The receiver timed the bursts by the recorder's clock, since there is no downlink. */
    UPLINK_SIGNAL;

    /** Whether a reading of 0 is an advance of 0. Otherwise only differences are known. */
    public boolean hasOrigin() {
      return this == UE || this == SIGNAL;
    }
  }

  /**
   * The sentences that format 2 stored in place of facts.
   *
   * @param doubt why a violation may not be the UE's
   * @param weakness why readings are missing or coarse
   */
  public record StoredDoubts(@Nullable String doubt, @Nullable String weakness) {}

  public Facts {
    circumstances = Collections.unmodifiableSet(new TreeSet<>(circumstances));
  }

  /** Readings that are exact, as far as the source knows. */
  public static Facts of(MeasuredBy measuredBy) {
    return of(measuredBy, Chips.ZERO);
  }

  public static Facts of(MeasuredBy measuredBy, Chips resolution) {
    return new Facts(measuredBy, Set.of(), resolution, Chips.ZERO, null, null, null);
  }

  public boolean has(Circumstance circumstance) {
    return circumstances.contains(circumstance);
  }

  public Facts with(Circumstance circumstance) {
    Set<Circumstance> more = new TreeSet<>(circumstances);
    more.add(circumstance);
    return new Facts(measuredBy, more, resolution, noise, signal, call, stored);
  }

  public Facts withIf(boolean holds, Circumstance circumstance) {
    return holds ? with(circumstance) : this;
  }

  /** The declarations for these readings: with their noise, their clock and their origin. */
  public Declarations applyTo(Declarations declared) {
    Declarations noisy = widen(declared, noise);
    if (measuredBy == MeasuredBy.SIGNAL) {
      // The downlink is the cell's own clock.
      return Declaration.CLOCK_ERROR.declare(noisy, BigDecimal.ZERO);
    }
    return measuredBy.hasOrigin() ? noisy : noisy.withoutOrigin();
  }

  /**
   * The declarations with the rounding added to the uncertainty, if it is the larger of the two.
   */
  public Optional<Declarations> withRounding(Declarations applied) {
    return Declaration.ROUNDING_INCLUDED.in(applied)
            || resolution.compareTo(applied.uncertainty()) <= 0
        ? Optional.empty()
        : Optional.of(widen(applied, resolution));
  }

  /** The declarations with more uncertainty. */
  public static Declarations widen(Declarations declarations, Chips more) {
    long sum = declarations.uncertainty().units() + more.units();
    return Declaration.UNCERTAINTY.declare(
        declarations, new Chips(Math.min(sum, Declaration.MAX_CHIPS.units())));
  }
}

package io.ulsync.oracle.fdd;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Range;
import java.util.Optional;

/**
 * One reading of an event, beside what the rules permit. Times are in {@link Chips#units()}.
 *
 * @param origin the reading of the event that this one is tied to, or 0 if it is tied to the
 *     downlink
 * @param due the permitted nominal time that is nearest to the reading
 * @param uncertainty how far the reading may be from the truth, with that of the origin
 */
public record EventCheck(
    FddConfiguration configuration,
    FddEvent event,
    long time,
    long origin,
    long due,
    Range limits,
    long uncertainty) {
  private static final long FRAME = Chips.whole(NominalTimes.FRAME).units();

  /** The distance between two times at which a RACH burst may start. */
  public static final long ACCESS_SLOT = Chips.whole(NominalTimes.ACCESS_SLOT).units();

  static EventCheck of(
      FddConfiguration configuration,
      FddEvent event,
      long time,
      long origin,
      Declarations declarations) {
    Optional<FddEvent> reference = event.reference();
    long distance =
        (long) configuration.nominal(event) - reference.map(configuration::nominal).orElse(0);
    long due = origin + Chips.whole(distance).units();
    long tolerance = reference.isEmpty() ? declarations.fddTolerance().units() : 0;
    long uncertainty = (reference.isEmpty() ? 1 : 2) * declarations.uncertainty().units();
    if (event == FddEvent.PREAMBLE_BEFORE) {
      due -= ACCESS_SLOT * Math.max(0, Math.floorDiv(due - time + ACCESS_SLOT / 2, ACCESS_SLOT));
    }
    Range limits = Range.ofUnits(due - tolerance, due + tolerance);
    if (event == FddEvent.FACH_F_DPCH && due == 0) {
      // Modulo one frame, a frame that is due at 0 and comes a chip early is at 38399. But 38400 is
      // a time that was not reduced, so the limit keeps clear of it by more than a reading's
      // rounding.
      long latest = FRAME - 2 * Chips.UNITS_PER_THOUSANDTH;
      Range wrapped = Range.ofUnits(Math.min(FRAME - tolerance, latest), latest);
      if (wrapped.admits(time, uncertainty)) {
        return new EventCheck(configuration, event, time, origin, FRAME, wrapped, uncertainty);
      }
    }
    return new EventCheck(configuration, event, time, origin, due, limits, uncertainty);
  }

  public boolean fits() {
    return limits.admits(time, uncertainty);
  }

  /** How late the event is; negative if it is early. */
  public long error() {
    return time - due;
  }
}
